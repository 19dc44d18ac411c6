families: [BoWex FLE-PA, BoWex FLE-PAC, MONOLASTIC, BoWex-ELASTIC, SINULASTIC]
rules:
  - id: flange.rim_speed
    families: [BoWex FLE-PA, BoWex FLE-PAC, MONOLASTIC]
    check: speed
    when: pi * either(swing_diameter, outside_diameter) * top_speed / 60000 > 50 and not top_speed > n_K
    require: pi * either(swing_diameter, outside_diameter) * top_speed / 60000 <= 50
    else: warn
    unit: m/s
    source: {basis: policy}

  - id: flange.engine_power
    check: application
    when: power > max_engine_power
    require: power <= max_engine_power
    else: consult
    source: {page: 222}

  - id: flange.beyond_the_family
    families: [MONOLASTIC, BoWex-ELASTIC, SINULASTIC]
    check: rated_torque
    when: not known(T_KN) and T_N * either(S_B, 1) > family_max_torque
    require: family_max_torque >= T_N * either(S_B, 1)
    source: {page: 222, basis: policy}
