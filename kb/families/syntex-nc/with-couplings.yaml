# Shaft to shaft. The coupling is the hub on the load shaft, and its own family rates it.
aliases:
  type: {ROTEX GS: [with, with ROTEX GS], TOOLFLEX: [with, with TOOLFLEX, TOOLFLEX S]}
  hub:
    ROTEX GS 19 98 ShA 2.9: [ROTEX GS 19, ROTEX GS 19 2.9, ROTEX GS 19 98 ShA-GS 2.9, 19 2.9, "2.9"]
    ROTEX GS 19 98 ShA 2.8: [ROTEX GS 19, ROTEX GS 19 2.8, ROTEX GS 19 98 ShA-GS 2.8, 19 2.8, "2.8"]
    ROTEX GS 19 98 ShA 2.6: [ROTEX GS 19, ROTEX GS 19 2.6, ROTEX GS 19 98 ShA-GS 2.6, 19 2.6, "2.6"]
    ROTEX GS 19 98 ShA 2.5: [ROTEX GS 19, ROTEX GS 19 2.5, ROTEX GS 19 98 ShA-GS 2.5, 19 2.5, "2.5"]
    ROTEX GS 24 98 ShA 2.9: [ROTEX GS 24, ROTEX GS 24 2.9, ROTEX GS 24 98 ShA-GS 2.9, 24 2.9, "2.9"]
    ROTEX GS 24 98 ShA 2.8: [ROTEX GS 24, ROTEX GS 24 2.8, ROTEX GS 24 98 ShA-GS 2.8, 24 2.8, "2.8"]
    ROTEX GS 24 98 ShA 2.6: [ROTEX GS 24, ROTEX GS 24 2.6, ROTEX GS 24 98 ShA-GS 2.6, 24 2.6, "2.6"]
    ROTEX GS 24 98 ShA 2.5: [ROTEX GS 24, ROTEX GS 24 2.5, ROTEX GS 24 98 ShA-GS 2.5, 24 2.5, "2.5"]
    ROTEX GS 28 98 ShA 2.9: [ROTEX GS 28, ROTEX GS 28 2.9, ROTEX GS 28 98 ShA-GS 2.9, 28 2.9, "2.9"]
    ROTEX GS 28 98 ShA 2.8: [ROTEX GS 28, ROTEX GS 28 2.8, ROTEX GS 28 98 ShA-GS 2.8, 28 2.8, "2.8"]
    ROTEX GS 28 98 ShA 2.6: [ROTEX GS 28, ROTEX GS 28 2.6, ROTEX GS 28 98 ShA-GS 2.6, 28 2.6, "2.6"]
    ROTEX GS 28 98 ShA 2.5: [ROTEX GS 28, ROTEX GS 28 2.5, ROTEX GS 28 98 ShA-GS 2.5, 28 2.5, "2.5"]
    ROTEX GS 38 98 ShA 2.9: [ROTEX GS 38, ROTEX GS 38 2.9, ROTEX GS 38 98 ShA-GS 2.9, 38 2.9, "2.9"]
    ROTEX GS 38 98 ShA 2.8: [ROTEX GS 38, ROTEX GS 38 2.8, ROTEX GS 38 98 ShA-GS 2.8, 38 2.8, "2.8"]
    ROTEX GS 38 98 ShA 2.6: [ROTEX GS 38, ROTEX GS 38 2.6, ROTEX GS 38 98 ShA-GS 2.6, 38 2.6, "2.6"]
    ROTEX GS 38 98 ShA 2.5: [ROTEX GS 38, ROTEX GS 38 2.5, ROTEX GS 38 98 ShA-GS 2.5, 38 2.5, "2.5"]
    ROTEX GS 48 98 ShA 1.0: [ROTEX GS 48, ROTEX GS 48 1.0, ROTEX GS 48 98 ShA-GS 1.0, 48 1.0]
    ROTEX GS 48 98 ShA 6.0 light: [ROTEX GS 48, ROTEX GS 48 6.0, ROTEX GS 48 98 ShA-GS 6.0, 48 6.0, "6.0"]
    ROTEX GS 48 98 ShA 2.6: [ROTEX GS 48, ROTEX GS 48 2.6, ROTEX GS 48 98 ShA-GS 2.6, 48 2.6, "2.6"]
    ROTEX GS 48 98 ShA 2.5: [ROTEX GS 48, ROTEX GS 48 2.5, ROTEX GS 48 98 ShA-GS 2.5, 48 2.5, "2.5"]
    TOOLFLEX 20 S 2.5: [TOOLFLEX 20, TOOLFLEX 20 S, 20 S 2.5]
    TOOLFLEX 38 S 2.5: [TOOLFLEX 38, TOOLFLEX 38 S, 38 S 2.5]
    TOOLFLEX 42 S 2.5: [TOOLFLEX 42, TOOLFLEX 42 S, 42 S 2.5]
    TOOLFLEX 45 S 2.5: [TOOLFLEX 45, TOOLFLEX 45 S, 45 S 2.5]
    TOOLFLEX 65 S 2.5: [TOOLFLEX 65, TOOLFLEX 65 S, 65 S 2.5]

