# The static limit is printed as 150 % of T_KN, the breaking load as 300 %.
tables:
  sensors_16:
    source: {page: 368}
    columns: [size, T_KN, T_KN2, T_Kmax, breaking_torque, bending_limit, radial_force_limit, axial_force_limit, n_max,
              sensor_shaft, outside_diameter, housing_height, length, weight, static_stiffness, inertia]
    rows:
      - [16/10, 10, 2, 15, 30, 1.07, 12, 1.1, 10000, 16, 52, 67, 140, 0.7, 910, 0.0000226]
      - [16/30, 30, 6, 45, 90, 3.2, 37, 2.3, 10000, 16, 52, 67, 140, 0.7, 2840, 0.0000226]
      - [16/50, 50, 10, 75, 150, 5.3, 61, 3.1, 10000, 16, 52, 67, 140, 0.7, 4100, 0.0000226]

  sensors_32:
    source: {page: 370}
    columns: [size, T_KN, T_KN2, T_Kmax, breaking_torque, bending_limit, radial_force_limit, axial_force_limit, n_max,
              sensor_shaft, outside_diameter, housing_height, length, weight, static_stiffness, inertia]
    rows:
      - [32/100, 100, 20, 150, 300, 11, 110, 5, 7500, 32, 75, 77.3, 175, 1.9, 18000, 0.000219]
      - [32/300, 300, 60, 450, 900, 32, 320, 10.4, 7500, 32, 75, 77.3, 175, 1.9, 46000, 0.000221]
      - [32/500, 500, 100, 750, 1500, 53, 530, 14.6, 7500, 32, 75, 77.3, 175, 1.9, 60000, 0.000224]

  sensors_42:
    source: {page: 372}
    columns: [size, T_KN, T_KN2, T_Kmax, breaking_torque, bending_limit, radial_force_limit, axial_force_limit, n_max,
              sensor_shaft, outside_diameter, housing_height, length, weight, static_stiffness, inertia]
    rows:
      - [42/1000, 1000, 200, 1500, 3000, 107, 780, 24, 6500, 42, 88, 84.7, 212, 3.43, 132000, 0.00071]

  sensors_70:
    source: {page: 374}
    columns: [size, T_KN, T_KN2, T_Kmax, breaking_torque, bending_limit, radial_force_limit, axial_force_limit, n_max,
              sensor_shaft, outside_diameter, housing_height, length, weight, static_stiffness, inertia]
    rows:
      - [70/3000, 3000, 600, 4500, 9000, 320, 1700, 48, 4000, 70, 130, 107.35, 330, 12.3, 395000, 0.0072]
      - [70/5000, 5000, 1000, 7500, 15000, 520, 2800, 66, 4000, 70, 130, 107.35, 330, 12.45, 500000, 0.0073]

  sensors_110:
    source: {page: 376}
    columns: [size, T_KN, T_KN2, T_Kmax, breaking_torque, bending_limit, radial_force_limit, axial_force_limit, n_max,
              sensor_shaft, outside_diameter, housing_height, length, weight, static_stiffness, inertia]
    rows:
      - [110/10000, 10000, 2000, 15000, 30000, 1033, 4700, 106, 3000, 110, 196, 141.4, 393, 35.72, 2270000, 0.0562]
      - [110/20000, 20000, 4000, 30000, 60000, 2037, 9300, 166, 3000, 110, 196, 141.4, 393, 36.2, 3550000, 0.0569]
