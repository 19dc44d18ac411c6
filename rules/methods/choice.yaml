# Which of the catalogue's methods sizes a coupling, and what all of them share.
products: [coupling]
rules:
  - id: method.of_family
    derive: method
    value: sizing
    source: {page: 14, basis: policy}

  - id: method.backlash_allowed
    derive: method
    when: not backlash_free_drive and sizing == "servo"
    value: '"din740"'
    priority: 10
    source: {page: 23}

  - id: method.servo_hydraulic
    derive: method
    families: [ROTEX GS]
    when: known(hydraulic_duty) and type != "HP"
    value: '"servo_hydraulic"'
    priority: 20
    source: {page: 23}

  - id: method.encoder
    derive: method
    when: encoder_drive and sizing == "servo"
    value: '"encoder"'
    priority: 30
    source: {page: 23}

  - id: method.rated_torque
    derive: T_N
    value: T_AN
    unit: Nm
    source: {page: 16}

  - id: method.rated_torque_of_load
    derive: T_N
    when: load_torque > T_AN
    value: load_torque
    unit: Nm
    priority: 10
    source: {page: 21, basis: policy}

  - id: method.temperature_factor
    derive: S_t
    value: up_to(temperature_factors, temperature)
    source: {page: 15, basis: policy}

  - id: method.last_temperature_factor
    assume: S_t
    when: temperature > reference_temperature and temperature > highest(keys(temperature_factors))
    value: last(temperature_factors)
    priority: 10
    source: {page: 15, basis: policy}

  - id: method.periodic_excitation
    check: torsional_vibration
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    when: engine_drive or any_of(application_tags, ["periodic", "generator"])
    status: consult
    source: {page: 16}

  - id: method.flywheel_excitation
    check: torsional_vibration
    when: not engine_drive and not any_of(application_tags, ["periodic", "generator"]) and purpose == "flywheel"
    status: consult
    source: {page: 16, basis: policy}

  # The servo method reads the shocks only for a jaw coupling on a main spindle.
  - id: method.no_shock_factor
    check: method
    when: >-
      shock == "heavy" and not known(operating_factor) and method not in ["din740", "own"]
      and not ("main_spindle" in application_tags and family == "ROTEX GS" and type != "HP")
    status: warn
    source: {page: 19, basis: policy}
