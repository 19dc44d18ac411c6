# What is taken for granted where the drive is silent, and the drive's own torques and speed.
- id: default.product
  assume: product
  value: '"coupling"'
  source: {basis: policy}

- id: default.driver
  assume: driver
  products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
  value: '"electric_motor"'
  source: {basis: policy}

- id: default.engine
  assume: driver
  products: [coupling]
  when: '"hydrostatic" in application_tags'
  value: '"diesel_engine"'
  priority: 10
  source: {page: 222, basis: policy}

- id: default.temperature
  assume: temperature
  value: 30
  unit: °C
  source: {page: 15, basis: policy}

- id: default.min_temperature
  assume: min_temperature
  value: temperature
  unit: °C
  source: {basis: policy}

- id: default.starts
  assume: starts
  products: [coupling]
  value: 6
  unit: 1/h
  source: {page: 17, basis: policy}

- id: default.shock
  assume: shock
  products: [coupling]
  value: '"medium"'
  source: {page: 17, basis: policy}

- id: default.peak_ratio
  assume: peak_ratio
  products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
  when: not known(peak_torque)
  value: 2
  source: {page: 17, basis: policy}

- id: default.peak_under_load
  assume: peak_under_load
  products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
  value: false
  source: {page: 17, basis: policy}

- id: default.reversing
  assume: reversing
  products: [coupling, torque_limiter, joint]
  value: false
  source: {basis: policy}

- id: default.orientation
  assume: orientation
  products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
  value: '"horizontal"'
  source: {basis: policy}

- id: default.speed
  assume: speed
  when: known(max_speed) and not known(power)
  value: max_speed
  unit: rpm
  source: {basis: policy}

# Kind of drive. "Ball screw with encoder" names an encoder too, but its torque is the screw's.
- id: drive.encoder
  derive: encoder_drive
  when: >-
    "encoder" in application_tags and not running_torque > largest_encoder_torque
    and not (known(T_AN) and (known(screw_pitch) or any_of(application_tags, ["positioning", "main_spindle"])))
  value: true
  source: {page: 23, basis: policy}

- id: drive.not_an_encoder
  warn: application
  products: [coupling]
  when: '"encoder" in application_tags and not encoder_drive'
  source: {page: 23, basis: policy}

- id: drive.servo
  derive: servo_drive
  when: >-
    driver == "servo_motor" or known(screw_pitch) or known(hydraulic_load)
    or any_of(application_tags, ["servo", "positioning", "main_spindle", "servo_hydraulic"])
    or "encoder" in application_tags and (encoder_drive or count(application_rows) == 0)
  value: true
  priority: 10
  source: {page: 23, basis: policy}

- id: drive.not_servo
  derive: servo_drive
  value: false
  source: {page: 23, basis: policy}

- id: drive.backlash_free
  derive: backlash_free_drive
  when: servo_drive or "backlash_free" in require
  value: true
  source: {page: 23, basis: policy}

- id: drive.engine
  derive: engine_drive
  when: driver in ["diesel_engine", "petrol_engine"] or known(flywheel) or known(engine)
  value: true
  source: {page: 16, basis: policy}

# Shafts
- id: default.keyed
  assume: keyed
  products: [coupling, torque_limiter]
  value: true
  source: {basis: policy}

- id: default.keyless
  assume: keyed
  products: [coupling, torque_limiter]
  when: servo_drive
  value: false
  priority: 10
  source: {page: 24, basis: policy}

- id: drive.driver_keyed
  derive: driver_keyed
  value: keyed
  source: {basis: policy}

- id: drive.load_keyed
  derive: load_keyed
  value: keyed
  source: {basis: policy}

- id: default.shaft_fit
  assume: shaft_fit
  products: [coupling, torque_limiter]
  value: '"h6"'
  source: {basis: policy}

# Speed
- id: drive.top_speed
  derive: top_speed
  when: known(speed)
  value: speed
  unit: rpm
  source: {basis: policy}

