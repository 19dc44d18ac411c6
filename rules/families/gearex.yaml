families: [GEARex]
rules:
  # Shiftable type
  - id: gearex.shift_speed
    derive: n_K
    when: type == "SD"
    value: 60000 * shift_speed_limit / (pi * shift_diameter)
    unit: rpm
    priority: 100
    source: {page: 116}

  - id: gearex.not_continuous
    check: application
    when: type == "SD"
    status: warn
    source: {page: 116}

  - id: gearex.linkage_room
    check: max_diameter
    when: known(max_diameter) and type == "SD"
    status: consult
    source: {page: 116, basis: policy}

  # FH, DH, FR and DR have no printed speed, which gives `consult`; beyond the basic type's it is a failure.
  - id: gearex.above_basic_speed
    check: speed
    when: top_speed > basic_type_speed
    require: top_speed <= basic_type_speed
    source: {page: 108, basis: policy}

  # The table on page 120 is for close-coupled hubs. FH and DH stay `consult` for their speed and gap.
  - id: gearex.spacer_radial
    derive: K_r
    when: misaligned and known(shaft_gap) and type in ["FH", "DH"]
    value: max(radial_limit, tan(angular_limit / 2) * shaft_gap)
    unit: mm
    priority: 100
    source: {page: 120, basis: policy}

  - id: gearex.brake_maker
    check: brake_speed
    when: purpose == "brake_disk"
    status: warn
    source: {page: 112}

  - id: gearex.vertical_type
    check: orientation
    when: orientation == "vertical" and horizontal_only
    status: warn
    source: {page: 89}

  # Ranking
  - id: gearex.prefer_standard_steel
    prefer: plainness
    when: hub_material == "42CrMo4"
    penalty: 2
    source: {page: 88, basis: policy}

  - id: gearex.prefer_hub_configuration_a
    prefer: plainness
    when: variant == "B"
    penalty: 1
    source: {page: 112, basis: policy}
