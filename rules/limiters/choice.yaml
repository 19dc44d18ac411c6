# Which kind of limiter the drive asks for, and which is preferred where it leaves the choice open.
products: [torque_limiter]
rules:
  # What the limiter drives
  - id: limiter.flange_output
    assume: output_form
    value: '"flange"'
    source: {basis: policy}

  - id: limiter.shaft_output
    assume: output_form
    when: >-
      not known(connection) and not known(drive_width) and not known(teeth)
      and ("driver_shaft" in stated and known(load_shaft) or known(either(shaft_gap, radial_offset, angular_offset, axial_offset))
      or any_of(require, ["torsionally_flexible", "damping", "single_cardanic", "double_cardanic"]))
    value: '"shaft"'
    priority: 10
    source: {basis: policy}

  - id: limiter.output_of_connection
    derive: output_form
    when: connection == "shaft_shaft"
    value: '"shaft"'
    priority: 20
    source: {basis: policy}

  - id: limiter.only_shaft
    assume: driver_shaft
    when: known(load_shaft) and output_form != "shaft"
    value: load_shaft
    unit: mm
    source: {basis: policy}

  - id: limiter.only_shaft_keyed
    derive: driver_keyed
    when: '"driver_shaft" not in stated and "load_keyed" in stated and output_form != "shaft"'
    value: load_keyed
    priority: 10
    source: {basis: policy}

  - id: limiter.output
    check: output_form
    when: output_form in outputs
    status: pass
    source: {page: 281}

  - id: limiter.other_output
    check: output_form
    when: (output_form == "shaft" or "output_form" in stated) and output_form not in outputs
    status: fail
    shows: [outputs]
    source: {page: 281}

  - id: limiter.connection
    check: connection
    when: connection == "shaft_shaft" and "shaft" in outputs or connection == "flange_shaft" and "flange" in outputs
    status: pass
    source: {page: 281}

  - id: limiter.other_connection
    check: connection
    when: connection == "shaft_shaft" and "shaft" not in outputs or connection == "flange_shaft" and "flange" not in outputs
    status: fail
    source: {page: 281}

  # What it does on overload
  - id: limiter.behaves_as_asked
    derive: behaves_as_asked
    when: >-
      known(overload_behaviour) and (overload_response == overload_behaviour
      or overload_behaviour == "separate" and overload_response in ["ratchet", "synchronous", "idle"])
    value: true
    source: {page: 280}

  - id: limiter.behaviour
    check: overload_behaviour
    when: known(overload_behaviour) and behaves_as_asked
    status: pass
    shows: [overload_response]
    source: {page: 280}

  - id: limiter.other_behaviour
    check: overload_behaviour
    when: known(overload_behaviour) and known(overload_response) and not behaves_as_asked
    status: fail
    source: {page: 280}

  - id: limiter.signal_only
    check: machine_protection
    when: overload_response == "signal_only"
    status: warn
    source: {page: 291}

  - id: limiter.signal_cannot_protect
    check: machine_protection
    when: known(max_machine_torque) and overload_response == "signal_only"
    status: consult
    source: {page: 291, basis: policy}

  - id: limiter.reset
    check: reset
    when: known(reset) and reset in resets
    status: pass
    source: {page: 291}

  - id: limiter.other_reset
    check: reset
    when: known(reset) and known(resets) and reset not in resets
    status: fail
    source: {page: 291}

  - id: limiter.reset_by_reversing_duty
    check: reset
    when: reversing and "reversing" in resets
    status: warn
    source: {page: 291, basis: policy}

  - id: limiter.wear
    check: wear
    when: overload_response in ["slip", "ratchet", "synchronous"]
    status: warn
    source: {page: 281}

  - id: limiter.hard_duty
    check: wear
    when: (large_inertia or frequent_overloads) and overload_response in ["slip", "ratchet", "synchronous"]
    status: warn
    source: {page: 281}

  - id: limiter.hoist
    check: application
    when: any_of(application_tags, ["crane", "passenger"]) and overload_response != "signal_only"
    status: consult
    source: {page: 280, basis: policy}

  # Not offered unless named
  - id: limiter.offer_output
    withhold: true
    when: output_form not in outputs
    source: {basis: policy}

  - id: limiter.offer_signal_only
    withhold: true
    when: overload_behaviour != "signal_only" and "fail_safe" not in require and overload_response == "signal_only"
    source: {page: 291, basis: policy}

  - id: limiter.offer_on_request
    withhold: true
    when: on_request and not (type == "customised" and set_torque > highest_standard_setting)
    source: {basis: policy}

  # Ranking
  - id: limiter.rank_own_drive_component
    prefer: fitness
    when: output_form in ["sprocket", "pulley"] and not integral_output
    penalty: 10
    source: {page: 281, basis: policy}

  - id: limiter.rank_backlash
    prefer: fitness
    when: servo_drive and "backlash_free" not in properties
    penalty: 40
    source: {page: 280}

  - id: limiter.rank_slow_release
    prefer: fitness
    when: (servo_drive or "machine_tool" in application_tags) and "quick_separation" not in properties
    penalty: 10
    source: {page: 280}

  - id: limiter.rank_rugged_drive
    prefer: fitness
    when: >-
      any_of(application_tags, ["crusher", "mill", "heavy_duty"])
      and family not in ["KTR-SI", "KTR-SI FRE", "KTR-SI FRA"]
    penalty: 20
    source: {page: 280}

  - id: limiter.rank_hard_duty
    prefer: fitness
    when: (large_inertia or frequent_overloads) and overload_response != "idle"
    penalty: 30
    source: {page: 281}

  - id: limiter.rank_dropped_load
    prefer: fitness
    when: any_of(application_tags, ["crane", "passenger"]) and "shear_type" in properties
    penalty: 50
    source: {page: 280, basis: policy}
