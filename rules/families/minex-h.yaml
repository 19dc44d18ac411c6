families: [MINEX-H]
rules:
  - id: minex_h.running_torque
    check: rated_torque
    require: T_Kmax > running_torque * either(operating_factor, 1)
    needs: [torque]
    source: {page: 276}

  - id: minex_h.peak
    check: peak_torque
    when: highest_torque >= T_Kmax
    status: warn
    shows: [highest_torque, T_Kmax]
    source: {page: 276}

  - id: minex_h.stated_slip_speed
    derive: n_slip
    when: known(slip_speed)
    value: slip_speed
    unit: rpm
    priority: 10
    source: {page: 276}

  - id: minex_h.stalled_load
    assume: n_slip
    when: known(slip_share) and not known(slip_speed)
    value: top_speed
    unit: rpm
    source: {page: 276, basis: policy}

  - id: minex_h.stated_share
    derive: Z_slip
    when: known(slip_share)
    value: slip_share
    priority: 10
    source: {page: 276}

  - id: minex_h.continuous_slip
    assume: Z_slip
    when: known(slip_speed) and not known(slip_share)
    value: 1
    source: {page: 276, basis: policy}

  - id: minex_h.heat
    derive: P_V
    when: known(slip_speed) or known(slip_share)
    value: T_Kmax * n_slip / 9.55 * Z_slip
    unit: W
    source: {page: 276}

  - id: minex_h.permissible_heat
    check: slip_heat
    when: known(slip_speed) or not known(slip_share)
    require: P_V <= P_V_perm
    needs: [slip_speed]
    source: {page: 276}

  - id: minex_h.heat_of_stalled_load
    check: slip_heat
    when: known(slip_share) and not known(slip_speed)
    require: P_V <= P_V_perm
    source: {page: 276}

  - id: minex_h.slip_speed
    check: speed
    when: known(slip_speed) and not slip_speed <= top_speed
    require: slip_speed <= n_K
    source: {page: 276, basis: policy}

  - id: minex_h.warm
    check: temperature
    when: temperature > warm_magnet_temperature and temperature <= t_max
    status: consult
    source: {page: 276, basis: policy}

  - id: minex_h.nearest_slip_torque
    prefer: plainness
    when: known(T_Kmax)
    penalty: T_Kmax
    source: {basis: policy}
