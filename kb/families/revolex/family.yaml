family: REVOLEX
product: coupling
source: {page: 77}
sizes: ["75", "85", "95", "105", "120", "135", "150", "170", "190", "215", "240", "265", "280", "305", "330", "355", "370", "470", "520", "590", "650"]
aliases:
  family: {REVOLEX: [REVOLEX KX-D]}  # every type is a KX-D
  type:
    KX-D: [standard]
    KX-D SB: [SB, "KX {size} SB"]
    KX-D KTR 650: [KTR 650, clamping set]
    KX-D AB: [AB]
    KX-D SD: [SD]
    KX-D intermediate shaft: [intermediate shaft]
    KX-D backlash-free: [backlash-free]
    KX-D cardan shaft: [cardan shaft]
    KX-D KTR-SI FRE: [KTR-SI FRE]
  element: {80 ShA NBR: [80 ShA, NBR]}
  hub_material: {GJL: [cast iron, cast]}

types:
  KX-D:
    source: {page: 78}
    range: [elements, [cast, steel]]
    halves: [["5"], ["5"]]
    order_code: "REVOLEX KX-D {size} {hub_material} Ø{driver_shaft} Ø{load_shaft}"
  KX-D SB:
    source: {page: 80}
    range: [elements, [sb_cast_bores, sb_steel_bores]]
    halves: [["1"], [2SB]]
    order_code: "REVOLEX KX-D {size} SB {hub_material} Ø{brake_size} x 30 1 - Ø{first_shaft} 2SB - Ø{second_shaft}"
  KX-D KTR 650:
    source: {page: 82}
    range: [elements, clamping_hubs]
    halves: [[KTR 650], [KTR 650]]
    order_code: "REVOLEX KX-D {size} steel KTR 650 Ø{driver_shaft} KTR 650 Ø{load_shaft}"
  KX-D AB: {source: {page: 85}}  # limited axial play
  KX-D SD: {source: {page: 85}}  # shiftable
  KX-D intermediate shaft: {source: {page: 85}}
  KX-D backlash-free: {source: {page: 85}}
  KX-D cardan shaft: {source: {page: 85}}
  KX-D KTR-SI FRE: {source: {page: 85}}

tables:
  method:
    source: {page: 78}
    values: {sizing: operating_factors}

  properties:
    source: {page: 28}
    values:
      properties: [fail_safe, torsionally_flexible, damping, maintenance_free, axial_plug_in, single_cardanic, radial_removal]

  ranking:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [KX-D, 0]
      - [KX-D KTR 650, 3]
      - [KX-D SB, 4]
      - [[KX-D AB, KX-D SD, KX-D intermediate shaft, KX-D backlash-free, KX-D cardan shaft, KX-D KTR-SI FRE], 9]

  purposes:
    source: {basis: policy}
    columns: [type, purpose]
    rows:
      - [KX-D SB, brake_disk]
      - [KX-D SD, shiftable]
      - [KX-D intermediate shaft, intermediate_shaft]
      - [[KX-D AB, KX-D backlash-free, KX-D cardan shaft, KX-D KTR-SI FRE], by_name]

  elements:  # only the black NBR rings have torque ratings
    source: {page: 84}
    columns: [element, t_min, t_max]
    rows:
      - [80 ShA NBR, -30, 80]

  special_versions:  # natural rubber rings, blue NBR rings, and corrosion protection (page 28)
    source: {page: 84}
    values:
      t_min_special: -50
      properties_on_request: [electrically_insulating, backlash_free, corrosion_resistant]

  temperature:
    source: {page: 19}
    values: {temperature_factors: {30: 1.0, 40: 1.2, 60: 1.4, 80: 1.8}}

  metals:
    source: {page: 77}
    columns: [hub_material, hub_metal]
    rows:
      - [GJL, GJL]
      - [steel, steel]

  keyed_joint:
    source: {page: 78}
    where: {hub: "5"}
    values: {hub_keyed: true, hub_joint: plain}

  sb_joint:
    source: {page: 80}
    where: {hub: ["1", 2SB]}
    values: {hub_keyed: true, hub_joint: plain}

  clamping_joint:
    source: {page: 82}
    where: {hub: KTR 650}
    values: {hub_keyed: false, hub_joint: clamping_set}
