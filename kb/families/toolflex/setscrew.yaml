tables:
  s_setscrew:  # the gap is the length less both hubs
    source: {page: 158}
    where: {type: S setscrew}
    columns: [size, T_KN, n_max, outside_diameter, length, hub_length, gap,
              axial_plus, axial_minus, radial_limit, angular_limit, static_stiffness, weight]
    rows:
      - ["5", 0.1, 47700, 10, 15, 6, 3, 0.30, 0.30, 0.10, 0.7, 97, 0.0027]
      - ["7", 1.0, 31800, 15, 18, 7, 4, 0.30, 0.30, 0.10, 0.7, 390, 0.005]
      - ["9", 1.5, 23800, 20, 21, 8, 5, 0.35, 0.35, 0.15, 1.0, 750, 0.010]
      - ["12", 2.0, 19000, 25, 27.5, 11, 5.5, 0.40, 0.40, 0.15, 1.0, 1270, 0.017]
      - ["16", 5.0, 14900, 32, 37, 13, 11, 0.30, 0.30, 0.15, 1.0, 4500, 0.046]
      - ["20", 15, 11900, 40, 42, 15, 12, 0.40, 0.40, 0.15, 1.0, 9600, 0.076]
  s_setscrew_bores:
    source: {page: 158}
    where: {type: S setscrew, hub: ["1.0", "1.1", "1.2", "1.3"]}
    columns: [size, min_bore, max_bore]
    rows:
      - ["5", 2, 5]
      - ["7", 3, 8]
      - ["9", 3, 10]
      - ["12", 4, 14]
      - ["16", 5, 18]
      - ["20", 6, 25]
  m_setscrew:  # the gap is the length less both hubs
    source: {page: 159}
    where: {type: M setscrew}
    columns: [size, T_KN, n_max, outside_diameter, length, hub_length, gap,
              axial_plus, axial_minus, radial_limit, angular_limit, static_stiffness, weight]
    rows:
      - ["5", 0.1, 47700, 10, 17, 6, 5, 0.40, 0.40, 0.15, 1.0, 75, 0.003]
      - ["7", 1.0, 31800, 15, 20, 7, 6, 0.40, 0.40, 0.15, 1.0, 300, 0.006]
      - ["9", 1.5, 23800, 20, 24, 8, 8, 0.50, 0.50, 0.20, 1.5, 580, 0.011]
      - ["12", 2.0, 19000, 25, 31, 11, 9, 0.60, 0.60, 0.20, 1.5, 980, 0.019]
      - ["16", 5.0, 14900, 32, 41, 13, 15, 0.50, 0.50, 0.20, 1.5, 3050, 0.049]
      - ["20", 15, 11900, 40, 49, 15, 19, 0.60, 0.60, 0.20, 1.5, 6600, 0.082]
  m_setscrew_bores:
    source: {page: 159}
    where: {type: M setscrew, hub: ["1.0", "1.1", "1.2", "1.3"]}
    columns: [size, min_bore, max_bore]
    rows:
      - ["5", 2, 5]
      - ["7", 3, 8]
      - ["9", 3, 10]
      - ["12", 4, 14]
      - ["16", 5, 18]
      - ["20", 6, 25]
