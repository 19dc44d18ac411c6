family: CLAMPEX
product: clamping_set
source: {page: 318}
aliases:
  type:
    KTR 100: ["100"]
    KTR 105: ["105"]
    KTR 130: ["130"]
    KTR 131: ["131"]
    KTR 150: ["150"]
    KTR 200: ["200"]
    KTR 201: ["201"]
    KTR 203: ["203"]
    KTR 206: ["206"]
    KTR 225: ["225"]
    KTR 250: ["250"]
    KTR 400: ["400"]
    KTR 603: ["603"]
    KTR 620: ["620"]
    KTR 700: ["700"]

# T_KN holds the transmittable torque T, max_bore the shaft diameter d and outside_diameter D.
fields:
  joins: {kind: text, values: [hub_shaft, hollow_shaft, shaft_shaft]}
  centres_hub: {kind: flag}
  hub_stays: {kind: flag}  # the hub does not shift axially during tightening
  lowest_screw_share: {kind: number}  # of the listed screw torque
  stacking_factors: {kind: map}  # on T, by the number of sets in a row
  fit_by_shaft: {kind: map, over: mm}  # the shaft's tolerance, up to each diameter
  F_ax: {kind: number, unit: kN}
  P_W: {kind: number, unit: N/mm²}
  P_N: {kind: number, unit: N/mm²}
  P_H: {kind: number, unit: N/mm²}
  P_A: {kind: number, unit: kN}
  T_bending: {kind: number, unit: Nm}
  F_ax_bending: {kind: number, unit: kN}
  M_b: {kind: number, unit: Nm}
  P_W_bending: {kind: number, unit: N/mm²}
  P_N_bending: {kind: number, unit: N/mm²}
  hollow_shaft_seat: {kind: number, unit: mm}  # d of an external set
  T_by_shaft: {kind: map, unit: Nm, over: mm}
  F_ax_by_shaft: {kind: map, unit: kN, over: mm}
  ratings_lost: {kind: flag}
  doubtful_above: {kind: number, unit: mm}  # the rating on a larger shaft is unverified

types:
  KTR 100:
    source: {page: 324}
    range: [ktr_100]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 105:
    source: {page: 326}
    range: [ktr_105]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 130:
    source: {page: 328}
    range: [ktr_130]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 131:
    source: {page: 328}
    range: [ktr_131]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 150:
    source: {page: 330}
    range: [ktr_150]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 200:
    source: {page: 332}
    range: [ktr_200]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 201:
    source: {page: 332}
    range: [ktr_201]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 203:
    source: {page: 334}
    range: [ktr_203]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 206:
    source: {page: 334}
    range: [ktr_206]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 225:
    source: {page: 336}
    range: [ktr_225]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 250:
    source: {page: 338}
    range: [ktr_250]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 400:
    source: {page: 340}
    range: [ktr_400]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 603:
    source: {page: 342}
    range: [ktr_603]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 620:
    source: {page: 346}
    range: [[ktr_620, ktr_620_unrated]]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"
  KTR 700:
    source: {page: 350}
    range: [ktr_700]
    designation: "CLAMPEX {type} {size}"
    order_code: "{type} {size}"

tables:
  series:  # null: it depends on the mounting position
    source: {page: 318}
    columns: [type, joins, centres_hub, hub_stays]
    rows:
      - [KTR 100, hub_shaft, false, true]
      - [KTR 105, hub_shaft, true, false]
      - [KTR 130, hub_shaft, true, false]
      - [KTR 131, hub_shaft, true, false]
      - [KTR 150, hub_shaft, false, null]
      - [KTR 200, hub_shaft, true, false]
      - [KTR 201, hub_shaft, true, true]
      - [KTR 203, hub_shaft, true, false]
      - [KTR 206, hub_shaft, true, true]
      - [KTR 225, hub_shaft, true, true]
      - [KTR 250, hub_shaft, true, true]
      - [KTR 400, hub_shaft, true, false]
      - [KTR 603, hollow_shaft, true, true]
      - [KTR 620, hollow_shaft, true, true]
      - [KTR 700, shaft_shaft, true, true]

  character:  # a friction joint has neither play nor a flexible part
    source: {page: 320, basis: policy}
    values:
      properties: [backlash_free, torsionally_stiff]
      properties_on_request: [corrosion_resistant]
      properties_unstated: [maintenance_free, all_steel, fail_safe]

  plainness:
    source: {basis: policy}
    columns: [type, plainness]
    rows:
      - [[KTR 105, KTR 200, KTR 603, KTR 700], 0]
      - [[KTR 201, KTR 203, KTR 620], 1]
      - [[KTR 206, KTR 250], 2]
      - [[KTR 100, KTR 130, KTR 131, KTR 225], 3]
      - [KTR 400, 4]
      - [KTR 150, 6]

  screw_torque:  # the footnote under each of these series
    source: {page: "324-341"}
    where: {type: [KTR 100, KTR 105, KTR 130, KTR 131, KTR 200, KTR 201, KTR 203, KTR 206, KTR 225, KTR 250, KTR 400]}
    values: {lowest_screw_share: 0.6}

  mounting_150:
    source: {page: 330}
    where: {type: KTR 150}
    values:
      stacking_factors: {1: 1.0, 2: 1.55, 3: 1.85, 4: 2.02}
      fit_by_shaft: {38: h6, 440: h8}

  fits_603:
    source: {page: 342}
    where: {type: KTR 603}
    values: {fit_by_shaft: {30: j6, 50: h6, 500: g6}}

  fits_620:
    source: {page: 346}
    where: {type: KTR 620}
    values: {fit_by_shaft: {160: h6, 700: g6}}
