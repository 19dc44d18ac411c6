- fits: BoWex M-{size}
  columns: [size, rated_torque, max_torque, vibratory_torque, max_speed, max_bore]
  rows: [
    ["14", 10, 30, 5, 14000, 15], ["19", 16, 48, 8, 11800, 20],
    ["24", 20, 60, 10, 10600, 24], ["28", 45, 135, 23, 8500, 28],
    ["32", 60, 180, 30, 7500, 32], ["38", 80, 240, 40, 6700, 38],
    ["42", 100, 300, 50, 6000, 42], ["48", 140, 420, 70, 5600, 48],
    ["65", 380, 1140, 190, 4000, 65],
  ]
- fits: BoWex I-{size}
  columns: [size, rated_torque, max_torque, vibratory_torque, max_speed, max_bore]
  rows: [
    ["80", 700, 2100, 350, 3150, 90], ["100", 1200, 3600, 600, 3000, 100],
    ["125", 2500, 7500, 1250, 2120, 125],
  ]
- fits: BoWex M-{size}C sintered
  columns: [size, rated_torque, max_torque, vibratory_torque, max_speed, max_bore]
  rows: [
    ["14", 15, 45, 7.5, 14000, 15], ["19", 24, 72, 12, 11800, 20],
    ["24", 30, 90, 15, 10600, 24], ["28", 70, 210, 35, 8500, 28],
    ["32", 90, 270, 45, 7500, 32], ["38", 120, 360, 60, 6700, 38],
    ["48", 200, 600, 100, 5600, 48], ["65", 560, 1680, 280, 4000, 65],
  ]
- fits: BoWex M-{size}C steel
  columns: [size, rated_torque, max_torque, vibratory_torque, max_speed, max_bore]
  rows: [
    ["80", 1000, 3000, 500, 3150, 90],
  ]
- fits: BoWex junior {size}
  columns: [size, rated_torque, max_torque, vibratory_torque, max_speed, max_bore]
  rows: [
    ["14", 5, 10, 2.5, 6000, 14], ["19", 8, 16, 4, 6000, 19],
    ["24", 12, 24, 6, 6000, 24],
  ]
- fits: BoWex junior M-{size}
  columns: [size, rated_torque, max_torque, vibratory_torque, max_speed, max_bore]
  rows: [
    ["14", 5, 10, 2.5, 6000, 14], ["19", 8, 16, 4, 6000, 19],
    ["24", 12, 24, 6, 6000, 24],
  ]
- fits: BoWex {size} AS
  columns: [size, rated_torque, max_torque, vibratory_torque, max_speed, max_bore]
  rows: [
    ["24", 20, 60, 10, 10600, 24], ["28", 45, 135, 23, 8500, 28],
    ["32", 60, 180, 30, 7500, 32], ["45", 140, 420, 70, 5600, 45],
    ["65", 380, 1140, 190, 4000, 65],
  ]
- fits: BoWex {size} SSR
  columns: [size, rated_torque, max_torque, vibratory_torque, max_speed, max_bore]
  rows: [
    ["24", 20, 60, 10, 10600, 22], ["28", 45, 135, 23, 8500, 26],
    ["32", 60, 180, 30, 7500, 30], ["45", 140, 420, 70, 5600, 42],
    ["65", 380, 1140, 190, 4000, 65],
  ]
- fits: BoWex GT-{size}
  columns: [size, rated_torque, max_torque, vibratory_torque, max_speed, max_bore]
  rows: [
    ["28", 70, 210, 35, 8500, 28], ["38", 120, 360, 60, 6700, 38],
    ["48", 200, 600, 100, 5600, 48], ["65", 560, 1680, 280, 4000, 65],
  ]
- fits: BoWex {size} ZR
  columns: [size, rated_torque, max_torque, vibratory_torque, max_speed, max_bore]
  rows: [
    ["14", 10, 20, 5, 1000, 14], ["28", 45, 90, 23, 1000, 28],
    ["42", 100, 200, 50, 1000, 42], ["48", 140, 280, 70, 1000, 48],
  ]
