families: [EVOLASTIC]
rules:
  - id: evolastic.hydrostatic
    derive: method
    when: known(hydrostatic_machine) and not large_load_inertia
    value: '"hydrostatic"'
    priority: 100
    source: {page: 16}

  - id: evolastic.borrowed_factor
    assume: S_B
    when: not known(operating_factor) and method == "hydrostatic"
    value: at(hydrostatic_factors, hydrostatic_machine)
    priority: 100
    source: {page: 15, basis: policy}

  - id: evolastic.spline_profile
    check: pump_spline
    when: splined_load and not known(pump_spline)
    status: consult
    source: {page: 207, basis: policy}

  - id: evolastic.no_hub
    check: connection
    when: known(driver_shaft) and type in ["E", "EP", "EH", "EHP"] or known(load_shaft) and type in ["E", "EP"]
    status: consult
    source: {page: 208}

  - id: evolastic.two_rings
    assume: K_r
    when: radial_offset > 0 and type in ["D2H", "DFH"] and radial_offset > radial_limit
    value: shaft_gap * tan(angular_limit)
    unit: mm
    priority: 100
    source: {page: 216, basis: policy}

  - id: evolastic.beyond_one_ring
    check: misalignment
    when: radial_offset > 0 and type in ["D2H", "DFH"] and radial_offset > radial_limit
    require: radial_offset <= radial_limit
    else: consult
    source: {page: 216, basis: policy}

  - id: evolastic.rim_speed
    check: speed
    when: pi * swing_diameter * top_speed / 60000 > 60 and top_speed <= n_K
    require: pi * swing_diameter * top_speed / 60000 <= 60
    else: warn
    unit: m/s
    source: {page: 204, basis: policy}
