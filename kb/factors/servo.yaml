# A range of operating factors is written [low, high].
servo_start_factors:  # S_Z below each number of starts a minute
  source:
    page: 23
    basis: inferred
    reason:
      en: The heading says per hour, but the examples on pages 24 and 25 count starts per minute.
      de: Die Überschrift nennt Anläufe je Stunde, doch die Beispiele auf den Seiten 24 und 25 zählen je Minute.
  value: {20: 1.0, 60: 1.2, 120: 1.4, 180: 1.6, 240: 1.8}

highest_servo_start_factor:
  source: {page: 23}
  value: 2.0

servo_spindle_factors:
  source:
    page: 23
    basis: inferred
    reason:
      en: As they stand, the ranges give the mildest shocks the highest factor, so they are read one row higher. Heavy shocks take the range of all main spindles.
      de: So wie sie stehen, geben die Bereiche den leichtesten Stößen den höchsten Faktor; sie werden daher eine Zeile höher gelesen. Für schwere Stöße gilt der Bereich aller Hauptspindeln.
  value: {moderate: [1.5, 2.5], medium: [2.0, 3.0], heavy: [2.0, 5.0]}

servo_positioning_factors:  # ball screw and toothed belt
  source: {page: 23}
  value: [2.5, 4.0]

servo_lowest_ratio:
  source: {page: 23}
  value: 3

servo_gearbox_factors:  # up to and including each ratio
  source: {page: 23}
  value: {5: 8.0, 7: 5.0}

servo_high_ratio_factor:
  source: {page: 23}
  value: 3.0

servo_high_speed_factors:  # ROTEX GS HP on a main spindle
  source: {page: 23}
  value: [2.0, 3.0]

hard_spider_factor:  # 64 and 72 ShD without steel hubs
  source: {page: 23}
  value: 4.0

servo_hydraulic_factors:
  source: {page: 23}
  value: {pulsating: [1.2, 1.3], vibratory: [1.3, 1.5]}

aluminium_hydraulic_factor:  # the least S_t · S_B
  source: {page: 23}
  value: 1.5

servo_motion_factors:  # TOOLFLEX and RADEX-NC
  source: {page: 23}
  value: {uniform: [1.5, 1.5], irregular: [2.0, 2.0], shock: [2.5, 4.0]}

servo_machine_tool_factors:
  source: {page: 23}
  value: [1.5, 2.0]
