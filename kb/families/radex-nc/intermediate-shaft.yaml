tables:
  zr_dimensions:
    source: {page: 176}
    where: {type: ZR}
    columns: [size, outside_diameter, joint_length, insertion_depth, min_gap, max_gap, length_without_gap, swing_diameter]
    rows:
      - ["16", 46, 42, 17.0, null, null, 34, 48.9]
      - ["21", 58, 47.5, 17.0, 92, 3466, 34, 59.2]
      - ["26", 69, 59, 21.5, 124, 3957, 43, 72.6]
      - ["36", 84, 62.3, 26.5, 114, 3947, 53, 86.8]
  zr_bores:
    source: {page: 176}
    where: {type: ZR, hub: ["7.5", "7.6"]}
    columns: [size, min_bore, max_bore]
    rows:
      - ["16", 6, 20]
      - ["21", 8, 30]
      - ["26", 10, 35]
      - ["36", 12, 45]
  zr_data:  # neither speed nor displacements are printed
    source: {page: 176}
    where: {type: ZR}
    columns: [size, T_KN, hub_inertia, tube_inertia, stiffness_at_one_metre]
    rows:
      - ["16", 35, 0.000049596, 0.000329, 2449]
      - ["21", 70, 0.000138744, 0.000673, 4980]
      - ["26", 120, 0.000348421, 0.001199, 9220]
      - ["36", 340, 0.000869569, 0.004560, 34014]
  zr_friction:
    source: {page: 176}
    where: {type: ZR, hub: "7.5"}
    columns: [size, friction_torques]
    rows:
      - ["16", {10: 51, 11: 56, 12: 61, 14: 71, 15: 76, 16: 81, 18: 92, 19: 97, 20: 102}]
      - ["21", {12: 61, 14: 71, 15: 76, 16: 81, 18: 92, 19: 97, 20: 102, 24: 122, 25: 127, 28: 143, 30: 153}]
      - ["26", {15: 150, 16: 160, 18: 180, 19: 190, 20: 200, 24: 240, 25: 250, 28: 280, 30: 300}]
      - ["36", {19: 268, 20: 282, 24: 338, 25: 352, 28: 395, 30: 423, 32: 451, 35: 493, 38: 536, 40: 564, 42: 592, 45: 634}]
