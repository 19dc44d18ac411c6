families: [EVOLASTIC, SINULASTIC]
rules:
  - id: highly_flexible.operating_speed
    check: speed
    when: speed > continuous_speed and top_speed <= n_K
    require: speed <= continuous_speed
    else: warn
    source: {page: 207, basis: policy}

  - id: highly_flexible.axial_only
    families: [EVOLASTIC, BoWex HEW Compact]
    derive: n_displacement
    when: misaligned and top_speed > 1500 and not radial_offset > 0 and not angular_offset > 0
    value: top_speed
    unit: rpm
    priority: 100
    source: {page: "207-218"}
