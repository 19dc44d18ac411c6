# Room, mounting position and brakes. A demand that was not made gives no check.
products: [coupling]
rules:
  - id: room.diameter
    derive: envelope_diameter
    products: [coupling, torque_limiter, clamping_set, clamping_nut, joint, torque_sensor]
    when: known(max_diameter)
    value: max(outside_diameter, either(swing_diameter, 0), either(brake_size, 0))
    unit: mm
    source: {basis: policy}

  - id: room.diameter_fits
    check: max_diameter
    products: [coupling, torque_limiter, clamping_set, clamping_nut, joint, torque_sensor]
    when: known(max_diameter)
    require: envelope_diameter <= max_diameter
    source: {basis: policy}

  - id: room.length
    derive: overall_length
    products: [coupling, torque_limiter, clamping_set, clamping_nut, joint, torque_sensor]
    when: known(max_length)
    value: length
    unit: mm
    source: {basis: policy}

  - id: room.spacer_length
    derive: overall_length
    when: known(max_length) and known(length_without_gap)
    value: length_without_gap + either(shaft_gap, lowest(standard_gaps), min_gap, gap)
    unit: mm
    priority: 10
    source: {basis: policy}

  - id: room.length_fits
    check: max_length
    products: [coupling, torque_limiter, clamping_set, clamping_nut, joint, torque_sensor]
    when: known(max_length)
    require: overall_length <= max_length
    source: {basis: policy}

  - id: mounting.vertical
    check: orientation
    when: orientation == "vertical" and horizontal_only
    status: consult
    source: {basis: policy}

  # Brakes
  - id: brake.torque
    check: brake_torque
    when: known(brake_torque) or purpose in ["brake_drum", "brake_disk"]
    require: T_Kmax >= brake_torque * S_t
    needs: [brake_torque]
    source: {page: 54, basis: policy}

  - id: brake.smallest_size
    assume: brake_size
    when: not known(brake_diameter) and known(brake_diameters)
    value: lowest(brake_diameters)
    unit: mm
    source: {basis: policy}

  - id: brake.stated_size
    derive: brake_size
    when: known(brake_diameter) and purpose in ["brake_drum", "brake_disk"]
    value: brake_diameter
    unit: mm
    priority: 10
    source: {basis: policy}

  - id: brake.listed_size
    check: brake_diameter
    when: known(brake_diameter) and purpose in ["brake_drum", "brake_disk"]
    require: brake_diameter in brake_diameters
    else: consult
    source: {page: 52}

  - id: brake.speed
    check: brake_speed
    when: purpose in ["brake_drum", "brake_disk"]
    require: top_speed <= up_to(brake_speeds, brake_size)
    needs: [speed]
    source: {page: 31}
