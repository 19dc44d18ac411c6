# Selection by operating factors, pages 18 to 21.
products: [coupling]
rules:
  - id: operating.row
    derive: operating_row
    when: count(application_rows) > 0
    value: most_severe(operating_factors, application_rows)
    source: {page: 19, basis: policy}

  - id: operating.range
    derive: S_B_range
    when: known(operating_row)
    value: at(operating_factors, operating_row)
    source: {page: 19}

  - id: operating.highest_factor
    assume: S_B
    when: not known(operating_factor) and not known(operating_row) and method == "operating_factors"
    value: highest_operating_factor
    priority: 1
    source: {page: 19, basis: policy}

  - id: operating.factor
    assume: S_B
    when: not known(operating_factor) and known(operating_row) and method == "operating_factors"
    value: highest(S_B_range)
    priority: 2
    source: {page: 19, basis: policy}

  - id: operating.given_factor
    derive: S_B
    when: known(operating_factor) and method in ["operating_factors", "hydrostatic", "servo", "servo_hydraulic"]
    value: operating_factor
    priority: 50
    source: {page: 21}

  - id: operating.factor_below_range
    check: method
    when: operating_factor < lowest(S_B_range) and method == "operating_factors"
    status: warn
    shows: [S_B_range]
    source: {page: 19, basis: policy}

  - id: operating.same_direction
    derive: S_R
    when: not reversing
    value: at(direction_factors, "same")
    source: {page: 19}

  - id: operating.alternating_direction
    derive: S_R
    when: reversing
    value: at(direction_factors, "alternating")
    priority: 10
    source: {page: 19}

  - id: operating.start_factor
    derive: S_Z
    when: method == "operating_factors"
    value: below(operating_start_factors, starts)
    priority: 11
    source: {page: 19}

  - id: operating.last_start_factor
    assume: S_Z
    when: starts >= highest(keys(operating_start_factors)) and method == "operating_factors"
    value: last(operating_start_factors)
    priority: 12
    source: {page: 19, basis: policy}

  - id: operating.too_many_starts
    check: starts
    when: starts >= highest(keys(operating_start_factors)) and method == "operating_factors"
    status: consult
    source: {page: 19, basis: policy}

  - id: operating.rated_torque
    check: rated_torque
    when: method == "operating_factors"
    require: T_KN >= T_N * S_B * S_t * S_R
    needs: [torque]
    source: {page: 20}

  - id: operating.peak
    derive: T_S
    when: method == "operating_factors"
    value: machine_peak
    unit: Nm
    priority: 2
    source: {page: 21}

  - id: operating.peak_torque
    check: peak_torque
    when: not peak_under_load and method == "operating_factors"
    require: T_Kmax >= T_S * S_Z * S_t * S_R
    needs: [torque]
    source: {page: 20}

  - id: operating.peak_under_load
    check: peak_torque
    when: peak_under_load and method == "operating_factors"
    require: T_Kmax >= (T_N + T_S) * S_Z * S_t * S_R
    needs: [torque]
    source: {page: 20}
