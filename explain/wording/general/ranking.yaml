rules:
  rank.lost_rating:
    en: A coupling whose torque is not known goes behind those whose figures are.
    de: Eine Kupplung mit unbekanntem Drehmoment steht hinter denen mit bekannten Werten.
  rank.lost_speed:
    en: A coupling whose speed limit is not known goes behind those whose figures are.
    de: Eine Kupplung mit unbekannter Drehzahlgrenze steht hinter denen mit bekannten Werten.
  rank.beyond_factors:
    en: A coupling with a factor for this temperature goes before one without.
    de: Eine Kupplung mit einem Faktor für diese Temperatur geht vor einer ohne.
  rank.bulk:
    en: Of two equally fitting products, the one with the smaller outside diameter ranks first.
    de: Von zwei gleich geeigneten Produkten steht das mit dem kleineren Außendurchmesser vorn.
  rank.plain_type:
    en: A plainer type is preferred where it does the job.
    de: Eine einfachere Bauart wird bevorzugt, wo sie genügt.
  rank.plain_hub:
    en: The plainest hub that holds the shaft is preferred.
    de: Bevorzugt wird die einfachste Nabe, die die Welle hält.
  rank.backlash_free_hub:
    en: A backlash-free drive prefers a clamped hub to one with a setscrew.
    de: Ein spielfreier Antrieb zieht eine geklemmte Nabe einer mit Feststellschraube vor.
  rank.servo_coupling_on_plain_drive:
    en: Servo couplings are meant for backlash-free drives, and this is not one.
    de: Servokupplungen sind für spielfreie Antriebe gedacht, und dies ist keiner.
  rank.backlash_on_servo_drive:
    en: A servo drive is better served by a coupling without backlash.
    de: Einem Servoantrieb dient eine spielfreie Kupplung besser.
  rank.general_coupling_on_servo_drive:
    en: The servo couplings are the ones made for this kind of drive.
    de: Für diese Art von Antrieb sind die Servokupplungen gebaut.
  rank.encoder:
    en: An encoder is best served by the coupling made for it.
    de: Einem Drehgeber dient am besten die dafür gebaute Kupplung.
  rank.stiff_servo_drive:
    en: A low gear ratio or a steep screw calls for a torsionally stiff coupling.
    de: Eine kleine Übersetzung oder eine steile Spindel verlangt eine drehsteife Kupplung.
  rank.soft_on_stiff_servo_drive:
    en: For a low gear ratio or a steep screw, the catalogue advises a torsionally stiff coupling.
    de: Bei kleiner Übersetzung oder steiler Spindel rät der Katalog zu einer drehsteifen Kupplung.
  rank.stiff_on_damped_servo_drive:
    en: For main spindles, ordinary screws and high gear ratios, the catalogue advises the damping jaw coupling.
    de: Für Hauptspindeln, übliche Gewindetriebe und hohe Übersetzungen rät der Katalog zur dämpfenden Klauenkupplung.
  rank.process_drive:
    en: Process pumps, turbines and turbo compressors are the field of the steel laminae couplings.
    de: Prozesspumpen, Turbinen und Turboverdichter sind das Gebiet der Stahllamellenkupplungen.
  rank.laminae_for_process_drive:
    en: For process pumps and turbo machines, the catalogue advises a steel laminae coupling.
    de: Für Prozesspumpen und Turbomaschinen rät der Katalog zu einer Stahllamellenkupplung.
  rank.spacer_for_process_drive:
    en: A process pump or turbo machine is usually coupled through a removable spacer.
    de: Prozesspumpen und Turbomaschinen werden meist über ein ausbaubares Zwischenstück gekuppelt.
  rank.heavy_drive:
    en: The torque and the application make this a heavy drive.
    de: Drehmoment und Anwendung machen dies zu einem schweren Antrieb.
  rank.light_coupling_on_heavy_drive:
    en: For heavy drives, the catalogue advises the pin and bush or the all-steel gear coupling.
    de: Für schwere Antriebe rät der Katalog zur Bolzen- oder zur Ganzstahl-Zahnkupplung.
  rank.heavy_coupling_on_light_drive:
    en: This family is meant for heavier drives.
    de: Diese Baureihe ist für schwerere Antriebe gedacht.
  rank.pump_coupling_elsewhere:
    en: This family is meant mainly for pumps and industrial gearboxes.
    de: Diese Baureihe ist vor allem für Pumpen und Industriegetriebe gedacht.
  rank.no_damping:
    en: Unless stiffness is asked for, a coupling that damps shocks is preferred.
    de: Ist keine Drehsteifigkeit verlangt, wird eine stoßdämpfende Kupplung bevorzugt.
  rank.shear_type:
    en: Unless the drive is to disconnect, a coupling that keeps driving when its element fails is preferred.
    de: Soll der Antrieb nicht trennen, wird eine durchschlagsichere Kupplung bevorzugt.
  rank.oversized:
    en: This coupling is far larger than the torque needs.
    de: Diese Kupplung ist weit größer, als das Drehmoment verlangt.
  rank.highly_flexible_on_smooth_drive:
    en: Highly flexible couplings are meant for drives with torsional vibration, and this one runs smoothly.
    de: Hochelastische Kupplungen sind für drehschwingungserregte Antriebe gedacht, und dieser läuft gleichförmig.
  rank.stiff_on_vibrating_drive:
    en: For engines and piston machines, the catalogue advises a highly flexible coupling.
    de: Für Verbrennungsmotoren und Kolbenmaschinen rät der Katalog zu einer hochelastischen Kupplung.
  rank.shaft_coupling_on_engine:
    en: An engine is usually coupled at its flywheel.
    de: Ein Verbrennungsmotor wird meist am Schwungrad gekuppelt.
  rank.hydrostatic:
    en: For hydrostatic drives, the catalogue advises the flange couplings made for them.
    de: Für hydrostatische Antriebe rät der Katalog zu den dafür gebauten Flanschkupplungen.
  rank.oversize_warning:
    en: "The drive uses only a small share of this coupling: its highest torque is {{ highest_torque }}, against a rated {{ T_KN }}. Ask KTR whether a smaller size can be made to fit."
    de: "Der Antrieb nutzt diese Kupplung nur zu einem kleinen Teil: Sein höchstes Drehmoment ist {{ highest_torque }}, ihr Nenndrehmoment {{ T_KN }}. KTR kann prüfen, ob sich eine kleinere Größe anpassen lässt."
