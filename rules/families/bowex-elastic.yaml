families: [BoWex-ELASTIC]
rules:
  - id: bowex_elastic.radial_limit
    derive: K_r
    when: misaligned and top_speed > 1500
    value: radial_limit * sqrt(1500 / top_speed)
    unit: mm
    priority: 100
    source: {page: 243, basis: policy}

  - id: bowex_elastic.warm_radial_limit
    check: misalignment
    when: radial_offset > 0 and temperature > 60
    status: consult
    source: {page: 243, basis: policy}

  - id: bowex_elastic.cardan_only
    withhold: true
    when: type in ["HEG1", "HEG2"]
    source: {page: 246, basis: policy}

  - id: bowex_elastic.cardan_flange
    check: connection
    when: type in ["HEG1", "HEG2"]
    status: consult
    source: {page: 246, basis: policy}

  - id: bowex_elastic.no_angle
    derive: n_displacement
    when: misaligned and top_speed > 1500 and not angular_offset > 0
    value: top_speed
    unit: rpm
    priority: 100
    source: {page: 243}

  - id: bowex_elastic.spacer_first
    prefer: fitness
    when: shaft_gap >= 100 and type in ["HE1", "HE2", "HE3", "HE4", "HE-D"]
    penalty: 10
    source: {page: 244, basis: policy}
