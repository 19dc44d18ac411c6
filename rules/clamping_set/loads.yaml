# Torque, axial force and bending, pages 320 and 321.
products: [clamping_set]
checks: [axial_force, radial_force, bending_moment, screw_torque, set_count]
rules:
  # What the set transmits as it is mounted
  - id: clamping.full_screw_torque
    assume: screw_torque_share
    value: 1
    source: {basis: policy}

  - id: clamping.least_screw_torque
    check: screw_torque
    when: screw_torque_share < 1
    require: screw_torque_share >= lowest_screw_share
    source: {page: "324-341"}

  - id: clamping.stacking
    derive: stacking_factor
    when: set_count > 1 and known(stacking_factors)
    value: from_key(stacking_factors, set_count)
    source: {page: 330}

  - id: clamping.most_sets
    check: set_count
    when: set_count > 1
    require: set_count <= highest(keys(stacking_factors))
    source: {page: 330}

  - id: clamping.pressure_flange
    check: screw_torque
    when: type == "KTR 150"
    status: warn
    shows: [P_A]
    source: {page: 330}

  - id: clamping.torque
    derive: T_set
    value: T_KN * screw_torque_share
    unit: Nm
    source: {page: 321}

  - id: clamping.torque_in_row
    derive: T_set
    when: set_count > 1 and known(stacking_factor)
    value: T_KN * stacking_factor * screw_torque_share
    unit: Nm
    priority: 10
    source: {page: 330}

  - id: clamping.torque_under_bending
    derive: T_set
    when: bending_moment > 0 and known(T_bending)
    value: T_bending * screw_torque_share
    unit: Nm
    priority: 20
    source: {page: 340}

  - id: clamping.external_torque
    derive: T_set
    when: joins == "hollow_shaft"
    value: either(lower_neighbour(T_by_shaft, driver_shaft), lowest(T_by_shaft)) * screw_torque_share
    unit: Nm
    priority: 30
    source: {page: 342, basis: policy}

  - id: clamping.force
    derive: F_set
    when: axial_force > 0
    value: 1000 * F_ax * screw_torque_share
    unit: N
    source: {page: 321}

  - id: clamping.force_under_bending
    derive: F_set
    when: axial_force > 0 and bending_moment > 0 and known(F_ax_bending)
    value: 1000 * F_ax_bending * screw_torque_share
    unit: N
    priority: 20
    source: {page: 340}

  - id: clamping.external_force
    derive: F_set
    when: axial_force > 0 and joins == "hollow_shaft"
    value: 1000 * either(lower_neighbour(F_ax_by_shaft, driver_shaft), lowest(F_ax_by_shaft)) * screw_torque_share
    unit: N
    priority: 30
    source: {page: 342, basis: policy}

  # Torque alone
  - id: clamping.rated_torque
    check: rated_torque
    when: not axial_force > 0
    require: T_set >= clamping_rated_safety * running_torque
    source: {page: 320}

  - id: clamping.peak_torque
    check: peak_torque
    when: not axial_force > 0
    require: T_set >= clamping_peak_safety * highest_torque
    source: {page: 320}

  # Axial force
  - id: clamping.axial_force
    check: axial_force
    when: axial_force > 0
    require: F_set >= clamping_rated_safety * axial_force
    source: {page: 320}

  - id: clamping.force_as_torque
    derive: T_axial
    when: axial_force > 0
    value: axial_force * either(driver_shaft, max_bore) / 2000
    unit: Nm
    source: {page: 321}

  - id: clamping.rated_resultant
    check: rated_torque
    when: axial_force > 0 and known(running_torque)
    require: T_set >= clamping_rated_safety * sqrt(running_torque ** 2 + T_axial ** 2)
    source: {page: 321, basis: policy}

  - id: clamping.peak_resultant
    check: peak_torque
    when: axial_force > 0 and known(highest_torque)
    require: T_set >= clamping_peak_safety * sqrt(highest_torque ** 2 + T_axial ** 2)
    source: {page: 321, basis: policy}

  - id: clamping.torque_with_force
    check: axial_force
    when: axial_force > 0 and known(either(T_AN, peak_torque, load_torque, load_peak_torque, brake_torque))
    status: consult
    source: {page: 320}

  # Side loads
  - id: clamping.radial_force
    check: radial_force
    when: radial_force > 0
    status: consult
    source: {page: 320}

  - id: clamping.bending
    check: bending_moment
    when: bending_moment > 0
    status: consult
    source: {page: 320}

  - id: clamping.bending_limit
    check: bending_moment
    when: bending_moment > 0 and type == "KTR 400"
    require: bending_moment <= M_b * screw_torque_share
    source: {page: 340}

  - id: clamping.rated_for_bending
    prefer: fitness
    when: bending_moment > 0 and type != "KTR 400"
    penalty: 10
    source: {page: 340, basis: policy}
