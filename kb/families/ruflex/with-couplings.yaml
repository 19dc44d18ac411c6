# Shaft to shaft. The coupling is the hub on the load shaft, and its own family rates it.
aliases:
  type: {ROTEX: [with, with ROTEX], BoWex: [with, with BoWex]}
  hub:
    ROTEX 14 98 ShA: [ROTEX 14, ROTEX 14 98 ShA T-PUR]
    ROTEX 19 98 ShA: [ROTEX 19, ROTEX 19 98 ShA T-PUR]
    ROTEX 24 98 ShA: [ROTEX 24, ROTEX 24 98 ShA T-PUR]
    ROTEX 28 98 ShA: [ROTEX 28, ROTEX 28 98 ShA T-PUR]
    ROTEX 38 98 ShA: [ROTEX 38, ROTEX 38 98 ShA T-PUR]
    ROTEX 48 98 ShA: [ROTEX 48, ROTEX 48 98 ShA T-PUR]
    ROTEX 75 98 ShA: [ROTEX 75, ROTEX 75 98 ShA T-PUR]
    ROTEX 90 98 ShA: [ROTEX 90, ROTEX 90 98 ShA T-PUR]
    ROTEX 100 98 ShA: [ROTEX 100, ROTEX 100 98 ShA T-PUR]
    ROTEX 110 98 ShA: [ROTEX 110, ROTEX 110 98 ShA T-PUR]
    ROTEX 140 98 ShA: [ROTEX 140, ROTEX 140 98 ShA T-PUR]
    ROTEX 160 98 ShA: [ROTEX 160, ROTEX 160 98 ShA T-PUR]

types:
  ROTEX:
    source: {page: 286}
    range: [settings]
    halves:
      driver: ["1.0"]
      load: [ROTEX 14 98 ShA, ROTEX 19 98 ShA, ROTEX 24 98 ShA, ROTEX 28 98 ShA, ROTEX 38 98 ShA,
             ROTEX 48 98 ShA, ROTEX 75 98 ShA, ROTEX 90 98 ShA, ROTEX 100 98 ShA, ROTEX 110 98 ShA,
             ROTEX 140 98 ShA, ROTEX 160 98 ShA]
    order_code: "RUFLEX {size} {element} d Ø{driver_shaft} {load_hub} d1 Ø{load_shaft} {T_trip} Nm"
  BoWex:
    source: {page: 287}
    range: [settings, bowex_dimensions]
    halves:
      driver: ["1.0"]
      load: [BoWex 19, BoWex 28, BoWex 38, BoWex 48, BoWex 65]
    order_code: "RUFLEX {size} {element} d Ø{driver_shaft} {load_hub} d1 Ø{load_shaft} {T_trip} Nm"

tables:
  combinations:
    source: {page: 281}
    values: {outputs: [shaft]}
    columns: [type, properties]
    rows:
      - [ROTEX, [slipping, torsionally_flexible, damping, single_cardanic]]
      - [BoWex, [slipping, torsionally_stiff, double_cardanic]]

  combination_plainness:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [ROTEX, 0]
      - [BoWex, 1]

  # The page names no spider; its torques are those of 98 ShA.
  rotex_hubs:
    source: {page: 286}
    where: {type: ROTEX}
    values: {hub_keyed: true, hub_joint: setscrew}
    columns: [size, hub, partner, max_bore]
    rows:
      - ["00", ROTEX 14 98 ShA, ROTEX 14 standard steel 98 ShA T-PUR, 16]
      - ["0", ROTEX 19 98 ShA, ROTEX 19 standard steel 98 ShA T-PUR, 25]
      - ["01", ROTEX 24 98 ShA, ROTEX 24 standard steel 98 ShA T-PUR, 35]
      - ["1", ROTEX 28 98 ShA, ROTEX 28 standard steel 98 ShA T-PUR, 40]
      - ["2", ROTEX 38 98 ShA, ROTEX 38 standard steel 98 ShA T-PUR, 48]
      - ["3", ROTEX 48 98 ShA, ROTEX 48 standard steel 98 ShA T-PUR, 62]
      - ["4", ROTEX 75 98 ShA, ROTEX 75 standard steel 98 ShA T-PUR, 95]
      - ["5", ROTEX 90 98 ShA, ROTEX 90 standard steel 98 ShA T-PUR, 110]
      - ["6", ROTEX 100 98 ShA, ROTEX 100 standard GJS 98 ShA T-PUR, 115]
      - ["7", ROTEX 110 98 ShA, ROTEX 110 standard GJS 98 ShA T-PUR, 125]
      - ["8", ROTEX 140 98 ShA, ROTEX 140 standard GJS 98 ShA T-PUR, 160]
      - ["9", ROTEX 160 98 ShA, ROTEX 160 standard GJS 98 ShA T-PUR, 185]

  rotex_dimensions:
    source: {page: 286}
    where: {type: ROTEX}
    columns: [size, outside_diameter, length]
    rows:
      - ["00", 44, 59.5]
      - ["0", 63, 78]
      - ["01", 80, 98]
      - ["1", 98, 113]
      - ["2", 120, 133]
      - ["3", 162, 166]
      - ["4", 185, 205]
      - ["5", 260, 259]
      - ["6", 285, 290]
      - ["7", 330, 317]
      - ["8", 410, 372]
      - ["9", 460, 449]

  # This page gives a lower T_Kmax than the coupling's own chapter.
  bowex_hubs:
    source: {page: 287}
    where: {type: BoWex}
    values: {hub_keyed: true, hub_joint: setscrew}
    columns: [size, hub, partner, max_bore, T_Kmax_combined]
    rows:
      - ["00", BoWex 19, BoWex M-19, 20, 32]
      - ["0", BoWex 28, BoWex M-28, 28, 90]
      - ["01", BoWex 38, BoWex M-38, 38, 160]
      - ["1", BoWex 48, BoWex M-48, 48, 280]
      - ["2", BoWex 65, BoWex M-65, 65, 760]

  bowex_dimensions:
    source: {page: 287}
    where: {type: BoWex}
    columns: [size, outside_diameter, length]
    rows:
      - ["00", 48, 58.5]
      - ["0", 66, 75.5]
      - ["01", 83, 81.5]
      - ["1", 95, 98.5]
      - ["2", 132, 122]

errata:
  - table: bowex_hubs
    where: {size: "00"}
    columns: [max_bore]
    printed: "d1"
    reason:
      en: The cell holds the column heading; the bore is that of BoWex M-19 on page 94.
      de: In der Zelle steht die Spaltenüberschrift; die Bohrung ist die der BoWex M-19 auf Seite 94.
