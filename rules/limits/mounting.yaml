# How a coupling meets an engine and a splined pump shaft.
products: [coupling]
checks: [engine, pump_spline]
rules:
  # How the flywheel fits, from the worst case to the best.
  - id: flywheel.fit_none
    derive: flywheel_fit
    when: known(flywheel) and purpose == "flywheel"
    value: '"none"'
    source: {basis: policy}

  - id: flywheel.fit_possible
    derive: flywheel_fit
    when: >-
      known(flywheel) and purpose == "flywheel" and (flywheels_unconfirmed or not known(flywheels)) and not
      outside_diameter > at(flywheel_diameters, flywheel) and not at(flywheel_diameters, flywheel) > flange_reach *
      at(flywheel_diameters, last(flywheels))
    value: '"possible"'
    priority: 10
    source: {basis: policy}

  - id: flywheel.fit_listed
    derive: flywheel_fit
    when: known(flywheel) and purpose == "flywheel" and flywheel in flywheels
    value: '"listed"'
    priority: 20
    source: {basis: policy}

  - id: flywheel.fit_likely
    derive: flywheel_fit
    when: >-
      known(flywheel) and purpose == "flywheel" and flywheel in flywheels and (flywheels_unconfirmed or flywheel in
      unconfirmed_flywheels)
    value: '"likely"'
    priority: 30
    source: {basis: policy}

  - id: flywheel.listed
    check: flywheel
    when: >-
      purpose == "flywheel" and (flywheel_fit == "listed" or not known(flywheel) and not known(engine_flange) and not
      ends_in_shaft)
    status: pass
    needs: [flywheel]
    shows: [flywheels]
    source: {page: 222}

  - id: flywheel.unconfirmed
    check: flywheel
    when: known(flywheel) and flywheel_fit in ["likely", "possible"]
    status: consult
    shows: [flywheels]
    source: {page: 222, basis: policy}

  - id: flywheel.not_listed
    check: flywheel
    when: known(flywheel) and flywheel_fit == "none"
    status: fail
    shows: [flywheels]
    source: {page: 222, basis: policy}

  - id: flywheel.unlikely
    prefer: fitness
    when: known(flywheel) and flywheel_fit == "possible"
    penalty: 20
    source: {basis: policy}

  # A driver that ends in a shaft
  - id: flywheel.ends_in_shaft
    derive: ends_in_shaft
    when: known(driver_shaft) and not known(flywheel) and connection != "flange_shaft"
    value: true
    source: {basis: policy}

  - id: flywheel.no_driver_hub
    check: flywheel
    when: ends_in_shaft and purpose == "flywheel"
    status: fail
    source: {page: 222, basis: policy}

  - id: flywheel.unused_shaft
    check: flywheel
    when: known(driver_shaft) and not ends_in_shaft and purpose == "flywheel"
    status: warn
    source: {basis: policy}

  # What the flange adds
  - id: flywheel.diameter
    derive: swing_diameter
    when: purpose == "flywheel"
    value: at(flywheel_diameters, either(flywheel, smallest_flywheel))
    unit: mm
    source: {document: sae-j620, section: flywheel sizes}

  - id: flywheel.code
    derive: flange_code
    when: purpose == "flywheel"
    value: either(flywheel, engine_flange)
    source: {page: 229}

  - id: flywheel.lightest_flange
    derive: M_A
    when: known(driver_inertia) and known(J_driven) and purpose == "flywheel" and known(J_A + J_L)
    value: J_L / (driver_inertia + either(lightest_flange_inertia, 0) + J_L)
    priority: 30
    source: {page: 16, basis: policy}

  # Engines
  - id: engine.flange
    derive: engine_flange
    when: known(engine) and engine in keys(engine_flanges)
    value: at(engine_flanges, engine)
    source: {page: 230}

  - id: engine.flange_diameter
    derive: swing_diameter
    when: known(engine) and not known(flywheel) and engine in keys(engine_flange_diameters)
    value: max(outside_diameter, at(engine_flange_diameters, engine))
    unit: mm
    priority: 10
    source: {page: 230}

  - id: engine.listed
    check: engine
    when: known(engine) and known(engine_flange)
    status: pass
    shows: [engine_flange]
    source: {page: 230}

  - id: engine.by_its_end
    check: engine
    when: known(engine) and (known(flywheel) or known(driver_shaft)) and not known(engine_flange)
    status: warn
    source: {page: 230, basis: policy}

  - id: engine.not_listed
    check: engine
    when: known(engine) and not known(flywheel) and not known(driver_shaft) and not known(engine_flange)
    status: consult
    source: {page: 230, basis: policy}

  - id: engine.unlisted_ranks_lower
    prefer: fitness
    when: known(engine) and not known(flywheel) and not known(driver_shaft) and not known(engine_flange)
    penalty: 10
    source: {basis: policy}

  - id: engine.end_float
    check: engine
    when: engine in ["DEUTZ 1011/2011", "DEUTZ 1012/1013", "DEUTZ TCD 6.1", "DEUTZ 1015/2015"] and known(engine_flange)
    status: warn
    source: {page: 234}

  # Splined shafts
  - id: spline.wanted
    derive: splined_load
    when: '"spline" in require or known(pump_spline)'
    value: true
    source: {basis: policy}

  - id: spline.diameter
    derive: load_shaft
    when: pump_spline in keys(spline_diameters)
    value: at(spline_diameters, pump_spline)
    unit: mm
    source: {page: 229, basis: policy}

  - id: spline.other_diameter
    check: pump_spline
    when: abs(load_shaft - at(spline_diameters, pump_spline)) > 1
    status: consult
    source: {basis: policy}

  - id: spline.listed
    check: pump_spline
    when: known(pump_spline) and pump_spline in keys(spline_hubs)
    status: pass
    source: {page: 229}

  - id: spline.not_listed
    check: pump_spline
    when: known(pump_spline) and pump_spline not in keys(spline_hubs)
    status: consult
    source: {page: 229, basis: policy}
