families: [BoWex HEW Compact]
rules:
  - id: hew_compact.rim_speed
    check: speed
    when: rim_speed > 50 and top_speed <= n_K
    require: rim_speed <= 50
    else: warn
    source: {page: 204}
