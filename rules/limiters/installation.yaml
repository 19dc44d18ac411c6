# Surroundings, shafts and drive components of a limiter, beyond the general rules for bores, speed and room.
products: [torque_limiter]
rules:
  # No limiter has a printed temperature range or mounting position.
  - id: limiter.unusual_ambient
    derive: unusual_ambient
    when: max(temperature, min_temperature) > highest(ordinary_ambient) or min_temperature < lowest(ordinary_ambient)
    value: true
    source: {basis: policy}

  - id: limiter.temperature_unknown
    check: temperature
    when: unusual_ambient
    status: consult
    shows: [temperature, min_temperature]
    source: {basis: policy}

  - id: limiter.ordinary_temperature
    check: temperature
    when: not unusual_ambient and any_of(stated, ["temperature", "min_temperature"])
    status: warn
    shows: [ordinary_ambient]
    source: {basis: policy}

  - id: limiter.vertical
    check: orientation
    when: orientation == "vertical"
    status: consult
    source: {basis: policy}

  # Shafts
  - id: limiter.shallow_keyway
    check: "{side}_keyway"
    when: shaft > full_keyway_bore and shaft <= max_bore
    status: warn
    source: {page: 283}

  - id: limiter.friction_between_bores
    check: "{side}_friction_torque"
    when: known(T_R) and not known(at(friction_torques, shaft))
    status: consult
    source: {page: 310, basis: policy}

  - id: limiter.no_spline
    check: spline
    when: '"spline" in require and "shaft" not in outputs'
    status: fail
    source: {page: 280}

  - id: limiter.second_shaft
    check: output_form
    when: '"driver_shaft" in stated and known(load_shaft) and "shaft" not in outputs'
    status: warn
    source: {basis: policy}

  - id: limiter.displacement
    check: misalignment
    when: (radial_offset > 0 or angular_offset > 0 or abs(axial_offset) > 0) and ("shaft" not in outputs or on_request)
    status: consult
    source: {basis: policy}

  - id: limiter.gap_unknown
    check: shaft_gap
    when: known(shaft_gap) and not ("shaft" in outputs and shaft_gap >= length)
    status: consult
    source: {basis: policy}

  - id: limiter.gap_too_wide
    check: shaft_gap
    when: known(shaft_gap) and "shaft" in outputs and shaft_gap >= length
    status: fail
    source: {basis: policy}

  # Sprocket, pulley or flange
  - id: limiter.widest_component
    check: drive_width
    when: (known(drive_width) or known(max_width)) and not drive_width < min_width
    require: drive_width <= max_width
    needs: [drive_width]
    source: {page: 283}

  - id: limiter.narrowest_component
    check: drive_width
    when: drive_width < min_width
    require: drive_width >= min_width
    source: {page: 283}

  - id: limiter.teeth_to_order
    derive: ordered_teeth
    when: integral_output
    value: either(teeth, listed_teeth)
    source: {page: 304}

  - id: limiter.fewest_teeth
    check: teeth
    when: known(teeth) and known(listed_teeth)
    require: teeth >= listed_teeth
    source: {page: 304}

  - id: limiter.own_teeth
    check: teeth
    when: known(teeth) and not known(listed_teeth)
    status: consult
    source: {basis: policy}

  - id: limiter.component_diameter
    check: max_diameter
    when: known(max_diameter) and integral_output
    status: consult
    source: {basis: policy}

  - id: limiter.radial_force
    check: flange_force
    when: radial_force > 0 or known(max_flange_radial_force)
    require: radial_force <= max_flange_radial_force
    needs: [radial_force]
    source: {page: 294}

  - id: limiter.axial_force
    check: flange_force
    when: axial_force > 0
    require: axial_force <= max_flange_axial_force
    source: {page: 294}
