# The catalogue has no method for sensors, so each demand is held against its limit.
products: [torque_sensor]
checks: [measuring_error, axial_force, radial_force, bending_moment, side_loads, sensor_coupling]
rules:
  # Torque
  - id: sensor.torque_to_measure
    derive: T_measured
    value: max(running_torque, either(measured_torque, 0))
    unit: Nm
    source: {basis: policy}

  - id: sensor.range
    check: rated_torque
    when: type == "standard"
    require: T_KN >= T_measured
    source: {page: 367, basis: policy}

  - id: sensor.overload
    check: peak_torque
    require: T_Kmax >= highest_torque
    source: {page: "368-376", basis: policy}

  - id: sensor.peak_off_scale
    check: peak_torque
    when: highest_torque > T_KN and highest_torque <= T_Kmax
    status: warn
    source: {page: "368-376", basis: policy}

  - id: sensor.error
    derive: measuring_error
    value: inaccuracy_1 * T_KN
    unit: Nm
    source: {page: 367}

  - id: sensor.error_in_second_range
    derive: measuring_error
    when: T_measured <= T_KN2
    value: inaccuracy_2 * T_KN2
    unit: Nm
    priority: 10
    source: {page: 367}

  - id: sensor.accuracy
    check: measuring_error
    require: measuring_error <= max_measuring_error
    needs: [max_measuring_error]
    source: {page: 367}

  - id: sensor.coarse
    check: measuring_error
    when: not known(max_measuring_error) and measuring_error > coarse_reading * T_measured
    status: warn
    shows: [measuring_error]
    source: {page: 367, basis: policy}

  # Signals and customised shafts
  - id: sensor.speed_signal
    check: property
    when: speed_signal
    require: gives_speed
    source: {page: 367}

  - id: sensor.current_output
    check: property
    when: current_output
    require: gives_current
    source: {page: 367}

  - id: sensor.offer_customised
    withhold: true
    when: not current_output and T_measured <= largest_standard_range and highest_torque <= largest_standard_peak and type == "customised"
    source: {page: 366, basis: policy}

  - id: sensor.customised_range
    check: rated_torque
    when: type == "customised"
    require: largest_range >= T_measured
    source: {page: 366}

  # Side loads
  - id: sensor.axial_force
    check: axial_force
    when: known(axial_force)
    require: axial_force <= 1000 * axial_force_limit
    source: {page: "368-376"}

  - id: sensor.radial_force
    check: radial_force
    when: known(radial_force)
    require: radial_force <= radial_force_limit
    source: {page: "368-376"}

  - id: sensor.bending
    check: bending_moment
    when: known(bending_moment)
    require: bending_moment <= bending_limit
    source: {page: "368-376"}

  - id: sensor.side_load_share
    derive: side_load_share
    when: axial_force > 0 and (radial_force > 0 or bending_moment > 0) or radial_force > 0 and bending_moment > 0
    value: >-
      either(axial_force, 0) / (1000 * axial_force_limit) + either(radial_force, 0) / radial_force_limit
      + either(bending_moment, 0) / bending_limit
    source: {basis: policy}

  - id: sensor.side_loads_together
    check: side_loads
    when: known(side_load_share)
    require: side_load_share <= 1
    else: consult
    source: {basis: policy}

  # The couplings at its ends
  - id: sensor.coupling
    check: sensor_coupling
    when: known(recommended_coupling)
    status: warn
    shows: [recommended_coupling]
    source: {page: 367}

  - id: sensor.no_fixed_coupling
    check: sensor_coupling
    when: not known(recommended_coupling)
    status: warn
    source: {page: 367}

  - id: sensor.combination_speed
    check: speed
    when: top_speed > combination_speed and top_speed <= n_max
    require: top_speed <= combination_speed
    else: consult
    source: {page: "368-374", basis: policy}

  - id: sensor.driver_bore
    check: driver_bore
    require: driver_shaft <= combination_bore
    else: consult
    needs: [driver_shaft]
    source: {page: "368-374"}

  - id: sensor.load_bore
    check: load_bore
    require: load_shaft <= combination_bore
    else: consult
    needs: [load_shaft]
    source: {page: "368-374"}

  - id: sensor.shaft_gap
    check: shaft_gap
    when: abs(shaft_gap - combination_gap) <= gap_tolerance
    status: pass
    source: {page: "368-374"}

  - id: sensor.longer_than_gap
    check: shaft_gap
    when: shaft_gap < length
    require: length <= shaft_gap
    source: {page: "368-376", basis: policy}

  - id: sensor.displacement
    check: misalignment
    when: radial_offset > 0 or angular_offset > 0 or abs(axial_offset) > 0
    status: consult
    source: {basis: policy}

  - id: sensor.room_across
    check: max_diameter
    when: known(max_diameter)
    require: max(combination_diameter, housing_height) <= max_diameter
    else: consult
    source: {page: "368-374", basis: policy}

  - id: sensor.room_along
    check: max_length
    when: known(max_length)
    require: combination_length <= max_length
    else: consult
    source: {page: "368-374", basis: policy}
