family: SYNTEX-NC
product: torque_limiter
source: {page: 308}
sizes: ["15", "25", "32", "42", "60"]
order_options: [d]
aliases:
  type: {standard: [hub type, flange]}
fields:
  T_set_undisputed: {kind: number, unit: Nm}  # the top of the range on the page that prints the least

types:
  standard:
    source: {page: 310}
    range: [designs, settings]
    halves: [["1.0", "6.1"]]
    order_code: "SYNTEX-NC {size} {variant} {first_hub} {element} d Ø{first_shaft} {T_trip} Nm"
  RADEX-NC: {source: {page: 312}}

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
    where: {type: standard}
    values:
      outputs: [flange, sprocket, pulley]
      properties: [backlash_free, shear_type, overload_signal, quick_separation]

  special_form:
    source: {page: 281}
    where: {type: RADEX-NC}
    values: {outputs: [shaft]}

  plainness:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [standard, 2]
      - [RADEX-NC, 9]

  # The gaps between the ranges of sizes 25 and 32 are printed on all three pages.
  settings:
    source: {page: 310}
    columns: [size, element, T_set_min, T_Kmax]
    rows:
      - ["15", T1, 2, 3.5]
      - ["15", T2, 3.5, 7]
      - ["15", T3, 7, 14]
      - ["25", T1, 9, 15]
      - ["25", T2, 20, 35]
      - ["25", T3, 40, 65]
      - ["32", T1, 25, 38]
      - ["32", T2, 50, 75]
      - ["32", T3, 100, 150]
      - ["42", T1, 30, 65]
      - ["42", T2, 60, 135]
      - ["42", T3, 120, 265]
      - ["60", T1, 70, 140]
      - ["60", T2, 120, 280]
      - ["60", T3, 220, 550]

  disputed_range:
    source: {page: 310}
    where: {size: "60", element: T2}
    values: {T_set_undisputed: 180}

  speeds:
    source: {page: 310}
    columns: [size, n_max]
    rows:
      - ["15", 3500]
      - ["25", 3000]
      - ["32", 3000]
      - ["42", 2500]
      - ["60", 2000]

  dimensions:
    source: {page: 310}
    where: {type: standard}
    columns: [size, outside_diameter, length]
    rows:
      - ["15", 42, 28]
      - ["25", 61, 33]
      - ["32", 74, 35]
      - ["42", 90, 43]
      - ["60", 116, 52]

  bores:
    source: {page: 310}
    where: {hub: "1.0"}
    values: {hub_keyed: true, hub_joint: setscrew}
    columns: [size, max_bore, full_keyway_bore]
    rows:
      - ["15", 12, null]
      - ["25", 22, 20]
      - ["32", 30, 27]
      - ["42", 38, 36]
      - ["60", 50, null]

  clamping_rings:
    source: {page: 310}
    where: {hub: "6.1"}
    values: {hub_keyed: false, hub_joint: clamping_ring}
    columns: [size, min_bore, max_bore]
    rows:
      - ["15", 7.5, 15]
      - ["25", 9.5, 25]
      - ["32", 13.5, 32]
      - ["42", 18.5, 42]
      - ["60", 24, 60]

  clamping_ring_dimensions:
    source: {page: 310}
    where: {type: standard, hub: "6.1"}
    columns: [size, swing_diameter, length, weight, inertia]
    rows:
      - ["15", 43, 38, 0.124, 0.000029]
      - ["25", null, 45, 0.282, 0.00014]
      - ["32", null, 53, 0.471, 0.00035]
      - ["42", 91.2, 63, 0.815, 0.00095]
      - ["60", 119.4, 75, 3.04, 0.0059]

  # Each row but the first drops once as the bore grows; so it is on all three pages.
  friction:
    source: {page: 310}
    where: {hub: "6.1"}
    columns: [size, friction_torques]
    rows:
      - ["15", {8: 8, 10: 12, 11: 14, 12: 16, 14: 22, 15: 24}]
      - ["25", {10: 30, 11: 35, 12: 42, 14: 55, 15: 62, 16: 69, 18: 48, 19: 53, 20: 58, 22: 69, 24: 80, 25: 86}]
      - ["32", {15: 74, 16: 83, 18: 104, 19: 114, 20: 125, 22: 148, 24: 116, 25: 125, 28: 153, 30: 172, 32: 192}]
      - ["42", {20: 149, 22: 178, 24: 209, 25: 225, 28: 275, 30: 310, 32: 264, 35: 309, 36: 324, 38: 356, 40: 389, 42: 422}]
      - ["60", {25: 247, 28: 310, 30: 356, 32: 405, 35: 485, 36: 513, 38: 571, 40: 633, 42: 394, 45: 452, 48: 514, 50: 558, 55: 675, 60: 803}]

errata:
  - table: settings
    where: {size: "60", element: T2}
    columns: [T_Kmax]
    printed: "120-180"
    reason:
      en: Pages 311 and 312 both give 120 to 280 Nm, which also closes the gap to T3.
      de: Die Seiten 311 und 312 nennen beide 120 bis 280 Nm, was auch die Lücke zu T3 schließt.
