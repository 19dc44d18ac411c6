families: [RADEX-N]
rules:
  # Rounded down, this gives the printed figures of the stock spacers to within 0.2 mm.
  - id: radex_n.radial_limit
    derive: K_r
    when: radial_offset > 0 and not known(radial_limit) and laminae_gap > laminae_width
    value: floor(10 * (laminae_gap - laminae_width) * tan(laminae_angle)) / 10
    unit: mm
    priority: 100
    source:
      page: 186
      basis: inferred
      reason:
        en: The page says only that the limit depends on the gap. This geometry reproduces its figures for NANA 1.
        de: Die Seite sagt nur, dass die Grenze vom Abstandsmaß abhängt. Diese Geometrie ergibt ihre Werte für NANA 1.

  - id: radex_n.single_stiffness
    derive: stiffness
    when: type == "NN"
    value: laminae_stiffness
    unit: Nm/rad
    source: {page: 186}

  - id: radex_n.no_room_for_inner_hubs
    derive: gap_fit
    when: known(shaft_gap) and type == "NNW" and shaft_gap < length_without_gap + 2 * laminae_width
    value: '"none"'
    priority: 120
    source: {page: 185, basis: policy}

  - id: radex_n.speed_above_overview
    check: speed
    when: top_speed > radex_n_overview_speed and top_speed <= n_max
    status: warn
    source: {page: 182}

  - id: radex_n.composite_speed
    check: spacer_speed
    when: type == "NANA 4 CFK"
    require: top_speed <= composite_speed
    else: consult
    needs: [speed]
    source: {page: 191}

  - id: radex_n.composite_temperature
    check: temperature
    when: temperature > composite_tube_temperature and type == "NANA 4 CFK"
    status: consult
    source: {page: 191, basis: policy}

  - id: radex_n.pump_spacer
    prefer: plainness
    when: (process_drive or known(shaft_gap) and "pump" in application_tags) and type == "NANA 1"
    penalty: 1
    source: {page: 185}
