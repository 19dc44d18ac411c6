# Whether the hub and a hollow shaft bear the set's pressure, pages 321 and 323.
products: [clamping_set]
checks: [hub_diameter, shaft_bore]
rules:
  - id: clamping.hub_yield
    derive: hub_yield
    when: known(hub_grade)
    value: at(hub_yield_points, hub_grade)
    unit: N/mm²
    source: {page: 323}

  - id: clamping.hub_shape
    assume: hub_shape_factor
    value: 1
    source: {page: 323, basis: policy}

  - id: clamping.hub_pressure
    derive: hub_pressure
    when: known(hub_yield) and joins == "hub_shaft"
    value: P_N * screw_torque_share * hub_shape_factor
    unit: N/mm²
    source: {page: 321}

  - id: clamping.hub_pressure_under_bending
    derive: hub_pressure
    when: known(hub_yield) and bending_moment > 0 and known(P_N_bending)
    value: P_N_bending * screw_torque_share * hub_shape_factor
    unit: N/mm²
    priority: 10
    source: {page: 340}

  - id: clamping.smallest_hub
    derive: D_N
    when: hub_yield > hub_pressure
    value: outside_diameter * sqrt((hub_yield + hub_pressure) / (hub_yield - hub_pressure))
    unit: mm
    source: {page: 321}

  - id: clamping.hub_bears_pressure
    check: hub_material
    when: joins == "hub_shaft"
    require: hub_pressure < hub_yield
    needs: [hub_yield]
    shows: [D_N]
    source: {page: 321}

  - id: clamping.hub_wall
    check: hub_diameter
    when: joins == "hub_shaft" and not hub_diameter <= outside_diameter
    require: D_N <= hub_diameter
    needs: [hub_diameter]
    source: {page: 321}

  - id: clamping.hub_to_design
    check: hub_diameter
    when: known(D_N) and not known(hub_diameter)
    status: warn
    shows: [D_N]
    source: {page: 321}

  - id: clamping.hub_too_small
    check: hub_diameter
    when: joins == "hub_shaft" and hub_diameter <= outside_diameter
    require: outside_diameter < hub_diameter
    source: {page: 320}

  - id: clamping.external_hub
    check: hub_material
    when: joins == "hollow_shaft"
    require: hub_yield >= external_hub_yield
    needs: [hub_yield]
    source: {page: 321}

  - id: clamping.hub_of_external_set
    check: hub_diameter
    when: known(hub_diameter) and joins == "hollow_shaft"
    require: hub_diameter == hollow_shaft_seat
    else: consult
    source: {page: 342, basis: policy}

  # A shaft with a bore
  - id: clamping.bored_shaft
    check: shaft_bore
    when: shaft_bore > 0
    status: consult
    source: {page: 320}

  - id: clamping.shaft_stress
    derive: shaft_stress
    when: shaft_bore > 0
    value: 2 * P_W * screw_torque_share * 0.8
    unit: N/mm²
    source: {page: 321}

  - id: clamping.shaft_stress_under_bending
    derive: shaft_stress
    when: shaft_bore > 0 and bending_moment > 0 and known(P_W_bending)
    value: 2 * P_W_bending * screw_torque_share * 0.8
    unit: N/mm²
    priority: 10
    source: {page: 340}

  - id: clamping.largest_shaft_bore
    derive: d_iW
    when: shaft_bore > 0
    value: max_bore * sqrt(max(shaft_yield - shaft_stress, 0) / shaft_yield)
    unit: mm
    source: {page: 321}

  - id: clamping.shaft_wall
    check: shaft_bore
    when: shaft_bore > 0 and joins != "hollow_shaft"
    require: shaft_bore <= d_iW
    needs: [shaft_yield]
    source: {page: 321}
