family: Precision joints
product: joint
source: {page: 354}
sizes: ["01", "02", "03", "04", "05", "1", "2", "3", "4", "5", "6", "7", "8", "9"]
order_options: [d]
aliases:
  family: {Precision joints: [Precision joint, KTR precision joint, KTR precision joints, Präzisionsgelenk, Wellengelenk]}

fields:
  joint_bearing: {kind: text, values: [plain_bearing, needle_bearing]}
  joint_count: {kind: number}
  joint_spacing: {kind: number, unit: mm}  # L4, between the two crosses
  largest_bend: {kind: number, unit: °}
  angle_factors: {kind: map, over: °}
  locks_quickly: {kind: flag}
  extends: {kind: flag}

types:  # G1, GD1, H1 and HD1 are size 6 with a larger bore
  G:
    source: {page: 358}
    range: [g]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"
  GD:
    source: {page: 358}
    range: [gd]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"
  G1:
    source: {page: 358}
    range: [g]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"
  GD1:
    source: {page: 358}
    range: [gd]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"
  H:
    source: {page: 359}
    range: [h]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"
  HD:
    source: {page: 359}
    range: [hd]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"
  H1:
    source: {page: 359}
    range: [h]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"
  HD1:
    source: {page: 359}
    range: [hd]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"
  GA:
    source: {page: 360}
    range: [extendable]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"
  HA:
    source: {page: 360}
    range: [extendable]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"
  X:
    source: {page: 361}
    range: [x]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"
  XD:
    source: {page: 361}
    range: [xd]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"
  GR:
    source: {page: 362}
    range: [quick_locking]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"
  HR:
    source: {page: 362}
    range: [quick_locking]
    order_code: "{size} {type} Ø{max_bore} Ø{max_bore}"

tables:
  capacity:  # unknown: it stands only in the diagrams
    source: {page: 356}
    values: {T_KN: null}

  series:
    source: {page: 354}
    columns: [type, joint_bearing, n_max]
    rows:
      - [[G, GD, G1, GD1, GA, GR], plain_bearing, 1000]
      - [[H, HD, H1, HD1, HA, HR], needle_bearing, 4000]
      - [[X, XD], plain_bearing, 300]

  build:
    source: {page: 354}
    columns: [type, joint_count, largest_bend, locks_quickly, extends]
    rows:
      - [[G, G1, H, H1, X], 1, 45, false, false]
      - [[GD, GD1, HD, HD1, XD], 2, 90, false, false]
      - [[GR, HR], 1, 45, true, false]

  extendable_build:  # a joint at each end of a sliding shaft
    source: {page: 355, basis: policy}
    where: {type: [GA, HA]}
    values: {joint_count: 2, largest_bend: 90, locks_quickly: false, extends: true}

  plain_bearing_factors:
    source: {page: 356}
    where: {type: [G, GD, G1, GD1, GA, GR]}
    values:
      angle_factors: {5: 0.8, 10: 1.0, 15: 1.25, 20: 1.5, 25: 1.8, 30: 2.2, 35: 2.6, 40: 3.3, 45: 4.0}

  needle_bearing_factors:
    source: {page: 357}
    where: {type: [H, HD, H1, HD1, HA, HR]}
    values:
      angle_factors: {5: 0.8, 10: 1.0, 15: 1.1, 20: 1.25, 25: 1.4, 30: 2.0, 35: 2.5, 40: 3.3, 45: 4.0}

  stainless_factors:  # series X has no table of its own; it shares its bearing and DIN designations with G
    source: {page: 356, basis: policy}
    where: {type: [X, XD]}
    values:
      angle_factors: {5: 0.8, 10: 1.0, 15: 1.25, 20: 1.5, 25: 1.8, 30: 2.2, 35: 2.6, 40: 3.3, 45: 4.0}

  character:
    source: {page: 354, basis: policy}
    columns: [type, plainness, properties]
    rows:
      - [[G, G1], 0, [single_cardanic]]
      - [[H, H1], 1, [single_cardanic, maintenance_free]]
      - [[GD, GD1], 2, [double_cardanic]]
      - [[HD, HD1], 3, [double_cardanic, maintenance_free]]
      - [GR, 4, [single_cardanic]]
      - [HR, 5, [single_cardanic, maintenance_free]]
      - [X, 6, [single_cardanic, corrosion_resistant, all_steel]]
      - [XD, 7, [double_cardanic, corrosion_resistant, all_steel]]
      - [GA, 8, [double_cardanic, intermediate_shaft]]
      - [HA, 9, [double_cardanic, intermediate_shaft, maintenance_free]]

  unstated:
    source: {basis: policy}
    values: {properties_unstated: [backlash_free, torsionally_stiff, all_steel, fail_safe]}
