# What shakes the drive, in which orders and over which speeds. No exciting torque is ever assumed.
products: [coupling]
rules:
  - id: excitation.piston_load
    derive: piston_load
    when: '"periodic" in application_tags and "generator" not in application_tags'
    value: true
    source: {page: 16, basis: policy}

  - id: excitation.periodic
    derive: vibrating_drive
    when: >-
      engine_drive or any_of(application_tags, ["periodic", "generator"])
      or known(cylinders) or known(orders) or known(exciting_torques)
    value: true
    source: {page: 16}

  - id: excitation.stated
    check: torsional_vibration
    when: vibrating_drive and not engine_drive and not any_of(application_tags, ["periodic", "generator"])
    status: consult
    source: {page: 16, basis: policy}

  # Which side
  - id: excitation.by_piston_machine
    assume: exciting_side
    when: piston_load and (known(cylinders) or known(exciting_torques))
    value: '"load"'
    source: {basis: policy}

  - id: excitation.by_engine
    assume: exciting_side
    when: (engine_drive or "strokes" in stated) and (known(cylinders) or known(exciting_torques))
    value: '"driver"'
    priority: 10
    source: {basis: policy}

  - id: excitation.both_sides
    check: excitation
    when: engine_drive and piston_load and known(exciting_side)
    status: warn
    source: {basis: policy}

  # Which orders
  - id: excitation.four_strokes
    assume: strokes
    when: known(cylinders) and exciting_side != "load"
    value: '"4"'
    source: {basis: policy}

  - id: excitation.cylinder_order
    derive: i_cyl
    when: known(cylinders) and exciting_side != "load"
    value: at(firings_per_turn, strokes)
    source: {basis: policy}

  - id: excitation.firing_order
    derive: i_main
    when: known(cylinders) and exciting_side != "load"
    value: cylinders * i_cyl
    source: {basis: policy}

  - id: excitation.delivery_order
    derive: i_main
    when: known(cylinders) and exciting_side == "load"
    value: cylinders
    priority: 10
    source: {basis: policy}

  - id: excitation.main_orders
    derive: main_orders
    when: known(cylinders)
    value: "[i_main, 2 * i_main]"
    source: {basis: policy}

  - id: excitation.orders
    derive: excited_orders
    when: known(cylinders) or known(orders) or known(exciting_torques)
    value: merged(main_orders, orders, keys(exciting_torques))
    source: {basis: policy}

  - id: excitation.from_cylinders
    check: excitation
    when: known(cylinders) or (engine_drive or piston_load) and not known(excited_orders)
    status: pass
    needs: [cylinders]
    shows: [excited_orders]
    source: {basis: policy}

  - id: excitation.from_orders
    check: excitation
    when: >-
      vibrating_drive and not known(cylinders)
      and (known(orders) or not engine_drive and not piston_load and not known(exciting_torques))
    status: pass
    needs: [orders]
    source: {basis: policy}

  # How strongly
  - id: excitation.torques
    check: exciting_torques
    when: vibrating_drive and not count(excited_orders) > count(exciting_torques)
    status: pass
    needs: [exciting_torques]
    source: {page: 16, basis: policy}

  - id: excitation.orders_without_torque
    derive: orders_without_torque
    when: count(excited_orders) > count(exciting_torques)
    value: without(excited_orders, keys(exciting_torques))
    source: {basis: policy}

  - id: excitation.torques_incomplete
    check: exciting_torques
    when: known(orders_without_torque)
    status: warn
    source: {page: 16, basis: policy}

  # At which speeds
  - id: excitation.lowest_speed
    derive: n_low
    when: known(excited_orders) and known(speed)
    value: either(idle_speed, speed)
    unit: rpm
    source: {basis: policy}

  - id: excitation.engine_speeds
    check: speed_range
    when: known(excited_orders) and engine_drive
    status: pass
    needs: [speed, idle_speed]
    source: {basis: policy}

  - id: excitation.motor_speeds
    check: speed_range
    when: known(excited_orders) and not engine_drive
    status: pass
    needs: [speed]
    source: {basis: policy}
