family: TOOLFLEX
product: coupling
source: {page: 156}
sizes: ["5", "7", "9", "12", "16", "20", "30", "38", "42", "45", "55 Al", "55", "65"]
aliases:
  type:  # the order code tells setscrew from clamping hubs by the hub alone
    S setscrew: [S]
    M setscrew: [M]
    S-PI: [PI]
    M-PI: [PI]
    S-H: [H]
    M-H: [H]
    S-KN: [KN]
    M-KN: [KN]
    S-CF: [CF]
    M-CF: [CF]
fields:
  very_low_torque: {kind: number, unit: Nm}
  t_max_bonded: {kind: number, unit: °C}
  hub_gap: {kind: number, unit: mm}  # E, where the shafts end short of the hubs' inner faces
  insertion_depth: {kind: number, unit: mm}
  joint_length: {kind: number, unit: mm}
  tube_inertia: {kind: number, unit: kg·m²}  # of one metre
  stiffness_at_one_metre: {kind: number, unit: Nm/rad}

types:
  S:
    source: {page: 160}
    range: [s_data, materials]
    halves: [["2.5", "2.6"], ["2.5", "2.6"]]
    order_code: "TOOLFLEX {size} S {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"
  M:
    source: {page: 162}
    range: [m_data, materials]
    halves: [["2.5", "2.6"], ["2.5", "2.6"]]
    order_code: "TOOLFLEX {size} M {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"
  S setscrew:
    source: {page: 158}
    range: [s_setscrew, materials]
    halves: [["1.1", "1.0", "1.2", "1.3"], ["1.1", "1.0", "1.2", "1.3"]]
    order_code: "TOOLFLEX {size} S {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"
  M setscrew:
    source: {page: 159}
    range: [m_setscrew, materials]
    halves: [["1.1", "1.0", "1.2", "1.3"], ["1.1", "1.0", "1.2", "1.3"]]
    order_code: "TOOLFLEX {size} M {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"
  S-PI:
    source: {page: 164}
    range: [s_pi_data, materials]
    halves: [[d1], [d2]]
    order_code: "TOOLFLEX {size} S-PI d1 - Ø{first_shaft} d2 - Ø{second_shaft}"
  M-PI:
    source: {page: 164}
    range: [m_pi_data, materials]
    halves: [[d1], [d2]]
    order_code: "TOOLFLEX {size} M-PI d1 - Ø{first_shaft} d2 - Ø{second_shaft}"
  S-H:
    source: {page: 166}
    range: [s_h_data, materials]
    halves: [["7.8", "7.9"], ["7.8", "7.9"]]
    order_code: "TOOLFLEX {size} S-H {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"
  M-H:
    source: {page: 166}
    range: [m_h_data, materials]
    halves: [["7.8", "7.9"], ["7.8", "7.9"]]
    order_code: "TOOLFLEX {size} M-H {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"
  ZR:
    source: {page: 168}
    range: [zr_data, materials]
    halves: [["7.5", "7.6"], ["7.5", "7.6"]]
    order_code: "TOOLFLEX {size} ZR {shaft_gap} mm {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"
  S-KN:
    source: {page: 156}
    range: [kn_data, materials]
    halves: [["6.5"], ["6.5"]]
    order_code: "TOOLFLEX {size} S-KN Ø{driver_shaft} Ø{load_shaft}"
  M-KN:
    source: {page: 156}
    range: [kn_data, materials]
    halves: [["6.5"], ["6.5"]]
    order_code: "TOOLFLEX {size} M-KN Ø{driver_shaft} Ø{load_shaft}"
  S-CF:
    source: {page: 156}
    range: [cf_data, materials]
    halves: {load: ["2.5", "2.6"]}
    order_code: "TOOLFLEX {size} S-CF {load_hub} - Ø{load_shaft}"
  M-CF:
    source: {page: 156}
    range: [cf_data, materials]
    halves: {load: ["2.5", "2.6"]}
    order_code: "TOOLFLEX {size} M-CF {load_hub} - Ø{load_shaft}"

tables:
  character:
    source: {page: 124}
    values: {sizing: servo}
  properties:
    source: {page: 22}
    columns: [type, properties]
    rows:
      - [[S, M, S setscrew, M setscrew, S-KN, M-KN, S-CF, M-CF],
         [backlash_free, torsionally_stiff, maintenance_free, shear_type, all_steel, double_cardanic]]
      - [[S-PI, M-PI],
         [backlash_free, torsionally_stiff, maintenance_free, shear_type, all_steel, double_cardanic, axial_plug_in]]
      - [[S-H, M-H],
         [backlash_free, torsionally_stiff, maintenance_free, shear_type, all_steel, double_cardanic, radial_removal]]
      - [ZR,
         [backlash_free, torsionally_stiff, maintenance_free, shear_type, all_steel, double_cardanic, radial_removal,
          intermediate_shaft]]
  media:  # the bellows is stainless and called resistant to media, but no medium is named
    source: {page: 156, basis: policy}
    values: {properties_on_request: [corrosion_resistant]}
  very_low_torque:  # the catalogue gives no figure; this is the most that COUNTEX takes with the same hubs
    source: {page: 178, basis: policy}
    values: {very_low_torque: 2}
  bonded_tube:  # no limit is printed for the tube's bond; this is that of the bonded bellows
    source: {page: 156, basis: policy}
    where: {type: ZR}
    values: {t_max_bonded: 100}
  plainness:  # both bellows are standard, so a small M beats a large S; in one size S is listed first
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [[S, M], 0]
      - [[S setscrew, M setscrew], 2]
      - [[S-PI, M-PI, S-H, M-H], 3]
      - [[ZR, S-KN, M-KN, S-CF, M-CF], 6]
  purposes:
    source: {page: 125}
    columns: [type, purpose]
    rows:
      - [ZR, intermediate_shaft]
      - [[S-CF, M-CF], flange_shaft]
  temperatures:  # the bellows is bonded to the hubs up to size 12, flanged or welded above
    source: {page: 23}
    columns: [size, t_min, t_max, temperature_factors]
    rows:
      - ["5..12", -30, 100, {100: 1.0}]
      - ["16..65", -30, 200, {120: 1.0, 200: 1.1}]
  maximum_torques:
    source: {page: 156}
    columns: [size, T_Kmax]
    rows:
      - ["5", 0.15]
      - ["7", 1.5]
      - ["9", 2.25]
      - ["12", 3]
      - ["16", 7.5]
      - ["20", 22.5]
      - ["30", 52.5]
      - ["38", 97.5]
      - ["42", 142.5]
      - ["45", 255]
      - ["55 Al", 510]
      - ["55", 510]
      - ["65", 900]
  zr_speed:
    source: {page: 156}
    where: {type: ZR}
    values: {n_max: 3000}
  materials:
    source: {page: 160}
    columns: [size, hub_material, hub_metal]
    rows:
      - ["5..55 Al", aluminium, Al-H]
      - ["55..65", steel, steel]
  hubs:
    source: {page: 157}
    columns: [hub, hub_keyed, hub_joint, hub_on_request]
    rows:
      - ["1.0", true, setscrew, false]
      - ["1.1", false, setscrew, false]
      - ["1.2", false, plain, false]
      - ["1.3", true, spline, true]
      - [["2.5", d1, d2, "7.5", "7.8"], false, clamping, false]
      - ["2.6", true, clamping, false]
      - [["7.6", "7.9"], true, clamping, true]
      - ["6.5", false, clamping_ring, false]
