# Whether a type is what the drive asks for, and which special types are offered at all.
products: [coupling]
rules:
  # Required properties. A spline is a matter for the hubs.
  - id: property.standard
    check: property
    products: [coupling, torque_limiter, clamping_set, clamping_nut, joint, torque_sensor]
    each: {wanted: require}
    when: >-
      wanted != "spline"
      and (wanted in properties or wanted == purpose or wanted == "spacer" and purpose == "intermediate_shaft")
    status: pass
    source: {basis: policy}

  - id: property.on_request
    check: property
    products: [coupling, torque_limiter, clamping_set, clamping_nut, joint, torque_sensor]
    each: {wanted: require}
    when: wanted != "spline" and wanted not in properties and wanted != purpose and wanted in properties_on_request
    status: consult
    source: {basis: policy}

  - id: property.no_certificate_listed
    check: property
    products: [coupling, torque_limiter, clamping_set, clamping_nut, joint, torque_sensor]
    when: >-
      "material_certificate" in require
      and "material_certificate" not in properties and "material_certificate" not in properties_on_request
    status: consult
    source: {basis: policy}

  - id: property.absent
    check: property
    products: [coupling, torque_limiter, clamping_set, clamping_nut, joint, torque_sensor]
    each: {wanted: require}
    when: >-
      wanted not in ["spline", "material_certificate"] and wanted not in properties and wanted not in properties_on_request
      and wanted not in properties_unstated and wanted != purpose and not (wanted == "spacer" and purpose == "intermediate_shaft")
    status: fail
    source: {basis: policy}

  - id: suitability.on_request
    check: on_request
    products: [coupling, torque_limiter, torque_sensor]
    when: on_request
    status: consult
    source: {basis: policy}

  - id: suitability.shear_type_on_hoist
    check: application
    when: any_of(application_tags, ["crane", "passenger"]) and "shear_type" in properties
    status: consult
    source: {page: 28, basis: policy}

  - id: suitability.steep_screw
    check: application
    families: [ROTEX GS]
    when: screw_pitch >= steep_screw_pitch
    status: consult
    source: {page: 124}

  - id: suitability.backlash
    check: application
    when: servo_drive and "backlash_free" not in require and "backlash_free" not in properties
    status: warn
    source: {page: 23, basis: policy}

  # What the coupling joins and carries
  - id: suitability.brake
    check: brake
    when: >-
      (known(brake) or known(brake_diameter))
      and (purpose == "brake_drum" and brake != "disk" or purpose == "brake_disk" and brake != "drum")
    status: pass
    source: {basis: policy}

  - id: suitability.no_brake
    check: brake
    when: >-
      (known(brake) or known(brake_diameter))
      and not (purpose == "brake_drum" and brake != "disk" or purpose == "brake_disk" and brake != "drum")
    status: fail
    source: {basis: policy}

  - id: suitability.makes_connection
    derive: makes_connection
    when: >-
      known(connection) and (purpose == connection or connection == "flange_shaft" and purpose == "flywheel"
      or connection == "shaft_shaft" and purpose not in ["flange_shaft", "flange_flange", "flywheel", "hollow_shaft"])
    value: true
    source: {basis: policy}

  - id: suitability.connection
    check: connection
    when: known(connection) and makes_connection
    status: pass
    source: {basis: policy}

  - id: suitability.other_connection
    check: connection
    when: known(connection) and not makes_connection
    status: fail
    source: {basis: policy}

  - id: suitability.no_flywheel_flange
    check: flywheel
    when: known(flywheel) and purpose != "flywheel"
    status: fail
    source: {basis: policy}

  # Special types stay out of a selection unless the drive calls for them or the user names them.
  - id: offer.spacer
    withhold: true
    when: >-
      not known(shaft_gap) and not radial_offset > 0 and driver != "turbine"
      and not any_of(require, ["spacer", "double_cardanic", "radial_removal"])
      and not any_of(standards, ["API 610", "API 671"]) and not any_of(application_tags, ["process_pump", "turbo"])
      and purpose == "spacer"
    source: {basis: policy}

  - id: offer.intermediate_shaft
    withhold: true
    when: not known(shaft_gap) and "intermediate_shaft" not in require and purpose == "intermediate_shaft"
    source: {basis: policy}

  - id: offer.brake
    withhold: true
    when: not known(brake) and not known(brake_diameter) and purpose in ["brake_drum", "brake_disk"]
    source: {basis: policy}

  - id: offer.connection
    withhold: true
    when: purpose in ["flange_shaft", "flange_flange", "hollow_shaft"] and purpose != connection
    source: {basis: policy}

  - id: offer.flywheel
    withhold: true
    when: (ends_in_shaft or not engine_drive and "hydrostatic" not in application_tags) and purpose == "flywheel"
    source: {basis: policy}

  - id: offer.on_demand
    withhold: true
    when: >-
      purpose in ["shiftable", "fan_mounting", "taper_sleeve"] and purpose not in require
      or purpose == "spline" and not splined_load
      or purpose == "hermetic" and not sealed_drive
      or purpose == "slipping" and not slipping_drive
    source: {basis: policy}

  - id: offer.certified
    withhold: true
    when: >-
      "UL 448A" not in standards and not count(marine) > 0 and "material_certificate" not in require
      and purpose == "certified"
    source: {basis: policy}

  - id: offer.by_name
    withhold: true
    when: purpose == "by_name" or on_request and not named_type_called_for
    source: {basis: policy}
