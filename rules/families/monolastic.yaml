families: [MONOLASTIC]
rules:
  - id: monolastic.rim_speed
    check: speed
    when: pi * either(swing_diameter, outside_diameter) * top_speed / 60000 > 50 and top_speed <= n_K
    require: pi * either(swing_diameter, outside_diameter) * top_speed / 60000 <= 50
    else: warn
    unit: m/s
    source: {page: 222, basis: policy}

  - id: monolastic.power
    check: application
    when: power > 250
    require: power <= 250
    else: consult
    source: {page: 222}
