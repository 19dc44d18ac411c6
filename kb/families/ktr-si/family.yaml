family: KTR-SI
product: torque_limiter
source: {page: 288}
sizes: ["0", "1", "2", "3", "4", "5", "6", "7"]
aliases:
  type: {FT: [standard, flange], KT: [flange], LT: [flange]}
fields:
  n_idle_type: {kind: number, unit: rpm}  # printed for design FR only

types:
  FT:
    source: {page: 292}
    range: [[settings_dk, settings_sr, settings_fr]]
    halves: [["1.0"]]
    designation: "KTR-SI {size} {variant} {type} {element}"
    order_code: "KTR-SI {size} {variant} {type} {element} d Ø{first_shaft} {T_trip} Nm"
  KT:
    source: {page: 292}
    range: [[settings_dk, settings_sr, settings_fr]]
    halves: [["1.0"]]
    designation: "KTR-SI {size} {variant} {type} {element}"
    order_code: "KTR-SI {size} {variant} {type} {element} d Ø{first_shaft} {T_trip} Nm"
  LT:
    source: {page: 292}
    range: [[settings_dk, settings_sr, settings_fr]]
    halves: [["1.0"]]
    designation: "KTR-SI {size} {variant} {type} {element}"
    order_code: "KTR-SI {size} {variant} {type} {element} d Ø{first_shaft} {T_trip} Nm"
  RADEX-N: {source: {page: 281}}