- id: drive.overspeed
  derive: top_speed
  when: known(max_speed) and not speed > max_speed
  value: max_speed
  unit: rpm
  priority: 10
  source: {basis: policy}

# Torques
- id: drive.torque
  derive: torque
  when: known(power) and known(speed)
  value: 9550 * power / speed
  unit: Nm
  source: {page: 16}

- id: drive.rated_torque_given
  derive: T_AN
  when: known(torque)
  value: torque
  unit: Nm
  source: {page: 14}

- id: drive.rated_torque
  derive: T_AN
  when: 9550 * power / speed >= torque  # where both are stated, the larger counts
  value: 9550 * power / speed
  unit: Nm
  priority: 10
  source: {page: 16}

- id: drive.peak_given
  derive: T_AS
  when: known(peak_torque)
  value: peak_torque
  unit: Nm
  source: {page: 14}

- id: drive.peak
  derive: T_AS
  when: known(peak_ratio) and not peak_torque > peak_ratio * T_AN
  value: peak_ratio * T_AN
  unit: Nm
  priority: 10
  source: {page: 17}

- id: drive.load_peak_given
  derive: T_LS
  when: known(load_peak_torque)
  value: load_peak_torque
  unit: Nm
  source: {page: 14}

# A drum or disk on the coupling itself has its own rule, `brake.torque`.
- id: drive.braking_shock
  derive: T_LS
  products: [coupling]
  when: known(brake_torque) and not load_peak_torque >= brake_torque and not known(brake) and not known(brake_diameter)
  value: brake_torque
  unit: Nm
  priority: 10
  source: {page: 14, basis: policy}

- id: drive.running_torque
  derive: running_torque
  value: T_AN
  unit: Nm
  source: {page: 21}

- id: drive.running_torque_of_load
  derive: running_torque
  when: load_torque > T_AN
  value: load_torque
  unit: Nm
  priority: 10
  source: {page: 21, basis: policy}

- id: drive.machine_peak
  derive: machine_peak
  value: T_AS
  unit: Nm
  source: {page: 24}

- id: drive.machine_peak_of_load
  derive: machine_peak
  when: T_LS > T_AS
  value: T_LS
  unit: Nm
  priority: 10
  source: {page: 24, basis: policy}

- id: drive.highest_torque
  derive: highest_torque
  value: machine_peak
  unit: Nm
  source: {page: 24}

- id: drive.highest_torque_elsewhere
  derive: highest_torque
  when: running_torque > machine_peak or brake_torque > machine_peak
  value: max(running_torque, either(brake_torque, 0))
  unit: Nm
  priority: 10
  source: {page: 24, basis: policy}

- id: drive.highest_torque_under_load
  derive: highest_torque
  when: peak_under_load and not brake_torque > machine_peak + running_torque
  value: machine_peak + running_torque
  unit: Nm
  priority: 20
  source: {page: 24, basis: policy}

# Figures that look wrong
- id: drive.load_exceeds_driver
  warn: load_torque
  when: load_torque > T_AN
  source: {basis: policy}

- id: drive.torque_disagrees
  warn: torque
  when: abs(torque - 9550 * power / speed) > 0.05 * torque
  source: {basis: policy}

- id: drive.peak_below_rated
  warn: peak_torque
  when: known(power) and T_AS < T_AN and not peak_under_load
  source: {basis: policy}

# Duty that the figures may understate
- id: drive.rough_duty
  warn: shock
  products: [coupling]
  when: '"shock" not in stated and not backlash_free_drive and (motion == "shock" or "crusher" in application_tags)'
  source: {page: 15, basis: policy}

- id: drive.big_load_mass
  warn: load_inertia
  products: [coupling]
  when: >-
    driver == "electric_motor" and not servo_drive and load_inertia >= large_inertia_ratio * driver_inertia
    and not known(peak_torque)
  source: {page: 16, basis: policy}

- id: drive.maybe_piston_compressor
  warn: application
  products: [coupling]
  when: '"piston_compressors" in application_rows and "periodic" not in application_tags and not engine_drive'
  source: {page: 16, basis: policy}
