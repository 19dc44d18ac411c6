# DIN 740 part 2, items 2.2 and 2.3 on page 16, at the worst speed and stiffness. The amplitudes of the orders
# are added, as if all peaked together. The tuning q is the rotational over the natural frequency.
products: [coupling]
rules:
  - id: vibration.wanted
    derive: loads_wanted
    when: resonance_wanted and known(exciting_torques)
    value: true
    source: {page: 16}

  - id: vibration.resonance_factor
    derive: V_R
    when: loads_wanted and known(C_dyn) and known(relative_damping)
    value: max(2 * pi / relative_damping, either(resonance_factor, 0))
    source: {document: bowex-legacy, section: BoWex-ELASTIC technical data}

  - id: vibration.warm_resonance_factor
    derive: V_R
    when: loads_wanted and temperature > cool_element_temperature and known(C_dyn) and known(warm_damping)
    value: 2 * pi / warm_damping
    priority: 10
    source: {page: 207, basis: policy}

  - id: vibration.no_damping
    check: vibratory_torque
    when: loads_wanted and known(C_dyn) and not known(V_R)
    status: consult
    source: {page: 16, basis: policy}

  # The share of the excitation that reaches the coupling
  - id: vibration.share_of_either_side
    assume: M_W
    when: loads_wanted and not known(exciting_side)
    value: max(J_2 / (J_1min + J_2), J_1 / (J_1 + J_2))
    source: {page: 16, basis: policy}

  - id: vibration.share_of_driver
    derive: M_W
    when: loads_wanted and exciting_side == "driver"
    value: J_2 / (J_1min + J_2)
    priority: 10
    source: {page: 16}

  - id: vibration.share_of_load
    derive: M_W
    when: loads_wanted and exciting_side == "load"
    value: J_1 / (J_1 + J_2)
    priority: 20
    source: {page: 16}

  - id: vibration.lowest_tuning
    derive: q_low
    when: loads_wanted and known(V_R)
    value: n_low / (60 * f_high)
    source: {basis: policy}

  - id: vibration.highest_tuning
    derive: q_high
    when: loads_wanted and known(V_R)
    value: top_speed / (60 * f_low)
    source: {basis: policy}

  # In service
  - id: vibration.worst_tuning
    derive: q_W
    when: loads_wanted and known(V_R)
    value: strongest_tuning(exciting_torques, V_R, q_low, q_high)
    source: {basis: policy}

  - id: vibration.amplitudes
    derive: T_iW
    when: loads_wanted and known(V_R)
    value: magnified(exciting_torques, q_W, V_R)
    unit: Nm
    source: {document: din-740, section: two-mass model}

  - id: vibration.torque
    derive: T_W
    when: loads_wanted and known(V_R)
    value: M_W * total(T_iW)
    unit: Nm
    source: {document: din-740, section: two-mass model}

  - id: vibration.vibratory_torque
    check: vibratory_torque
    when: loads_wanted and known(V_R)
    require: T_KW >= T_W * S_t
    source: {page: 16}

  # On the way up from standstill
  - id: vibration.passage_tuning
    derive: q_S
    when: loads_wanted and known(V_R) and highest(keys(exciting_torques)) >= i_low
    value: strongest_tuning(exciting_torques, V_R, 0, q_high)
    source: {basis: policy}

  - id: vibration.passage_amplitudes
    derive: T_iS
    when: loads_wanted and known(q_S)
    value: magnified(exciting_torques, q_S, V_R)
    unit: Nm
    source: {document: din-740, section: two-mass model}

  - id: vibration.passage_torque
    derive: T_SR
    when: loads_wanted and known(q_S)
    value: M_W * total(T_iS)
    unit: Nm
    source: {document: din-740, section: two-mass model}

  # The older edition has S_Z here and the present one has not: the safer of the two counts.
  - id: vibration.passage
    check: resonance_passage
    when: loads_wanted and known(q_S)
    require: T_Kmax >= T_SR * either(S_Z, 1) * S_t
    source: {page: 16, basis: policy}

  # Near standstill nothing is magnified or isolated, so this much arrives whatever the stiffness and damping.
  - id: vibration.least_passage
    check: resonance_passage
    when: loads_wanted and not known(V_R) and T_Kmax < M_W * total(exciting_torques) * S_t
    require: T_Kmax >= M_W * total(exciting_torques) * S_t
    source: {page: 16, basis: policy}

  # Heat. Page 16 lets it be ignored for torsionally stiff couplings.
  - id: vibration.heat_tuning
    derive: q_P
    when: loads_wanted and "damping" in properties and known(V_R)
    value: hottest_tuning(exciting_torques, V_R, q_low, q_high, n_low / (60 * f_low))
    source: {basis: policy}

  - id: vibration.heat_frequency
    derive: f_P
    when: loads_wanted and known(q_P)
    value: max(f_low, n_low / (60 * q_P))
    unit: Hz
    source: {basis: policy}

  - id: vibration.heat_stiffness
    derive: C_P
    when: loads_wanted and known(q_P)
    value: C_high * (f_P / f_high) ** 2
    unit: Nm/rad
    source: {basis: policy}

  - id: vibration.heat_amplitudes
    derive: T_iP
    when: loads_wanted and known(q_P)
    value: magnified(exciting_torques, q_P, V_R)
    unit: Nm
    source: {document: din-740, section: two-mass model}

  - id: vibration.heat
    derive: P_WV
    when: loads_wanted and known(q_P)
    value: pi * V_R / (V_R ** 2 + 1) * M_W ** 2 * squares_by_order(T_iP) * q_P * f_P / C_P
    unit: W
    source: {document: din-740, section: two-mass model}

  - id: vibration.permitted_heat
    derive: P_KWt
    when: loads_wanted and "damping" in properties and known(V_R)
    value: either(up_to(P_KW, temperature), last(P_KW)) * either(1 / series_share, 1)
    unit: W
    source: {page: 16, basis: policy}

  - id: vibration.damping_power
    check: damping_power
    when: loads_wanted and known(q_P)
    require: P_KWt >= P_WV
    source: {page: 16}

  - id: vibration.too_warm_for_table
    check: damping_power
    when: loads_wanted and known(V_R) and temperature > highest(keys(P_KW))
    status: consult
    source: {page: 16, basis: policy}

  - id: vibration.unchecked
    prefer: vibration
    when: >-
      loads_wanted
      and (not known(relative_damping) or not known(T_KW) or "damping" in properties and not known(P_KW))
    penalty: 400
    source: {basis: policy}

  - id: vibration.heat_unchecked
    prefer: vibration
    when: loads_wanted and temperature > highest(keys(P_KW))
    penalty: 400
    source: {basis: policy}
