families: [POLY-NORM]
checks: [balancing, driving_side, elastomer, spacer_flanges]
rules:
  - id: poly_norm.balancing
    check: balancing
    when: rim_speed > 20 and not known(brake_size)
    require: rim_speed <= 20
    else: warn
    source: {page: 65}

  - id: poly_norm.viton
    check: elastomer
    when: temperature > t_max and element == "78 ShA NBR"
    status: warn
    source: {page: 65}

  - id: poly_norm.driving_side
    check: driving_side
    when: type == "ADR" and driver_hub.hub == "3D"
    status: warn
    source: {page: 69}

  - id: poly_norm.sleeve_bores_unlisted
    check: "{side}_bore"
    when: type == "AR-TB" and shaft <= max_bore and not known(listed_bores)
    status: consult
    source: {page: 68, basis: policy}

  # Drums and disks
  - id: poly_norm.brake_width
    derive: brake_width
    when: known(brake_widths)
    value: at(brake_widths, brake_size)
    unit: mm
    source: {page: 70}

  - id: poly_norm.brake_rim_speed
    derive: brake_rim_speed
    when: known(top_speed) and known(brake_size)
    value: pi * max(brake_size, outside_diameter) * top_speed / 60000
    unit: m/s
    source: {page: 70}

  - id: poly_norm.unlisted_brake_speed
    check: brake_speed
    when: known(brake_diameter) and brake_rim_speed > 60 and brake_size not in keys(brake_speeds)
    require: brake_rim_speed <= 60
    source: {page: 70, basis: policy}

  - id: poly_norm.brake_balancing
    check: balancing
    when: brake_rim_speed > 20
    require: brake_rim_speed <= 20
    else: warn
    source: {page: 70, basis: policy}

  # Spacers
  - id: poly_norm.paired_flanges
    check: spacer_flanges
    when: known(shaft_gap) and gap_fit == "listed" and nearest_gap in paired_gaps
    status: warn
    source: {page: 72}

  - id: poly_norm.spacer_inertia
    derive: inertia
    when: known(shaft_gap) and gap_fit == "listed" and nearest_gap in keys(inertia_by_gap)
    value: at(inertia_by_gap, nearest_gap)
    unit: kg·m²
    source: {page: 72}

  - id: poly_norm.spacer_weight
    derive: weight
    when: known(shaft_gap) and gap_fit == "listed" and nearest_gap in keys(weight_by_gap)
    value: at(weight_by_gap, nearest_gap)
    unit: kg
    source: {page: 72}
