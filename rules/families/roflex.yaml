families: [ROFLEX]
checks: [rim_speed]
rules:
  # From size 110 the listed speeds mean 37 to 44 m/s, more than the family's limit.
  - id: roflex.rim_speed
    check: rim_speed
    when: rim_speed > 35 and top_speed <= n_K
    require: rim_speed <= 35
    else: consult
    source: {page: 28}
