- fits: POLY {size} PKZ
  columns: [size, rated_torque, max_torque, vibratory_torque, max_speed, max_bore]
  rows:
    - ["8", 42, 84, null, 5000, 28]
    - ["9", 72, 144, null, 5000, 38]
    - ["10", 100, 200, null, 5000, 42]
    - ["12", 170, 340, null, 5000, 48]
    - ["14", 210, 420, null, 4800, 55]
    - ["15", 320, 640, null, 4300, 60]
    - ["17", 400, 800, null, 3800, 65]
    - ["20", 820, 1640, null, 3300, 75]
    - ["22", 1100, 2200, null, 3000, 85]
    - ["25", 1600, 3200, null, 2700, 90]
    - ["30", 3950, 7900, null, 2200, 110]
- fits: POLY {size} PKD
  columns: [size, rated_torque, max_torque, vibratory_torque, max_speed, max_bore]
  rows:
    - ["15", 320, 640, null, 4300, 50]
    - ["17", 400, 800, null, 3800, 60]
    - ["20", 820, 1640, null, 3300, 70]
    - ["25", 1600, 3200, null, 2700, 95]
    - ["30", 3950, 7900, null, 2200, 110]
    - ["35", 6100, 12200, null, 1850, 145]
- fits: POLY {size} PKA
  columns: [size, rated_torque, max_torque, vibratory_torque, max_speed, max_bore]
  rows:
    - ["8", 42, 84, null, 5000, 40]
    - ["9", 72, 144, null, 5000, 50]
    - ["10", 100, 200, null, 5000, 55]
    - ["12", 170, 340, null, 5000, 70]
    - ["14", 210, 420, null, 4800, 75]
    - ["15", 320, 640, null, 4300, 80]
    - ["20", 820, 1640, null, 3300, 110]
