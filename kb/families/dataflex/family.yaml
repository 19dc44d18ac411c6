family: DATAFLEX
product: torque_sensor
source: {page: 366}
order_options: [cable, and, … m]  # the cable: 2 m, 5 m and 10 m
aliases:
  size:  # an order may add the recommended coupling
    16/10: ["16", 16/10 DF2 RADEX-NC 21 EK]
    16/30: ["16", 16/30 DF2 RADEX-NC 21 EK]
    16/50: ["16", 16/50 DF2 RADEX-NC 26 EK]
    32/100: ["32", 32/100 DF2 RADEX-NC 36 EK]
    32/300: ["32", 32/300 DF2 RADEX-N 60 NN]
    32/500: ["32", 32/500 DF2 RADEX-N 60 NN]
    42/1000: ["42", 42/1000 DF2 RADEX-N 80 NN]
    70/3000: ["70", 70/3000 DF2 RADEX-N 90 NN]
    70/5000: ["70", 70/5000 DF2 RADEX-N 115 NN]
    110/10000: ["110"]
    110/20000: ["110"]
  type: {customised: [customized]}

# T_KN is measuring range 1 and T_Kmax the static load limit.
fields:
  T_KN2: {kind: number, unit: Nm}
  breaking_torque: {kind: number, unit: Nm}
  largest_range: {kind: number, unit: Nm}
  inaccuracy_1: {kind: number}  # as a share of the range
  inaccuracy_2: {kind: number}
  bending_limit: {kind: number, unit: Nm}
  radial_force_limit: {kind: number, unit: N}
  axial_force_limit: {kind: number, unit: kN}
  sensor_shaft: {kind: number, unit: mm}
  housing_height: {kind: number, unit: mm}
  gives_speed: {kind: flag}
  gives_current: {kind: flag}
  recommended_coupling: {kind: text}
  combination_speed: {kind: number, unit: rpm}
  combination_bore: {kind: number, unit: mm}
  combination_diameter: {kind: number, unit: mm}
  combination_gap: {kind: number, unit: mm}
  combination_length: {kind: number, unit: mm}
  combination_stiffness: {kind: number, unit: Nm/rad}
  combination_inertia: {kind: number, unit: kg·m²}

types:
  standard:
    source: {page: 366}
    range: [[sensors_16, sensors_32, sensors_42, sensors_70, sensors_110]]
    designation: "DATAFLEX {size}"
    order_code: "DATAFLEX {size} DF2"  # the connection housing is required
  customised: {source: {page: 366}}

tables:
  finder:
    source: {page: 367}
    columns: [type, inaccuracy_1, inaccuracy_2, gives_speed, gives_current, largest_range, properties]
    rows:
      - [standard, 0.001, 0.002, true, false, 20000, [maintenance_free]]
      - [customised, 0.002, null, false, true, 500000, [maintenance_free]]

  temperature:
    source: {page: "368-376"}
    where: {type: standard}
    values: {t_min: 0, t_max: 55}

  character:
    source: {basis: policy}
    values:
      properties_unstated: [backlash_free, torsionally_stiff, double_cardanic, all_steel, fail_safe, corrosion_resistant]
