family: ROTEX GS
product: coupling
source: {page: 126}
sizes: ["5", "7", "8", "9", "12", "13", "14", "16", "19", "24", "28", "38", "42", "48", "55", "65", "75", "90"]
order_options: [d]  # a bore in the spider, and the labels d1 and d2 of type HP

aliases:
  type:
    P ETP: [ETP]
    expansion hub: [expansion]
  element:
    80 ShA: [80 ShA-GS]
    92 ShA: [92 ShA-GS]
    98 ShA: [98 ShA-GS]
    52 ShD: [52 ShD-GS, 52 ShD-S-GS]
    57 ShD: [57 ShD-GS]
    64 ShD: [64 ShD-GS, 64 ShD-H-GS, 64 ShD-H]
    72 ShD: [72 ShD-GS, 72 ShD-H-GS, 72 ShD-H]
  hub_material:
    aluminium: [aluminum, Al-H]

fields:
  spider_suffix: {kind: text}  # follows the hardness in an order code
  spider_weight: {kind: number, unit: kg}
  spider_inertia: {kind: number, unit: kg·m²}
  spider_static_stiffness: {kind: number, unit: Nm/rad}  # C1
  spider_stiffness: {kind: number, unit: Nm/rad}
  spider_radial_stiffness: {kind: number, unit: N/mm}
  T_KN_ceiling: {kind: number, unit: Nm}
  former_min_bore: {kind: number, unit: mm}
  very_low_torque: {kind: number, unit: Nm}
  spider_gap: {kind: number, unit: mm}  # E of one joint
  outer_hub_length: {kind: number, unit: mm}  # l1
  end_length: {kind: number, unit: mm}  # L: hub, spider and tube hub at one end
  radial_at_one_metre: {kind: number, unit: mm}
  tube_stiffness: {kind: number, unit: Nm²/rad}  # C2
  tube_inertia: {kind: number, unit: kg·m²}  # of one metre
  tube_hub_inertia: {kind: number, unit: kg·m²}
  tube_friction_torque: {kind: number, unit: Nm}

# Every type table refers to page 127 for the spiders that it does not list itself.
types:
  standard:
    source: {page: 134}
    range: [standard_dimensions, standard_materials, &spiders [small_ratings, large_ratings, other_ratings]]
    halves:
      - &any_standard_hub ["2.0", "2.5", "2.1", "2.6", "1.0", "1.1", "1.2"]
      - *any_standard_hub
    order_code: &plain_code "ROTEX GS {size} {element}{spider_suffix} {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"
  6.0 light:
    source: {page: 138}
    range: [light_dimensions, &spiders_with_large_92 [small_ratings, large_ratings, other_ratings, large_92_ratings]]
    halves: [[6.0 light], [6.0 light, "2.1", "2.6", "1.0"]]
    order_code: *plain_code
  6.0 steel:
    source: {page: 139}
    range: [steel_dimensions, *spiders]
    halves: [[6.0 steel], [6.0 steel, "2.6", "1.0"]]
    order_code: *plain_code
  Compact:
    source: {page: 136}
    range: [compact_dimensions, *spiders]
    halves: [["2.8", "2.9"], ["2.8", "2.9"]]
    order_code: &typed_code "ROTEX GS {size} {type} {element}{spider_suffix} {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"
  P:
    source: {page: 140}
    range: [p_dimensions, *spiders]
    halves: [["6.0"], ["6.0"]]
    order_code: "ROTEX GS P {size} {element}{spider_suffix} {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"
  P37.5:
    source: {page: 140}
    range: [stub_spindle_dimensions, {element: [98 ShA, 64 ShD]}]
    halves: [["6.0"], ["6.0"]]
    order_code: *typed_code
  P50:
    source: {page: 140}
    range: [stub_spindle_dimensions, {element: [98 ShA, 64 ShD]}]
    halves: [["6.0"], ["6.0"]]
    order_code: *typed_code
  HP:
    source: {page: 142}
    range: [hp_dimensions, hp_ratings]
    halves: [["6.0"], ["6.0"]]
    order_code: *typed_code
  P ETP:
    source: {page: 144}
    range: [etp_dimensions, *spiders_with_large_92]
    halves: [["1.5"], ["1.5"]]
    order_code: "ROTEX GS P ETP {size} {element}{spider_suffix} Ø{driver_shaft} Ø{load_shaft}"
  expansion hub:
    source: {page: 145}
    range: [expansion_dimensions, *spiders]
    halves: [*any_standard_hub, ["9.0"]]
    order_code: "ROTEX GS {size} {element}{spider_suffix} {second_hub} - Ø{second_shaft} {first_hub} - Ø{first_shaft}"
  A-H:
    source: {page: 146}
    range: [drop_out_dimensions, *spiders_with_large_92]
    halves: [["7.8", "7.9"], ["7.8", "7.9"]]
    order_code: *typed_code
  DKM:
    source: {page: 148}
    range: [dkm_dimensions, standard_materials, *spiders]
    halves:
      - &any_hub ["2.0", "2.5", "2.1", "2.6", "1.0", 6.0 light, 6.0 steel, "1.1"]
      - *any_hub
    order_code: *typed_code
  ZR3:
    source: {page: 150}
    range: [zr3_dimensions, shaft_angles]
    halves: [["7.5", "7.6"], ["7.5", "7.6"]]
    order_code: &shaft_code "ROTEX GS {size} {type} {shaft_gap} mm {element}{spider_suffix} {driver_hub} - Ø{driver_shaft} {load_hub} - Ø{load_shaft}"
  ZR1:
    source: {page: 152}
    range: [zr1_dimensions, standard_materials, shaft_angles]
    halves: [*any_hub, *any_hub]
    order_code: *shaft_code
  ZR2:
    source: {page: 152}
    range: [zr2_dimensions, standard_materials, shaft_angles]
    halves: [*any_hub, *any_hub]
    order_code: *shaft_code
  CFN: {source: {page: 124}}
  DFN: {source: {page: 124}}
  CF-DKM: {source: {page: 148}}
  DKM-H: {source: {page: 148}}
  "4.2": {source: {page: 132}}
  "6.5": {source: {page: 132}}

