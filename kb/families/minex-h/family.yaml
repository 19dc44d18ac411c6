family: MINEX-H
product: coupling
source: {page: 276}
sizes: [HA 48/12, HB 48/12, HA 60/16, HB 60/16, HA 71/20, HB 71/20]
aliases:
  family: {MINEX-H: [MINEX]}
  hub: {inner: [di, d i], outer: [da, d a]}
fields:
  P_V_perm: {kind: number, unit: W}

types:
  standard:
    source: {page: 276}
    range: [ratings]
    halves: {driver: [outer], load: [inner]}
    designation: "MINEX-H {size}"
    order_code: "MINEX {size} di Ø{load_shaft} da Ø{driver_shaft}"

tables:
  character:
    source: {basis: policy}
    values: {sizing: own, purpose: slipping, plainness: 0}

  properties:
    source: {page: 276}
    values: {properties: [slipping, maintenance_free]}

  ratings:  # T_Kmax is the slip torque at 20 °C
    source: {page: 276}
    columns: [size, T_Kmax, outside_diameter, P_V_perm, n_max, t_max]
    rows:
      - [HA 48/12, 1.2, 82, 80, 1800, 120]
      - [HB 48/12, 2.4, 82, 88, 1800, 120]
      - [HA 60/16, 2, 94, 87, 1800, 120]
      - [HB 60/16, 4, 94, 96, 1800, 120]
      - [HA 71/20, 3, 114, 98, 1800, 120]
      - [HB 71/20, 6, 114, 110, 1800, 120]

  hubs:
    source: {page: 276}
    where: {hub: [inner, outer]}
    values: {hub_keyed: true, hub_joint: setscrew}
    columns: [size, max_bore]
    rows:
      - [HA 48/12, 16]
      - [HB 48/12, 16]
      - [HA 60/16, 22]
      - [HB 60/16, 22]
      - [HA 71/20, 32]
      - [HB 71/20, 32]
