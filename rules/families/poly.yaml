families: [POLY]
checks: [balancing, driving_side]
rules:
  - id: poly.balancing
    check: balancing
    when: rim_speed > 30 and not (driver == "electric_motor" and size in ["20", "22"])
    require: rim_speed <= 30
    else: warn
    source: {page: 74}

  # The motor table marks these two sizes on two-pole motors, where they pass 30 m/s.
  - id: poly.balancing_required
    check: balancing
    when: driver == "electric_motor" and size in ["20", "22"] and rim_speed > 30
    require: rim_speed <= 30
    else: warn
    source: {page: 73}

  - id: poly.driving_side
    check: driving_side
    when: type == "PKZ" and driver_hub.hub == "1" or type == "PKD" and driver_hub.hub == "2D"
    status: warn
    source: {page: 74}

  # The printed sum V holds the radial offset and the gap difference. The axial limit stands apart.
  - id: poly.displacement_sum
    derive: displacement_share
    when: misaligned
    value: max(either(radial_share, 0) + either(angular_share, 0), either(axial_share, 0))
    priority: 100
    source: {page: 76}

  - id: poly.spacer_weight
    derive: weight
    when: known(shaft_gap) and gap_fit == "listed" and nearest_gap in keys(weight_by_gap)
    value: at(weight_by_gap, nearest_gap)
    unit: kg
    source: {page: 75}
