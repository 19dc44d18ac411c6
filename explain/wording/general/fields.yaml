names:
  family: {en: Family, de: Baureihe}
  type: {en: Type, de: Bauart}
  size: {en: Size, de: Größe}
  element: {en: Element, de: Übertragungselement}
  hub_material: {en: Hub material, de: Nabenwerkstoff}
  variant: {en: Variant, de: Variante}
  hub: {en: Hub, de: Nabe}
  side: {en: Side, de: Seite}
  shaft: {en: Shaft diameter, de: Wellendurchmesser}
  shaft_keyed: {en: Shaft has a key, de: Welle mit Passfeder}
  sizing: {en: Sizing method of the family, de: Auslegungsverfahren der Baureihe}
  properties: {en: Properties, de: Eigenschaften}
  properties_on_request: {en: Properties on request, de: Eigenschaften auf Anfrage}
  purpose: {en: Special purpose, de: Sonderzweck}
  plainness: {en: Elaborateness of the type, de: Aufwand der Bauart}
  on_request: {en: On request, de: Auf Anfrage}
  horizontal_only: {en: For horizontal shafts only, de: Nur für waagerechte Wellen}
  T_KN: {en: Permissible rated torque, de: Zulässiges Nenndrehmoment}
  T_Kmax: {en: Permissible maximum torque, de: Zulässiges Maximaldrehmoment}
  T_KW: {en: Permissible vibratory torque, de: Zulässiges Wechseldrehmoment}
  P_KW: {en: Permissible damping power, de: Zulässige Dämpfungsleistung}
  start_factors: {en: Starting factors of the family, de: Anlauffaktoren der Baureihe}
  n_max: {en: Maximum speed, de: Höchstdrehzahl}
  speed_on_request: {en: Higher speeds on request, de: Höhere Drehzahlen auf Anfrage}
  t_min: {en: Lowest permanent temperature, de: Tiefste Dauertemperatur}
  t_max: {en: Highest permanent temperature, de: Höchste Dauertemperatur}
  t_min_special: {en: Lowest temperature of a special version, de: Tiefste Temperatur einer Sonderausführung}
  t_max_special: {en: Highest temperature of a special version, de: Höchste Temperatur einer Sonderausführung}
  temperature_factors: {en: Temperature factors, de: Temperaturfaktoren}
  t_min_factor: {en: Lowest temperature with a factor, de: Tiefste Temperatur mit Faktor}
  outside_diameter: {en: Outside diameter, de: Außendurchmesser}
  swing_diameter: {en: Swing diameter, de: Störkreisdurchmesser}
  length: {en: Overall length, de: Gesamtlänge}
  length_without_gap: {en: Length without the shaft gap, de: Länge ohne Wellenabstand}
  gap: {en: Distance between the hubs, de: Abstand der Naben}
  standard_gaps: {en: Listed shaft gaps, de: Aufgeführte Wellenabstände}
  min_gap: {en: Shortest shaft gap, de: Kleinster Wellenabstand}
  max_gap: {en: Longest shaft gap, de: Größter Wellenabstand}
  gap_on_request: {en: Other gaps on request, de: Andere Abstände auf Anfrage}
  weight: {en: Weight, de: Gewicht}
  inertia: {en: Moment of inertia, de: Massenträgheitsmoment}
  axial_plus: {en: "Axial displacement, apart", de: "Axialverlagerung, auseinander"}
  axial_minus: {en: "Axial displacement, together", de: "Axialverlagerung, zusammen"}
  radial_limit: {en: Radial displacement, de: Radialverlagerung}
  angular_limit: {en: Angular displacement, de: Winkelverlagerung}
  angular_limit_mm: {en: Angular displacement as a gap difference, de: Winkelverlagerung als Spaltdifferenz}
  displacement_speed: {en: Speed of the listed displacements, de: Drehzahl der angegebenen Verlagerungen}
  radial_by_speed: {en: Radial displacement by speed, de: Radialverlagerung nach Drehzahl}
  angular_by_speed: {en: Angular displacement by speed, de: Winkelverlagerung nach Drehzahl}
  angular_mm_by_speed: {en: Gap difference by speed, de: Spaltdifferenz nach Drehzahl}
  stiffness: {en: Dynamic torsional stiffness, de: Dynamische Drehfedersteife}
  stiffness_by_load: {en: Dynamic torsional stiffness by load, de: Dynamische Drehfedersteife nach Belastung}
  static_stiffness: {en: Static torsional stiffness, de: Statische Drehfedersteife}
  axial_stiffness: {en: Axial stiffness, de: Axialfedersteife}
  radial_stiffness: {en: Radial stiffness, de: Radialfedersteife}
  relative_damping: {en: Relative damping, de: Verhältnismäßige Dämpfung}
  resonance_factor: {en: Resonance factor, de: Resonanzfaktor}
  brake_diameters: {en: Listed drums or disks, de: Aufgeführte Trommeln oder Scheiben}
  brake_speeds: {en: Highest speed by drum or disk, de: Höchstdrehzahl nach Trommel oder Scheibe}
  max_bore: {en: Largest bore, de: Größte Bohrung}
  min_bore: {en: Smallest bore, de: Kleinste Bohrung}
  listed_bores: {en: Listed bores, de: Aufgeführte Bohrungen}
  hub_keyed: {en: Hub has a keyway, de: Nabe mit Passfedernut}
  hub_joint: {en: Shaft-hub joint, de: Welle-Nabe-Verbindung}
  hub_metal: {en: Material of the hub, de: Werkstoff der Nabe}
  hub_on_request: {en: Hub on request, de: Nabe auf Anfrage}
  hub_length: {en: Hub length, de: Nabenlänge}
  hub_weight: {en: Hub weight, de: Nabengewicht}
  hub_inertia: {en: Moment of inertia of the hub, de: Massenträgheitsmoment der Nabe}
  friction_torques: {en: Friction torque by bore, de: Reibschlussmoment nach Bohrung}
  friction_torques_k6: {en: "Friction torque by bore, fit k6", de: "Reibschlussmoment nach Bohrung, Passung k6"}
  friction_unverified: {en: Friction torques in doubt, de: Reibschlussmomente unsicher}
