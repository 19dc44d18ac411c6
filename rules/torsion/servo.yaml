# Advice of the older edition, which the 2023/24 method no longer prints.
products: [coupling]
rules:
  - id: servo_dynamics.twist
    derive: peak_twist
    when: two_masses and backlash_free_drive and known(static_stiffness)
    value: 180 * T_AS / (pi * static_stiffness)
    unit: °
    source: {document: servo-de, section: coupling selection}

  - id: servo_dynamics.margin
    check: resonance_margin
    when: two_masses and not vibrating_drive and known(top_speed) and known(f_e)
    require: f_e >= 2 * top_speed / 60
    else: warn
    shows: [peak_twist]
    source: {document: servo-de, section: coupling selection}

  - id: servo_dynamics.without_speed
    check: natural_frequency
    when: two_masses and not vibrating_drive and not known(top_speed) and known(f_e)
    status: pass
    shows: [f_e, peak_twist]
    source: {document: servo-de, section: coupling selection}
