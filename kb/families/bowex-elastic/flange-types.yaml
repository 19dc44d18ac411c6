tables:
  diameters:  # D4, without the flange
    source: {page: "240-242"}
    where: {type: [HE1, HE2, HE3, HE4, HE-D, HE-ZS, HEG1, HEG2]}
    columns: [size, outside_diameter]
    rows:
      - ["42", 145]
      - ["48", 163]
      - ["65", 205]
      - [G 65, 205]
      - [GG 65, 220]
      - ["80", 265]
      - [G 80, 300]
      - [GG 80, 302]
      - ["100", 350]
      - [G 100, 350]
      - ["125", 416]
      - [G 125, 440]
      - ["150", 470]
      - [G 150, 504]
      - ["200", 568]
      - [G 200, 600]
      - ["240", 772]
      - ["275", 810]

  hubs:
    source: {page: "240-242"}
    where: {type: [HE1, HE2, HE3, HE4], hub: [keyed, spline]}
    columns: [size, min_bore, max_bore, hub_length]
    rows:
      - ["42", null, 42, 42]
      - ["48", null, 48, 50]
      - ["65..GG 65", 21, 65, 55]
      - ["80..GG 80", 31, 90, 90]
      - ["100..G 100", 38, 100, 110]
      - ["125..G 125", 45, 125, 140]
      - ["150..G 150", 44, 160, 150]
      - ["200..G 200", 46, 180, 175]
      - ["240", 80, 240, 200]
      - ["275", 80, 275, 240]

  double_hubs:
    source: {page: 242}
    where: {type: HE-D, hub: [keyed, spline]}
    columns: [size, min_bore, max_bore, hub_length]
    rows:
      - ["150..G 150", 44, 160, 275]
      - ["200..G 200", 46, 180, 298]

  flywheels:
    source: {page: "240-244"}
    where: {type: [HE1, HE2, HE3, HE4, HE-D, HE-ZS]}
    values: {flywheels_unconfirmed: true}
    columns: [size, flywheels, smallest_flywheel]
    rows:
      - ["42..48", ["6.5", "7.5", "8", "10"], "6.5"]
      - [["65", "80"], ["10", "11.5"], "10"]
      - [G 65..GG 65, ["8", "10", "11.5"], "8"]
      - [G 80..GG 80, ["11.5", "14"], "11.5"]
      - ["100..G 100", ["14"], "14"]
      - ["125", ["14", "16"], "14"]
      - [G 125, ["16", "18"], "16"]
      - ["150..G 150", ["18", "21"], "18"]
      - ["200..G 200", ["21", "24"], "21"]
      - ["240", ["800"], "800"]
      - ["275", ["885"], "885"]

  he1:
    source: {page: 240}
    where: {type: HE1}
    columns: [size, length]
    rows:
      - ["42", 70]
      - ["48", 78]
      - ["65", 85]
      - ["80", 126]
      - [G 80, 136]
      - ["100", 142]
      - [G 100, 142]

  he2:
    source: {page: 240}
    where: {type: HE2}
    columns: [size, length]
    rows:
      - ["42", 50]
      - ["48", 50]
      - ["65", 62]
      - ["80", 74]
      - [G 80, 80]
      - ["100", 90]
      - [G 100, 90]

  he3:
    source: {page: "240-242"}
    where: {type: HE3}
    columns: [size, length]
    rows:
      - ["42", 55]
      - ["48", 68]
      - [G 65, 73]
      - [GG 65, 73]
      - ["80", 112]
      - [G 80, 122]
      - [GG 80, 130]
      - ["100", 150]
      - [G 100, 150]
      - ["125", 186]
      - [G 125, null]
      - ["150", 205]
      - [G 150, 205]
      - ["200", 240]
      - [G 200, 240]
      - ["240", 270]
      - ["275", 312]

  he4:
    source: {page: "240-242"}
    where: {type: HE4}
    columns: [size, length]
    rows:
      - ["42", 40]
      - ["48", 42]
      - [G 65, 50]
      - [GG 65, 50]
      - ["80", 60]
      - [G 80, 70]
      - [GG 80, 80]
      - ["100", 82]
      - [G 100, 82]
      - ["125", 103]
      - [G 125, null]
      - ["150", 160]
      - [G 150, 160]
      - ["200", 160]
      - [G 200, 160]
      - ["240", 205]
      - ["275", 215]

  length_only:
    source:
      page: 240
      basis: inferred
      reason:
        en: "The table gives these a mounting length but dashes for weight and inertia."
        de: "Die Tabelle nennt hierfür eine Einbaulänge, bei Gewicht und Trägheitsmoment aber Striche."
    where: {type: [HE1, HE2], size: ["100", G 100]}
    values: {on_request: true}

  he1_masses:  # J_A and weight with the heaviest flange
    source: {page: 240}
    where: {type: [HE1, HE2]}
    columns: [size, lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight]
    rows:
      - ["42", 0.0074, 0.0172, 0.0016, 2.8]
      - ["48", 0.0119, 0.0342, 0.0021, 3.4]
      - ["65", 0.0424, 0.0647, 0.0069, 5.7]
      - ["80", 0.0239, 0.0765, 0.0307, 10.2]
      - [G 80, 0.0426, 0.2851, 0.0471, 14.7]

  he3_masses:
    source: {page: "240-242"}
    where: {type: [HE3, HE4]}
    columns: [size, lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight]
    rows:
      - ["42", 0.0071, 0.0071, 0.0021, 1.8]
      - ["48", 0.007, 0.0201, 0.0022, 2.5]
      - [G 65, 0.0147, 0.0423, 0.0075, 4.6]
      - [GG 65, 0.0163, 0.0439, 0.0093, 4.9]
      - ["80", 0.0414, 0.0414, 0.0305, 9.1]
      - [G 80, 0.0713, 0.0713, 0.0472, 11.1]
      - [GG 80, 0.0768, 0.0768, 0.0498, 11.9]
      - ["100", 0.2028, 0.2028, 0.1104, 18.3]
      - [G 100, 0.2172, 0.2172, 0.1013, 16]
      - ["125", 0.3142, 0.4231, 0.275, 34.8]
      - [G 125, null, null, null, null]
      - ["150", 0.7277, 1.212, 0.5414, 51.5]
      - [G 150, null, 1.3007, 0.65, 56.6]
      - ["200", 1.488, 2.039, 1.2952, 81.2]
      - [G 200, 1.6272, 2.1782, 1.5409, 86]
      - ["240", 4.2414, 4.2414, 4.041, 138]
      - ["275", 7.3696, 7.3696, 7.6845, 206]

  he_d:
    source: {page: 242}
    where: {type: HE-D}
    columns: [size, length, lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight]
    rows:
      - ["150", 291, 3.0045, null, null, null]
      - [G 150, 291, 3.182, 6.6173, 1.291, 165]
      - ["200", 310, 10.66, 11.8, 2.4672, 228]
      - [G 200, 310, 10.92, 12.0, 3.0387, 238]

  he_zs:  # which of the spacers 100 to 250 mm a size takes is lost
    source: {page: 244}
    where: {type: HE-ZS}
    columns: [size, lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight]
    rows:
      - ["48", 0.0026, 0.0298, 0.0033, 4.6]
      - [G 65, 0.0242, 0.0372, 0.015, 8.9]
      - ["80", 0.0211, 0.0726, 0.0497, 15.9]
      - [G 80, 0.0402, 0.2251, 0.0634, 19.5]
      - ["100", 0.1951, 0.1951, 0.1779, 29.8]
      - ["125", 0.3013, 0.4123, 0.3363, 43.6]
      - [G 125, 0.4781, 0.638, 0.37, 47.7]
      - ["150", 0.6918, 1.141, 0.6647, 67.9]
      - [G 150, null, 1.246, 0.7677, 73]
      - ["200", 1.5348, 1.9138, 1.4109, 101.7]
      - [G 200, 1.727, 2.106, 1.6401, 106.6]

  he_zs_hubs:
    source: {page: 244}
    where: {type: HE-ZS, hub: keyed}
    columns: [size, max_bore]
    rows:
      - ["48", 28]
      - [G 65, 45]
      - [["80", G 80], 65]
      - ["100", 95]
      - ["125", 100]
      - [G 125, 120]
      - ["150..G 150", 135]
      - ["200..G 200", 150]

  heg:
    source: {page: 246}
    where: {type: [HEG1, HEG2]}
    columns: [size, flywheels, smallest_flywheel, lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight]
    rows:
      - ["48", ["8", "10"], "8", 0.03, 0.06, 0.006, 8]
      - [G 65, ["10", "11.5"], "10", 0.07, 0.1, 0.02, 14]
      - ["80", ["10", "11.5"], "10", 0.11, 0.17, 0.06, 23]
      - [G 80, ["11.5", "14"], "11.5", 0.18, 0.48, 0.09, 33]
      - ["100", ["14"], "14", 0.63, 0.63, 0.19, 41]
      - ["125", ["14", "16"], "14", 0.74, 0.97, 0.42, 59]
