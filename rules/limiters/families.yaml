# Footnotes of single families.
products: [torque_limiter]
rules:
  - id: ruflex.layering
    prefer: plainness
    families: [RUFLEX]
    penalty: either(at(layering_points, element), 0)
    source: {page: 282, basis: policy}

  - id: ruflex.triple_layering
    check: wear
    families: [RUFLEX]
    when: element == "3TF"
    status: warn
    source: {page: 282}

  - id: ruflex.special_spring
    check: lowest_setting
    families: [RUFLEX]
    when: T_trip < T_set_min and T_trip >= T_set_special
    require: set_torque >= T_set_min
    else: consult
    source: {page: 283}

  - id: ktr-si.speed_ceiling
    check: speed
    families: [KTR-SI]
    when: top_speed > n_idle_type
    require: top_speed <= n_idle_type
    source: {page: 292, basis: policy}

  - id: ktr-si.family_speed
    check: speed
    families: [KTR-SI]
    when: top_speed > highest_ktr_si_speed and not known(either(n_max, n_idle_type))
    require: top_speed <= highest_ktr_si_speed
    source: {page: 280}

  - id: syntex-nc.disputed_range
    check: setting_range
    families: [SYNTEX-NC]
    when: T_trip > T_set_undisputed and T_trip <= T_Kmax
    status: warn
    source: {page: 310, basis: policy}
