# Among equal verdicts the fewest points win, then the smallest bulk.
# Fitness for the drive counts in tens, plainness in units.
products: [coupling]
rules:
  - id: rank.bulk
    derive: bulk
    products: [coupling, torque_limiter, clamping_set, clamping_nut, joint, torque_sensor]
    value: outside_diameter
    unit: mm
    source: {basis: policy}

  - id: rank.plain_type
    prefer: plainness
    products: [coupling, torque_limiter, clamping_set, joint]
    when: plainness > 0
    penalty: plainness
    source: {basis: policy}

  # Which hub goes on a shaft
  - id: rank.plain_hub
    prefer: hub
    when: not backlash_free_drive and sizing != "hydrostatic"
    penalty: either(at(hub_points, hub_joint), 0)
    products: [coupling, torque_limiter]
    source: {basis: policy}

  - id: rank.backlash_free_hub
    prefer: hub
    when: backlash_free_drive
    penalty: either(at(backlash_free_hub_points, hub_joint), 0)
    products: [coupling, torque_limiter]
    source: {page: 132, basis: policy}

  # Servo drives
  - id: rank.servo_coupling_on_plain_drive
    prefer: fitness
    when: not backlash_free_drive and sizing in ["servo", "encoder"]
    penalty: 40
    source: {page: 124, basis: policy}

  - id: rank.backlash_on_servo_drive
    prefer: fitness
    when: servo_drive and "backlash_free" not in properties
    penalty: 40
    source: {page: 124, basis: policy}

  - id: rank.general_coupling_on_servo_drive
    prefer: fitness
    when: (servo_drive or stiff_servo_drive) and sizing not in ["servo", "encoder"]
    penalty: 40
    source: {page: 124, basis: policy}

  - id: rank.encoder
    prefer: fitness
    when: encoder_drive and sizing != "encoder"
    penalty: 20
    source: {page: 124}

  - id: rank.stiff_servo_drive
    derive: stiff_servo_drive
    when: backlash_free_drive and (gear_ratio > 1 and gear_ratio < stiff_gear_ratio or screw_pitch >= steep_screw_pitch)
    value: true
    source: {page: 124}

  - id: rank.soft_on_stiff_servo_drive
    prefer: fitness
    when: stiff_servo_drive and "torsionally_stiff" not in properties
    penalty: 20
    source: {page: 124}

  - id: rank.stiff_on_damped_servo_drive
    prefer: fitness
    families: [TOOLFLEX, RADEX-NC]
    when: >-
      backlash_free_drive and not stiff_servo_drive and "torsionally_stiff" not in require
      and not (family == "RADEX-NC" and gear_ratio > 1 and gear_ratio < servo_laminae_gear_ratio)
    penalty: 10
    source: {page: 124}

  # Process pumps and turbo machines
  - id: rank.process_drive
    derive: process_drive
    when: any_of(application_tags, ["process_pump", "turbo"]) or driver == "turbine" or any_of(standards, ["API 610", "API 671"])
    value: true
    source: {page: 185}

  - id: rank.laminae_for_process_drive
    prefer: fitness
    when: process_drive and family not in ["RADEX-N", "RIGIFLEX-N", "RIGIFLEX-HP"]
    penalty: 20
    source: {page: 182}

  - id: rank.spacer_for_process_drive
    prefer: fitness
    when: process_drive and purpose != "spacer" and "spacer" not in properties
    penalty: 10
    source: {page: 185, basis: policy}

  # Heavy drives
  - id: rank.heavy_drive
    derive: heavy_drive
    when: >-
      T_AN >= heavy_torque
      or T_AN >= heavy_duty_torque and any_of(application_tags, ["mill", "crusher", "heavy_duty", "conveyor", "agitator"])
    value: true
    source: {page: 28, basis: policy}

  - id: rank.light_coupling_on_heavy_drive
    prefer: fitness
    when: heavy_drive and not process_drive and family not in ["REVOLEX", "GEARex"]
    penalty: 20
    source: {page: 28, basis: policy}

  - id: rank.heavy_coupling_on_light_drive
    prefer: fitness
    families: [REVOLEX, GEARex]
    when: not heavy_drive
    penalty: 10
    source: {page: 28, basis: policy}

  # Everyday drives
  - id: rank.pump_coupling_elsewhere
    prefer: fitness
    families: [ROFLEX, POLY-NORM, POLY]
    when: not any_of(application_tags, ["pump", "process_pump", "gearbox"])
    penalty: 10
    source: {page: 28}

  - id: rank.no_damping
    prefer: fitness
    when: >-
      not backlash_free_drive and not process_drive and not any_of(require, ["torsionally_stiff", "all_steel"])
      and "damping" not in properties and sizing != "hydrostatic"
    penalty: 10
    source: {page: 28, basis: policy}

  - id: rank.shear_type
    prefer: fitness
    when: >-
      not backlash_free_drive and not engine_drive and "shear_type" not in require and "shear_type" in properties
    penalty: 10
    source: {page: 28, basis: policy}

  - id: rank.oversized
    prefer: fitness
    when: not backlash_free_drive and T_KN > oversize_ratio * highest_torque
    penalty: 20
    source: {basis: policy}

  # The verdict ranks first, so a far larger coupling may still win.
  - id: rank.oversize_warning
    check: oversize
    when: >-
      not encoder_drive and T_KN > small_coupling_torque and T_KN > oversize_ratio * highest_torque
      and not (method == "servo" and T_KN <= oversize_ratio * highest_torque * S_B)
    status: warn
    source: {basis: policy}

  # Engines and piston machines
  - id: rank.highly_flexible_on_smooth_drive
    prefer: fitness
    when: >-
      not engine_drive and "periodic" not in application_tags and "highly_flexible" not in require
      and "highly_flexible" in properties
    penalty: 30
    source: {page: 204, basis: policy}

  - id: rank.stiff_on_vibrating_drive
    prefer: fitness
    when: >-
      (engine_drive or "periodic" in application_tags and "generator" not in application_tags)
      and "hydrostatic" not in application_tags and "highly_flexible" not in properties
    penalty: 30
    source: {page: 204, basis: policy}

  - id: rank.shaft_coupling_on_engine
    prefer: fitness
    when: engine_drive and purpose != "flywheel"
    penalty: 10
    source: {page: 222, basis: policy}

  - id: rank.hydrostatic
    prefer: fitness
    when: '"hydrostatic" in application_tags and sizing != "hydrostatic"'
    penalty: 20
    source: {page: 222}

  # On a drive that is at best `consult`, the verdict no longer tells known figures from lost ones.
  - id: rank.lost_rating
    prefer: fitness
    when: >-
      (engine_drive or any_of(application_tags, ["periodic", "generator"])) and sizing != "own" and (not known(T_KN)
      or not known(T_Kmax))
    penalty: 100
    source: {basis: policy}

  - id: rank.lost_speed
    families: [EVOLASTIC, BoWex FLE-PA, BoWex FLE-PAC]
    prefer: fitness
    when: known(top_speed) and not known(n_K)
    penalty: 10
    source: {basis: policy}

  - id: rank.beyond_factors
    prefer: fitness
    when: >-
      (engine_drive or any_of(application_tags, ["periodic", "generator"])) and temperature >
      highest(keys(temperature_factors))
    penalty: 20
    source: {basis: policy}
