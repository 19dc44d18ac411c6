# Shaft to shaft. The coupling is the hub on the load shaft, and its own family rates it.
aliases:
  type: {ROTEX: [with, with ROTEX]}
  hub:
    ROTEX 19 98 ShA: [ROTEX 19, ROTEX 19 98 ShA T-PUR]
    ROTEX 28 98 ShA: [ROTEX 28, ROTEX 28 98 ShA T-PUR]
    ROTEX 24 98 ShA: [ROTEX 24, ROTEX 24 98 ShA T-PUR]
    ROTEX 38 98 ShA: [ROTEX 38, ROTEX 38 98 ShA T-PUR]
    ROTEX 48 98 ShA: [ROTEX 48, ROTEX 48 98 ShA T-PUR]
    ROTEX 55 98 ShA: [ROTEX 55, ROTEX 55 98 ShA T-PUR]
    ROTEX 75 98 ShA: [ROTEX 75, ROTEX 75 98 ShA T-PUR]
    ROTEX 90 98 ShA: [ROTEX 90, ROTEX 90 98 ShA T-PUR]
    ROTEX 100 98 ShA: [ROTEX 100, ROTEX 100 98 ShA T-PUR]
    ROTEX 110 98 ShA: [ROTEX 110, ROTEX 110 98 ShA T-PUR]

types:
  ROTEX:
    source: {page: 293}
    range: [[settings_dk, settings_sr, settings_fr]]
    halves:
      driver: ["1.0"]
      load: [ROTEX 19 98 ShA, ROTEX 28 98 ShA, ROTEX 24 98 ShA, ROTEX 38 98 ShA, ROTEX 48 98 ShA,
             ROTEX 55 98 ShA, ROTEX 75 98 ShA, ROTEX 90 98 ShA, ROTEX 100 98 ShA, ROTEX 110 98 ShA]
    designation: "KTR-SI {size} {variant} {element} ROTEX"
    order_code: "KTR-SI {size} {variant} {element} d Ø{driver_shaft} {load_hub} d2 Ø{load_shaft} {T_trip} Nm"

tables:
  rotex_form:
    source: {page: 281}
    where: {type: ROTEX}
    values: {outputs: [shaft]}

  rotex_plainness:
    source: {basis: policy}
    where: {type: ROTEX}
    values: {plainness: 3}

  rotex_properties:
    source: {page: 293}
    where: {type: ROTEX}
    columns: [variant, properties]
    rows:
      - [[DK, SR, FR], [shear_type, overload_signal, maintenance_free, torsionally_flexible, damping, single_cardanic]]
      - [SGR, [fail_safe, overload_signal, maintenance_free, torsionally_flexible, damping, single_cardanic]]

  rotex_hubs:
    source: {page: 293}
    where: {type: ROTEX}
    values: {hub_keyed: true, hub_joint: setscrew}
    columns: [size, hub, partner, max_bore, swing_diameter, length]
    rows:
      - ["0", ROTEX 19 98 ShA, ROTEX 19 standard steel 98 ShA T-PUR, 25, 40, 85.5]
      - ["0", ROTEX 28 98 ShA, ROTEX 28 standard steel 98 ShA T-PUR, 40, 65, 102]
      - ["1", ROTEX 24 98 ShA, ROTEX 24 standard steel 98 ShA T-PUR, 35, 55, 106]
      - ["1", ROTEX 38 98 ShA, ROTEX 38 standard steel 98 ShA T-PUR, 48, 80, 129.5]
      - ["2", ROTEX 28 98 ShA, ROTEX 28 standard steel 98 ShA T-PUR, 40, 65, 124]
      - ["2", ROTEX 48 98 ShA, ROTEX 48 standard steel 98 ShA T-PUR, 62, 105, 155]
      - ["3", ROTEX 38 98 ShA, ROTEX 38 standard steel 98 ShA T-PUR, 48, 80, 155]
      - ["3", ROTEX 55 98 ShA, ROTEX 55 standard steel 98 ShA T-PUR, 74, 120, 186]
      - ["4", ROTEX 48 98 ShA, ROTEX 48 standard steel 98 ShA T-PUR, 62, 105, 194]
      - ["4", ROTEX 75 98 ShA, ROTEX 75 standard steel 98 ShA T-PUR, 95, 160, 241.5]
      - ["5", ROTEX 55 98 ShA, ROTEX 55 standard steel 98 ShA T-PUR, 70, 120, 222.5]
      - ["5", ROTEX 90 98 ShA, ROTEX 90 standard steel 98 ShA T-PUR, 110, 200, 275.5]
      - ["6", ROTEX 100 98 ShA, ROTEX 100 standard GJS 98 ShA T-PUR, 115, 225, 301]
      - ["7", ROTEX 110 98 ShA, ROTEX 110 standard GJS 98 ShA T-PUR, 125, 255, 339]

  # With the smaller ROTEX.
  rotex_lengths:
    source: {page: 293}
    where: {type: ROTEX}
    columns: [size, length]
    rows:
      - ["0", 85.5]
      - ["1", 106]
      - ["2", 124]
      - ["3", 155]
      - ["4", 194]
      - ["5", 222.5]
      - ["6", 301]
      - ["7", 339]
