- fits: MINEX-H {size}
  columns: [size, max_torque, max_speed, max_bore]
  rows: [
    ["HA 48/12", 1.2, 1800, 16], ["HB 48/12", 2.4, 1800, 16],
    ["HA 60/16", 2, 1800, 22], ["HB 60/16", 4, 1800, 22],
    ["HA 71/20", 3, 1800, 32], ["HB 71/20", 6, 1800, 32],
  ]
