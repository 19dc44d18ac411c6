# Shaft to shaft. The coupling is the hub on the load shaft, and its own family rates it.
aliases:
  type: {POLY-NORM: [with, with POLY-NORM]}
  hub:
    POLY-NORM 55 AR: [POLY-NORM 55]
    POLY-NORM 75 AR: [POLY-NORM 75]
    POLY-NORM 85 AR: [POLY-NORM 85]
    POLY-NORM 100 AR: [POLY-NORM 100]

types:
  POLY-NORM:
    source: {page: 299}
    range: [settings]
    halves:
      driver: ["1.0"]
      load: [POLY-NORM 55 AR, POLY-NORM 75 AR, POLY-NORM 85 AR, POLY-NORM 100 AR]
    order_code: "KTR-SI FRA {size} {element} d Ø{driver_shaft} {load_hub} d1 Ø{load_shaft} {T_trip} Nm"

tables:
  poly_norm_form:
    source: {page: 281}
    where: {type: POLY-NORM}
    values:
      outputs: [shaft]
      properties: [shear_type, overload_signal, torsionally_flexible, damping, single_cardanic]

  poly_norm_hubs:
    source: {page: 299}
    where: {type: POLY-NORM}
    values: {hub_keyed: true, hub_joint: setscrew}
    columns: [size, hub, partner, max_bore]
    rows:
      - ["2", POLY-NORM 55 AR, POLY-NORM 55 AR 78 ShA NBR, 60]
      - ["3", POLY-NORM 75 AR, POLY-NORM 75 AR 78 ShA NBR, 70]
      - ["4", POLY-NORM 85 AR, POLY-NORM 85 AR 78 ShA NBR, 80]
      - ["5", POLY-NORM 100 AR, POLY-NORM 100 AR 78 ShA NBR, 90]

  poly_norm_dimensions:
    source: {page: 299}
    where: {type: POLY-NORM}
    columns: [size, length, weight]
    rows:
      - ["2", 189.3, 9]
      - ["3", 218.8, 18]
      - ["4", 257.6, 25]
      - ["5", 326.2, 51]

errata:
  - table: poly_norm_hubs
    where: {size: "5"}
    columns: [partner]
    printed: "3900 / 7800 Nm"
    reason:
      en: These are the torques of POLY-NORM 110. The dimensions are those of size 100, so its own 2900 / 5800 Nm count.
      de: Das sind die Drehmomente der POLY-NORM 110. Die Maße sind die der Größe 100, daher gelten deren 2900 / 5800 Nm.
