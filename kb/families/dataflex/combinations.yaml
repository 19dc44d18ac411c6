# The sensor between two of its recommended couplings. None is fixed for DATAFLEX 110.
tables:
  combinations_16:
    source: {page: 368}
    columns: [size, recommended_coupling, combination_speed, combination_bore, combination_diameter,
              combination_gap, combination_length, combination_stiffness, combination_inertia]
    rows:
      - [16/10, RADEX-NC 21 EK, 7500, 30, 58, 149, 201, 870, 0.000323]
      - [16/30, RADEX-NC 21 EK, 7500, 30, 58, 149, 201, 2500, 0.000323]
      - [16/50, RADEX-NC 26 EK, 7000, 38, 69, 166, 232, 3600, 0.0008]

  combinations_32:
    source: {page: 370}
    columns: [size, recommended_coupling, combination_speed, combination_bore, combination_diameter,
              combination_gap, combination_length, combination_stiffness, combination_inertia]
    rows:
      - [32/100, RADEX-NC 36 EK, 5700, 45, 84, 184.6, 256.6, 15800, 0.001097]
      - [32/300, RADEX-N 60 NN, 6700, 60, 138, 227, 337, null, 0.0179]
      - [32/500, RADEX-N 60 NN, 6700, 60, 138, 227, 337, 49000, 0.0179]

  combinations_42:
    source: {page: 372}
    columns: [size, recommended_coupling, combination_speed, combination_bore, combination_diameter,
              combination_gap, combination_length, combination_stiffness, combination_inertia]
    rows:
      - [42/1000, RADEX-N 80 NN, 5100, 80, 179, 250, 400, 107000, 0.061]

  combinations_70:
    source: {page: 374}
    columns: [size, recommended_coupling, combination_speed, combination_bore, combination_diameter,
              combination_gap, combination_length, combination_stiffness, combination_inertia]
    rows:
      - [70/3000, RADEX-N 90 NN, 4000, 90, 210, 360, 520, 283000, 0.1552]
      - [70/5000, RADEX-N 115 NN, 3400, 115, 265, 376, 576, 389000, 0.47]
