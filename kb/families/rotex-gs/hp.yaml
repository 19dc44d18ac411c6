# Type HP has tooth elements of its own, so these tables lie over those of the spiders.
# Its softer element is rated as 52 ShD but ordered as 98 ShA.
tables:
  hp_ratings:
    source: {page: 142}
    where: {type: HP}
    priority: 1
    columns: [size, element, T_KN, T_Kmax]
    rows:
      - ["24", [98 ShA, 52 ShD], 100, null]
      - ["24", 64 ShD, 125, null]
      - ["28", [98 ShA, 52 ShD], 160, null]
      - ["28", 64 ShD, 200, null]
      - ["38", [98 ShA, 52 ShD], 400, null]
      - ["38", 64 ShD, 500, null]
      - ["42", [98 ShA, 52 ShD], 475, null]
      - ["42", 64 ShD, 590, null]
      - ["48", [98 ShA, 52 ShD], 550, null]
      - ["48", 64 ShD, 685, null]
      - ["55", [98 ShA, 52 ShD], 725, null]
      - ["55", 64 ShD, 905, null]
      - ["65", [98 ShA, 52 ShD], 1075, null]
      - ["65", 64 ShD, 1340, null]

  hp_elements:
    source: {page: 127}
    where: {type: HP}
    priority: 1
    values:
      {t_min: -30, t_max: 90, spider_suffix: "-GS", relative_damping: null, resonance_factor: null,
       spider_weight: null, spider_inertia: null}

  hp_temperature_factors:
    source: {page: 23}
    where: {type: HP}
    priority: 1
    columns: [element, t_min_factor, temperature_factors]
    rows:
      - [[98 ShA, 52 ShD], -30, {30: 1.0, 40: 1.2, 50: 1.3, 60: 1.4, 70: 1.55, 80: 1.8, 90: 2.2}]
      - [64 ShD, -20, {30: 1.0, 40: 1.2, 50: 1.3, 60: 1.4, 70: 1.55, 80: 1.8, 90: 2.2}]

  hp_dimensions:
    source: {page: 142}
    where: {type: HP, hub_material: steel}
    columns: [size, n_max, outside_diameter, length, gap, weight, inertia]
    rows:
      - ["24", 59000, 55, 73, 24, 0.74, 0.000317]
      - ["28", 47000, 66, 78, 24, 1.02, 0.000653]
      - ["38", 39000, 80, 82, 24, 1.54, 0.001534]
      - ["42", 35000, 95, 99, 27, 2.59, 0.003441]
      - ["48", 30000, 105, 101, 27, 3.39, 0.005481]
      - ["55", 26000, 120, 103, 27, 6.84, 0.009172]
      - ["65", 22500, 139, 107, 27, 7.00, 0.019633]

  hp_hubs:
    source: {page: 142}
    where: {type: HP, hub: "6.0"}
    columns: [size, max_bore, hub_length, hub_inertia]
    rows:
      - ["24", 25, 24.5, 0.0001585]
      - ["28", 35, 27, 0.0003265]
      - ["38", 45, 29, 0.000767]
      - ["42", 51, 36, 0.0017205]
      - ["48", 55, 37, 0.0027405]
      - ["55", 60, 38, 0.004586]
      - ["65", 70, 40, 0.0098165]

  hp_axial_displacements:
    source: {page: 142}
    where: {type: HP}
    columns: [size, axial_plus, axial_minus]
    rows:
      - [["24", "28"], 1.0, 0.8]
      - ["38..65", 1.4, 1.0]

  hp_technical_data:
    source: {page: 142}
    where: {type: HP}
    columns: [size, element, radial_limit, angular_limit, static_stiffness, stiffness, radial_stiffness, axial_stiffness]
    rows:
      - ["24", [98 ShA, 52 ShD], 0.10, 0.9, 3780, 10950, 7210, 3440]
      - ["24", 64 ShD, 0.07, 0.8, 6050, 17520, 10100, 4820]
      - ["28", [98 ShA, 52 ShD], 0.10, 0.9, 7760, 23980, 8380, 4360]
      - ["28", 64 ShD, 0.07, 0.8, 12420, 38370, 11740, 6110]
      - ["38", [98 ShA, 52 ShD], 0.10, 0.9, 27800, 69000, 11190, 6280]
      - ["38", 64 ShD, 0.07, 0.8, 44480, 110400, 15670, 8790]
      - ["42", [98 ShA, 52 ShD], 0.14, 0.9, 52950, 101750, 12490, 7410]
      - ["42", 64 ShD, 0.10, 0.8, 84720, 162800, 17490, 10380]
      - ["48", [98 ShA, 52 ShD], 0.14, 0.9, 64140, 128530, 11480, 8230]
      - ["48", 64 ShD, 0.10, 0.8, 102620, 205640, 16070, 11520]
      - ["55", [98 ShA, 52 ShD], 0.14, 0.9, 87500, 198940, 12240, 9830]
      - ["55", 64 ShD, 0.10, 0.8, 140000, 318300, 17140, 13770]
      - ["65", [98 ShA, 52 ShD], 0.14, 0.9, 110350, 295200, 14000, 14820]
      - ["65", 64 ShD, 0.10, 0.8, 174930, 472300, 19600, 20750]

  friction_hp:
    source: {page: 142}
    where: {type: HP, hub: "6.0"}
    columns: [size, friction_torques_k6, friction_torques]
    rows:
      - - "24"
        - {12: 55, 15: 102, 18: 165, 19: 115, 20: 133, 22: 172, 25: 241}
        - {12: 34, 15: 82, 18: 150, 19: 81, 20: 100, 22: 143, 25: 222}
      - - "28"
        - {15: 125, 18: 199, 19: 226, 20: 158, 22: 202, 25: 280, 28: 246, 32: 340, 35: 432}
        - {15: 99, 18: 177, 19: 201, 20: 111, 22: 157, 25: 240, 28: 195, 32: 292, 35: 398}
      - - "38"
        - {20: 216, 22: 274, 25: 376, 28: 374, 32: 508, 35: 635, 38: 586, 40: 666, 42: 752, 45: 649}
        - {20: 170, 22: 231, 25: 339, 28: 318, 32: 452, 35: 592, 38: 509, 40: 589, 42: 674, 45: 524}
      - - "42"
        - {32: 665, 35: 830, 38: 1015, 40: 770, 42: 871, 45: 1035, 48: 1215, 50: 1153}
        - {32: 570, 35: 749, 38: 953, 40: 656, 42: 766, 45: 948, 48: 1150, 50: 1076}
      - - "48"
        - {42: 1128, 45: 1321, 48: 1530, 50: 1211, 55: 1477}
        - {42: 914, 45: 1102, 48: 1306, 50: 985}
      - - "55"
        - {42: 1314, 45: 1543, 48: 1562, 50: 1711, 55: 1562, 60: 1915}
        - {42: 1217, 45: 1463, 48: 1329, 50: 1474}
      - - "65"
        - {45: 1606, 48: 1852, 50: 2026, 55: 1891, 60: 2306, 65: 2134}
        - {45: 1349, 48: 1584, 50: 1751}

  unverified_hp:
    source:
      page: 142
      basis: inferred
      reason:
        en: The rows stop short of the largest bore, and no second table says which bore each figure belongs to.
        de: Die Zeilen enden vor der größten Bohrung, und keine zweite Tabelle ordnet die Werte den Bohrungen zu.
    where: {type: HP, hub: "6.0", size: "28..65"}
    values: {friction_unverified: true}
