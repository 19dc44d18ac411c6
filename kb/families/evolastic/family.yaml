family: EVOLASTIC
product: coupling
source: {page: 206}
sizes: ["12", "24", "32", "48", "60", "86", "125", "200", "280", "360", "560"]
aliases:
  type: {E2H: [standard], EPDM: [WE, SE, ME]}
  element: {WN: [W], SN: [S], MN: [M]}
  hub: {"1.0 D1": ["1.0"], "1.3 D1": ["1.3"]}
fields:
  angular_stiffness: {kind: number, unit: Nm/°}

# A hub inside the ring has the bore D; one marked D1 is bolted to the ring's face.
types:
  E2H:
    source: {page: 210}
    range: [ratings, e2h, hub_materials]
    halves: [["1.0", "3.1", "1.3"], ["1.0 D1", "1.3 D1"]]
    order_code: "EVOLASTIC {size} E2H {element} {first_hub} Ø{first_shaft} {second_hub} Ø{second_shaft}"
  E2HP:
    source: {page: 214}
    range: [ratings, e2hp, hub_materials]
    halves: [["1.0", "3.1", "1.3"], ["1.0 D1", "1.3 D1"]]
    order_code: "EVOLASTIC {size} E2HP {element} {first_hub} Ø{first_shaft} {second_hub} Ø{second_shaft}"
  EFH:
    source: {page: 211}
    range: [ratings, efh, hub_materials]
    halves: {load: ["1.0", "3.1", "1.3"]}
    order_code: "EVOLASTIC {size} EFH {element} {flange_code} {load_hub} Ø{load_shaft}"
  EFHP:
    source: {page: 215}
    range: [ratings, efhp, hub_materials]
    halves: {load: ["1.0", "3.1", "1.3"]}
    order_code: "EVOLASTIC {size} EFHP {element} {flange_code} {load_hub} Ø{load_shaft}"
  EH:
    source: {page: 209}
    range: [ratings, eh, hub_materials]
    halves: {load: ["1.0", "3.1", "1.3"]}
    order_code: "EVOLASTIC {size} EH {element} {load_hub} Ø{load_shaft}"
  EHP:
    source: {page: 213}
    range: [ratings, ehp, hub_materials]
    halves: {load: ["1.0", "3.1", "1.3"]}
    order_code: "EVOLASTIC {size} EHP {element} {load_hub} Ø{load_shaft}"
  D2H:
    source: {page: 216}
    range: [ratings, d2h, hub_materials]
    halves: [["1.0 D1", "1.3 D1"], ["1.0 D1", "1.3 D1"]]
    order_code: "EVOLASTIC {size} D2H {shaft_gap} {element} {first_hub} Ø{first_shaft} {second_hub} Ø{second_shaft}"
  DFH:
    source: {page: 217}
    range: [ratings, dfh, hub_materials]
    halves: {load: ["1.0 D1", "1.3 D1"]}
    order_code: "EVOLASTIC {size} DFH {shaft_gap} {element} {flange_code} {load_hub} Ø{load_shaft}"
  E:
    source: {page: 208}
    range: [ratings, e]
    order_code: "EVOLASTIC {size} E {element}"
  EP:
    source: {page: 212}
    range: [ratings, ep]
    order_code: "EVOLASTIC {size} EP {element}"
  EPDM: {source: {page: 206}}  # compounds WE, SE and ME, which have no ratings

tables:
  method:
    source: {page: 15}
    values: {sizing: din740, temperature_factors: {50: 1.0, 60: 1.25, 70: 1.4, 80: 1.6}}

  character:
    source: {page: 204}
    values: {t_min: -40, t_max: 80, t_max_special: 100, properties_on_request: [corrosion_resistant]}

  properties:
    source: {page: 206}
    columns: [type, properties]
    rows:
      - [[E, EH, E2H, EFH], [highly_flexible, torsionally_flexible, damping, maintenance_free, fail_safe, backlash_free, single_cardanic]]
      - [[EP, EHP, E2HP, EFHP], [highly_flexible, torsionally_flexible, damping, maintenance_free, fail_safe, backlash_free, single_cardanic, axial_plug_in]]
      - [[D2H, DFH], [highly_flexible, torsionally_flexible, damping, maintenance_free, fail_safe, backlash_free, double_cardanic, radial_removal, spacer, intermediate_shaft]]

  ranking:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [[E2H, EFH, EH], 0]
      - [[E2HP, EFHP, EHP], 1]
      - [[D2H, DFH, E, EP], 5]
      - [EPDM, 9]

  purposes:
    source: {basis: policy}
    columns: [type, purpose]
    rows:
      - [[EFH, EFHP, DFH], flywheel]
      - [[EH, EHP], flange_shaft]
      - [D2H, spacer]
      - [[E, EP, EPDM], by_name]

  hub_materials:
    source: {page: 204}
    columns: [hub_material]
    rows:
      - [steel]

  joints:
    source: {page: 207}
    columns: [hub, hub_keyed, hub_joint, hub_metal]
    rows:
      - [["1.0", "1.0 D1"], true, setscrew, steel]
      - [["1.3", "1.3 D1", "3.1"], false, spline, steel]
