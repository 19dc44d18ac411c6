# DIN 740 part 2, pages 14 to 17.
products: [coupling]
rules:
  - id: din740.load_torque
    derive: T_N
    when: known(load_torque) and method == "din740"
    value: load_torque
    unit: Nm
    priority: 20
    source: {page: 17}

  - id: din740.rated_torque
    check: rated_torque
    when: method == "din740"
    require: T_KN >= T_N * S_t
    needs: [torque]
    source: {page: 16}

  # Starts
  - id: din740.start_factor
    derive: S_Z
    when: method == "din740"
    value: below(din740_start_factors, starts)
    priority: 1
    source: {page: 15}

  - id: din740.borrowed_start_factor
    assume: S_Z
    when: method == "din740" and sizing == "servo"
    value: below(din740_start_factors, starts)
    priority: 2
    source: {page: 23, basis: policy}

  - id: din740.last_start_factor
    assume: S_Z
    when: starts >= highest(keys(din740_start_factors)) and method == "din740"
    value: last(din740_start_factors)
    priority: 3
    source: {page: 15, basis: policy}

  - id: din740.own_start_factor
    derive: S_Z
    when: method == "din740" and known(start_factors)
    value: below(start_factors, starts)
    priority: 4
    source: {page: 15}

  - id: din740.last_own_start_factor
    assume: S_Z
    when: method == "din740" and starts >= highest(keys(start_factors))
    value: last(start_factors)
    priority: 5
    source: {page: 15, basis: policy}

  - id: din740.too_many_starts
    check: starts
    when: method == "din740" and starts >= highest(keys(either(start_factors, din740_start_factors)))
    status: consult
    source: {page: 15, basis: policy}

  # Shocks
  - id: din740.driver_shock_factor
    derive: S_A
    value: at(shock_factors, shock)
    source: {page: 15}

  - id: din740.load_shock_factor
    derive: S_L
    when: known(T_LS)
    value: at(shock_factors, shock)
    source: {page: 15}

  - id: din740.driver_shock
    derive: T_S
    when: method == "din740"
    value: T_AS * M_A * S_A
    unit: Nm
    priority: 1
    source: {page: 16}

  - id: din740.load_shock
    derive: T_SL
    when: known(T_LS) and method == "din740"
    value: T_LS * M_L * S_L
    unit: Nm
    priority: 1
    source: {page: 16}

  # Of the two shocks, the larger is checked.
  - id: din740.peak_torque
    check: peak_torque
    when: not peak_under_load and method == "din740" and not T_SL > T_S
    require: T_Kmax >= T_S * S_Z * S_t
    needs: [torque]
    source: {page: 16}

  - id: din740.peak_under_load
    check: peak_torque
    when: peak_under_load and method == "din740" and not T_SL > T_S
    require: T_Kmax >= T_S * S_Z * S_t + T_N * S_t
    needs: [torque]
    source: {page: 16}

  - id: din740.load_peak
    check: peak_torque
    when: known(T_LS) and not peak_under_load and method == "din740" and T_SL > T_S
    require: T_Kmax >= T_SL * S_Z * S_t
    shows: [T_S]
    source: {page: 16}

  - id: din740.load_peak_under_load
    check: peak_torque
    when: known(T_LS) and peak_under_load and method == "din740" and T_SL > T_S
    require: T_Kmax >= T_SL * S_Z * S_t + T_N * S_t
    shows: [T_S]
    source: {page: 16}

  - id: din740.no_operating_factor
    check: method
    when: known(operating_factor) and method == "din740"
    status: warn
    source: {page: 16, basis: policy}
