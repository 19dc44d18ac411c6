family: KTR-SI Compact
product: torque_limiter
source: {page: 313}
sizes: ["01", "0", "1", "2", "3", "4"]
order_options: [d]
aliases:
  type: {flange: [standard]}

types:
  flange:
    source: {page: 313}
    range: [designs, settings]
    halves: [["1.0", "4.5"]]
    order_code: "KTR-SI Compact {size} {variant} {first_hub} {element} d Ø{first_shaft} {T_trip} Nm"
  IEC flange: {source: {page: 315}}

tables:
  designs:
    source: {page: 308}
    values: {resets: [automatic]}
    columns: [variant, overload_response]
    rows:
      - [DK, ratchet]
      - [SK, synchronous]

  plain_form:
    source: {page: 280}
    where: {type: [flange, IEC flange]}
    values:
      outputs: [flange, sprocket, pulley]
      properties: [backlash_free, shear_type, overload_signal, quick_separation]

  plainness:
    source: {basis: policy}
    values: {plainness: 3}

  settings:
    source: {page: 313}
    columns: [size, element, T_set_min, T_Kmax]
    rows:
      - ["01", T1, 3, 14]
      - ["01", T2, 6, 28]
      - ["01", T3, 13, 56]
      - ["0", T1, 9, 35]
      - ["0", T2, 18, 70]
      - ["0", T3, 40, 140]
      - ["1", T1, 19, 65]
      - ["1", T2, 38, 130]
      - ["1", T3, 78, 260]
      - ["2", T1, 35, 110]
      - ["2", T2, 80, 220]
      - ["2", T3, 160, 440]
      - ["3", T1, 80, 200]
      - ["3", T2, 160, 400]
      - ["3", T3, 320, 800]
      - ["4", T1, 230, 730]
      - ["4", T2, 460, 1590]
      - ["4", T3, 960, 3100]

  speeds:
    source: {page: 313}
    columns: [size, n_max, outside_diameter]
    rows:
      - ["01", 4000, 70]
      - ["0", 3000, 85]
      - ["1", 2500, 100]
      - ["2", 2000, 115]
      - ["3", 1200, 135]
      - ["4", 400, 220]

  lengths:
    source: {page: 313}
    where: {type: flange}
    columns: [size, length]
    rows:
      - ["01", 40]
      - ["0", 48]
      - ["1", 59]
      - ["2", 64]
      - ["3", 75]
      - ["4", 119]

  bores:
    source: {page: 313}
    where: {hub: "1.0"}
    values: {hub_keyed: true, hub_joint: setscrew}
    columns: [size, min_bore, max_bore, full_keyway_bore]
    rows:
      - ["01", 8, 20, null]
      - ["0", 10, 30, 25]
      - ["1", 14, 35, 30]
      - ["2", 18, 45, 40]
      - ["3", 24, 50, null]
      - ["4", 40, 75, null]

  # Its friction torques are left to the assembly instructions.
  keyless_bores:
    source: {page: 313}
    where: {hub: "4.5"}
    values: {hub_keyed: false, hub_joint: taper_sleeve}
    columns: [size, min_bore, max_bore]
    rows:
      - ["01", 10, 25]
      - ["0", 15, 30]
      - ["1", 19, 40]
      - ["2", 32, 50]
      - ["3", null, 60]
      - ["4", 50, 80]

  keyless_lengths:
    source: {page: 313}
    where: {type: flange, hub: "4.5"}
    columns: [size, length]
    rows:
      - ["01", 47]
      - ["0", 53]
      - ["1", 67]
      - ["2", 73]
      - ["3", 86]
      - ["4", 133.5]

errata:
  - table: keyless_bores
    where: {size: "3"}
    columns: [min_bore]
    printed: "55-60, twice"
    reason:
      en: One of the two bore bands is lost, so the smallest bore is unknown.
      de: Einer der beiden Bohrungsbereiche fehlt, daher ist die kleinste Bohrung unbekannt.

  - table: settings
    where: {size: "3", element: T1}
    columns: [T_Kmax]
    printed: "80-200; 80-210 on page 314"
    basis: printed
    reason:
      en: The lower figure counts; T2 covers the difference.
      de: Es gilt der niedrigere Wert; T2 deckt den Unterschied ab.
