# Displacements that occur together share the allowance: their fractions must not sum to more than 1.
products: [coupling]
rules:
  - id: misalignment.stated
    derive: misaligned
    when: known(radial_offset) or known(angular_offset) or known(axial_offset)
    value: true
    source: {basis: policy}

  # Limits
  - id: misalignment.table_speed
    derive: n_displacement
    when: misaligned
    value: either(displacement_speed, highest(keys(either(radial_by_speed, angular_by_speed, angular_mm_by_speed))))
    unit: rpm
    source: {page: 31}

  - id: misalignment.lookup_speed
    derive: n_lookup
    when: misaligned
    value: min(either(top_speed, n_displacement), n_displacement)
    unit: rpm
    source: {page: 31, basis: policy}

  - id: misalignment.radial_limit
    derive: K_r
    when: misaligned
    value: radial_limit
    unit: mm
    source: {page: 31}

  - id: misalignment.radial_limit_by_speed
    derive: K_r
    when: misaligned and known(radial_by_speed)
    value: up_to(radial_by_speed, n_lookup)
    unit: mm
    priority: 10
    source: {basis: policy}

  - id: misalignment.angular_limit
    derive: K_w
    when: misaligned
    value: angular_limit
    unit: °
    source: {page: 31}

  - id: misalignment.angular_limit_in_mm
    derive: K_w
    when: misaligned and known(angular_limit_mm) and not angular_limit <= atan(angular_limit_mm / outside_diameter)
    value: atan(angular_limit_mm / outside_diameter)
    unit: °
    priority: 10
    source: {basis: policy}

  - id: misalignment.angular_limit_by_speed
    derive: K_w
    when: misaligned and known(angular_by_speed)
    value: up_to(angular_by_speed, n_lookup)
    unit: °
    priority: 20
    source: {basis: policy}

  - id: misalignment.angular_limit_in_mm_by_speed
    derive: K_w
    when: misaligned and known(angular_mm_by_speed)
    value: atan(up_to(angular_mm_by_speed, n_lookup) / outside_diameter)
    unit: °
    priority: 30
    source: {basis: policy}

  - id: misalignment.axial_limit_apart
    derive: K_a_plus
    when: misaligned
    value: axial_plus
    unit: mm
    source: {page: 31}

  - id: misalignment.axial_limit_together
    derive: K_a_minus
    when: misaligned
    value: axial_minus
    unit: mm
    source: {page: 31}

  # Fractions of the limits
  - id: misalignment.radial_share
    derive: radial_share
    when: radial_offset > 0 and K_r > 0
    value: radial_offset / K_r
    source: {page: 31}

  - id: misalignment.angular_share
    derive: angular_share
    when: angular_offset > 0 and K_w > 0
    value: angular_offset / K_w
    source: {page: 31}

  - id: misalignment.axial_share_apart
    derive: axial_share
    when: axial_offset > 0 and K_a_plus > 0
    value: axial_offset / K_a_plus
    source: {page: 31}

  - id: misalignment.axial_share_together
    derive: axial_share
    when: axial_offset < 0 and K_a_minus > 0
    value: abs(axial_offset) / K_a_minus
    priority: 10
    source: {page: 31}

  - id: misalignment.sum
    derive: displacement_share
    when: misaligned
    value: either(radial_share, 0) + either(angular_share, 0) + either(axial_share, 0)
    source: {page: 31, basis: policy}

  - id: misalignment.limit_missing
    derive: displacement_unknown
    when: >-
      misaligned and (radial_offset > 0 and not known(K_r) or angular_offset > 0 and not known(angular_share)
      or abs(axial_offset) > 0 and not known(axial_share))
    value: true
    source: {basis: policy}

  # Checks
  - id: misalignment.radial_offset  # also the rule that says so when no displacement is stated
    check: misalignment
    when: not misaligned or radial_offset > 0 and K_r == 0
    require: radial_offset <= K_r
    needs: [radial_offset]
    source: {page: 185}

  - id: misalignment.combined
    check: misalignment
    when: >-
      misaligned and not (radial_offset > 0 and K_r == 0)
      and (displacement_share > 1 or not displacement_unknown and not (top_speed > n_displacement and displacement_share > 0))
    require: displacement_share <= 1
    source: {page: 31}

  - id: misalignment.unknown_limit
    check: misalignment
    when: misaligned and displacement_unknown and not displacement_share > 1 and not (radial_offset > 0 and K_r == 0)
    status: consult
    shows: [K_r, K_w, K_a_plus, K_a_minus]
    source: {basis: policy}

  - id: misalignment.above_table_speed
    check: misalignment
    when: >-
      misaligned and top_speed > n_displacement and displacement_share > 0 and displacement_share <= 1
      and not displacement_unknown and not (radial_offset > 0 and K_r == 0)
    status: consult
    shows: [displacement_share, n_displacement]
    source: {page: 31, basis: policy}
