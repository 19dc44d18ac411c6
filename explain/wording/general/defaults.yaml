rules:
  default.product:
    en: A shaft coupling is wanted unless another product is named.
    de: Gesucht ist eine Wellenkupplung, sofern kein anderes Produkt genannt ist.
  default.driver:
    en: The driver is taken to be an electric motor.
    de: Als Antriebsmaschine gilt ein Elektromotor.
  default.engine:
    en: A mobile machine with a hydrostatic drive is taken to have a diesel engine.
    de: Bei einer mobilen Maschine mit hydrostatischem Antrieb wird ein Dieselmotor angenommen.
  default.temperature:
    en: The ambient temperature is taken as the one the ratings refer to.
    de: Als Umgebungstemperatur gilt die Bezugstemperatur der Kennwerte.
  default.min_temperature:
    en: The ambient temperature is taken to be constant.
    de: Die Umgebungstemperatur gilt als gleichbleibend.
  default.starts:
    en: The drive is taken to start as often as in the catalogue's examples.
    de: Die Anlaufhäufigkeit wird wie in den Katalogbeispielen angesetzt.
  default.shock:
    en: Shocks are taken to be medium, as for the catalogue's three-phase motor.
    de: Angesetzt sind mittlere Stöße wie beim Drehstrommotor des Katalogbeispiels.
  default.peak_ratio:
    en: The driver's peak is taken as twice its rated torque.
    de: Als Spitzendrehmoment des Antriebs gilt das doppelte Nenndrehmoment.
  default.peak_under_load:
    en: The peak is taken not to add to the running torque.
    de: Der Stoß überlagert sich nicht dem Betriebsdrehmoment.
  default.reversing:
    en: The torque is taken to keep its direction.
    de: Die Drehmomentrichtung gilt als gleichbleibend.
  default.orientation:
    en: The shafts are taken to be horizontal.
    de: Die Wellen gelten als waagerecht.
  default.speed:
    en: The drive is taken to run at its highest speed.
    de: Der Antrieb läuft annahmegemäß mit seiner Höchstdrehzahl.
  drive.servo:
    en: A servo motor or a servo application makes this a servo drive.
    de: Ein Servomotor oder eine Servoanwendung macht den Antrieb zum Servoantrieb.
  drive.not_servo:
    en: Neither the driver nor the application makes this a servo drive.
    de: Weder Antriebsmaschine noch Anwendung machen den Antrieb zum Servoantrieb.
  drive.backlash_free:
    en: A servo drive, or the demand for it, calls for transmission without backlash.
    de: Ein Servoantrieb oder die ausdrückliche Forderung verlangt spielfreie Übertragung.
  drive.engine:
    en: The driver is a combustion engine; a flywheel is taken to belong to one.
    de: Die Antriebsmaschine ist ein Verbrennungsmotor; ein Schwungrad gilt als Teil eines solchen.
  default.keyed:
    en: The shafts are taken to have feather keys.
    de: Die Wellen haben annahmegemäß Passfedern.
  default.keyless:
    en: The shafts of a servo drive are taken to have no keys.
    de: Die Wellen eines Servoantriebs haben annahmegemäß keine Passfedern.
  drive.driver_keyed:
    en: What is said of both shafts holds for the driver's.
    de: Die Angabe für beide Wellen gilt für die Antriebswelle.
  drive.load_keyed:
    en: What is said of both shafts holds for the load's.
    de: Die Angabe für beide Wellen gilt für die Abtriebswelle.
  default.shaft_fit:
    en: The shaft fit is taken as h6, which has the lower friction torques.
    de: Als Wellenpassung gilt h6 mit den niedrigeren Reibschlussmomenten.
  drive.top_speed:
    en: The rated speed is the highest that is known.
    de: Die Nenndrehzahl ist die höchste bekannte Drehzahl.
  drive.overspeed:
    en: Speed limits apply to the highest speed of the drive.
    de: Drehzahlgrenzen gelten für die Höchstdrehzahl des Antriebs.
  drive.torque:
    en: The torque follows from power and speed.
    de: Das Drehmoment folgt aus Leistung und Drehzahl.
  drive.rated_torque_given:
    en: The driver's rated torque is the one stated.
    de: Das Nenndrehmoment der Antriebsseite ist das angegebene.
  drive.rated_torque:
    en: The driver's rated torque follows from its power and speed.
    de: Das Nenndrehmoment der Antriebsseite folgt aus Leistung und Drehzahl.
  drive.peak_given:
    en: The driver's peak torque is the one stated.
    de: Das Spitzendrehmoment der Antriebsseite ist das angegebene.
  drive.peak:
    en: The driver's peak torque is a multiple of its rated torque.
    de: Das Spitzendrehmoment der Antriebsseite ist ein Vielfaches ihres Nenndrehmoments.
  drive.running_torque:
    en: The machine runs at the driver's rated torque.
    de: Die Anlage läuft mit dem Nenndrehmoment der Antriebsseite.
  drive.running_torque_of_load:
    en: The load asks for more than the driver's rated torque, so the load's counts.
    de: Die Last verlangt mehr als das Nenndrehmoment des Antriebs, daher zählt ihres.
  drive.machine_peak:
    en: The machine's peak torque is the driver's.
    de: Das Spitzendrehmoment der Anlage ist das der Antriebsseite.
  drive.machine_peak_of_load:
    en: The load's peak is above the driver's, so it is the machine's peak torque.
    de: Die Spitze der Lastseite liegt über der des Antriebs und ist damit das Spitzendrehmoment der Anlage.
  drive.highest_torque:
    en: The shafts carry the machine's peak torque, without factors.
    de: Die Wellen übertragen das Spitzendrehmoment der Anlage, ohne Faktoren.
  drive.highest_torque_elsewhere:
    en: The running or braking torque is above the stated peak, and the shafts carry it.
    de: Betriebs- oder Bremsmoment liegt über der genannten Spitze und wird von den Wellen übertragen.
  drive.highest_torque_under_load:
    en: The peak comes on top of the running torque, and the shafts carry both.
    de: Die Spitze überlagert das Betriebsdrehmoment, und die Wellen übertragen beides.
  drive.load_exceeds_driver:
    en: The load's rated torque of {{ load_torque }} is above the driver's {{ T_AN }}. Check both figures.
    de: Das Nenndrehmoment der Last von {{ load_torque }} liegt über dem des Antriebs von {{ T_AN }}. Bitte beide Angaben prüfen.
  drive.torque_disagrees:
    en: A torque of {{ torque }} does not match {{ power }} at {{ speed }}. The larger torque is used.
    de: Ein Drehmoment von {{ torque }} passt nicht zu {{ power }} bei {{ speed }}. Es gilt das größere Drehmoment.
  drive.peak_below_rated:
    en: The peak of {{ T_AS }} is below the rated torque of {{ T_AN }}. Check both figures.
    de: Die Spitze von {{ T_AS }} liegt unter dem Nenndrehmoment von {{ T_AN }}. Bitte beide Angaben prüfen.
  drive.encoder:
    en: The coupling drives an encoder, and so carries hardly any torque.
    de: Die Kupplung treibt einen Drehgeber an und überträgt daher kaum Drehmoment.
  drive.not_an_encoder:
    en: The torque of {{ running_torque }} is taken to be the machine's, so the coupling is not sized as an encoder's. For the encoder itself, state only its shafts.
    de: Das Drehmoment von {{ running_torque }} gilt als das der Maschine; die Kupplung wird daher nicht als Geberkupplung ausgelegt. Für den Geber selbst genügen seine Wellen.
  drive.load_peak_given:
    en: The load's peak torque is the one stated.
    de: Das Spitzendrehmoment der Lastseite ist das angegebene.
  drive.braking_shock:
    en: A brake that is not on the coupling acts on it as a shock from the load side.
    de: Eine Bremse, die nicht auf der Kupplung sitzt, wirkt auf sie als Stoß von der Lastseite.
  drive.rough_duty:
    en: Medium shocks are assumed, but this duty suggests heavy ones. State the shocks.
    de: Angenommen sind mittlere Stöße, doch dieser Betrieb lässt schwere erwarten. Bitte die Stöße angeben.
  drive.big_load_mass:
    en: With so big a mass behind a three-phase motor, KTR recommends that it simulate the peak torque on starting.
    de: Bei so großer Masse hinter einem Drehstrommotor empfiehlt KTR, das Anfahrspitzenmoment dort simulieren zu lassen.
  drive.maybe_piston_compressor:
    en: The kind of compressor is not stated. A piston compressor would need a torsional vibration calculation by KTR.
    de: Die Bauart des Verdichters ist nicht angegeben. Ein Kolbenverdichter bräuchte eine Drehschwingungsberechnung durch KTR.
