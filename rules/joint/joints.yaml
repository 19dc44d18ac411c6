# Pages 354 to 357. The capacity stands only in diagrams, so no joint gets further than `consult`.
products: [joint]
checks: [bend_angle, angle_speed]
rules:
  # Angles
  - id: joint.offset_as_angle
    derive: bend_angle
    when: known(angular_offset)
    value: angular_offset
    unit: °
    source: {basis: policy}

  - id: joint.angle
    derive: joint_angle
    when: known(bend_angle)
    value: max(bend_angle, either(angular_offset, 0))
    unit: °
    source: {basis: policy}

  - id: joint.largest_angle
    check: bend_angle
    require: joint_angle <= largest_bend
    needs: [bend_angle]
    source: {page: 354}

  - id: joint.cross_angle
    derive: cross_angle
    value: joint_angle / joint_count
    unit: °
    source: {page: 355, basis: policy}

  - id: joint.cross_angle_with_offset
    derive: cross_angle
    when: radial_offset > 0 and joint_count == 2
    value: either(joint_angle, 0) / 2 + 90 - atan(sqrt(max(joint_spacing ** 2 - radial_offset ** 2, 0)) / radial_offset)
    unit: °
    priority: 10
    source: {page: 355, basis: policy}

  - id: joint.offset_of_double
    check: misalignment
    when: radial_offset > 0 and joint_count == 2
    require: cross_angle <= largest_bend / 2
    source: {page: 354, basis: policy}

  - id: joint.offset_of_single
    check: misalignment
    when: radial_offset > 0 and joint_count == 1
    status: fail
    source: {page: 355, basis: policy}

  - id: joint.unequal_angles
    check: misalignment
    when: radial_offset > 0 and joint_angle > 0 and joint_count == 2
    status: consult
    source: {page: 355}

  - id: joint.angle_times_speed
    check: angle_speed
    when: known(joint_angle) or radial_offset > 0
    require: cross_angle * top_speed <= angle_speed_limit
    needs: [speed]
    source: {page: 356}

  # Torque
  - id: joint.angle_factor
    derive: angle_factor
    value: up_to(angle_factors, cross_angle)
    source: {page: 356, basis: policy}

  - id: joint.selection_torque
    derive: T_joint
    value: running_torque * angle_factor
    unit: Nm
    source: {page: 356}

  - id: joint.selection_torque_of_double
    derive: T_joint
    when: joint_count == 2
    value: running_torque * angle_factor / double_joint_share
    unit: Nm
    priority: 10
    source: {page: 354, basis: policy}

  - id: joint.capacity
    check: rated_torque
    require: T_KN >= T_joint
    source: {page: 356}

  - id: joint.unsteady_load
    check: peak_torque
    when: >-
      reversing or known(shock) or peak_under_load or highest_torque > 2 * running_torque
      or known(either(peak_torque, load_peak_torque, brake_torque))
    status: consult
    shows: [highest_torque]
    source: {page: 354}

  # Type
  - id: joint.uniform_rotation
    check: property
    when: uniform_rotation
    require: joint_count == 2
    source: {page: 355}

  - id: joint.uneven_rotation
    check: property
    when: not uniform_rotation and joint_angle > 0 and joint_count == 1
    status: warn
    source: {page: 355}

  - id: joint.quick_locking
    check: property
    when: quick_locking
    require: locks_quickly
    source: {page: 362}

  - id: joint.extendable
    check: property
    when: extendable or abs(axial_offset) > 0
    require: extends
    source: {page: 360, basis: policy}

  - id: joint.extendable_sizing
    check: method
    when: extends
    status: consult
    source: {page: 356}

  - id: joint.offer_extendable
    withhold: true
    when: >-
      not extendable and not abs(axial_offset) > 0 and not radial_offset > 0 and not known(shaft_gap)
      and "intermediate_shaft" not in require and extends
    source: {basis: policy}

  # Ranking
  - id: joint.needles_for_reversing
    prefer: fitness
    when: reversing and joint_bearing == "plain_bearing"
    penalty: 10
    source: {page: 354}

  - id: joint.plain_bearing_for_shocks
    prefer: fitness
    when: shock in ["medium", "heavy"] and joint_bearing == "needle_bearing"
    penalty: 10
    source: {page: 354}

  - id: joint.largest_without_shaft
    prefer: fitness
    when: not known(driver_shaft) and not known(load_shaft)
    penalty: 1 / max_bore
    source: {basis: policy}
