family: SYNTEX
product: torque_limiter
source: {page: 300}
sizes: ["20", "25", "35", "50"]
order_options: [z]
aliases:
  type:
    flange: [standard]
    sprocket: [with sprocket, Kettenrad, 06 B-1 3/8 x 7/32, 08 B-1 1/2 x 5/16, 12 B-1 3/4 x 7/16]
    pulley: [toothed belt pulley, T10, AT10]
  element: {DK1: [DK], DK2: [DK], SK1: [SK], SK2: [SK]}

types:
  flange:
    source: {page: 302}
    range: [settings]
    halves: [["1.0", "4.5"]]
    order_code: "SYNTEX {size} {element} {first_hub} d Ø{first_shaft} {T_trip} Nm"
  sprocket:
    source: {page: 304}
    range: [settings]
    halves: [["1.0", "4.5"]]
    order_code: "SYNTEX {size} {element} {first_hub} d Ø{first_shaft} sprocket {chain} z {ordered_teeth} {T_trip} Nm"
  pulley:
    source: {page: 306}
    range: [settings]
    halves: [["1.0", "4.5"]]
    order_code: "SYNTEX {size} {element} {first_hub} d Ø{first_shaft} AT10 z {ordered_teeth} {drive_width} {T_trip} Nm"
  spec.:
    source: {page: 302}
    range: [special]
    designation: "SYNTEX {size} spec."

tables:
  character:
    source: {page: 301}
    values: {resets: [automatic]}

  designs:
    source: {page: 301}
    columns: [element, overload_response]
    rows:
      - [[DK1, DK2], ratchet]
      - [[SK1, SK2], synchronous]

  plain_properties:
    source: {page: 300}
    where: {type: [flange, sprocket, pulley, spec.]}
    values:
      properties: [backlash_free, shear_type, overload_signal, torsionally_stiff, maintenance_free, oil_resistant]

  forms:
    source: {page: 281}
    columns: [type, outputs]
    rows:
      - [[flange, spec.], [flange, sprocket, pulley]]
      - [sprocket, [sprocket]]
      - [pulley, [pulley]]

  plainness:
    source: {basis: policy}
    values: {plainness: 1}

  settings:
    source: {page: 302}
    columns: [size, element, T_set_min, T_Kmax]
    rows:
      - ["20", DK1, 6, 20]
      - ["20", DK2, 15, 30]
      - ["20", SK1, 10, 20]
      - ["20", SK2, 20, 65]
      - ["25", DK1, 20, 60]
      - ["25", DK2, 45, 90]
      - ["25", SK1, 25, 65]
      - ["25", SK2, 40, 100]
      - ["35", DK1, 25, 80]
      - ["35", DK2, 75, 150]
      - ["35", SK1, 30, 100]
      - ["35", SK2, 70, 180]
      - ["50", DK1, 60, 180]
      - ["50", DK2, 175, 300]
      - ["50", SK1, 80, 280]
      - ["50", SK2, 160, 400]

  speeds:
    source: {page: 302}
    columns: [size, n_max, outside_diameter]
    rows:
      - ["20", 1500, 80]
      - ["25", 1500, 98]
      - ["35", 1000, 120]
      - ["50", 1000, 162]

  lengths:
    source: {page: 302}
    where: {type: [flange, sprocket, pulley]}
    columns: [size, length]
    rows:
      - ["20", 45]
      - ["25", 50]
      - ["35", 60]
      - ["50", 70]

  bores:
    source: {page: 302}
    where: {hub: "1.0"}
    values: {hub_keyed: true, hub_joint: setscrew}
    columns: [size, max_bore]
    rows:
      - ["20", 20]
      - ["25", 25]
      - ["35", 35]
      - ["50", 50]

  keyless_bores:
    source: {page: 302}
    where: {hub: "4.5"}
    values: {hub_keyed: false, hub_joint: taper_sleeve}
    columns: [size, max_bore]
    rows:
      - ["20", 20]
      - ["25", 25]
      - ["35", 35]
      - ["50", 50]

  keyless_lengths:
    source: {page: 302}
    where: {type: [flange, sprocket, pulley], hub: "4.5"}
    columns: [size, length]
    rows:
      - ["20", 54]
      - ["25", 61]
      - ["35", 70]
      - ["50", 82]

  friction:
    source: {page: 302}
    where: {hub: "4.5"}
    columns: [size, friction_torques]
    rows:
      - ["20", {12: 45, 14: 62, 15: 71, 16: 81, 17: 92, 18: 103, 19: 115, 20: 127}]
      - ["25", {14: 72, 15: 83, 16: 95, 17: 107, 18: 120, 19: 133, 20: 148, 22: 179, 23: 196, 24: 213, 25: 231}]
      - ["35", {22: 127, 23: 139, 24: 152, 25: 165, 28: 207, 30: 237, 32: 270, 35: 323}]
      - ["50", {35: 238, 38: 281, 40: 311, 42: 343, 45: 394, 48: 448, 50: 486}]

  sprockets:
    source: {page: 304}
    where: {type: sprocket}
    values: {integral_output: true}
    columns: [size, chain, listed_teeth]
    rows:
      - ["20", 06 B-1, 25]
      - ["25", 08 B-1, 24]
      - ["35", 08 B-1, 29]
      - ["50", 12 B-1, 27]

  # The same for profiles T10 and AT10.
  pulleys:
    source: {page: 306}
    where: {type: pulley}
    values: {integral_output: true}
    columns: [size, listed_teeth]
    rows:
      - ["20", 24]
      - ["25", 30]
      - ["35", 36]
      - ["50", 48]

  special:
    source: {page: 302}
    where: {type: spec.}
    values: {on_request: true}
    columns: [size, T_set_min, T_Kmax]
    rows:
      - ["35", null, 360]

errata:
  - table: friction
    where: {type: pulley, size: "50"}
    columns: [friction_torques]
    printed: "238 at Ø32 … 486 at Ø48"
    reason:
      en: On page 306 the row stands one column too far left. Pages 302, 304 and 307 agree.
      de: Auf Seite 306 steht die Zeile eine Spalte zu weit links. Die Seiten 302, 304 und 307 stimmen überein.
