# The operating factor S_B of servo couplings, page 23.
products: [coupling]
rules:
  # The duty of the drive, in the rows of ROTEX GS. Where two rows fit, the more severe has the higher priority.
  - id: servo.screw_drive
    derive: screw_drive
    when: '"positioning" in application_tags or known(screw_pitch)'
    value: true
    source: {page: 23}

  - id: servo.unknown_duty
    assume: S_B_duty
    when: backlash_free_drive
    value: highest(servo_gearbox_factors)
    source: {page: 23, basis: policy}

  - id: servo.high_ratio_duty
    derive: S_B_duty
    when: backlash_free_drive and gear_ratio > highest(keys(servo_gearbox_factors))
    value: servo_high_ratio_factor
    priority: 1
    source: {page: 23}

  - id: servo.spindle_duty
    assume: S_B_duty
    when: >-
      "main_spindle" in application_tags and not (shock == "moderate" and gear_ratio > highest(keys(servo_gearbox_factors)))
      and not (screw_drive and shock != "heavy")
    value: highest(at(servo_spindle_factors, shock))
    priority: 3
    source: {page: 23, basis: policy}

  - id: servo.positioning_duty
    assume: S_B_duty
    when: screw_drive
    value: highest(servo_positioning_factors)
    priority: 2
    source: {page: 23, basis: policy}

  - id: servo.gearbox_duty
    derive: S_B_duty
    when: backlash_free_drive and gear_ratio >= servo_lowest_ratio and gear_ratio <= highest(keys(servo_gearbox_factors))
    value: up_to(servo_gearbox_factors, gear_ratio)
    priority: 4
    source: {page: 23}

  - id: servo.low_ratio
    check: method
    families: [ROTEX GS]
    when: >-
      gear_ratio < servo_lowest_ratio and gear_ratio != 1 and not known(operating_factor) and not screw_drive
      and "main_spindle" not in application_tags and method == "servo"
    status: consult
    source: {page: 23, basis: policy}

  # ROTEX GS
  - id: servo.jaw_factor
    derive: S_B
    families: [ROTEX GS]
    when: method == "servo"
    value: S_B_duty
    priority: 11
    source: {page: 23}

  - id: servo.high_speed_spindle_factor
    assume: S_B
    families: [ROTEX GS]
    when: '"main_spindle" in application_tags and method == "servo" and type == "HP"'
    value: highest(servo_high_speed_factors)
    priority: 12
    source: {page: 23, basis: policy}

  - id: servo.high_speed_other_duty
    check: method
    families: [ROTEX GS]
    when: '"main_spindle" not in application_tags and not known(operating_factor) and method == "servo" and type == "HP"'
    status: consult
    source: {page: 23, basis: policy}

  - id: servo.hard_spider_factor
    derive: S_B
    families: [ROTEX GS]
    when: >-
      either(operating_factor, S_B_hydraulic, S_B_duty) < hard_spider_factor and method in ["servo", "servo_hydraulic"]
      and element in ["64 ShD", "72 ShD"] and hub_material != "steel"
    value: hard_spider_factor
    priority: 70
    source: {page: 23}

  # ROTEX GS in servo-hydraulic drives
  - id: servo_hydraulic.unknown_duty
    assume: hydraulic_duty
    when: '"servo_hydraulic" in application_tags and not screw_drive and "main_spindle" not in application_tags'
    value: '"vibratory"'
    source: {page: 23, basis: policy}

  - id: servo_hydraulic.duty
    derive: hydraulic_duty
    when: known(hydraulic_load) and not screw_drive and "main_spindle" not in application_tags
    value: hydraulic_load
    priority: 10
    source: {page: 23}

  - id: servo_hydraulic.duty_factor
    assume: S_B_hydraulic
    when: known(hydraulic_duty)
    value: highest(at(servo_hydraulic_factors, hydraulic_duty))
    source: {page: 23, basis: policy}

  - id: servo_hydraulic.factor
    derive: S_B
    when: method == "servo_hydraulic"
    value: S_B_hydraulic
    priority: 13
    source: {page: 23}

  - id: servo_hydraulic.aluminium_factor
    derive: S_B
    families: [ROTEX GS]
    when: >-
      known(hydraulic_duty) and method == "servo_hydraulic" and hub_material != "steel"
      and S_t * either(operating_factor, S_B_hydraulic) < aluminium_hydraulic_factor
    value: aluminium_hydraulic_factor / S_t
    priority: 60
    source: {page: 23}

  # TOOLFLEX and RADEX-NC
  - id: servo.unknown_motion_factor
    assume: S_B
    families: [TOOLFLEX, RADEX-NC]
    when: method == "servo"
    value: highest(at(servo_motion_factors, "shock"))
    priority: 14
    source: {page: 23, basis: policy}

  - id: servo.machine_tool_factor
    assume: S_B
    families: [TOOLFLEX, RADEX-NC]
    when: any_of(application_tags, ["machine_tool", "main_spindle"]) and method == "servo"
    value: highest(servo_machine_tool_factors)
    priority: 15
    source: {page: 23, basis: policy}

  - id: servo.motion_factor
    derive: S_B
    families: [TOOLFLEX, RADEX-NC]
    when: known(motion) and method == "servo"
    value: highest(at(servo_motion_factors, motion))
    priority: 16
    source: {page: 23}
