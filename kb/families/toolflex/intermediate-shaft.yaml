tables:
  zr_dimensions:
    source: {page: 168}
    where: {type: ZR}
    columns: [size, outside_diameter, joint_length, insertion_depth, min_gap, max_gap, length_without_gap, swing_diameter]
    rows:
      - ["20", 40, 40, 12.5, 80, 2975, 25, 41.2]
      - ["30", 55, 58.5, 17.0, 114, 3466, 34, 58.0]
      - ["38", 65, 61, 21.0, 129, 3958, 42, 72.6]
      - ["45", 83, 78.5, 25.0, 149, 3950, 50, 89.0]
  zr_bores:
    source: {page: 168}
    where: {type: ZR, hub: ["7.5", "7.6"]}
    columns: [size, min_bore, max_bore]
    rows:
      - ["20", 8, 20]
      - ["30", 10, 28]
      - ["38", 12, 38]
      - ["45", 14, 45]
  zr_data:  # no displacements are printed
    source: {page: 168}
    where: {type: ZR}
    columns: [size, T_KN, hub_inertia, tube_inertia, stiffness_at_one_metre]
    rows:
      - ["20", 15, 0.000024378, 0.000329, 1935]
      - ["30", 35, 0.000121256, 0.000673, 3800]
      - ["38", 65, 0.000253162, 0.001199, 7240]
      - ["45", 170, 0.000961451, 0.004560, 23183]
  zr_friction:
    source: {page: 168}
    where: {type: ZR, hub: "7.5"}
    columns: [size, friction_torques]
    rows:
      - ["20", {8: 20, 9: 23, 10: 25, 11: 28, 12: 30, 14: 35, 15: 38, 16: 40, 18: 45, 19: 48, 20: 50}]
      - ["30", {10: 51, 11: 56, 12: 61, 14: 71, 15: 76, 16: 81, 18: 92, 19: 97, 20: 102, 24: 122, 25: 127, 28: 143}]
      - ["38", {12: 120, 14: 140, 15: 150, 16: 160, 18: 180, 19: 190, 20: 200, 24: 240, 25: 250, 28: 280, 30: 300, 32: 320, 35: 350, 38: 380}]
      - ["45", {14: 197, 15: 211, 16: 226, 18: 254, 19: 268, 20: 282, 24: 338, 25: 352, 28: 395, 30: 423, 32: 451, 35: 493, 38: 536, 40: 564, 42: 592, 45: 634}]
