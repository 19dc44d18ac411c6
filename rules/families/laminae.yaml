# What the steel laminae families share: spacers and their length.
families: [RADEX-N, RIGIFLEX-N, RIGIFLEX-HP]
checks: [spacer_speed]
rules:
  - id: laminae.shortest_gap
    assume: laminae_gap
    when: radial_offset > 0 and not known(shaft_gap)
    value: either(lowest(standard_gaps), min_gap)
    unit: mm
    source: {basis: policy}

  - id: laminae.stated_gap
    derive: laminae_gap
    when: known(shaft_gap)
    value: shaft_gap
    unit: mm
    priority: 100
    source: {basis: policy}

  - id: laminae.listed_gap
    derive: laminae_gap
    when: known(shaft_gap) and gap_fit == "listed"
    value: nearest_gap
    unit: mm
    priority: 110
    source: {basis: policy}

  - id: laminae.gap_to_length
    derive: gap_fit
    families: [RADEX-N, RIGIFLEX-N]
    when: >-
      known(shaft_gap) and made_to_length
      and shaft_gap >= shortest_laminae_spacer * outside_diameter and shaft_gap <= either(max_gap, longest_open_spacer)
    value: '"to_length"'
    priority: 100
    source: {page: 190, basis: policy}

  - id: laminae.no_room_for_spacer
    derive: gap_fit
    families: [RADEX-N, RIGIFLEX-N]
    when: known(shaft_gap) and "spacer" in properties and shaft_gap <= 2 * laminae_width
    value: '"none"'
    priority: 110
    source: {basis: policy}

  # No critical speed is printed. A pessimistic estimate tells a short spacer from one that KTR must calculate.
  # It rests on the torque, not on the size, so that it never argues for a larger coupling.
  - id: laminae.slender_spacer
    assume: d_spacer
    families: [RADEX-N, RIGIFLEX-N]
    when: shaft_gap > 0
    value: (16000 * T_N / (pi * slender_spacer_stress)) ** (1 / 3)
    unit: mm
    source: {basis: policy}

  - id: laminae.slender_spacer_speed
    assume: n_spacer
    families: [RADEX-N, RIGIFLEX-N]
    when: shaft_gap > 0 and made_to_length and type != "NANA 4 CFK"
    value: steel_bending_constant * d_spacer / shaft_gap ** 2 / spacer_bending_margin
    unit: rpm
    source: {basis: policy}

  - id: laminae.tube_speed
    assume: n_spacer
    families: [RIGIFLEX-HP]
    when: shaft_gap > 0 and shaft_gap <= longest_open_spacer
    value: steel_bending_constant * tube_diameter / shaft_gap ** 2 / spacer_bending_margin
    unit: rpm
    source: {basis: policy}

  - id: laminae.spacer_speed
    check: spacer_speed
    when: shaft_gap > 0 and known(n_spacer)
    require: top_speed <= n_spacer
    else: consult
    needs: [speed]
    source: {basis: policy}

  - id: laminae.long_gap
    prefer: plainness
    families: [RADEX-N, RIGIFLEX-N]
    when: >-
      known(shaft_gap) and purpose != "intermediate_shaft"
      and shaft_gap > either(2 * highest(standard_gaps), longest_open_spacer)
    penalty: 6
    source: {page: 185, basis: policy}

  - id: laminae.bore_above_overview
    check: "{side}_bore"
    families: [RADEX-N, RIGIFLEX-N]
    when: shaft > at(laminae_overview_bores, family) and shaft <= max_bore
    status: warn
    source: {page: 183}
