# Shaft to shaft. The coupling is the hub on the load shaft, and its own family rates it.
aliases:
  type: {ROTEX: [with, with ROTEX]}
  hub:
    ROTEX 90 98 ShA: [ROTEX 90, ROTEX 90 98 ShA T-PUR]
    ROTEX 90 64 ShD: [ROTEX 90, ROTEX 90 64 ShD T-PUR]
    ROTEX 125 98 ShA: [ROTEX 125, ROTEX 125 98 ShA T-PUR]
    ROTEX 125 64 ShD: [ROTEX 125, ROTEX 125 64 ShD T-PUR]
    ROTEX 140 98 ShA: [ROTEX 140, ROTEX 140 98 ShA T-PUR]
    ROTEX 140 64 ShD: [ROTEX 140, ROTEX 140 64 ShD T-PUR]
    ROTEX 180 98 ShA: [ROTEX 180, ROTEX 180 98 ShA T-PUR]
    ROTEX 180 64 ShD: [ROTEX 180, ROTEX 180 64 ShD T-PUR]

types:
  ROTEX:
    source: {page: 295}
    range: [settings]
    halves:
      driver: ["1.0"]
      load: [ROTEX 90 98 ShA, ROTEX 90 64 ShD, ROTEX 125 98 ShA, ROTEX 125 64 ShD, ROTEX 140 98 ShA,
             ROTEX 140 64 ShD, ROTEX 180 98 ShA, ROTEX 180 64 ShD]
    designation: "KTR-SI FRE {size} {type} {element} {variant}"
    order_code: "KTR-SI FRE {size} {element} {variant} d Ø{driver_shaft} {load_hub} d1 Ø{load_shaft} {T_trip} Nm"

tables:
  rotex_form:
    source: {page: 281}
    where: {type: ROTEX}
    values:
      outputs: [shaft]
      properties: [shear_type, overload_signal, torsionally_flexible, damping, single_cardanic]

  rotex_plainness:
    source: {basis: policy}
    where: {type: ROTEX}
    values: {plainness: 5}

  # The page prints the torques of 64 ShD and orders 98 ShA, so each spider is rated as itself.
  rotex_hubs:
    source: {page: 295}
    where: {type: ROTEX}
    values: {hub_keyed: true, hub_joint: setscrew}
    columns: [size, hub, partner, max_bore]
    rows:
      - ["9", ROTEX 90 98 ShA, ROTEX 90 standard steel 98 ShA T-PUR, 110]
      - ["9", ROTEX 90 64 ShD, ROTEX 90 standard steel 64 ShD T-PUR, 110]
      - ["12", ROTEX 125 98 ShA, ROTEX 125 standard GJS 98 ShA T-PUR, 145]
      - ["12", ROTEX 125 64 ShD, ROTEX 125 standard GJS 64 ShD T-PUR, 145]
      - ["15", ROTEX 140 98 ShA, ROTEX 140 standard GJS 98 ShA T-PUR, 160]
      - ["15", ROTEX 140 64 ShD, ROTEX 140 standard GJS 64 ShD T-PUR, 160]
      - ["20", ROTEX 180 98 ShA, ROTEX 180 standard GJS 98 ShA T-PUR, 200]
      - ["20", ROTEX 180 64 ShD, ROTEX 180 standard GJS 64 ShD T-PUR, 200]

  rotex_dimensions:
    source: {page: 295}
    where: {type: ROTEX}
    columns: [size, length, weight]
    rows:
      - ["9", 362, 59]
      - ["12", 454, 106]
      - ["15", 512, 147]
      - ["20", 661, 349]
