family: BoWex-ELASTIC
product: coupling
source: {page: 240}
sizes: ["42", "48", "65", G 65, GG 65, "80", G 80, GG 80, "100", G 100, "125", G 125, "150", G 150, "200", G 200, "240", "275"]
aliases:
  type: {HE1: [HE, standard], HE2: [HE], HE3: [HE, standard], HE4: [HE], HEW1: [HEW], HEW2: [HEW], HEG1: [HEG], HEG2: [HEG]}
  element: {T40: [40 ShA], T50: [50 ShA], T65: [65 ShA], T70: [70 ShA]}
  hub: {keyed: [U]}
fields:
  T_Kmax_10000: {kind: number, unit: Nm}  # for 10,000 load cycles; T_Kmax holds for 50,000

# Only the types HE1 to HE4 have a printed ordering example; the others follow its pattern.
types:
  HE1:
    source: {page: 240}
    range: [[ratings, large_ratings], he1, hub_materials]
    halves: {load: [keyed, spline]}
    order_code: "BoWex-ELASTIC {size} HE1 {element} {flange_code} {length} Ø{load_shaft}"
  HE2:
    source: {page: 240}
    range: [[ratings, large_ratings], he2, hub_materials]
    halves: {load: [keyed, spline]}
    order_code: "BoWex-ELASTIC {size} HE2 {element} {flange_code} {length} Ø{load_shaft}"
  HE3:
    source: {page: 240}
    range: [[ratings, large_ratings], he3, hub_materials]
    halves: {load: [keyed, spline]}
    order_code: "BoWex-ELASTIC {size} HE3 {element} {flange_code} {length} Ø{load_shaft}"
  HE4:
    source: {page: 240}
    range: [[ratings, large_ratings], he4, hub_materials]
    halves: {load: [keyed, spline]}
    order_code: "BoWex-ELASTIC {size} HE4 {element} {flange_code} {length} Ø{load_shaft}"
  HE-D:
    source: {page: 242}
    range: [double_ratings, hub_materials]
    halves: {load: [keyed, spline]}
    order_code: "BoWex-ELASTIC {size} HE-D {element} {flange_code} {length} Ø{load_shaft}"
  HE-ZS:
    source: {page: 244}
    range: [[ratings, large_ratings], he_zs, hub_materials]
    halves: {load: [keyed]}
    order_code: "BoWex-ELASTIC {size} HE-ZS {element} {flange_code} {shaft_gap} Ø{load_shaft}"
  HEW1:
    source: {page: 244}
    range: [[ratings, large_ratings], hew1, hub_materials]
    halves: [[flanged], [toothed]]
    order_code: "BoWex-ELASTIC {size} HEW1 {element} Ø{first_shaft} Ø{second_shaft}"
  HEW2:
    source: {page: 244}
    range: [[ratings, large_ratings], hew2, hub_materials]
    halves: [[flanged], [toothed]]
    order_code: "BoWex-ELASTIC {size} HEW2 {element} Ø{first_shaft} Ø{second_shaft}"
  HEG1:
    source: {page: 246}
    range: [[ratings, large_ratings], heg]
    order_code: "BoWex-ELASTIC {size} HEG1 {element} {flange_code}"
  HEG2:
    source: {page: 246}
    range: [[ratings, large_ratings], heg]
    order_code: "BoWex-ELASTIC {size} HEG2 {element} {flange_code}"
  HEW-ZS: {source: {page: 223}}

tables:
  method:
    source: {page: 15}
    values:
      sizing: din740
      temperature_factors: {60: 1.0, 70: 1.1, 80: 1.4, 90: 1.7}
      start_factors: {10: 1.0, 60: 1.5, 120: 2.0}

  character:
    source: {page: 222}
    values: {t_min: -40, t_max: 100, max_engine_power: 5000, family_max_torque: 70000}

  properties:
    source: {page: 222}
    columns: [type, properties]
    rows:
      - [[HE1, HE2, HE3, HE4, HE-D, HEW1, HEW2], [highly_flexible, torsionally_flexible, damping, maintenance_free, shear_type, single_cardanic, axial_plug_in]]
      - [[HE-ZS, HEW-ZS], [highly_flexible, torsionally_flexible, damping, maintenance_free, shear_type, single_cardanic, axial_plug_in, spacer, radial_removal]]
      - [[HEG1, HEG2], [highly_flexible, torsionally_flexible, damping, maintenance_free, shear_type, single_cardanic]]

  ranking:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [[HE1, HE2, HE3, HE4], 0]
      - [HEW1, 2]
      - [HEW2, 3]
      - [[HE-D, HE-ZS], 4]
      - [[HEG1, HEG2, HEW-ZS], 8]

  purposes:
    source: {basis: policy}
    columns: [type, purpose]
    rows:
      - [[HE1, HE2, HE3, HE4, HE-D, HE-ZS, HEG1, HEG2], flywheel]
      - [HEW-ZS, spacer]

  hub_materials:
    source:
      page: 222
      basis: inferred
      reason:
        en: "These are the hubs of the BoWex standard programme, which are of steel."
        de: "Es sind die Naben des BoWex-Standardprogramms, die aus Stahl bestehen."
    columns: [hub_material]
    rows:
      - [steel]

  joints:
    source: {page: 222}
    columns: [hub, hub_keyed, hub_joint, hub_metal]
    rows:
      - [[keyed, toothed, flanged], true, plain, steel]
      - [spline, false, spline, steel]
