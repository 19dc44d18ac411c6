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
