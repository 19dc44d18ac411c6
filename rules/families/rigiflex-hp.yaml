families: [RIGIFLEX-HP]
rules:
  - id: rigiflex_hp.radial_limit
    derive: K_r
    when: radial_offset > 0
    value: reference_radial + (laminae_gap - reference_gap) * tan(laminae_angle)
    unit: mm
    priority: 100
    source:
      page: 200
      basis: inferred
      reason:
        en: The limit is printed for one gap only. A change of the gap moves the two laminae sets apart by as much.
        de: Die Grenze ist nur für ein Abstandsmaß angegeben. Ändert es sich, rücken die beiden Lamellenpakete um ebenso viel auseinander.

  - id: rigiflex_hp.stiffness
    derive: stiffness
    when: known(shaft_gap) and shaft_gap >= min_gap
    value: 1 / (1 / reference_stiffness + (shaft_gap - reference_gap) / 1000 / spacer_stiffness)
    unit: Nm/rad
    source: {page: 200}

  - id: rigiflex_hp.weight
    derive: weight
    when: known(shaft_gap) and shaft_gap >= min_gap
    value: reference_weight + spacer_weight_per_metre * (shaft_gap - reference_gap) / 1000
    unit: kg
    source: {page: 200}

  - id: rigiflex_hp.inertia
    derive: inertia
    when: known(shaft_gap) and shaft_gap >= min_gap
    value: reference_inertia + spacer_inertia_per_metre * (shaft_gap - reference_gap) / 1000
    unit: kg·m²
    source: {page: 200}

  # Only type L in sizes 158 and 168 is listed faster than the summary allows.
  - id: rigiflex_hp.rim_speed
    check: speed
    when: rim_speed > rigiflex_hp_rim_speed and top_speed <= n_max
    require: rim_speed <= rigiflex_hp_rim_speed
    else: consult
    source: {page: 201, basis: policy}

  - id: rigiflex_hp.ordinary_drive
    prefer: plainness
    when: '"turbo" not in application_tags and driver != "turbine"'
    penalty: 6
    source: {page: 182}
