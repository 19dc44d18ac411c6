# The setting of a torque limiter, and the spring range that must contain it (page 281).
products: [torque_limiter]
rules:
  # The highest operating torque, which the limiter must not trip at
  - id: limiter.operating_torque
    derive: T_op
    when: known(machine_peak) or known(load_peak_torque)
    value: max(either(machine_peak, 0), either(load_peak_torque, 0), either(T_AN, 0), either(load_torque, 0), either(brake_torque, 0))
    unit: Nm
    source: {page: 281}

  - id: limiter.plain_operating_torque
    derive: T_op
    when: known(machine_peak) and not (max(either(T_AN, 0), either(load_torque, 0), either(brake_torque, 0)) > machine_peak)
    value: machine_peak
    unit: Nm
    priority: 10
    source: {page: 281}

  - id: limiter.operating_torque_under_load
    derive: T_op
    when: peak_under_load and not brake_torque > machine_peak + running_torque
    value: machine_peak + running_torque
    unit: Nm
    priority: 20
    source: {page: 281, basis: policy}

  - id: limiter.peak_assumed
    derive: peak_assumed
    when: known(T_AN) and not known(peak_torque) and "peak_ratio" not in stated and not load_peak_torque >= T_AS
    value: true
    source: {basis: policy}

  - id: limiter.stated_operating_torque
    derive: T_op_stated
    when: peak_assumed or not known(T_op) and known(either(load_torque, brake_torque))
    value: max(either(T_AN, 0), either(load_torque, 0), either(load_peak_torque, 0), either(brake_torque, 0))
    unit: Nm
    source: {page: 281, basis: policy}

  - id: limiter.peak_not_given
    warn: peak_torque
    when: peak_assumed
    shows: [peak_ratio, T_AS, set_torque]
    source: {page: 281, basis: policy}

  # The setting
  - id: limiter.lowest_setting
    derive: set_torque
    value: ceil(10 * setting_margin * T_op) / 10
    unit: Nm
    source: {page: 281}

  - id: limiter.setting_at_machine_limit
    assume: set_torque
    when: >-
      max_machine_torque < ceil(10 * setting_margin * T_op) / 10
      and (peak_assumed or max_machine_torque >= setting_margin * T_op)
    value: max_machine_torque
    unit: Nm
    priority: 10
    source: {page: 281, basis: policy}

  - id: limiter.setting
    derive: T_trip
    value: set_torque
    unit: Nm
    source: {page: 281}

  - id: limiter.raised_setting
    derive: T_trip
    when: max_machine_torque >= T_set_min and "set_torque" not in stated and T_set_min > set_torque
    value: T_set_min
    unit: Nm
    priority: 10
    source: {page: 281, basis: policy}

  - id: limiter.torque_on_hubs  # what the general rules hold keys and clamping hubs against
    derive: highest_torque
    value: T_trip
    unit: Nm
    priority: 100
    source: {page: 281, basis: policy}

  - id: limiter.margin
    check: set_torque
    when: not peak_assumed and known(T_op) and "set_torque" in stated
    require: T_trip >= setting_margin * T_op
    source: {page: 281}

  - id: limiter.margin_by_choice  # no figures: a setting chosen for its margin would always look fully used
    check: set_torque
    when: '"set_torque" not in stated and T_trip >= setting_margin * T_op'
    status: pass
    source: {page: 281}

  - id: limiter.unknown_setting
    check: set_torque
    when: not known(set_torque)
    status: consult
    shows: [torque]
    source: {page: 281, basis: policy}

  - id: limiter.no_operating_torque
    check: set_torque
    when: known(set_torque) and not known(T_op) and not known(T_op_stated)
    status: not_checked
    shows: [torque]
    source: {page: 281}

  - id: limiter.margin_over_stated_torque
    check: set_torque
    when: known(T_op_stated) and not T_trip >= setting_margin * T_op
    require: T_trip >= setting_margin * T_op_stated
    source: {page: 281}

  - id: limiter.margin_over_assumed_peak
    check: set_torque
    when: peak_assumed and ("set_torque" in stated or T_trip < setting_margin * T_op)
    require: T_trip >= setting_margin * T_op
    else: warn
    source: {page: 281, basis: policy}

  - id: limiter.machine_protected
    check: machine_protection
    require: T_trip <= max_machine_torque
    needs: [max_machine_torque]
    source: {page: 281, basis: policy}

  # The spring range
  - id: limiter.range_top
    check: setting_range
    require: T_trip <= T_Kmax
    source: {page: 281, basis: policy}

  - id: limiter.range_bottom
    check: lowest_setting
    when: not T_trip > set_torque and not (T_trip < T_set_min and T_trip >= T_set_special)
    require: set_torque >= T_set_min
    source: {page: 281, basis: policy}

  - id: limiter.raised_into_range
    check: lowest_setting
    when: T_trip > set_torque
    status: pass
    source: {page: 281, basis: policy}

  - id: limiter.unused_factors
    check: method
    when: any_of(stated, ["operating_factor", "shock", "starts", "motion"]) and "shaft" not in outputs
    status: warn
    source: {page: 281}
