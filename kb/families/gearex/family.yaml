# All-steel gear couplings. F types join their sleeves by flanges, D types close them with covers.
family: GEARex
product: coupling
source: {page: 88}
sizes: ["10", "15", "20", "25", "30", "35", "40", "45", "50", "55", "60", "70", "80", "85", "90", "100", "110",
        "120", "130", "140", "150"]
aliases:
  hub_material:
    steel: [C45]
    42CrMo4: [42CrMo4V]
  variant:
    A: [EA]
    B: [EB]

fields:
  basic_type_speed: {kind: number, unit: rpm}  # of FA or DA in the same size
  shift_diameter: {kind: number, unit: mm}  # the circumferential speed of a shiftable type refers to it
  shift_speed_limit: {kind: number, unit: m/s}
  linkage: {kind: text}
  slip_ring: {kind: text}
  slip_ring_speed: {kind: number, unit: rpm}
  weight_without_disk: {kind: number, unit: kg}

types:
  FA:
    source: {page: 108}
    range: &flange [[flange_steel, flange_alloy]]
    halves: &toothed [[toothed], [toothed]]
    designation: &name "GEARex {type} {size} {hub_material}"
    order_code: &code "GEARex {type} {size} {hub_material} d1 Ø{driver_shaft} d2 Ø{load_shaft}"
  FB: {source: {page: 108}, range: *flange, halves: *toothed, designation: *name, order_code: *code}
  FAB: {source: {page: 108}, range: *flange, halves: *toothed, designation: *name, order_code: *code}
  DA:
    source: {page: 110}
    range: &cover [[cover_steel, cover_alloy]]
    halves: *toothed
    designation: *name
    order_code: *code
  DB: {source: {page: 110}, range: *cover, halves: *toothed, designation: *name, order_code: *code}
  DAB: {source: {page: 110}, range: *cover, halves: *toothed, designation: *name, order_code: *code}
  FBR:
    source: {page: 112}
    range: [[flange_steel, flange_alloy], brake]
    halves: *toothed
    designation: &brake_name "GEARex {type} {size} {hub_material} {variant}"
    order_code: &brake_code
      "GEARex {type} {size} {hub_material} d1 Ø{driver_shaft} d2 Ø{load_shaft} E{variant} = {gap} Ø{brake_size} x 12.7"
  DBR:
    source: {page: 112}
    range: [[cover_steel, cover_alloy], brake]
    halves: *toothed
    designation: *brake_name
    order_code: *brake_code
  FH:
    source: {page: 114}
    range: *flange
    halves: *toothed
    designation: *name
    order_code: &spacer_code "GEARex {type} {size} {hub_material} d1 Ø{driver_shaft} d2 Ø{load_shaft} E = {shaft_gap}"
  DH: {source: {page: 114}, range: *cover, halves: *toothed, designation: *name, order_code: *spacer_code}
  SD:
    source: {page: 116}
    range: [sd_ratings]
    halves: *toothed
    designation: "GEARex {size} SD"
    order_code: "GEARex {size} SD d1 Ø{driver_shaft} d2 Ø{load_shaft} slip ring {slip_ring} linkage {linkage}"
  FR:
    source: {page: 118}
    range: *flange
    halves: &single [[toothed], [rigid]]
    designation: *name
    order_code: &single_code "GEARex {type} {size} {hub_material} d1 Ø{first_shaft} d4 Ø{second_shaft}"
  DR: {source: {page: 118}, range: *cover, halves: *single, designation: *name, order_code: *single_code}
  VD: {source: {page: 121}}
  I: {source: {page: 121}}
  BK: {source: {page: 121}}
