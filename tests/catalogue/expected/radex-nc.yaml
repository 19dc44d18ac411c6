- fits: RADEX-NC {size} 2.5
  columns: [size, rated_torque, max_torque, max_speed, max_bore]
  rows:
    - ["5", 2.5, 5, 18300, 12]
    - ["10", 7.5, 15, 13600, 15]
    - ["16", 35, 53, 10500, 20]
    - ["21", 70, 105, 8500, 30]
    - ["26", 120, 180, 7000, 38]
    - ["36", 340, 510, 5700, 45]
- fits: RADEX-NC {size} 3.5
  columns: [size, rated_torque, max_torque, max_speed, max_bore]
  rows:
    - ["43", 600, 900, 8100, 55]
    - ["51", 1300, 1950, 6700, 70]
    - ["61", 2000, 3000, 6100, 80]
    - ["75", 3200, 4800, 5100, 90]
- fits: RADEX-NC {size} 6.5
  columns: [size, rated_torque, max_torque, max_speed, max_bore]
  rows:
    - ["16", 35, 53, 31150, 20]
    - ["21", 70, 105, 24700, 28]
    - ["26", 120, 180, 20800, 35]
    - ["36", 340, 510, 17100, 42]
    - ["43", 600, 900, 13800, 60]
    - ["51", 1300, 1950, 11600, 70]
    - ["61", 2000, 3000, 10000, 80]
- fits: RADEX-NC {size} ZR
  columns: [size, rated_torque, max_torque, max_speed, max_bore]
  rows:
    - ["16", 35, null, null, 20]
    - ["21", 70, null, null, 30]
    - ["26", 120, null, null, 35]
    - ["36", 340, null, null, 45]
