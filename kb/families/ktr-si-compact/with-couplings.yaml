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
    ROTEX GS 42 98 ShA 1.0: [ROTEX GS 42, ROTEX GS 42 1.0, ROTEX GS 42 98 ShA-GS 1.0, 42 1.0]
    ROTEX GS 42 98 ShA 6.0 light: [ROTEX GS 42, ROTEX GS 42 6.0, ROTEX GS 42 98 ShA-GS 6.0, 42 6.0, "6.0"]
    ROTEX GS 48 98 ShA 1.0: [ROTEX GS 48, ROTEX GS 48 1.0, ROTEX GS 48 98 ShA-GS 1.0, 48 1.0]
    ROTEX GS 48 98 ShA 6.0 light: [ROTEX GS 48, ROTEX GS 48 6.0, ROTEX GS 48 98 ShA-GS 6.0, 48 6.0, "6.0"]
    ROTEX GS 75 98 ShA 1.0: [ROTEX GS 75, ROTEX GS 75 1.0, ROTEX GS 75 98 ShA-GS 1.0, 75 1.0]
    ROTEX GS 75 98 ShA 6.0 steel: [ROTEX GS 75, ROTEX GS 75 6.0, ROTEX GS 75 98 ShA-GS 6.0, 75 6.0, "6.0"]

types:
  ROTEX GS:
    source: {page: 314}
    range: [designs, settings]
    halves:
      driver: ["1.0", "4.5"]
      load: [ROTEX GS 24 98 ShA 1.0, ROTEX GS 24 98 ShA 6.0 light, ROTEX GS 28 98 ShA 1.0,
             ROTEX GS 28 98 ShA 6.0 light, ROTEX GS 38 98 ShA 1.0, ROTEX GS 38 98 ShA 6.0 light,
             ROTEX GS 42 98 ShA 1.0, ROTEX GS 42 98 ShA 6.0 light, ROTEX GS 48 98 ShA 1.0,
             ROTEX GS 48 98 ShA 6.0 light, ROTEX GS 75 98 ShA 1.0, ROTEX GS 75 98 ShA 6.0 steel]
    order_code: "KTR-SI Compact {size} {variant} {element} {driver_hub} d Ø{driver_shaft} {load_hub} d2 Ø{load_shaft} {T_trip} Nm"

tables:
  rotex_gs_form:
    source: {page: 281}
    where: {type: ROTEX GS}
    values:
      outputs: [shaft]
      properties: [backlash_free, shear_type, overload_signal, quick_separation, torsionally_flexible, damping, single_cardanic]

  # The page says 6.0. The order names the design whose friction torque was checked.
  rotex_gs_hubs:
    source: {page: 314}
    where: {type: ROTEX GS}
    columns: [size, hub, partner, hub_keyed, hub_joint, max_bore]
    rows:
      - ["01", ROTEX GS 24 98 ShA 1.0, ROTEX GS 24 standard 98 ShA 1.0, true, setscrew, 28]
      - ["01", ROTEX GS 24 98 ShA 6.0 light, ROTEX GS 24 6.0 light 98 ShA 6.0 light, false, clamping_ring, 20]
      - ["0", ROTEX GS 28 98 ShA 1.0, ROTEX GS 28 standard 98 ShA 1.0, true, setscrew, 38]
      - ["0", ROTEX GS 28 98 ShA 6.0 light, ROTEX GS 28 6.0 light 98 ShA 6.0 light, false, clamping_ring, 38]
      - ["1", ROTEX GS 38 98 ShA 1.0, ROTEX GS 38 standard 98 ShA 1.0, true, setscrew, 45]
      - ["1", ROTEX GS 38 98 ShA 6.0 light, ROTEX GS 38 6.0 light 98 ShA 6.0 light, false, clamping_ring, 48]
      - ["2", ROTEX GS 42 98 ShA 1.0, ROTEX GS 42 standard 98 ShA 1.0, true, setscrew, 55]
      - ["2", ROTEX GS 42 98 ShA 6.0 light, ROTEX GS 42 6.0 light 98 ShA 6.0 light, false, clamping_ring, 51]
      - ["3", ROTEX GS 48 98 ShA 1.0, ROTEX GS 48 standard 98 ShA 1.0, true, setscrew, 62]
      - ["3", ROTEX GS 48 98 ShA 6.0 light, ROTEX GS 48 6.0 light 98 ShA 6.0 light, false, clamping_ring, 55]
      - ["4", ROTEX GS 75 98 ShA 1.0, ROTEX GS 75 standard 98 ShA 1.0, true, setscrew, 80]
      - ["4", ROTEX GS 75 98 ShA 6.0 steel, ROTEX GS 75 6.0 steel 98 ShA 6.0 steel, false, clamping_ring, 80]

  # Here no larger bore with a shallow keyway is printed for these two sizes.
  rotex_gs_bores:
    source: {page: 314}
    where: {type: ROTEX GS, hub: "1.0"}
    priority: 1
    columns: [size, max_bore]
    rows:
      - ["0", 25]
      - ["1", 30]

  rotex_gs_lengths:
    source: {page: 314}
    where: {type: ROTEX GS}
    columns: [size, length]
    rows:
      - ["01", 95]
      - ["0", 111.5]
      - ["1", 138]
      - ["2", 150]
      - ["3", 171]
      - ["4", 283.5]

  rotex_gs_keyless_lengths:
    source: {page: 314}
    where: {type: ROTEX GS, hub: "4.5"}
    columns: [size, length]
    rows:
      - ["01", 102]
      - ["0", 119.5]
      - ["1", 146]
      - ["2", 159]
      - ["3", 182]
      - ["4", 302.5]
