# Backlash-free and servo-hydraulic drives, pages 22 to 25. The peak is held against T_KN, never T_Kmax.
products: [coupling]
rules:
  - id: servo.start_factor
    derive: S_Z
    when: method == "servo"
    value: below(servo_start_factors, starts / 60)
    priority: 21
    source: {page: 23, basis: policy}

  - id: servo.highest_start_factor
    derive: S_Z
    when: starts / 60 >= highest(keys(servo_start_factors)) and method == "servo"
    value: highest_servo_start_factor
    priority: 22
    source: {page: 23}

  - id: servo.rated_torque
    check: rated_torque
    when: method in ["servo", "servo_hydraulic"]
    require: T_KN >= T_N * S_t * S_B
    needs: [torque]
    source: {page: 23}

  - id: servo.driver_shock
    derive: T_S
    when: method == "servo"
    value: T_AS * M_A * S_Z
    unit: Nm
    priority: 3
    source: {page: 23}

  - id: servo.load_shock
    derive: T_SL
    when: known(T_LS) and method == "servo"
    value: T_LS * M_L * S_Z
    unit: Nm
    priority: 3
    source: {page: 22, basis: policy}

  - id: servo.peak_torque
    check: peak_torque
    when: not peak_under_load and method == "servo" and not T_SL > T_S
    require: T_KN >= T_S * S_t * S_B
    needs: [torque]
    source: {page: 23}

  - id: servo.peak_under_load
    check: peak_torque
    when: peak_under_load and method == "servo" and not T_SL > T_S
    require: T_KN >= T_S * S_t * S_B + T_N * S_t
    needs: [torque]
    source: {page: 23}

  - id: servo.load_peak
    check: peak_torque
    when: known(T_LS) and not peak_under_load and method == "servo" and T_SL > T_S
    require: T_KN >= T_SL * S_t * S_B
    shows: [T_S]
    source: {page: 23, basis: policy}

  - id: servo.load_peak_under_load
    check: peak_torque
    when: known(T_LS) and peak_under_load and method == "servo" and T_SL > T_S
    require: T_KN >= T_SL * S_t * S_B + T_N * S_t
    shows: [T_S]
    source: {page: 23, basis: policy}

  # Servo-hydraulic drives
  - id: servo_hydraulic.peak_torque
    check: peak_torque
    when: method == "servo_hydraulic"
    require: T_KN >= highest_torque * S_t * S_B
    needs: [torque]
    source: {page: 23}

  - id: servo_hydraulic.steel_hubs
    check: hub_material
    when: hydraulic_duty == "vibratory" and method == "servo_hydraulic" and hub_metal in ["Al-H", "Al-D"]
    status: fail
    source: {page: 23}

  # Encoders
  - id: encoder.no_temperature_factor
    assume: S_t
    when: sizing == "encoder" and not known(temperature_factors)
    value: 1
    priority: 20
    source: {page: 23, basis: policy}

  - id: encoder.rated_torque
    check: rated_torque
    when: known(torque) and method == "encoder"
    require: T_KN >= T_N * S_t
    source: {page: 23, basis: policy}

  - id: encoder.peak_torque
    check: peak_torque
    when: known(torque) and method == "encoder"
    require: either(T_Kmax, T_KN) >= highest_torque * S_t
    source: {page: 23, basis: policy}

  - id: encoder.other_duty
    check: method
    when: not encoder_drive and sizing == "encoder"
    status: consult
    source: {page: 23, basis: policy}
