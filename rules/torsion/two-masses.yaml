# Driver and load as two rigid masses, the coupling as the spring between them.
products: [coupling]
rules:
  - id: two_masses.wanted
    derive: two_masses
    when: known(driver_inertia) and known(J_driven) and (vibrating_drive or backlash_free_drive)
    value: true
    source: {page: 16, basis: policy}

  - id: two_masses.excited
    derive: resonance_wanted
    when: two_masses and known(n_low)
    value: true
    source: {page: 16, basis: policy}

  # The spring
  - id: two_masses.two_elements
    derive: series_share
    families: [EVOLASTIC]
    when: two_masses and "double_cardanic" in properties
    value: 0.5
    source: {basis: policy}

  - id: two_masses.metal_stiffness
    derive: C_dyn
    when: two_masses and "damping" not in properties and known(static_stiffness)
    value: static_stiffness
    unit: Nm/rad
    source: {document: servo-de, section: coupling selection}

  - id: two_masses.stiffness
    derive: C_dyn
    when: two_masses and known(stiffness)
    value: stiffness * either(series_share, 1)
    unit: Nm/rad
    priority: 10
    source: {page: 14, basis: policy}

  - id: two_masses.load_share
    derive: load_share
    when: two_masses and known(stiffness_by_load)
    value: T_N / T_KN
    source: {basis: policy}

  - id: two_masses.stiffness_at_load
    derive: C_dyn
    when: two_masses and known(stiffness_by_load)
    value: either(up_to(stiffness_by_load, load_share), last(stiffness_by_load))
    unit: Nm/rad
    priority: 20
    source: {page: 14, basis: policy}

  - id: two_masses.softest
    derive: C_low
    when: resonance_wanted and known(C_dyn)
    value: C_dyn * (1 - stiffness_tolerance)
    unit: Nm/rad
    source: {basis: policy}

  - id: two_masses.softest_warm
    derive: C_low
    when: resonance_wanted and temperature > cool_element_temperature and known(warm_stiffness)
    value: warm_stiffness * either(series_share, 1) * (1 - stiffness_tolerance)
    unit: Nm/rad
    priority: 10
    source: {page: 207, basis: policy}

  - id: two_masses.softest_at_load
    derive: C_low
    when: resonance_wanted and not known(idle_speed) and known(stiffness_by_load)
    value: either(from_key(stiffness_by_load, load_share), lowest(stiffness_by_load)) * (1 - stiffness_tolerance)
    unit: Nm/rad
    priority: 20
    source: {basis: policy}

  - id: two_masses.softest_at_idle
    derive: C_low
    when: resonance_wanted and known(idle_speed) and known(stiffness_by_load)
    value: lowest(stiffness_by_load) * (1 - stiffness_tolerance)
    unit: Nm/rad
    priority: 30
    source: {basis: policy}

  - id: two_masses.stiffest
    derive: C_high
    when: resonance_wanted and known(C_dyn)
    value: C_dyn * (1 + stiffness_tolerance)
    unit: Nm/rad
    source: {basis: policy}

  # The masses
  - id: two_masses.driving_side
    derive: J_1
    when: two_masses
    value: either(J_A, driver_inertia)
    unit: kg·m²
    source: {page: 17, basis: policy}

  - id: two_masses.load_side
    derive: J_2
    when: two_masses
    value: either(J_L, J_driven)
    unit: kg·m²
    source: {page: 17, basis: policy}

  - id: two_masses.light_driving_side
    derive: J_1min
    when: resonance_wanted
    value: either(driver_inertia + lightest_flange_inertia, J_1)
    unit: kg·m²
    source: {page: 17, basis: policy}

  - id: two_masses.without_halves
    check: natural_frequency
    when: two_masses and vibrating_drive and known(f_e) and not known(J_A + J_L)
    status: warn
    shows: [f_e]
    source: {page: 17, basis: policy}

  # Natural frequency
  - id: two_masses.natural_frequency
    derive: f_e
    when: two_masses and known(C_dyn)
    value: sqrt(C_dyn * (J_1 + J_2) / (J_1 * J_2)) / (2 * pi)
    unit: Hz
    source: {document: din-740, section: two-mass model}

  - id: two_masses.lowest_frequency
    derive: f_low
    when: resonance_wanted and known(C_dyn)
    value: f_e * sqrt(C_low / C_dyn)
    unit: Hz
    source: {basis: policy}

  - id: two_masses.highest_frequency
    derive: f_high
    when: resonance_wanted and known(C_dyn)
    value: sqrt(C_high * (J_1min + J_2) / (J_1min * J_2)) / (2 * pi)
    unit: Hz
    source: {basis: policy}

  - id: two_masses.calculated
    check: natural_frequency
    when: vibrating_drive and (not two_masses or known(f_e) and known(J_A + J_L))
    status: pass
    needs: [driver_inertia, load_inertia]
    shows: [f_e]
    source: {document: din-740, section: two-mass model}

  - id: two_masses.no_stiffness
    check: natural_frequency
    when: two_masses and vibrating_drive and not known(C_dyn)
    status: consult
    source: {page: 16, basis: policy}

  # More than all other points together: what cannot be checked ranks behind what can.
  # It reads the tables rather than C_dyn, so the search knows these points before it looks at a candidate.
  - id: two_masses.unchecked
    prefer: vibration
    when: >-
      resonance_wanted and not known(stiffness) and not known(stiffness_by_load)
      and (not known(static_stiffness) or "damping" in properties)
    penalty: 400
    source: {basis: policy}
