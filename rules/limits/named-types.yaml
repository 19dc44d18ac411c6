# Types that the catalogue names without figures. They are never suitable, and they fail where no rated
# type of their family could do the job either.
products: [coupling]
rules:
  - id: named.called_for
    derive: named_type_called_for
    when: >-
      known(family_rated_torques) and known(purpose) and purpose != "hermetic" and (purpose == connection or purpose in require
      or (shaft_gap >= shortest_named_spacer or "spacer" in require) and purpose in ["spacer", "intermediate_shaft"]
      or (known(brake) or known(brake_diameter)) and purpose in ["brake_drum", "brake_disk"])
    value: true
    source: {basis: policy}

  - id: named.ranks_last
    prefer: fitness
    when: named_type_called_for
    penalty: 1000
    source: {basis: policy}

  - id: named.rated_torque_limit
    derive: T_KN_family
    when: known(family_rated_torques)
    value: up_to(family_rated_torques, either(top_speed, 0))
    unit: Nm
    source: {basis: policy}

  - id: named.max_torque_limit
    derive: T_Kmax_family
    when: known(family_rated_torques)
    value: up_to(family_max_torques, either(top_speed, 0))
    unit: Nm
    source: {basis: policy}

  - id: named.known_factors
    derive: S_known
    when: known(family_rated_torques)
    value: either(S_t, 1) * either(S_B, 1)
    source: {basis: policy}

  - id: named.known_factors_with_direction
    derive: S_known
    when: known(family_rated_torques) and method == "operating_factors"
    value: either(S_t, 1) * S_B * S_R
    priority: 10
    source: {basis: policy}

  - id: named.rated_torque
    check: rated_torque
    when: known(family_rated_torques) and T_N * S_known > T_KN_family
    require: T_KN_family >= T_N * S_known
    source: {basis: policy}

  - id: named.servo_peak
    check: peak_torque
    when: known(family_rated_torques) and method == "servo" and max(T_S, either(T_SL, 0)) * S_known > T_KN_family
    require: T_KN_family >= max(T_S, either(T_SL, 0)) * S_known
    source: {basis: policy}

  - id: named.peak_torque
    check: peak_torque
    when: >-
      known(family_rated_torques) and method != "servo"
      and max(T_S, either(T_SL, 0)) * S_Z * either(S_t, 1) > T_Kmax_family
    require: T_Kmax_family >= max(T_S, either(T_SL, 0)) * S_Z * either(S_t, 1)
    source: {basis: policy}

  - id: named.speed
    check: speed
    when: known(family_rated_torques) and top_speed > highest(keys(family_rated_torques))
    require: top_speed <= highest(keys(family_rated_torques))
    source: {basis: policy}

  - id: named.driver_bore
    check: driver_bore
    when: driver_shaft > family_max_bore and purpose != "flywheel"
    require: driver_shaft <= family_max_bore
    source: {basis: policy}

  - id: named.load_bore
    check: load_bore
    when: load_shaft > family_max_bore
    require: load_shaft <= family_max_bore
    source: {basis: policy}

  # A type named for its material, and so with no purpose that a drive calls for, may well stand more.
  - id: named.too_hot
    check: temperature
    when: named_type_called_for and temperature > family_t_max and not known(t_max)
    require: temperature <= family_t_max
    source: {basis: policy}

  - id: named.too_cold
    check: temperature
    when: named_type_called_for and min_temperature < family_t_min and not known(t_min)
    require: min_temperature >= family_t_min
    source: {basis: policy}
