family: KTR-SI FRA
product: torque_limiter
source: {page: 298}
sizes: ["2", "3", "4", "5"]
aliases:
  type: {FT: [standard, flange]}

types:
  FT:
    source: {page: 298}
    range: [settings]
    halves: [["1.0"]]
    order_code: "KTR-SI FRA {size} FT {element} d Ø{first_shaft} {T_trip} Nm"

tables:
  character:
    source: {page: 291}
    values: {overload_response: idle, resets: [reversing]}

  flange_form:
    source: {page: 280}
    where: {type: FT}
    values: {outputs: [flange, sprocket, pulley], properties: [shear_type, overload_signal]}

  plainness:
    source: {basis: policy}
    values: {plainness: 4}

  settings:
    source: {page: 298}
    columns: [size, element, T_set_min, T_Kmax]
    rows:
      - ["2", T1, 5, 20]
      - ["2", T2, 15, 70]
      - ["2", T3, 40, 135]
      - ["2", T4, 80, 260]
      - ["3", T1, 24, 104]
      - ["3", T2, 57, 360]
      - ["3", T3, 110, 540]
      - ["3", T4, 245, 730]
      - ["4", T1, 45, 210]
      - ["4", T2, 145, 435]
      - ["4", T3, 340, 960]
      - ["4", T4, 465, 1320]
      - ["5", T1, 90, 415]
      - ["5", T2, 240, 640]
      - ["5", T3, 490, 1880]
      - ["5", T4, 1060, 3000]

  speeds:
    source: {page: 298}
    columns: [size, outside_diameter, n_max]
    rows:
      - ["2", 140, 3600]
      - ["3", 184, 3600]
      - ["4", 203, 2000]
      - ["5", 279, 2000]

  flanges:
    source: {page: 298}
    where: {type: FT}
    columns: [size, length, weight]
    rows:
      - ["2", 108, 5]
      - ["3", 111, 10]
      - ["4", 121, 13]
      - ["5", 164, 32]

  bores:
    source: {page: 298}
    where: {hub: "1.0"}
    values: {hub_keyed: true, hub_joint: setscrew}
    columns: [size, min_bore, max_bore]
    rows:
      - ["2", 22, 35]
      - ["3", 22, 45]
      - ["4", 25, 55]
      - ["5", 30, 80]
