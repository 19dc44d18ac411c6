families: [RIGIFLEX-N]
checks: [stiffness]
rules:
  - id: rigiflex_n.radial_limit
    derive: K_r
    when: radial_offset > 0 and known(radial_by_gap)
    value: from_key(radial_by_gap, laminae_gap)
    unit: mm
    priority: 100
    source: {page: 195}

  - id: rigiflex_n.radial_limit_to_length
    derive: K_r
    when: radial_offset > 0 and made_to_length and laminae_gap > 2 * (spacer_flange_length + laminae_width)
    value: (laminae_gap - 2 * (spacer_flange_length + laminae_width)) * tan(laminae_angle)
    unit: mm
    priority: 110
    source:
      page: 195
      basis: inferred
      reason:
        en: No figure is printed from size 166. For the smaller sizes this geometry stays just below the printed figures.
        de: Ab Größe 166 ist kein Wert angegeben. Bei den kleineren Größen bleibt diese Geometrie knapp unter den gedruckten Werten.

  - id: rigiflex_n.laminae_deflection
    derive: laminae_deflection
    when: >-
      abs(axial_offset) > 0 and (radial_offset > 0 or angular_offset > 0)
      and known(axial_by_angle) and not displacement_unknown
    value: either(angular_offset, 0) / 2 + either(radial_share, 0) * laminae_angle
    unit: °
    source: {page: 195, basis: policy}

  - id: rigiflex_n.remaining_axial_travel
    check: misalignment
    when: abs(axial_offset) > 0 and laminae_deflection <= laminae_angle
    require: abs(axial_offset) <= up_to(axial_by_angle, laminae_deflection)
    source: {page: 195}

  - id: rigiflex_n.stiffness
    derive: stiffness
    when: known(shaft_gap) and known(at(stiffness_by_gap, laminae_gap)) and not stiffness_doubtful
    value: at(stiffness_by_gap, laminae_gap)
    unit: Nm/rad
    source: {page: 196}

  - id: rigiflex_n.doubtful_stiffness
    check: stiffness
    when: known(driver_inertia) and known(load_inertia) and stiffness_doubtful
    status: warn
    shows: [stiffness_by_gap, laminae_stiffness]
    source: {page: 196, basis: policy}

  - id: rigiflex_n.preassembled_spacer
    prefer: plainness
    when: '"API 671" not in standards'
    penalty: 1
    source: {page: 183, basis: policy}
