rules:
  servo.screw_drive:
    en: A ball screw or toothed belt makes this a positioning drive.
    de: Ein Kugelgewindetrieb oder Zahnriemen macht den Antrieb zum Positionierantrieb.
  servo.unknown_duty:
    en: No row fits this backlash-free drive, so the table's highest operating factor is taken. An application or gear ratio may lower it.
    de: Keine Zeile passt zu diesem spielfreien Antrieb, daher gilt der höchste Betriebsfaktor der Tabelle. Anwendung oder Übersetzung können ihn senken.
  servo.high_ratio_duty:
    en: A gearbox of high ratio has the lowest of the gearbox factors.
    de: Ein hoch übersetztes Getriebe hat den niedrigsten der Getriebefaktoren.
  servo.spindle_duty:
    en: A main spindle takes the upper end of the range for its shocks.
    de: Für eine Hauptspindel gilt das obere Ende des Bereichs für ihre Stöße.
  servo.positioning_duty:
    en: A positioning drive takes the upper end of its range.
    de: Für einen Positionierantrieb gilt das obere Ende seines Bereichs.
  servo.gearbox_duty:
    en: The operating factor of a gearbox follows from its ratio of {{ gear_ratio }}.
    de: Der Betriebsfaktor eines Getriebes folgt aus seiner Übersetzung von {{ gear_ratio }}.
  servo.low_ratio:
    en: The catalogue has no operating factor for a gear ratio as low as {{ gear_ratio }}.
    de: Für eine so kleine Übersetzung wie {{ gear_ratio }} nennt der Katalog keinen Betriebsfaktor.
  servo.jaw_factor:
    en: The operating factor follows from the duty of the drive.
    de: Der Betriebsfaktor folgt aus der Art des Antriebs.
  servo.high_speed_spindle_factor:
    en: On a main spindle, type HP takes the upper end of its own range.
    de: An einer Hauptspindel gilt für die Bauart HP das obere Ende ihres eigenen Bereichs.
  servo.high_speed_other_duty:
    en: Type HP has an operating factor for main spindles only; the one used here is borrowed from the other types.
    de: Die Bauart HP hat nur für Hauptspindeln einen Betriebsfaktor; der verwendete ist von den anderen Bauarten übernommen.
  servo.hard_spider_factor:
    en: Without steel hubs, the spiders 64 ShD and 72 ShD need at least this operating factor.
    de: Ohne Stahlnaben verlangen die Zahnkränze 64 ShD und 72 ShD mindestens diesen Betriebsfaktor.
  servo_hydraulic.unknown_duty:
    en: The hydraulic load is taken to be vibratory, the more severe case. A pulsating one allows aluminium hubs.
    de: Die hydraulische Belastung gilt als wechselnd, der ungünstigere Fall. Eine schwellende erlaubt Aluminiumnaben.
  servo_hydraulic.duty:
    en: The kind of hydraulic load is the one stated.
    de: Die Art der hydraulischen Belastung ist die angegebene.
  servo_hydraulic.duty_factor:
    en: A servo-hydraulic drive takes the upper end of the range for its load.
    de: Für einen servohydraulischen Antrieb gilt das obere Ende des Bereichs für seine Belastung.
  servo_hydraulic.factor:
    en: The operating factor follows from the kind of hydraulic load.
    de: Der Betriebsfaktor folgt aus der Art der hydraulischen Belastung.
  servo_hydraulic.aluminium_factor:
    en: With aluminium hubs, the product of temperature and operating factor has a lower limit.
    de: Mit Aluminiumnaben hat das Produkt aus Temperatur- und Betriebsfaktor eine Untergrenze.
  servo.unknown_motion_factor:
    en: With the kind of motion unknown, the highest operating factor is taken. Uniform or irregular motion lowers it.
    de: Bei unbekannter Bewegungsart gilt der höchste Betriebsfaktor. Gleichförmige oder ungleichförmige Bewegung senkt ihn.
  servo.machine_tool_factor:
    en: A servo drive of a machine tool takes the upper end of its range.
    de: Für den Servoantrieb einer Werkzeugmaschine gilt das obere Ende seines Bereichs.
  servo.motion_factor:
    en: The operating factor follows from the kind of motion; of a range, the upper end counts.
    de: Der Betriebsfaktor folgt aus der Bewegungsart; von einem Bereich zählt das obere Ende.
