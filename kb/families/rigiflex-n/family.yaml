family: RIGIFLEX-N
product: coupling
source: {page: 194}
# By outside diameter, then torque: the size numbers rank neither, and type A-H has a series of its own.
sizes: ["46", "35", "56", "50", "66", "76", "65", "75", "86", "85", "106", "110", "120", "140", "160",
        "166", "168", "196", "198", "216", "218", "256", "258", "306", "308", "346", "348", "406", "408"]
aliases:
  type: {A-J: [AJ], A-H: [AH]}
fields:
  laminae_holes: {kind: number}
  laminae_angle: {kind: number, unit: °}  # of one laminae set
  laminae_width: {kind: number, unit: mm}  # E1
  laminae_stiffness: {kind: number, unit: Nm/rad}  # of one laminae set
  laminae_bending_stiffness: {kind: number, unit: Nm/rad}  # c_w of one laminae set
  made_to_length: {kind: flag}  # the customer states the shaft gap
  spacer_flange_length: {kind: number, unit: mm}  # l3
  radial_by_gap: {kind: map, unit: mm, over: mm}
  axial_by_angle: {kind: map, unit: mm, over: °}  # the travel that remains at each angle of one laminae set
  stiffness_by_gap: {kind: map, unit: Nm/rad, over: mm}
  stiffness_doubtful: {kind: flag}  # stiffness_by_gap exceeds what two laminae sets in series can have
  spacer_weights: {kind: map, unit: kg, over: mm}  # with flanges and laminae sets
  spacer_inertias: {kind: map, unit: kg·m², over: mm}

types:
  A:
    source: {page: 197}
    range: [type_a]
    halves: [&hubs ["1.0", "6.0", "6.5", KTR 620, KTR 603], *hubs]
    order_code: "RIGIFLEX-N {size} A Ø{first_shaft} Ø{second_shaft} {shaft_gap}"
  A-J:
    source: {page: 198}
    range: [type_a_j]
    halves: [["1.0"], [J]]
    order_code: "RIGIFLEX-N {size} A-J Ø{first_shaft} Ø{second_shaft} {shaft_gap}"
  A-H:
    source: {page: 199}
    range: [type_a_h]
    halves: [["7.6"], ["7.6"]]
    order_code: "RIGIFLEX-N {size} A-H Ø{first_shaft} Ø{second_shaft} {shaft_gap}"
  with slipping unit: {source: {page: 198}}

tables:
  character:
    source: {page: 18}
    values: {sizing: operating_factors}
  installation:
    source: {page: 194}
    values: {horizontal_only: true}
  material:
    source: {page: 182}
    values: {hub_metal: steel, properties_on_request: [corrosion_resistant, slipping]}
  temperature_range:
    source: {page: 182}
    values: {t_max: 280}
  temperature_factors:
    source: {page: 19}
    values: {t_min: -30, temperature_factors: {150: 1.0, 200: 1.10, 230: 1.25, 270: 1.43}}
  cold:  # no lowest temperature is printed, so below the factor table KTR decides
    source: {page: 19, basis: policy}
    values: {t_min_special: -273}
  properties:
    source: {page: 182}
    columns: [type, properties]
    rows:
      - [[A, A-J, A-H], [torsionally_stiff, backlash_free, maintenance_free, all_steel, double_cardanic, spacer, radial_removal]]
      - [with slipping unit, [maintenance_free, slipping]]
  other_gaps:
    source: {page: 197}
    values: {gap_on_request: true}
  plainness:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [A, 0]
      - [A-J, 2]
      - [A-H, 3]
      - [with slipping unit, 9]
  purposes:
    source: {page: 198, basis: policy}
    where: {type: with slipping unit}
    values: {purpose: slipping}
  hub_types:
    source: {page: 194}
    columns: [hub, hub_keyed, hub_joint]
    rows:
      - [["1.0", J], true, setscrew]
      - [["6.0", "6.5"], false, clamping_ring]
      - [[KTR 620, KTR 603], false, clamping_set]
  half_shell_hub:
    source: {page: 199}
    where: {hub: "7.6"}
    values: {hub_keyed: true, hub_joint: clamping}
  keyless_hubs:  # neither friction torques nor bores of their own are printed
    source: {page: 194, basis: policy}
    where: {hub: ["6.0", "6.5", KTR 620, KTR 603]}
    values: {hub_on_request: true}
