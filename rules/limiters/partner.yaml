# The coupling of a shaft-to-shaft combination. Its own rules size it, on the facts in the factor `partner_drive`.
products: [torque_limiter]
rules:
  - id: limiter.partner_running_torque
    derive: T_N_partner
    when: '"shaft" in outputs'
    value: running_torque
    unit: Nm
    source: {page: 286, basis: policy}

  - id: limiter.partner_running_torque_unknown
    assume: T_N_partner
    when: not known(running_torque) and "shaft" in outputs
    value: max(either(T_op, set_torque / setting_margin), either(load_torque, 0))
    unit: Nm
    priority: 10
    source: {page: 286, basis: policy}

  - id: limiter.partner_whole_torque
    derive: setting_adds_to_load
    when: '"shaft" in outputs'
    value: false
    source: {page: 286, basis: policy}

  - id: limiter.partner_lower_rating  # runs among the coupling's own rules
    check: peak_torque
    products: [coupling]
    families: [BoWex]
    when: known(T_Kmax_combined) and method == "din740"
    require: T_Kmax_combined >= T_S * S_Z * S_t
    source: {page: 287}
