# Curved-tooth gear couplings with a polyamide sleeve.
family: BoWex
product: coupling
source: {page: 88}
sizes: ["14", "19", "24", "28", "32", "38", "42", "45", "48", "65", "80", "100", "125"]
aliases:
  type:
    junior: [junior plug-in]
    M...C: ["M {size} C", MC, M..C]
    M V4A: ["M {size} V4A", V4A]
    I: ["M {size}"]  # type I continues type M, so M-80 must not be read as the stronger M-80C
    Spec.-I: [Spec I, Spez.-I, Special I]
    Spec.-I/CD: [CD]
    Spec.-I/CDB: [CDB]
  hub_material:
    polyamide: [nylon]
    sintered: [sintered steel]
    steel: [C45]
    stainless: [stainless steel]

fields:
  shift_diameter: {kind: number, unit: mm}  # the circumferential speed of a shiftable type refers to it
  shift_speed_limit: {kind: number, unit: m/s}
  shifting_force: {kind: number, unit: N}
  linkage: {kind: text}
  slip_ring: {kind: text}
  slip_ring_speed: {kind: number, unit: rpm}
  lengthened_length: {kind: number, unit: mm}  # overall, with the lengthened hub
  tube_bore: {kind: number, unit: mm}
  tube_diameter: {kind: number, unit: mm}
  older_t_min: {kind: number, unit: °C}
  spline_profiles: {kind: list}
  taper_bores: {kind: list}

types:
  M:
    source: {page: 94}
    range: [m, sleeves, metal_hubs]
    halves: &listed_hubs [["1.0", "2.1", "2.0", "1.1", "1.3", "2.3"], ["1.0", "2.1", "2.0", "1.1", "1.3", "2.3"]]
    designation: "BoWex M-{size}"
    order_code: "BoWex M-{size} d1 Ø{driver_shaft} d2 Ø{load_shaft}"
  I:
    source: {page: 94}
    range: [i, sleeves, metal_hubs]
    halves: [["1.0", "2.1", "2.0", "1.1"], ["1.0", "2.1", "2.0", "1.1"]]
    designation: "BoWex I-{size}"
    order_code: "BoWex I-{size} d1 Ø{driver_shaft} d2 Ø{load_shaft}"
  M...C:
    source: {page: 94}
    range: [carbon, sleeves, metal_hubs]
    halves: *listed_hubs
    designation: "BoWex M-{size}C"
    order_code: "BoWex M-{size}C d1 Ø{driver_shaft} d2 Ø{load_shaft}"
  junior:
    source: {page: 93}
    range: [junior, sleeves, {hub_material: [polyamide]}]
    halves: [[1b], [2b]]
    designation: "BoWex junior {size}"
    order_code: "BoWex junior {size} d1 Ø{first_shaft} d2 Ø{second_shaft}"
  junior M:
    source: {page: 93}
    range: [junior_m, sleeves, {hub_material: [polyamide]}]
    halves: [[1b], [1b]]
    designation: "BoWex junior M-{size}"
    order_code: "BoWex junior M-{size} d1 Ø{driver_shaft} d2 Ø{load_shaft}"
  M V4A:
    source: {page: 104}
    range: [stainless, sleeves, {hub_material: [stainless]}]
    halves: &keyed_hubs [["1.0"], ["1.0"]]
    designation: "BoWex M-{size} V4A"
    order_code: "BoWex M-{size} V4A d1 Ø{driver_shaft} d2 Ø{load_shaft}"
  AS:
    source: {page: 96}
    range: [as, sleeves, metal_hubs]
    halves: *keyed_hubs
    designation: &size_first "BoWex {size} {type}"
    order_code: &size_first_code "BoWex {size} {type} d1 Ø{driver_shaft} d2 Ø{load_shaft}"
  Spec.-I:
    source: {page: 96}
    range: [as, sleeves, metal_hubs]
    halves: *keyed_hubs
    designation: *size_first
    order_code: *size_first_code
  SG:
    source: {page: 97}
    range: [sg, sleeves, metal_hubs]
    halves: *keyed_hubs
    designation: *size_first
    order_code: *size_first_code
  SSR:
    source: {page: 97}
    range: [ssr, sleeves, metal_hubs]
    halves: *keyed_hubs
    designation: *size_first
    order_code: *size_first_code
  Spec.-I/CD:
    source: {page: 97}
    range: [cd, sleeves, metal_hubs]
    halves: [[CD], ["1.0"]]
    designation: *size_first
    order_code: "BoWex {size} {type} d1 Ø{first_shaft} d2 Ø{second_shaft}"
  SD:
    source: {page: 98}
    range: [sd, sleeves, metal_hubs]
    halves: &shifting_hubs {driver: ["1.0", lengthened], load: [shifting]}
    designation: *size_first
    order_code: *size_first_code
  SD1:
    source: {page: 100}
    range: [sd, sleeves, metal_hubs]
    halves: *shifting_hubs
    designation: *size_first
    order_code: "BoWex {size} SD1 d1 Ø{driver_shaft} d2 Ø{load_shaft} slip ring {slip_ring} linkage {linkage}"
  GT:
    source: {page: 102}
    range: [gt, sleeves, metal_hubs]
    halves: *keyed_hubs
    designation: "BoWex GT-{size}"
    order_code: "BoWex GT-{size} d1 Ø{driver_shaft} d2 Ø{load_shaft}"
  ZR:  # no ordering example is printed; the code follows that of type AS
    source: {page: 103}
    range: [zr, sleeves, metal_hubs]
    halves: *keyed_hubs
    designation: *size_first
    order_code: *size_first_code
  Spec.-I/CDB: {source: {page: 97}}
  SD-D: {source: {page: 98}}
  SD-D3: {source: {page: 98}}
  Spec.-I long: {source: {page: 103}}