tables:
  designs:
    source: {page: 291}
    columns: [variant, overload_response, resets]
    rows:
      - [DK, ratchet, [automatic]]
      - [SR, synchronous, [automatic]]
      - [SGR, signal_only, [automatic]]
      - [FR, idle, [manual]]

  flange_properties:
    source: {page: 288}
    where: {type: [FT, KT, LT]}
    columns: [variant, properties]
    rows:
      - [[DK, SR, FR], [shear_type, overload_signal, maintenance_free, oil_resistant]]
      - [SGR, [fail_safe, overload_signal, maintenance_free, oil_resistant]]

  forms:
    source: {page: 281}
    columns: [type, outputs]
    rows:
      - [[FT, KT, LT], [flange, sprocket, pulley]]
      - [RADEX-N, [shaft]]

  plainness:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [FT, 3]
      - [KT, 4]
      - [LT, 5]
      - [RADEX-N, 9]

  settings_dk:
    source: {page: 292}
    where: {variant: DK}
    columns: [size, element, T_set_min, T_Kmax]
    rows:
      - ["0", T1, 2.5, 5]
      - ["0", T2, 5, 20]
      - ["0", T4, 20, 40]
      - ["1", T1, 6, 12]
      - ["1", T2, 12, 25]
      - ["1", T3, 25, 55]
      - ["1", T4, 55, 100]
      - ["2", T1, 12, 25]
      - ["2", T2, 25, 50]
      - ["2", T3, 50, 120]
      - ["2", T4, 120, 200]
      - ["3", T1, 25, 50]
      - ["3", T2, 50, 100]
      - ["3", T3, 100, 250]
      - ["3", T4, 200, 450]
      - ["4", T1, 50, 100]
      - ["4", T2, 100, 200]
      - ["4", T3, 200, 500]
      - ["4", T4, 500, 1000]
      - ["5", T1, 85, 250]
      - ["5", T2, 230, 600]
      - ["5", T3, 300, 1000]
      - ["5", T4, 600, 2000]
      - ["6", T1, 180, 480]
      - ["6", T2, 360, 960]
      - ["6", T3, 720, 1950]
      - ["6", T4, 1600, 3300]
      - ["7", T1, 250, 520]
      - ["7", T2, 500, 1050]
      - ["7", T3, 1000, 2100]
      - ["7", T4, 2000, 3600]

  settings_sr:
    source: {page: 292}
    where: {variant: [SR, SGR]}
    columns: [size, element, T_set_min, T_Kmax]
    rows:
      - ["0", T1, 5, 10]
      - ["0", T2, 10, 40]
      - ["1", T1, 12, 25]
      - ["1", T2, 25, 50]
      - ["1", T3, 50, 100]
      - ["2", T1, 25, 50]
      - ["2", T2, 50, 100]
      - ["2", T3, 100, 200]
      - ["3", T1, 50, 100]
      - ["3", T2, 100, 200]
      - ["3", T3, 200, 450]
      - ["4", T1, 100, 200]
      - ["4", T2, 200, 400]
      - ["4", T3, 400, 800]
      - ["4", T4, 800, 2000]
      - ["5", T1, 170, 450]
      - ["5", T2, 350, 900]
      - ["5", T3, 600, 1800]
      - ["5", T4, 1200, 3400]
      - ["6", T1, 300, 750]
      - ["6", T2, 600, 1500]
      - ["6", T3, 1200, 3000]
      - ["6", T4, 2900, 5800]
      - ["7", T1, 550, 1100]
      - ["7", T2, 1100, 2200]
      - ["7", T3, 2200, 4400]
      - ["7", T4, 3000, 8200]

  settings_fr:
    source: {page: 292}
    where: {variant: FR}
    columns: [size, element, T_set_min, T_Kmax]
    rows:
      - ["0", T1, 5, 10]
      - ["0", T2, 10, 20]
      - ["0", T3, 20, 40]
      - ["1", T1, 12, 25]
      - ["1", T2, 25, 50]
      - ["1", T3, 50, 100]
      - ["2", T1, 25, 50]
      - ["2", T2, 50, 100]
      - ["2", T3, 100, 200]
      - ["3", T1, 50, 100]
      - ["3", T2, 100, 200]
      - ["3", T3, 200, 450]
      - ["4", T1, 100, 200]
      - ["4", T2, 200, 400]
      - ["4", T3, 400, 800]
      - ["5", T1, 170, 450]
      - ["5", T2, 350, 900]
      - ["5", T3, 600, 1800]

  speeds:
    source: {page: 292}
    where: {variant: FR}
    columns: [size, n_max]
    rows:
      - ["0", 6000]
      - ["1", 5000]
      - ["2", 4000]
      - ["3", 3500]
      - ["4", 3000]
      - ["5", 2300]

  # The speed column stands under design FR. For the others it is no more than a ceiling.
  other_speeds:
    source: {page: 292}
    where: {variant: [DK, SR, SGR]}
    values: {n_max: null}
    columns: [size, n_idle_type]
    rows:
      - ["0", 6000]
      - ["1", 5000]
      - ["2", 4000]
      - ["3", 3500]
      - ["4", 3000]
      - ["5", 2300]

  diameters:
    source: {page: 292}
    columns: [size, outside_diameter]
    rows:
      - ["0", 55]
      - ["1", 82]
      - ["2", 100]
      - ["3", 120]
      - ["4", 146]
      - ["5", 176]
      - ["6", 200]
      - ["7", 240]

  # L, L1 and L2, in the order of the three drawings.
  lengths:
    source:
      page: 292
      basis: inferred
      reason:
        en: The three lengths are assigned to FT, KT and LT in the order of the drawings.
        de: Die drei Längen sind FT, KT und LT in der Reihenfolge der Zeichnungen zugeordnet.
    columns: [size, type, length]
    rows:
      - ["0", FT, 38.5]
      - ["0", KT, 51]
      - ["0", LT, 66]
      - ["1", FT, 52]
      - ["1", KT, 70]
      - ["1", LT, 85]
      - ["2", FT, 61]
      - ["2", KT, 78]
      - ["2", LT, 100]
      - ["3", FT, 78]
      - ["3", KT, 96]
      - ["3", LT, 125]
      - ["4", FT, 100]
      - ["4", KT, 124.5]
      - ["4", LT, 152.5]
      - ["5", FT, 113.5]
      - ["5", KT, 140]
      - ["5", LT, 171]
      - ["6", FT, 119]
      - ["6", KT, 150]
      - ["6", LT, 183]
      - ["7", FT, 141]
      - ["7", KT, 175]
      - ["7", LT, 213]

  weights:
    source: {page: 292}
    where: {type: FT}
    columns: [size, weight]
    rows:
      - ["0", 0.41]
      - ["1", 1.3]
      - ["2", 2.27]
      - ["3", 3.88]
      - ["4", 8.34]
      - ["5", 13.51]
      - ["6", 21]
      - ["7", 37]

  bores:
    source: {page: 292}
    where: {hub: "1.0"}
    values: {hub_keyed: true, hub_joint: setscrew}
    columns: [size, min_bore, max_bore, full_keyway_bore]
    rows:
      - ["0", 7, 20, null]
      - ["1", 10, 25, null]
      - ["2", 14, 35, null]
      - ["3", 18, 45, null]
      - ["4", 24, 55, null]
      - ["5", 30, 70, 65]
      - ["6", 40, 80, null]
      - ["7", 50, 110, 100]
