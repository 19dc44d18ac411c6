names:
  measured_torque: {en: Largest torque to measure, de: Größtes zu messendes Drehmoment}
  max_measuring_error: {en: Measuring error allowed, de: Erlaubter Messfehler}
  speed_signal: {en: Speed signal needed, de: Drehzahlsignal nötig}
  current_output: {en: Output of 4 to 20 mA needed, de: Ausgang 4 bis 20 mA nötig}
  T_KN2: {en: Measuring range 2, de: Messbereich 2}
  breaking_torque: {en: Breaking load, de: Bruchlast}
  largest_range: {en: Largest measuring range, de: Größter Messbereich}
  inaccuracy_1: {en: Inaccuracy as a share of range 1, de: Ungenauigkeit als Anteil von Messbereich 1}
  inaccuracy_2: {en: Inaccuracy as a share of range 2, de: Ungenauigkeit als Anteil von Messbereich 2}
  bending_limit: {en: Largest bending moment, de: Größtes Biegemoment}
  radial_force_limit: {en: Largest radial force, de: Größte Radialkraft}
  axial_force_limit: {en: Largest axial force, de: Größte Axialkraft}
  sensor_shaft: {en: Shaft of the sensor, de: Wellendurchmesser der Messwelle}
  housing_height: {en: Height of the housing, de: Höhe des Gehäuses}
  gives_speed: {en: Speed signal, de: Drehzahlsignal}
  gives_current: {en: Output of 4 to 20 mA, de: Ausgang 4 bis 20 mA}
  recommended_coupling: {en: Recommended coupling, de: Empfohlene Kupplung}
  combination_speed: {en: Highest speed with couplings, de: Höchstdrehzahl mit Kupplungen}
  combination_bore: {en: Largest bore of the couplings, de: Größte Bohrung der Kupplungen}
  combination_diameter: {en: Outside diameter of the couplings, de: Außendurchmesser der Kupplungen}
  combination_gap: {en: Shaft gap with couplings, de: Wellenabstand mit Kupplungen}
  combination_length: {en: Length with couplings, de: Länge mit Kupplungen}
  combination_stiffness: {en: Torsional stiffness with couplings, de: Drehfedersteife mit Kupplungen}
  combination_inertia: {en: Inertia with couplings, de: Trägheitsmoment mit Kupplungen}
  T_measured: {en: Torque to be measured, de: Zu messendes Drehmoment}
  measuring_error: {en: Inaccuracy, de: Ungenauigkeit}
  side_load_share: {en: Sum of the side loads' shares, de: Summe der Anteile der Nebenlasten}
  coarse_reading: {en: Share of the torque from which an error is pointed out, de: "Anteil des Drehmoments, ab dem auf den Fehler hingewiesen wird"}
  largest_standard_range: {en: Largest standard measuring range, de: Größter Standardmessbereich}
  largest_standard_peak: {en: Largest static load limit of a standard sensor, de: Größte statische Grenzlast einer Standardmesswelle}
checks:
  measuring_error: {en: Measuring error, de: Messfehler}
  side_loads: {en: Side loads together, de: Nebenlasten zusammen}
  sensor_coupling: {en: Couplings, de: Kupplungen}
values:
  customised: {en: customised, de: kundenspezifisch}
