rules:
  servo.start_factor:
    en: The starting factor is that of the first column above the starts per minute.
    de: Der Anlauffaktor ist der der ersten Spalte über der Zahl der Anläufe je Minute.
  servo.highest_start_factor:
    en: The table's last starting factor has no upper limit.
    de: Der letzte Anlauffaktor der Tabelle gilt ohne Obergrenze.
  servo.rated_torque:
    en: The rated torque of the coupling must cover the machine's, allowing for temperature and application.
    de: Das Nenndrehmoment der Kupplung muss das der Anlage unter Berücksichtigung von Temperatur und Anwendung abdecken.
  servo.driver_shock:
    en: The motor's peak puts this torque on the coupling.
    de: Die Spitze des Motors belastet die Kupplung mit diesem Drehmoment.
  servo.load_shock:
    en: The load's peak reaches the coupling in the same way as the motor's.
    de: Die Spitze der Last erreicht die Kupplung auf dieselbe Weise wie die des Motors.
  servo.peak_torque:
    en: To stay free of backlash, the coupling's rated torque must also cover the motor's peak.
    de: Um spielfrei zu bleiben, muss das Nenndrehmoment der Kupplung auch die Spitze des Motors abdecken.
  servo.peak_under_load:
    en: To stay free of backlash, the coupling's rated torque must cover the motor's peak on top of the running torque.
    de: Um spielfrei zu bleiben, muss das Nenndrehmoment der Kupplung die Spitze des Motors zusätzlich zum Betriebsdrehmoment abdecken.
  servo.load_peak:
    en: The coupling's rated torque must also cover the load's peak, the larger of the two.
    de: Das Nenndrehmoment der Kupplung muss auch die Spitze der Last abdecken, die größere der beiden.
  servo.load_peak_under_load:
    en: The coupling's rated torque must cover the load's peak, the larger of the two, on top of the running torque.
    de: Das Nenndrehmoment der Kupplung muss die Spitze der Last, die größere der beiden, zusätzlich zum Betriebsdrehmoment abdecken.
  servo_hydraulic.peak_torque:
    en: In a servo-hydraulic drive the coupling's rated torque must cover the whole peak.
    de: Im servohydraulischen Antrieb muss das Nenndrehmoment der Kupplung die ganze Spitze abdecken.
  servo_hydraulic.steel_hubs:
    en: A vibratory load needs steel hubs.
    de: Wechselnde Belastung verlangt Stahlnaben.
  encoder.no_temperature_factor:
    en: An encoder coupling has no temperature factor within its range.
    de: Eine Drehgeberkupplung hat innerhalb ihres Bereichs keinen Temperaturfaktor.
  encoder.rated_torque:
    en: The shaft diameters decide the size, but the coupling must still carry the stated torque.
    de: Die Wellendurchmesser bestimmen die Größe, doch die Kupplung muss das genannte Drehmoment übertragen.
  encoder.peak_torque:
    en: The coupling must also bear the peak torque.
    de: Die Kupplung muss auch das Spitzendrehmoment ertragen.
  encoder.other_duty:
    en: The catalogue sizes this coupling for encoders only and gives no factors for other duty.
    de: Der Katalog legt diese Kupplung nur für Drehgeber aus und nennt für andere Antriebe keine Faktoren.