types:
  ROTEX GS:
    source: {page: 311}
    range: [designs, settings]
    halves:
      driver: ["1.0", "6.1"]
      load: [ROTEX GS 19 98 ShA 2.9, ROTEX GS 19 98 ShA 2.8, ROTEX GS 19 98 ShA 2.6, ROTEX GS 19 98 ShA 2.5,
             ROTEX GS 24 98 ShA 2.9, ROTEX GS 24 98 ShA 2.8, ROTEX GS 24 98 ShA 2.6, ROTEX GS 24 98 ShA 2.5,
             ROTEX GS 28 98 ShA 2.9, ROTEX GS 28 98 ShA 2.8, ROTEX GS 28 98 ShA 2.6, ROTEX GS 28 98 ShA 2.5,
             ROTEX GS 38 98 ShA 2.9, ROTEX GS 38 98 ShA 2.8, ROTEX GS 38 98 ShA 2.6, ROTEX GS 38 98 ShA 2.5,
             ROTEX GS 48 98 ShA 1.0, ROTEX GS 48 98 ShA 6.0 light, ROTEX GS 48 98 ShA 2.6,
             ROTEX GS 48 98 ShA 2.5]
    order_code: "SYNTEX-NC {size} {variant} {driver_hub} {element} d1 Ø{driver_shaft} {load_hub} d2 Ø{load_shaft} {T_trip} Nm"
  TOOLFLEX:
    source: {page: 312}
    range: [designs, settings]
    halves:
      driver: ["6.1"]
      load: [TOOLFLEX 20 S 2.5, TOOLFLEX 38 S 2.5, TOOLFLEX 42 S 2.5, TOOLFLEX 45 S 2.5, TOOLFLEX 65 S 2.5]
    order_code: "SYNTEX-NC {size} {variant} {driver_hub} {element} d1 Ø{driver_shaft} {load_hub} d2 Ø{load_shaft} {T_trip} Nm"

