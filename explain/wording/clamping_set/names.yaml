names:
  axial_force: {en: Axial force, de: Axialkraft}
  radial_force: {en: Radial force, de: Radialkraft}
  bending_moment: {en: Bending moment, de: Biegemoment}
  shaft_bore: {en: Bore of the shaft, de: Bohrung der Welle}
  shaft_yield: {en: Yield point of the shaft, de: Streckgrenze der Welle}
  hollow_shaft_diameter: {en: Outside diameter of the hollow shaft, de: Außendurchmesser der Hohlwelle}
  hub_diameter: {en: Outside diameter of the hub, de: Außendurchmesser der Nabe}
  hub_grade: {en: Material of the hub, de: Werkstoff der Nabe}
  hub_yield: {en: Yield point of the hub, de: Streckgrenze der Nabe}
  hub_shape_factor: {en: Hub shape factor C, de: Nabenformfaktor C}
  self_centring: {en: The set must centre the hub, de: Spannsatz muss die Nabe zentrieren}
  fixed_hub: {en: The hub must not shift during tightening, de: Nabe darf sich beim Spannen nicht verschieben}
  screw_torque_share: {en: Share of the listed screw torque, de: Anteil des angegebenen Anziehdrehmoments}
  set_count: {en: Sets in a row, de: Spannsätze hintereinander}
  joins: {en: Built to join, de: Gebaut für die Verbindung}
  centres_hub: {en: Self-centring, de: Selbstzentrierend}
  hub_stays: {en: Hub stays put during tightening, de: Nabe bleibt beim Spannen stehen}
  lowest_screw_share: {en: Lowest share of the screw torque, de: Kleinster Anteil des Anziehdrehmoments}
  stacking_factors: {en: Factors for sets in a row, de: Faktoren für Spannsätze hintereinander}
  fit_by_shaft: {en: Shaft tolerance by diameter, de: Wellentoleranz nach Durchmesser}
  F_ax: {en: Transmittable axial force, de: Übertragbare Axialkraft}
  P_W: {en: Surface pressure on the shaft, de: Flächenpressung an der Welle}
  P_N: {en: Surface pressure on the hub, de: Flächenpressung an der Nabe}
  P_H: {en: Surface pressure on the hollow shaft, de: Flächenpressung an der Hohlwelle}
  P_A: {en: Clamping force needed, de: Erforderliche Spannkraft}
  T_bending: {en: Transmittable torque under bending, de: Übertragbares Drehmoment bei Biegung}
  F_ax_bending: {en: Transmittable axial force under bending, de: Übertragbare Axialkraft bei Biegung}
  M_b: {en: Transmittable bending moment, de: Übertragbares Biegemoment}
  P_W_bending: {en: Pressure on the shaft under bending, de: Pressung an der Welle bei Biegung}
  P_N_bending: {en: Pressure on the hub under bending, de: Pressung an der Nabe bei Biegung}
  hollow_shaft_seat: {en: Inside diameter of the external set, de: Innendurchmesser des Außenspannsatzes}
  T_by_shaft: {en: Transmittable torque by shaft, de: Übertragbares Drehmoment nach Welle}
  F_ax_by_shaft: {en: Transmittable axial force by shaft, de: Übertragbare Axialkraft nach Welle}
  ratings_lost: {en: Ratings not legible, de: Kennwerte nicht lesbar}
  doubtful_above: {en: Largest shaft with a trusted rating, de: Größte Welle mit gesichertem Wert}
  clamping_task: {en: What the set joins, de: Was der Spannsatz verbindet}
  listed_fit: {en: Listed shaft tolerance, de: Angegebene Wellentoleranz}
  stacking_factor: {en: Factor for sets in a row, de: Faktor für Spannsätze hintereinander}
  T_set: {en: Transmittable torque as mounted, de: Übertragbares Drehmoment im Einbau}
  F_set: {en: Transmittable axial force as mounted, de: Übertragbare Axialkraft im Einbau}
  T_axial: {en: Axial force as a torque, de: Axialkraft als Drehmoment}
  hub_pressure: {en: Effective pressure on the hub, de: Wirksame Pressung an der Nabe}
  D_N: {en: Smallest outside diameter of the hub, de: Kleinster Außendurchmesser der Nabe}
  shaft_stress: {en: Stress at the shaft's bore, de: Spannung an der Wellenbohrung}
  d_iW: {en: Largest bore of the shaft, de: Größte Bohrung der Welle}
  clamping_rated_safety: {en: Safety factor on the rated load, de: Sicherheitsfaktor auf die Nennlast}
  clamping_peak_safety: {en: Safety factor on the highest load, de: Sicherheitsfaktor auf die höchste Last}
  clamping_rim_speed: {en: Circumferential speed that needs KTR's word, de: "Umfangsgeschwindigkeit, ab der KTR zu fragen ist"}
  external_hub_yield: {en: Lowest yield point under an external set, de: Kleinste Streckgrenze unter einem Außenspannsatz}
  hub_yield_points: {en: Yield points of hub materials, de: Streckgrenzen der Nabenwerkstoffe}
  properties_unstated: {en: Properties that the catalogue leaves open, de: "Eigenschaften, die der Katalog offenlässt"}
  warmest_unrated: {en: Highest temperature without a listed limit, de: Höchste Temperatur ohne angegebene Grenze}
  coldest_unrated: {en: Lowest temperature without a listed limit, de: Tiefste Temperatur ohne angegebene Grenze}
checks:
  hollow_shaft: {en: Hollow shaft, de: Hohlwelle}
  shaft_fit: {en: Shaft fit, de: Wellenpassung}
  keyway: {en: Keyway, de: Passfedernut}
  axial_force: {en: Axial force, de: Axialkraft}
  radial_force: {en: Radial force, de: Radialkraft}
  bending_moment: {en: Bending moment, de: Biegemoment}
  screw_torque: {en: Tightening, de: Anziehen}
  set_count: {en: Sets in a row, de: Spannsätze hintereinander}
  hub_diameter: {en: Hub diameter, de: Nabendurchmesser}
  shaft_bore: {en: Shaft bore, de: Wellenbohrung}
values:
  hub_shaft: {en: hub on shaft, de: Nabe auf Welle}
