# Shaft to shaft. The coupling is the hub on the load shaft, and its own family rates it.
aliases:
  type: {ROTEX GS: [with, with ROTEX GS]}
  hub:
    ROTEX GS 24 98 ShA 1.0: [ROTEX GS 24, ROTEX GS 24 1.0, ROTEX GS 24 98 ShA-GS 1.0, 24 1.0]
    ROTEX GS 24 98 ShA 6.0 light: [ROTEX GS 24, ROTEX GS 24 6.0, ROTEX GS 24 98 ShA-GS 6.0, 24 6.0, "6.0"]
    ROTEX GS 28 98 ShA 1.0: [ROTEX GS 28, ROTEX GS 28 1.0, ROTEX GS 28 98 ShA-GS 1.0, 28 1.0]
    ROTEX GS 28 98 ShA 6.0 light: [ROTEX GS 28, ROTEX GS 28 6.0, ROTEX GS 28 98 ShA-GS 6.0, 28 6.0, "6.0"]
    ROTEX GS 38 98 ShA 1.0: [ROTEX GS 38, ROTEX GS 38 1.0, ROTEX GS 38 98 ShA-GS 1.0, 38 1.0]
    ROTEX GS 38 98 ShA 6.0 light: [ROTEX GS 38, ROTEX GS 38 6.0, ROTEX GS 38 98 ShA-GS 6.0, 38 6.0, "6.0"]
    ROTEX GS 48 98 ShA 1.0: [ROTEX GS 48, ROTEX GS 48 1.0, ROTEX GS 48 98 ShA-GS 1.0, 48 1.0]
    ROTEX GS 48 98 ShA 6.0 light: [ROTEX GS 48, ROTEX GS 48 6.0, ROTEX GS 48 98 ShA-GS 6.0, 48 6.0, "6.0"]

types:
  ROTEX GS:
    source: {page: 307}
    range: [settings]
    halves:
      driver: ["1.0", "4.5"]
      load: [ROTEX GS 24 98 ShA 1.0, ROTEX GS 24 98 ShA 6.0 light, ROTEX GS 28 98 ShA 1.0,
             ROTEX GS 28 98 ShA 6.0 light, ROTEX GS 38 98 ShA 1.0, ROTEX GS 38 98 ShA 6.0 light,
             ROTEX GS 48 98 ShA 1.0, ROTEX GS 48 98 ShA 6.0 light]
    order_code: "SYNTEX {size} {element} {driver_hub} d Ø{driver_shaft} {load_hub} d2 Ø{load_shaft} {T_trip} Nm"

tables:
  rotex_gs_form:
    source: {page: 281}
    where: {type: ROTEX GS}
    values:
      outputs: [shaft]
      properties: [backlash_free, shear_type, overload_signal, maintenance_free, torsionally_flexible, damping, single_cardanic]

  # The page says 6.0. The order names the design whose friction torque was checked.
  rotex_gs_hubs:
    source: {page: 307}
    where: {type: ROTEX GS}
    columns: [size, hub, partner, hub_keyed, hub_joint, max_bore]
    rows:
      - ["20", ROTEX GS 24 98 ShA 1.0, ROTEX GS 24 standard 98 ShA 1.0, true, setscrew, 28]
      - ["20", ROTEX GS 24 98 ShA 6.0 light, ROTEX GS 24 6.0 light 98 ShA 6.0 light, false, clamping_ring, 28]
      - ["25", ROTEX GS 28 98 ShA 1.0, ROTEX GS 28 standard 98 ShA 1.0, true, setscrew, 38]
      - ["25", ROTEX GS 28 98 ShA 6.0 light, ROTEX GS 28 6.0 light 98 ShA 6.0 light, false, clamping_ring, 38]
      - ["35", ROTEX GS 38 98 ShA 1.0, ROTEX GS 38 standard 98 ShA 1.0, true, setscrew, 45]
      - ["35", ROTEX GS 38 98 ShA 6.0 light, ROTEX GS 38 6.0 light 98 ShA 6.0 light, false, clamping_ring, 48]
      - ["50", ROTEX GS 48 98 ShA 1.0, ROTEX GS 48 standard 98 ShA 1.0, true, setscrew, 62]
      - ["50", ROTEX GS 48 98 ShA 6.0 light, ROTEX GS 48 6.0 light 98 ShA 6.0 light, false, clamping_ring, 55]

  rotex_gs_lengths:
    source: {page: 307}
    where: {type: ROTEX GS}
    columns: [size, length]
    rows:
      - ["20", 100]
      - ["25", 113]
      - ["35", 136]
      - ["50", 167]

  rotex_gs_keyless_lengths:
    source: {page: 307}
    where: {type: ROTEX GS, hub: "4.5"}
    columns: [size, length]
    rows:
      - ["20", 113]
      - ["25", 126]
      - ["35", 150.5]
      - ["50", 182]
