# Where the orders meet the natural frequency. Order i resonates at 60 · f / i, so a range of speeds
# and a band of frequencies mark out a range of orders.
products: [coupling]
rules:
  - id: resonance.speeds
    derive: n_R
    when: two_masses and known(excited_orders) and known(C_dyn)
    value: resonance_speeds(f_e, excited_orders)
    unit: rpm
    source: {document: din-740, section: two-mass model}

  - id: resonance.lowest_order
    derive: i_low
    when: resonance_wanted and known(C_dyn)
    value: 60 * f_low * (1 - resonance_clearance) / top_speed
    source: {basis: policy}

  - id: resonance.highest_order
    derive: i_high
    when: resonance_wanted and known(C_dyn)
    value: 60 * f_high * (1 + resonance_clearance) / n_low
    source: {basis: policy}

  - id: resonance.highest_order_at_speed
    derive: i_run
    when: resonance_wanted and known(C_dyn)
    value: 60 * f_high * (1 + resonance_clearance) / speed
    source: {basis: policy}

  - id: resonance.orders
    derive: resonant_orders
    when: resonance_wanted and known(C_dyn)
    value: between(excited_orders, i_low, i_high)
    source: {basis: policy}

  - id: resonance.speeds_in_range
    derive: n_Rin
    when: resonance_wanted and count(resonant_orders) > 0
    value: resonance_speeds(f_e, resonant_orders)
    unit: rpm
    source: {document: din-740, section: two-mass model}

  - id: resonance.clear
    check: resonance
    when: resonance_wanted and count(resonant_orders) == 0
    status: pass
    shows: [n_R, resonant_orders]
    source: {page: 16, basis: policy}

  - id: resonance.in_range
    check: resonance
    when: resonance_wanted and count(resonant_orders) > 0
    status: consult
    shows: [n_R, resonant_orders]
    source: {page: 16, basis: policy}

  - id: resonance.rank_in_range
    prefer: vibration
    when: resonance_wanted and count(resonant_orders) > 0
    penalty: 100
    source: {page: 16, basis: policy}

  - id: resonance.rank_at_speed
    prefer: vibration
    when: resonance_wanted and lowest(resonant_orders) <= i_run
    penalty: 50
    source: {page: 16, basis: policy}

  - id: resonance.above_range
    check: resonance
    when: resonance_wanted and highest(excited_orders) < i_low
    status: warn
    source: {basis: policy}

  - id: resonance.must_be_passed
    check: resonance
    families: [SINULASTIC]
    when: resonance_wanted and i_main < i_low
    status: consult
    source: {page: 248}

  - id: resonance.misfire
    check: resonance
    when: resonance_wanted and i_cyl not in excited_orders and i_cyl >= i_low and i_cyl <= i_run
    status: warn
    source: {basis: policy}

  - id: resonance.rank_misfire
    prefer: vibration
    when: resonance_wanted and i_cyl not in excited_orders and i_cyl >= i_low and i_cyl <= i_run
    penalty: 5
    source: {basis: policy}
