tables:
  ratings:  # the stiffness columns are empty; no speed is printed
    source: {page: 226}
    values: {relative_damping: 0.45}
    columns: [size, T_KN, T_Kmax, T_KW, lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight]
    rows:
      - ["48", 300, 600, 150, 0.0049, 0.0221, 0.0007, 2.52]
      - [T 48, 370, 740, 185, 0.0049, 0.0221, 0.0007, 2.52]
      - [T 55, 550, 1100, 275, 0.0049, 0.0222, 0.0016, 2.9]
      - ["65", 800, 1600, 400, 0.0065, 0.0467, 0.0027, 4.33]
      - [T 65, 1000, 2000, 500, 0.0065, 0.0467, 0.0035, 4.43]
      - ["80", 1500, 3000, 750, 0.0312, 0.1462, 0.0151, 10.4]
      - [T 80, 1850, 3700, 925, 0.0312, 0.1462, 0.0151, 10.4]
      - ["100", 2550, 5100, 1275, 0.0606, 0.1828, 0.0401, 15.59]
      - [T 100, 3100, 6200, 1550, 0.0606, 0.1828, 0.0401, 15.59]
      - ["125", 5350, 10700, 2675, null, null, 0.1359, null]
      - [T 125, 6600, 13200, 3300, null, null, 0.1359, null]

  dimensions:  # D1 without the flange; the long mounting version
    source: {page: 226}
    columns: [size, outside_diameter, length, flywheels, smallest_flywheel, axial_plus, axial_minus]
    rows:
      - [["48", T 48], 110, 46, ["6.5", "7.5", "8", "10"], "6.5", 3, 3]
      - [T 55, 148, 42, ["6.5", "7.5", "8", "10"], "6.5", 3, 3]
      - [["65", T 65], 165, 46, ["6.5", "7.5", "8", "10", "11.5"], "6.5", 3, 3]
      - [["80", T 80], 220, 76, ["10", "11.5", "14"], "10", 3, 3]
      - [["100", T 100], 280, 102, ["11.5", "14"], "11.5", 3, 3]
      - [["125", T 125], 250, 140, ["11.5", "14"], "11.5", 3, 3]

  hubs:
    source: {page: 226}
    where: {hub: [keyed, spline]}
    columns: [size, min_bore, max_bore, hub_length]
    rows:
      - [["48", T 48], 15, 48, 50]
      - [T 55, 20, 55, 50]
      - [["65", T 65], 30, 65, 55]
      - [["80", T 80], 35, 90, 90]
      - [["100", T 100], 40, 100, 110]
      - [["125", T 125], 50, 125, 140]

  lost_marks:
    source: {page: 226}
    columns: [size, unconfirmed_flywheels]
    rows:
      - [["80", T 80], ["14"]]
      - ["100..T 125", ["11.5", "14"]]

  splines:  # the codes of the clamping hubs
    source: {page: 229}
    columns: [size, spline_hubs]
    rows:
      - ["48", {DIN 5480 30x2x14: P500203, "16/32 z21": P663301}]
      - ["65", {DIN 5480 35x2x16: P500301, DIN 5480 40x2x18: P500302, DIN 5480 45x2x21: P500401, "12/24 z14": P656201, "16/32 z21": P663301, "16/32 z23": P664301}]
      - ["80", {DIN 5480 50x2x24: P500405, "16/32 z27": P665402}]
