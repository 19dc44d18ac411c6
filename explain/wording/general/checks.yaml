checks:
  property: {en: Required property, de: Geforderte Eigenschaft}
  brake: {en: Brake, de: Bremse}
  connection: {en: Connection, de: Verbindungsart}
  flywheel: {en: Flywheel, de: Schwungrad}
  on_request: {en: Availability, de: Verfügbarkeit}
  application: {en: Application, de: Anwendung}
  orientation: {en: Mounting position, de: Einbaulage}
  atex: {en: Explosion protection, de: Explosionsschutz}
  marine: {en: Marine approval, de: Schiffbauzulassung}
  standard: {en: Standard, de: Norm}
  temperature: {en: Temperature, de: Temperatur}
  shaft_gap: {en: Shaft gap, de: Wellenabstand}
  rated_torque: {en: Rated torque, de: Nenndrehmoment}
  speed: {en: Speed, de: Drehzahl}
  hub_material: {en: Hub material, de: Nabenwerkstoff}
  spline: {en: Spline, de: Verzahnung}
  driver_hub: {en: Driver hub, de: Nabe Antriebsseite}
  load_hub: {en: Load hub, de: Nabe Lastseite}
  driver_bore: {en: Driver bore, de: Bohrung Antriebsseite}
  load_bore: {en: Load bore, de: Bohrung Lastseite}
  driver_friction_torque: {en: Driver friction torque, de: Reibschlussmoment Antriebsseite}
  load_friction_torque: {en: Load friction torque, de: Reibschlussmoment Lastseite}
  driver_keyway: {en: Driver keyway, de: Passfedernut Antriebsseite}
  load_keyway: {en: Load keyway, de: Passfedernut Lastseite}
  misalignment: {en: Misalignment, de: Verlagerung}
  max_diameter: {en: Room for the diameter, de: Bauraum im Durchmesser}
  max_length: {en: Room for the length, de: Bauraum in der Länge}
  brake_torque: {en: Braking torque, de: Bremsmoment}
  brake_diameter: {en: Brake diameter, de: Bremsendurchmesser}
  brake_speed: {en: Brake speed, de: Drehzahl der Bremse}
  peak_torque: {en: Peak torque, de: Spitzendrehmoment}
  starts: {en: Starts, de: Anlaufhäufigkeit}
  method: {en: Sizing method, de: Auslegungsverfahren}
  torsional_vibration: {en: Torsional vibration, de: Drehschwingungen}
  oversize: {en: Oversize, de: Überdimensionierung}
