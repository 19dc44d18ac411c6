tables:
  three_hole_ratings:  # at 60 °C
    source: {page: 236}
    where: {type: "3-hole"}
    values: {n_max: 6000, angular_limit: 1, displacement_speed: 2200}
    columns: [size, element, T_KN, T_Kmax, T_KW, stiffness, radial_limit, radial_stiffness]
    rows:
      - ["22", T65, 40, 100, 20, 600, 0.6, 200]
      - ["28", T65, 70, 175, 35, 900, 0.5, 300]
      - ["28", T70, 100, 250, 50, 1300, 0.5, 400]
      - ["32", T65, 160, 400, 80, 1800, 0.5, 400]
      - ["32", T70, 225, 562, 112, 2400, 0.5, 500]
      - ["50-140", T70, 260, 650, 130, 4200, 0.5, 1365]
      - ["50-165", T70, 300, 750, 150, 5600, 0.5, 1550]
      - ["50-170", T70, 300, 750, 150, 5600, 0.5, 1550]
      - ["60-165", T70, 400, 1000, 200, 7800, 0.5, 1500]

  three_hole_sizes:
    source: {page: 236}
    where: {type: "3-hole"}
    values: {flywheels: []}
    columns: [size, outside_diameter, length, P_KW, driver_side_inertia, load_side_inertia]
    rows:
      - ["22", 100, 34, {60: 10}, 0.00017, 0.0001]
      - ["28", 124, 40, {60: 15}, 0.00054, 0.00033]
      - ["32", 150, 43, {60: 25}, 0.0012, 0.00081]
      - ["50-140", 175, 46, {60: 35}, 0.0021, 0.0013]
      - ["50-165", 200, 46, {60: 40}, 0.0025, 0.0013]
      - ["50-170", 200, 46, {60: 40}, 0.0025, 0.0013]
      - ["60-165", 205, 55, {60: 40}, 0.00599, 0.00358]

  three_hole_hubs:
    source: {page: 236}
    where: {hub: spline}
    columns: [size, max_bore]
    rows:
      - ["22", 20]
      - ["28", 25]
      - ["32..50-170", 32]
      - ["60-165", 48]

  sae_ratings:  # at 60 °C
    source: {page: 237}
    where: {type: SAE}
    values: {n_max: 6000, angular_limit: 1, displacement_speed: 2200}
    columns: [size, element, T_KN, T_Kmax, T_KW, stiffness, radial_limit, radial_stiffness]
    rows:
      - ["30", T65, 200, 400, 100, 3750, 0.5, 1150]
      - ["30", T70, 250, 500, 125, 4875, 0.5, 1500]
      - ["50", T65, 350, 700, 175, 9000, 0.5, 1300]
      - ["50", T70, 450, 900, 225, 12000, 0.5, 1700]
      - [G50, T70, 600, 1200, 300, 17500, 0.5, 1910]
      - ["65", T65, 750, 1500, 375, 14000, 0.5, 1900]
      - ["65", T70, 1000, 2000, 500, 18000, 0.5, 2450]
      - ["75", T65, 1500, 3000, 750, 34000, 0.5, 1850]
      - ["75", T70, 1850, 3700, 925, 42000, 0.5, 2400]

  sae_sizes:  # D1 without the flange
    source: {page: 237}
    where: {type: SAE}
    columns: [size, outside_diameter, length, P_KW, flywheels, smallest_flywheel, lightest_flange_inertia, driver_side_inertia]
    rows:
      - ["30", 120, 39, {60: 25}, ["6.5", "7.5"], "6.5", 0.0038, 0.0057]
      - ["50", 167, 42, {60: 35}, ["6.5", "7.5", "8", "10"], "6.5", null, 0.0153]
      - [G50, 178, 42, {60: 40}, ["7.5", "8", "10"], "7.5", 0.006, null]
      - ["65", 200, 45, {60: 45}, ["10", "11.5"], "10", 0.0238, 0.0368]
      - ["75", 265, 58, {60: 80}, ["10", "11.5"], "10", 0.0272, 0.0402]

  sae_load_inertia:
    source: {document: bowex-legacy, section: "MONOLASTIC, technical data"}
    columns: [size, load_side_inertia]
    rows:
      - ["30", 0.0003]
      - ["50", 0.0012]
      - ["65", 0.0038]

  sae_hubs:
    source: {page: 237}
    where: {hub: spline}
    columns: [size, max_bore]
    rows:
      - ["30", 25]
      - [["50", G50], 32]
      - ["65", 48]
      - ["75", 60]
