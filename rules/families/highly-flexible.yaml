families: [EVOLASTIC, SINULASTIC]
rules:
  - id: highly_flexible.operating_speed
    check: speed
    when: speed > continuous_speed and top_speed <= n_K
    require: speed <= continuous_speed
    else: warn
    source: {page: 207, basis: policy}