tables:
  rotex_gs_form:
    source: {page: 281}
    where: {type: ROTEX GS}
    values:
      outputs: [shaft]
      properties: [backlash_free, shear_type, overload_signal, quick_separation, torsionally_flexible, damping, single_cardanic]

  toolflex_form:
    source: {page: 281}
    where: {type: TOOLFLEX}
    values:
      outputs: [shaft]
      properties: [backlash_free, shear_type, overload_signal, quick_separation, torsionally_stiff, double_cardanic]

  combination_plainness:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [ROTEX GS, 2]
      - [TOOLFLEX, 3]

  # Hubs 2.5 and 2.6 have the length with the clamping ring, the longer of the two printed.
  rotex_gs_hubs:
    source: {page: 311}
    where: {type: ROTEX GS}
    columns: [size, hub, partner, hub_keyed, hub_joint, max_bore, length]
    rows:
      - ["15", ROTEX GS 19 98 ShA 2.9, ROTEX GS 19 Compact 98 ShA 2.9, true, clamping, 24, 63]
      - ["15", ROTEX GS 19 98 ShA 2.8, ROTEX GS 19 Compact 98 ShA 2.8, false, clamping, 24, 73]
      - ["15", ROTEX GS 19 98 ShA 2.6, ROTEX GS 19 standard 98 ShA 2.6, true, clamping, 24, 81]
      - ["15", ROTEX GS 19 98 ShA 2.5, ROTEX GS 19 standard 98 ShA 2.5, false, clamping, 24, 81]
      - ["25", ROTEX GS 24 98 ShA 2.9, ROTEX GS 24 Compact 98 ShA 2.9, true, clamping, 32, 71.5]
      - ["25", ROTEX GS 24 98 ShA 2.8, ROTEX GS 24 Compact 98 ShA 2.8, false, clamping, 32, 83.5]
      - ["25", ROTEX GS 24 98 ShA 2.6, ROTEX GS 24 standard 98 ShA 2.6, true, clamping, 32, 95.5]
      - ["25", ROTEX GS 24 98 ShA 2.5, ROTEX GS 24 standard 98 ShA 2.5, false, clamping, 32, 95.5]
      - ["32", ROTEX GS 28 98 ShA 2.9, ROTEX GS 28 Compact 98 ShA 2.9, true, clamping, 35, 78]
      - ["32", ROTEX GS 28 98 ShA 2.8, ROTEX GS 28 Compact 98 ShA 2.8, false, clamping, 35, 96]
      - ["32", ROTEX GS 28 98 ShA 2.6, ROTEX GS 28 standard 98 ShA 2.6, true, clamping, 35, 110]
      - ["32", ROTEX GS 28 98 ShA 2.5, ROTEX GS 28 standard 98 ShA 2.5, false, clamping, 35, 110]
      - ["42", ROTEX GS 38 98 ShA 2.9, ROTEX GS 38 Compact 98 ShA 2.9, true, clamping, 45, 96]
      - ["42", ROTEX GS 38 98 ShA 2.8, ROTEX GS 38 Compact 98 ShA 2.8, false, clamping, 45, 116]
      - ["42", ROTEX GS 38 98 ShA 2.6, ROTEX GS 38 standard 98 ShA 2.6, true, clamping, 45, 135]
      - ["42", ROTEX GS 38 98 ShA 2.5, ROTEX GS 38 standard 98 ShA 2.5, false, clamping, 45, 135]
      - ["60", ROTEX GS 48 98 ShA 1.0, ROTEX GS 48 standard 98 ShA 1.0, true, setscrew, 55, 144]
      - ["60", ROTEX GS 48 98 ShA 6.0 light, ROTEX GS 48 6.0 light 98 ShA 6.0 light, false, clamping_ring, 55, 167]
      - ["60", ROTEX GS 48 98 ShA 2.6, ROTEX GS 48 standard 98 ShA 2.6, true, clamping, 55, 167]
      - ["60", ROTEX GS 48 98 ShA 2.5, ROTEX GS 48 standard 98 ShA 2.5, false, clamping, 55, 167]

  rotex_gs_dimensions:
    source: {page: 311}
    where: {type: ROTEX GS}
    columns: [size, outside_diameter, swing_diameter, length]
    rows:
      - ["15", 42, 46.7, 63]
      - ["25", 61, 58, 71.5]
      - ["32", 74, 70, 78]
      - ["42", 90, 91.2, 96]
      - ["60", 116, 119.4, 144]

  rotex_gs_ring_lengths:
    source: {page: 311}
    where: {type: ROTEX GS, hub: "6.1"}
    columns: [size, length]
    rows:
      - ["15", 73]
      - ["25", 83.5]
      - ["32", 96]
      - ["42", 116]
      - ["60", 167]

  toolflex_hubs:
    source: {page: 312}
    where: {type: TOOLFLEX}
    values: {hub_keyed: false, hub_joint: clamping}
    columns: [size, hub, partner, max_bore]
    rows:
      - ["15", TOOLFLEX 20 S 2.5, TOOLFLEX 20 S 2.5, 20]
      - ["25", TOOLFLEX 38 S 2.5, TOOLFLEX 38 S 2.5, 38]
      - ["32", TOOLFLEX 42 S 2.5, TOOLFLEX 42 S 2.5, 42]
      - ["42", TOOLFLEX 45 S 2.5, TOOLFLEX 45 S 2.5, 45]
      - ["60", TOOLFLEX 65 S 2.5, TOOLFLEX 65 S 2.5, 65]

  toolflex_dimensions:
    source: {page: 312}
    where: {type: TOOLFLEX}
    columns: [size, outside_diameter, swing_diameter, length]
    rows:
      - ["15", 52, 43.5, 76]
      - ["25", 61, 72.6, 88]
      - ["32", 74, 76.1, 107]
      - ["42", 90, 91.2, 114]
      - ["60", 140, 127.1, 165]

errata:
  - table: friction
    where: {type: [ROTEX GS, TOOLFLEX], size: "32..60"}
    columns: [friction_torques]
    printed: "one column further left"
    reason:
      en: On pages 311 and 312 some rows are shifted. Those of page 310 end at each hub's largest bore.
      de: Auf den Seiten 311 und 312 sind einige Zeilen verschoben. Die der Seite 310 enden bei der größten Bohrung jeder Nabe.
