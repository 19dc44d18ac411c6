tables:
  s_h_dimensions:  # the gap is E1, at which the coupling lifts out radially
    source: {page: 166}
    where: {type: S-H}
    columns: [size, length, hub_length, hub_gap, outside_diameter, swing_diameter, gap, insertion_depth]
    rows:
      - ["20", 51, 19.5, 12.0, 40, 41.2, 26.0, 12.5]
      - ["30", 68, 25.5, 17.0, 55, 57.7, 34.0, 17.0]
      - ["38", 78, 30.0, 18.0, 65, 72.6, 36.0, 21.0]
      - ["45", 94.5, 36.0, 22.5, 83, 88.8, 46.5, 24.0]
  s_h_bores:
    source: {page: 166}
    where: {type: S-H, hub: ["7.8", "7.9"]}
    columns: [size, min_bore, max_bore]
    rows:
      - ["20", 8, 20]
      - ["30", 10, 30]
      - ["38", 12, 38]
      - ["45", 14, 45]
  s_h_data:
    source: {page: 166}
    where: {type: S-H}
    columns: [size, T_KN, n_max, inertia, static_stiffness, axial_stiffness, radial_stiffness,
              axial_plus, axial_minus, radial_limit, angular_limit, weight]
    rows:
      - ["20", 15, 9550, 0.000028, 9600, 63, 189, 0.4, 0.4, 0.15, 1.0, 0.110]
      - ["30", 35, 6950, 0.000132, 17800, 97, 233, 0.5, 0.5, 0.20, 1.5, 0.285]
      - ["38", 65, 5850, 0.000292, 37400, 108, 318, 0.6, 0.6, 0.20, 1.5, 0.422]
      - ["45", 170, 4750, 0.001003, 95800, 132, 738, 0.9, 0.9, 0.20, 1.5, 0.897]
  m_h_dimensions:  # the gap is E1, at which the coupling lifts out radially
    source: {page: 166}
    where: {type: M-H}
    columns: [size, length, hub_length, hub_gap, outside_diameter, swing_diameter, gap, insertion_depth]
    rows:
      - ["20", 58, 19.5, 19.0, 40, 41.2, 33.0, 12.5]
      - ["30", 77, 25.5, 26.0, 55, 57.7, 43.0, 17.0]
      - ["38", 90, 30.0, 30.0, 65, 72.6, 48.0, 21.0]
      - ["45", 111, 36.0, 39.0, 83, 88.8, 63.0, 24.0]
  m_h_bores:
    source: {page: 166}
    where: {type: M-H, hub: ["7.8", "7.9"]}
    columns: [size, min_bore, max_bore]
    rows:
      - ["20", 8, 20]
      - ["30", 10, 30]
      - ["38", 12, 38]
      - ["45", 14, 45]
  m_h_data:
    source: {page: 166}
    where: {type: M-H}
    columns: [size, T_KN, n_max, inertia, static_stiffness, axial_stiffness, radial_stiffness,
              axial_plus, axial_minus, radial_limit, angular_limit, weight]
    rows:
      - ["20", 15, 9550, 0.000029, 6600, 42, 126, 0.6, 0.6, 0.20, 1.5, 0.115]
      - ["30", 35, 6950, 0.000138, 14800, 65, 155, 0.8, 0.8, 0.25, 2.0, 0.304]
      - ["38", 65, 5850, 0.000310, 24900, 72, 212, 0.8, 0.8, 0.25, 2.0, 0.445]
      - ["45", 170, 4750, 0.001069, 64000, 88, 492, 1.0, 1.0, 0.25, 2.0, 0.947]
  h_friction:
    source: {page: 166}
    where: {type: [S-H, M-H], hub: "7.8"}
    columns: [size, friction_torques]
    rows:
      - ["20", {8: 20, 9: 23, 10: 25, 11: 28, 12: 30, 14: 35, 15: 38, 16: 40, 18: 45, 19: 48, 20: 50}]
      - ["30", {10: 51, 11: 56, 12: 61, 14: 71, 15: 76, 16: 81, 18: 92, 19: 97, 20: 102, 24: 122, 25: 127, 28: 143}]
      - ["38", {12: 120, 14: 140, 15: 150, 16: 160, 18: 180, 19: 190, 20: 200, 24: 240, 25: 250, 28: 280, 30: 300, 32: 320, 35: 350, 38: 380}]
      - ["45", {14: 197, 15: 211, 16: 226, 18: 254, 19: 268, 20: 282, 24: 338, 25: 352, 28: 395, 30: 423, 32: 451, 35: 493, 38: 536, 40: 564, 42: 592, 45: 634}]
