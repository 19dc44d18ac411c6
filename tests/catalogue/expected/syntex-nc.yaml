# Size 60 with T2 as on pages 311 and 312; page 310 prints 180 Nm.
- fits: SYNTEX-NC {size} {element}
  columns: [size, element, max_torque]
  rows:
    - ["15", "T1", 3.5]
    - ["15", "T2", 7]
    - ["15", "T3", 14]
    - ["25", "T1", 15]
    - ["25", "T2", 35]
    - ["25", "T3", 65]
    - ["32", "T1", 38]
    - ["32", "T2", 75]
    - ["32", "T3", 150]
    - ["42", "T1", 65]
    - ["42", "T2", 135]
    - ["42", "T3", 265]
    - ["60", "T1", 140]
    - ["60", "T2", 280]
    - ["60", "T3", 550]

- fits: SYNTEX-NC {size} standard
  columns: [size, max_speed, max_bore]
  rows:
    - ["15", 3500, 15]
    - ["25", 3000, 25]
    - ["32", 3000, 32]
    - ["42", 2500, 42]
    - ["60", 2000, 60]