tables:
  method:
    source: {page: 22}
    values: {sizing: servo}

  character:
    source: {page: 124}
    columns: [type, properties]
    rows:
      - - [standard, 6.0 light, 6.0 steel, Compact, P, P37.5, P50, P ETP, expansion hub, CFN, DFN, "4.2", "6.5"]
        - [backlash_free, torsionally_flexible, damping, maintenance_free, axial_plug_in, electrically_insulating, fail_safe, single_cardanic]
      - - A-H
        - [backlash_free, torsionally_flexible, damping, maintenance_free, axial_plug_in, electrically_insulating, fail_safe, single_cardanic, radial_removal]
      - - [DKM, CF-DKM, DKM-H]
        - [backlash_free, torsionally_flexible, damping, maintenance_free, axial_plug_in, electrically_insulating, fail_safe, double_cardanic]
      - - [ZR1, ZR2]
        - [backlash_free, torsionally_flexible, damping, maintenance_free, axial_plug_in, electrically_insulating, fail_safe, double_cardanic, intermediate_shaft]
      - - ZR3
        - [backlash_free, torsionally_flexible, damping, maintenance_free, axial_plug_in, electrically_insulating, fail_safe, double_cardanic, intermediate_shaft, radial_removal]

  hp_character:  # its own list names neither fail-safety nor insulation
    source: {page: 22}
    where: {type: HP}
    values:
      properties: [backlash_free, torsionally_flexible, damping, maintenance_free, axial_plug_in, single_cardanic]
      properties_on_request: [fail_safe, electrically_insulating]

  roles:  # both worked examples choose 6.0 light, so it counts as an everyday type
    source: {page: 124, basis: policy}
    columns: [type, plainness, purpose]
    rows:
      - [[standard, 6.0 light], 0, null]
      - [6.0 steel, 1, null]
      - [Compact, 2, null]
      - [P, 3, null]
      - [[A-H, DKM], 4, null]
      - [HP, 6, null]
      - [expansion hub, 3, hollow_shaft]
      - [ZR3, 5, intermediate_shaft]
      - [ZR1, 6, intermediate_shaft]
      - [ZR2, 7, intermediate_shaft]
      - [[P ETP, P37.5, P50], 6, by_name]
      - [[CFN, DFN, CF-DKM], 8, flange_shaft]
      - [[DKM-H, "4.2", "6.5"], 8, by_name]

  hub_kinds:
    source: {page: 132}
    columns: [hub, hub_keyed, hub_joint]
    rows:
      - ["1.0", true, setscrew]
      - ["1.1", false, setscrew]
      - ["1.2", false, plain]
      - ["1.5", false, clamping_set]
      - [["2.0", "2.5", "2.8", "7.5", "7.8"], false, clamping]
      - [["2.1", "2.6", "2.9", "7.6", "7.9"], true, clamping]
      - [["6.0", 6.0 light, 6.0 steel], false, clamping_ring]
      - ["9.0", false, expansion]

  hub_metals:  # from the heading of each type's table; none is stated for hub 1.5
    source: {page: 132}
    columns: [hub, hub_metal]
    rows:
      - [["2.8", "2.9", 6.0 light, "7.5", "7.6", "7.8", "7.9", "9.0"], Al-H]
      - [["6.0", 6.0 steel], steel]

  smallest_keyway:
    source: {page: 126}
    where: {hub: ["1.0", "2.1", "2.6", "2.9", "7.6", "7.9"]}
    values: {min_bore: 6}

  unclamped_hubs:  # "very low torques" is read as no more than the largest encoder coupling carries
    source: {page: 132, basis: policy}
    where: {hub: ["1.1", "1.2"]}
    values: {very_low_torque: 1}
