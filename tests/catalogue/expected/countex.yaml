- fits: COUNTEX {size}
  columns: [size, rated_torque, max_torque, max_bore]
  rows:
    - ["6", 0.3, 0.6, 6]
    - ["12", 0.5, 1, 12]
    - ["14", 1, 2, 14]
