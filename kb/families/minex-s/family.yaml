family: MINEX-S
product: coupling
source: {page: 264}
sizes: [SA 22/4, SA 34/10, SA 46/6, SA 60/8, SB 60/8, SC 60/8, SA 75/10, SB 75/10, SC 75/10, SB 110/16, SC 110/16,
        SB 135/20, SC 135/20, SD 135/20, SC 165/24, SD 165/24, SE 165/24, SD 200/30, SE 200/30, SD 250/38, SE 250/38, SF 250/38]
aliases:
  family: {MINEX-S: [MINEX]}
  type:
    stainless: [standard, stainless steel, stainless steel 1.4571, Edelstahl]
    Hastelloy: [standard]
    ceramic: [ceramics, oxide ceramics, oxide ceramics ZrO2MgO, Keramik, Oxidkeramik]
  hub: {inner: [di, d i], outer: [da, d a]}
fields:
  shroud_code: {kind: text}  # size 75 has two metal shrouds, so its order names one
  nominal_pressure: {kind: number, unit: bar}
  highest_pressure: {kind: number, unit: bar}  # printed, but not defined
  confirmed_pressure: {kind: number, unit: bar}  # where the overview states less than the size's table

# A type is a containment shroud. T_Kmax is the tear-off torque at 20 °C.
types:
  stainless:
    source: {page: 266}
    range: [[stainless, stainless_75], magnets]
    halves: {driver: [outer], load: [inner]}
    order_code: "MINEX {size} {element} di Ø{load_shaft} da Ø{driver_shaft} {shroud_code}"
  Hastelloy:
    source: {page: 268}
    range: [hastelloy, magnets]
    halves: {driver: [outer], load: [inner]}
    order_code: "MINEX {size} {element} di Ø{load_shaft} da Ø{driver_shaft} Hastelloy"
  PEEK:
    source: {page: 270}
    range: [peek, magnets]
    halves: {driver: [outer], load: [inner]}
    order_code: "MINEX {size} {element} di Ø{load_shaft} da Ø{driver_shaft} PEEK"
  ceramic:
    source: {page: 272}
    range: [ceramic, magnets]
    halves: {driver: [outer], load: [inner]}
    order_code: "MINEX {size} {element} di Ø{load_shaft} da Ø{driver_shaft} oxide ceramics"
  conversion kit: {source: {page: 274}}
  disk: {source: {page: 275}}
  all-stainless: {source: {page: 275}}
  plain bearing: {source: {page: 275}}

tables:
  character:  # the catalogue has no sizing method, and no rated torque, speed, inertia or displacement
    source: {basis: policy}
    values: {sizing: own, purpose: hermetic}

  overview:
    source: {page: 265}
    values: {family_max_torque: 1000}

  properties:
    source: {page: 265}
    columns: [type, properties, properties_on_request]
    rows:
      - [[stainless, Hastelloy], [hermetic, torsionally_flexible, maintenance_free], [corrosion_resistant, dry_running]]
      - [[PEEK, ceramic], [hermetic, torsionally_flexible, maintenance_free, eddy_current_free, dry_running], [corrosion_resistant]]

  ranking:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [[stainless, Hastelloy], 0]
      - [PEEK, 2]
      - [ceramic, 4]
      - [[disk, all-stainless, plain bearing, conversion kit], 9]

  magnets:  # of the outer rotor; t_max is the lowest limit of both rotors and the shroud
    source: {page: "266-272"}
    columns: [type, size, element, t_max]
    rows:
      - [stainless, [SA 22/4, SA 34/10, SA 60/8, SB 60/8, SA 75/10, SB 75/10, SC 75/10], NdFeB, 150]
      - [stainless, [SA 46/6, SA 60/8, SB 60/8, SA 75/10, SB 75/10, SC 75/10], Sm2Co17, 300]
      - [Hastelloy, SA 75/10..SD 135/20, NdFeB, 150]
      - [Hastelloy, null, Sm2Co17, 300]
      - [PEEK, null, NdFeB, 130]
      - [ceramic, null, NdFeB, 150]
      - [ceramic, null, Sm2Co17, 300]

  joints:
    source: {page: 266}
    columns: [hub, hub_keyed, hub_joint, hub_metal]
    rows:
      - [outer, true, setscrew, steel]
      - [inner, true, setscrew, stainless]
