# Which series does the job, and whether it fits the shaft.
products: [clamping_set]
checks: [hollow_shaft, shaft_fit, keyway]
rules:
  - id: clamping.load_shaft
    derive: driver_shaft
    when: known(load_shaft)
    value: load_shaft
    unit: mm
    source: {basis: policy}

  - id: clamping.no_keyway
    assume: keyed
    value: false
    source: {page: 320, basis: policy}

  - id: clamping.hub_on_shaft
    assume: clamping_task
    value: '"hub_shaft"'
    source: {basis: policy}

  - id: clamping.stated_task
    derive: clamping_task
    when: known(connection) or known(hollow_shaft_diameter)
    value: either(connection, "hollow_shaft")
    priority: 10
    source: {page: 318}

  - id: clamping.other_task
    withhold: true
    when: not known(connection) and joins != clamping_task
    source: {page: 318, basis: policy}

  - id: clamping.connection
    check: connection
    when: known(connection) or known(hollow_shaft_diameter)
    require: joins == clamping_task or joins == "hub_shaft" and clamping_task == "flange_shaft"
    source: {page: 318}

  - id: clamping.unrated_size
    withhold: true
    when: ratings_lost
    source: {page: 346, basis: policy}

  - id: clamping.unrated_sizes_may_fit
    warn: hollow_shaft_diameter
    when: >-
      clamping_task == "hollow_shaft"
      and not hollow_shaft_diameter < lowest(unrated_seats) and not hollow_shaft_diameter > highest(unrated_seats)
      and not driver_shaft < lowest(unrated_shafts) and not driver_shaft > highest(unrated_shafts)
    source: {page: 346, basis: policy}

  - id: clamping.ratings_lost
    check: method
    when: ratings_lost
    status: consult
    source: {page: 346, basis: policy}

  - id: clamping.inside_hollow_shaft
    check: driver_bore
    when: known(driver_shaft) and joins == "hollow_shaft" and ratings_lost
    require: driver_shaft < hollow_shaft_seat
    source: {page: 346, basis: policy}

  # Centring
  - id: clamping.self_centring
    check: property
    when: self_centring
    require: centres_hub
    source: {page: 318}

  - id: clamping.needs_centring
    check: property
    when: not self_centring and not centres_hub
    status: warn
    source: {page: 318}

  - id: clamping.fixed_hub
    check: property
    when: fixed_hub
    require: hub_stays
    source: {page: 318}

  # Shafts
  - id: clamping.other_shaft
    check: load_bore
    when: known(load_shaft) and load_shaft != driver_shaft and joins != "shaft_shaft"
    status: warn
    source: {basis: policy}

  - id: clamping.two_equal_shafts
    check: connection
    when: '"driver_shaft" in stated and load_shaft == driver_shaft and not known(connection) and joins == "hub_shaft"'
    status: warn
    source: {page: 350, basis: policy}

  - id: clamping.unlisted_shaft
    check: driver_bore
    when: joins == "hollow_shaft" and driver_shaft > min_bore and driver_shaft < max_bore and driver_shaft not in keys(T_by_shaft)
    status: consult
    source: {page: 342, basis: policy}

  - id: clamping.doubtful_rating
    check: method
    when: joins == "hollow_shaft" and driver_shaft > doubtful_above
    status: consult
    source: {page: 346, basis: policy}

  - id: clamping.hollow_shaft_seat
    check: hollow_shaft
    when: joins == "hollow_shaft"
    require: hollow_shaft_diameter == hollow_shaft_seat
    needs: [hollow_shaft_diameter]
    source: {page: 342}

  - id: clamping.listed_fit
    derive: listed_fit
    when: known(shaft_fit)
    value: up_to(fit_by_shaft, driver_shaft)
    source: {page: "330, 342, 346"}

  - id: clamping.shaft_fit
    check: shaft_fit
    when: known(shaft_fit)
    require: shaft_fit == listed_fit or listed_fit in ["h6", "h8"] and shaft_fit == "h5" or listed_fit == "h8" and shaft_fit in ["h6", "h7"]
    else: consult
    source: {page: "330, 342, 346", basis: policy}

  - id: clamping.keyway
    check: keyway
    when: driver_keyed or load_keyed and not (known(load_shaft) and load_shaft != driver_shaft)
    status: consult
    source: {page: 320}

  - id: clamping.plain_shaft
    check: keyway
    when: not driver_keyed and not load_keyed
    status: pass
    shows: [keyed]
    source: {page: 320}

  # Running
  - id: clamping.rim_speed
    derive: rim_speed
    when: known(top_speed)
    value: pi * either(swing_diameter, outside_diameter) * top_speed / 60000
    unit: m/s
    source: {page: 320, basis: policy}

  - id: clamping.speed
    check: speed
    require: rim_speed < clamping_rim_speed
    else: consult
    needs: [speed]
    source: {page: 320}

  - id: clamping.rigid_coupling
    check: misalignment
    when: (radial_offset > 0 or angular_offset > 0 or abs(axial_offset) > 0) and joins == "shaft_shaft"
    status: fail
    source: {page: 350, basis: policy}

  - id: clamping.displacement
    check: misalignment
    when: (radial_offset > 0 or angular_offset > 0 or abs(axial_offset) > 0) and joins != "shaft_shaft"
    status: consult
    source: {page: 320, basis: policy}

  # Room
  - id: clamping.room_with_hub
    derive: envelope_diameter
    when: known(max_diameter) and joins == "hub_shaft" and known(either(hub_diameter, D_N))
    value: max(either(swing_diameter, outside_diameter), either(hub_diameter, D_N))
    unit: mm
    priority: 100
    source: {basis: policy}

  - id: clamping.length_in_row
    derive: overall_length
    when: known(max_length) and set_count > 1
    value: set_count * length
    unit: mm
    priority: 100
    source: {page: 330, basis: policy}

  - id: clamping.room_for_flange
    check: max_length
    when: known(max_length) and type == "KTR 150"
    status: consult
    source: {page: 330, basis: policy}
