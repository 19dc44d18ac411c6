# The distance between the shaft ends. Exactly one check applies to a candidate.
products: [coupling]
rules:
  - id: gap.nearest
    derive: nearest_gap
    when: known(shaft_gap)
    value: either(nearest(standard_gaps, shaft_gap), gap)
    unit: mm
    source: {basis: policy}

  - id: gap.close_coupled
    derive: close_coupled
    when: >-
      known(shaft_gap) and known(gap) and not known(either(standard_gaps, min_gap))
      and purpose not in ["spacer", "intermediate_shaft"] and "spacer" not in properties
    value: true
    source: {basis: policy}

  # How the gap fits, from the worst case to the best.
  - id: gap.fit_none
    derive: gap_fit
    when: known(shaft_gap)
    value: '"none"'
    source: {basis: policy}

  - id: gap.fit_unknown
    derive: gap_fit
    when: >-
      known(shaft_gap) and not known(either(nearest_gap, min_gap, max_gap))
      and (purpose in ["spacer", "intermediate_shaft"] or "spacer" in properties or not shaft_gap > outside_diameter / 2)
    value: '"unknown"'
    priority: 10
    source: {basis: policy}

  - id: gap.fit_shifted
    derive: gap_fit
    when: known(shaft_gap) and close_coupled and shaft_gap < gap
    value: '"shifted"'
    priority: 20
    source: {basis: policy}

  - id: gap.fit_on_request
    derive: gap_fit
    when: >-
      known(shaft_gap) and not shaft_gap < min_gap
      and (gap_on_request or known(min_gap) and not known(max_gap) or shaft_gap <= max_gap)
    value: '"on_request"'
    priority: 30
    source: {basis: policy}

  - id: gap.fit_overhung
    derive: gap_fit
    when: >-
      known(shaft_gap) and close_coupled and shaft_gap > gap
      and shaft_gap <= gap + min(hub_overhang_share * outside_diameter, largest_hub_overhang)
    value: '"overhung"'
    priority: 35
    source: {basis: policy}

  - id: gap.fit_to_length
    derive: gap_fit
    when: >-
      known(shaft_gap) and known(either(min_gap, max_gap))
      and shaft_gap >= either(min_gap, outside_diameter) and shaft_gap <= either(max_gap, longest_open_spacer)
    value: '"to_length"'
    priority: 40
    source: {basis: policy}

  - id: gap.fit_listed
    derive: gap_fit
    when: known(shaft_gap) and abs(shaft_gap - nearest_gap) <= gap_tolerance
    value: '"listed"'
    priority: 50
    source: {basis: policy}

  - id: gap.listed
    check: shaft_gap
    when: not known(shaft_gap) or gap_fit == "listed"
    status: pass
    needs: [shaft_gap]
    shows: [nearest_gap]
    source: {basis: policy}

  - id: gap.made_to_length
    check: shaft_gap
    when: known(shaft_gap) and gap_fit == "to_length"
    status: pass
    shows: [min_gap, max_gap]
    source: {basis: policy}

  - id: gap.on_request
    check: shaft_gap
    when: known(shaft_gap) and gap_fit == "on_request"
    status: consult
    shows: [standard_gaps, min_gap, max_gap]
    source: {basis: policy}

  - id: gap.hubs_shifted
    check: shaft_gap
    when: known(shaft_gap) and gap_fit == "shifted"
    status: consult
    source: {basis: policy}
    shows: [gap]

  - id: gap.hubs_overhang
    check: shaft_gap
    when: known(shaft_gap) and gap_fit == "overhung" and driver_keyed and load_keyed
    status: warn
    shows: [gap]
    source: {basis: policy}

  - id: gap.friction_hubs_overhang
    check: shaft_gap
    when: known(shaft_gap) and gap_fit == "overhung" and not (driver_keyed and load_keyed)
    status: consult
    shows: [gap]
    source: {basis: policy}

  - id: gap.unknown
    check: shaft_gap
    when: known(shaft_gap) and gap_fit == "unknown"
    status: consult
    source: {basis: policy}

  - id: gap.does_not_fit
    check: shaft_gap
    when: known(shaft_gap) and gap_fit == "none"
    status: fail
    shows: [gap, standard_gaps, min_gap, max_gap]
    source: {basis: policy}
