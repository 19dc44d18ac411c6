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

  - id: rigiflex_n.radial_limit_longer_gap
    derive: K_r
    when: radial_offset > 0 and laminae_gap > highest(keys(radial_by_gap))
    value: last(radial_by_gap) + (laminae_gap - highest(keys(radial_by_gap))) * tan(laminae_angle)
    unit: mm
    priority: 105
    source:
      page: 195
      basis: inferred
      reason:
        en: No figure is printed for so long a gap. The printed ones grow by tan 0.7° for each millimetre of gap.
        de: Für diesen Wellenabstand ist kein Wert angegeben. Die gedruckten Werte wachsen je Millimeter Abstand um tan 0,7°.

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

  - id: rigiflex_n.displacement_sum
    derive: displacement_share
    when: abs(axial_offset) > 0 and laminae_deflection <= laminae_angle
    value: max(either(radial_share, 0) + either(angular_share, 0), axial_share)
    priority: 100
    source: {page: 195}

  - id: rigiflex_n.remaining_axial_travel
    check: misalignment
    when: abs(axial_offset) > 0 and laminae_deflection <= laminae_angle
    require: abs(axial_offset) <= up_to(axial_by_angle, laminae_deflection)
    source: {page: 195}

  # Type A-H has no speed of its own, but the family's limits hold for it too.
  - id: rigiflex_n.family_speed
    check: speed
    when: type == "A-H" and top_speed > 23000
    require: top_speed <= 23000
    source: {page: 182}

  - id: rigiflex_n.family_rim_speed
    check: speed
    when: type == "A-H" and rim_speed > 100
    require: rim_speed <= 100
    source: {section: Summary of products, basis: policy}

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

  # Outweighs the points for oversize, so that among open verdicts a type with a speed rating comes first.
  - id: rigiflex_n.no_speed_rating
    prefer: fitness
    when: known(top_speed) and type == "A-H"
    penalty: 20
    source: {page: 199, basis: policy}
