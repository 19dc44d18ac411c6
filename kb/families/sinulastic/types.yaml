tables:
  flywheels:  # the flange ring is the outside diameter
    source: {page: "252-260"}
    columns: [size, flywheels, smallest_flywheel, outside_diameter]
    rows:
      - ["20", ["11.5", "14"], "11.5", 352.42]
      - ["28..53", ["14", "18", "475"], "14", 466.72]
      - ["96..114", ["18", "21", "24"], "18", 571.5]
      - ["140..180", ["21", "24"], "21", 673.1]

  lost_marks:
    source: {page: "252-260"}
    where: {type: [AK, AL, AKC, ALC, B, V], size: "96..180"}
    values: {flywheels_unconfirmed: true}

  a:  # J_A and weight with the heaviest flange
    source: {page: 252}
    where: {type: [AK, AL]}
    columns: [size, lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight]
    rows:
      - ["20", 0.0947, 0.1353, 0.0533, 14.79]
      - ["28", 0.1873, 0.4968, 0.1667, 26.54]
      - ["38", 0.2444, 0.5539, 0.1994, 30.18]
      - ["53", 0.2906, 0.6, 0.2378, 34.09]
      - ["96", 0.731, 2.2186, 1.0321, 77.9]
      - ["114", 0.8367, 2.3243, 1.1212, 82.05]
      - ["140", 1.6664, 2.528, 2.1577, 108.59]
      - ["180", 1.9539, 2.8167, 2.4188, 116.9]

  a_lengths:  # the mounting length L4
    source: {page: "252-254"}
    columns: [type, size, length]
    rows:
      - [AK, "20", 90.5]
      - [AK, "28", 93.5]
      - [AK, "38", 93.5]
      - [AK, "53", 92.5]
      - [AK, "96", 129]
      - [AK, "114", 129]
      - [AK, "140", 200]
      - [AK, "180", 200]
      - [AL, "20", 127.5]
      - [AL, "28", 109]
      - [AL, "38", 123]
      - [AL, "53", 146]
      - [AL, "96", 192]
      - [AL, "114", 206]
      - [AL, "140", 280]
      - [AL, "180", 300]
      - [AKC, "20", 70.5]
      - [AKC, "28", 56.5]
      - [AKC, "38", 65]
      - [AKC, "53", 83]
      - [ALC, "20", 95.5]
      - [ALC, "28", 72]
      - [ALC, "38", 92]
      - [ALC, "53", 124]

  a_hubs:
    source: {page: 252}
    where: {type: [AK, AL], hub: ["1.0", "2.1", "3.1", "1.3", "8.0", "8.1"]}
    columns: [size, min_bore, max_bore, hub_length]
    rows:
      - ["20", null, 80, 75]
      - ["28", null, 115, 90]
      - ["38", null, 115, 100]
      - ["53", null, 115, 105]
      - ["96", null, 175, 150]
      - ["114", null, 175, 150]
      - ["140", null, 175, 200]
      - ["180", null, 175, 200]

  ac:
    source: {page: 254}
    where: {type: [AKC, ALC]}
    columns: [size, lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight, on_request]
    rows:
      - ["20", 0.0947, 0.1353, 0.052, 15.02, false]
      - ["28", 0.1873, 0.4968, 0.1525, 25.79, false]
      - ["38", 0.2444, 0.5539, 0.1837, 28.7, false]
      - ["53", 0.2906, 0.6, 0.224, 33.37, false]
      - ["96..180", null, null, null, null, true]

  ac_hubs:
    source: {page: 254}
    where: {type: [AKC, ALC], hub: ["1.3"]}
    columns: [size, min_bore, max_bore, hub_length]
    rows:
      - ["20", 30, 50, 57]
      - ["28", 46, 65, 63]
      - ["38", 46, 80, 69]
      - ["53", 46, 80, 83]
      - ["96..180", null, null, null]

  t:
    source: {page: 256}
    where: {type: T}
    columns: [size, lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight, length]
    rows:
      - ["20", 0.0947, 0.1353, 0.0568, 14.83, 70.5]
      - ["28", 0.1873, 0.4968, 0.1919, 29.02, 57]
      - ["38", 0.2444, 0.5539, 0.2404, 33.33, 70]
      - ["53", 0.2906, 0.6, 0.2993, 38.36, 83]

  t_hubs:
    source: {page: 256}
    where: {type: [T], hub: [taper]}
    columns: [size, min_bore, max_bore, hub_length]
    rows:
      - ["20", 35, 90, 63.5]
      - ["28", 35, 90, 63.5]
      - ["38", 40, 110, 76.2]
      - ["53", 55, 125, 89]

  b:
    source: {page: 258}
    where: {type: B}
    columns: [size, lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight, length]
    rows:
      - ["20", 0.0625, 0.1114, 0.0336, 10.82, 80.5]
      - ["28", 0.1159, 0.2291, 0.1978, 28.82, 129]
      - ["38", 0.1524, 0.2655, 0.2121, 30.62, 136]
      - ["53", 0.1944, 0.3075, 0.2298, 32.77, 143]
      - ["96", 0.3857, 0.7318, 0.5413, 44.46, 131.5]
      - ["114", 0.4591, 0.8052, 0.5979, 47.56, 138.5]
      - ["140", 0.8816, 1.0708, 1.8772, 84.93, 175]
      - ["180", 1.0905, 1.2796, 2.0154, 90.19, 185]

  b_hubs:
    source: {page: 258}
    where: {type: [B], hub: ["1.0", "2.1", "1.3", "8.0", "8.1"]}
    columns: [size, min_bore, max_bore, hub_length]
    rows:
      - ["20", null, 80, 75]
      - ["28", null, 125, 140]
      - ["38", null, 125, 140]
      - ["53", null, 125, 140]
      - ["96", null, 160, 150]
      - ["114", null, 160, 150]
      - ["140", null, 240, 200]
      - ["180", null, 240, 200]

  b_spline:
    source:
      page: 258
      basis: inferred
      reason:
        en: "The ordering example has hub 1.3, which the list of hubs omits."
        de: "Das Bestellbeispiel nennt die Nabe 1.3, die in der Liste der Naben fehlt."
    where: {type: B, hub: "1.3"}
    values: {hub_on_request: true}

  v:
    source: {page: 260}
    where: {type: V}
    columns: [size, lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight, length]
    rows:
      - ["20", 0.0625, 0.1114, 0.065, 16.4, 196]
      - ["28", 0.1159, 0.2291, 0.2148, 27.85, 191]
      - ["38", 0.1524, 0.2655, 0.2379, 30.16, 205]
      - ["53", 0.1944, 0.3075, 0.2751, 34.55, 229]
      - ["96", 0.3857, 0.7318, 1.1404, 72.21, 249]
      - ["114", 0.4591, 0.8052, 1.2304, 76.2, 263]
      - ["140", 0.8816, 1.0708, 2.153, 99.1, null]
      - ["180", 1.0905, 1.2796, 2.3954, 106.47, 314]

  v_hubs:
    source: {page: 260}
    where: {type: [V], hub: ["1.0", "2.1", "3.1", "1.3", "8.0", "8.1"]}
    columns: [size, min_bore, max_bore, hub_length]
    rows:
      - ["20", null, 70, 75]
      - ["28", null, 110, 100]
      - ["38", null, 110, 100]
      - ["53", null, 110, 105]
      - ["96", null, 160, 150]
      - ["114", null, 160, 150]
      - ["140", null, 160, 200]
      - ["180", null, 165, 200]
