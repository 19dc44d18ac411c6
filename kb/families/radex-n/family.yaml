family: RADEX-N
product: coupling
source: {page: 184}
# By outside diameter, then torque: the size numbers rank neither.
sizes: ["20", "25", "35", "38", "42", "50", "60", "70", "80", "85", "90", "105", "115", "136", "138", "135",
        "156", "158", "166", "168", "186", "188", "206", "208", "246", "248", "286", "288", "336", "338"]
aliases:
  type: {NANA 4 CFK: [CFK, Composite]}
fields:
  laminae_holes: {kind: number}
  laminae_angle: {kind: number, unit: °}  # of one laminae set
  laminae_width: {kind: number, unit: mm}  # E1
  laminae_stiffness: {kind: number, unit: Nm/rad}  # of one laminae set
  laminae_weight: {kind: number, unit: kg}
  laminae_inertia: {kind: number, unit: kg·m²}
  made_to_length: {kind: flag}  # the customer states the shaft gap
  tube_diameter: {kind: number, unit: mm}
  composite_speed: {kind: number, unit: rpm}  # max_gap of the composite tube holds up to this speed

types:
  NANA 1:
    source: {page: 188}
    range: [[nana_1, nana_1_to_length]]
    halves: [&hubs ["1.0", "6.0", "6.5", "2.5", "2.6"], *hubs]
    order_code: "RADEX-N {size} NANA 1 Ø{first_shaft} Ø{second_shaft}"
  NN:
    source: {page: 188}
    range: [nn]
    halves: [*hubs, *hubs]
    order_code: "RADEX-N {size} NN Ø{first_shaft} Ø{second_shaft}"
  NANA 2:
    source: {page: 188}
    range: [nana_2]
    halves: [*hubs, *hubs]
    order_code: "RADEX-N {size} NANA 2 Ø{first_shaft} Ø{second_shaft}"
  NNZ:
    source: {page: 189}
    range: [nnz]
    halves: [*hubs, *hubs]
    order_code: "RADEX-N {size} NNZ Ø{first_shaft} Ø{second_shaft}"
  NENA 1:
    source: {page: 189}
    range: [nena_1]
    halves: [*hubs, ["1.0 reduced"]]
    order_code: "RADEX-N {size} NENA 1 Ø{first_shaft} Ø{second_shaft}"
  NENA 2:
    source: {page: 189}
    range: [nena_2]
    halves: [*hubs, ["1.0 reduced"]]
    order_code: "RADEX-N {size} NENA 2 Ø{first_shaft} Ø{second_shaft}"
  NENE:
    source: {page: 189}
    range: [nene]
    halves: [["1.0 reduced"], ["1.0 reduced"]]
    order_code: "RADEX-N {size} NENE Ø{first_shaft} Ø{second_shaft}"
  NANA 3:
    source: {page: 192}
    range: [[nana_3, nana_3_to_length]]
    halves: [*hubs, *hubs]
    order_code: "RADEX-N {size} NANA 3 Ø{first_shaft} Ø{second_shaft} {shaft_gap}"
  NANA 4:
    source: {page: 190}
    range: [customised]
    halves: [*hubs, *hubs]
    order_code: "RADEX-N {size} NANA 4 Ø{first_shaft} Ø{second_shaft} {shaft_gap}"
  NNW:
    source: {page: 190}
    range: [customised]
    halves: [*hubs, *hubs]
    order_code: "RADEX-N {size} NNW Ø{first_shaft} Ø{second_shaft} {shaft_gap}"
  NANA 4 CFK:
    source: {page: 191}
    range: [composite]
    halves: [*hubs, *hubs]
    order_code: "RADEX-N {size} NANA 4 CFK Ø{first_shaft} Ø{second_shaft} {shaft_gap}"
  with slipping unit: {source: {page: 198}}

tables:
  character:
    source: {page: 18}
    values: {sizing: operating_factors}
  installation:
    source: {page: 184}
    values: {horizontal_only: true}
  material:
    source: {page: 182}
    values: {hub_metal: steel}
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
    source: {page: 185}
    columns: [type, properties]
    rows:
      - [NN, [torsionally_stiff, backlash_free, maintenance_free, all_steel, single_cardanic, radial_removal]]
      - [[NANA 1, NANA 2, NANA 3], [torsionally_stiff, backlash_free, maintenance_free, all_steel, double_cardanic, spacer, radial_removal]]
      - [[NNZ, NENA 1, NENA 2, NENE], [torsionally_stiff, backlash_free, maintenance_free, all_steel, double_cardanic]]
      - [[NANA 4, NNW], [torsionally_stiff, backlash_free, maintenance_free, all_steel, double_cardanic, spacer, intermediate_shaft, radial_removal]]
      - [NANA 4 CFK, [torsionally_stiff, backlash_free, maintenance_free, corrosion_resistant, double_cardanic, spacer, intermediate_shaft, radial_removal]]
      - [with slipping unit, [maintenance_free, slipping]]
  one_reduced_hub:  # page 183 claims radial assembly for the family; page 185 denies it only for NNZ and NENE
    source: {page: 185, basis: policy}
    where: {type: [NENA 1, NENA 2]}
    values: {properties_unstated: [radial_removal]}
  versions_on_request:  # stainless hubs and spacers, and the slipping unit of page 198, have no ratings of their own
    source: {page: 182}
    where: {type: [NN, NANA 1, NANA 2, NANA 3, NANA 4, NNW, NNZ, NENA 1, NENA 2, NENE]}
    values: {properties_on_request: [corrosion_resistant, slipping]}
  plainness:
    source: {page: 185, basis: policy}
    columns: [type, plainness]
    rows:
      - [[NANA 1, NANA 3], 0]
      - [[NANA 2, NNZ], 1]
      - [NN, 2]  # simpler, but separately supported shafts need two joints
      - [[NENA 1, NENA 2, NENE, NANA 4], 3]
      - [[NNW, NANA 4 CFK], 5]
      - [with slipping unit, 9]
  purposes:
    source: {page: 185, basis: policy}
    columns: [type, purpose]
    rows:
      - [NANA 3, spacer]
      - [[NANA 4, NNW, NANA 4 CFK], intermediate_shaft]
      - [with slipping unit, slipping]
