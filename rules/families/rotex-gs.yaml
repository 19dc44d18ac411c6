families: [ROTEX GS]
checks: [shaft_material, tube_friction_torque, bending_speed]
rules:
  # Spiders
  - id: rotex_gs.soft_spider
    prefer: plainness
    when: not encoder_drive and element in ["80 ShA", "92 ShA"]
    penalty: 1
    source: {page: 127, basis: policy}

  - id: rotex_gs.encoder_spider
    prefer: plainness
    when: encoder_drive and element == "98 ShA"
    penalty: 1
    source: {page: 127, basis: policy}

  - id: rotex_gs.hard_spider
    prefer: plainness
    when: element in ["52 ShD", "57 ShD", "64 ShD"]
    penalty: 2
    source: {page: 127, basis: policy}

  - id: rotex_gs.hardest_spider
    prefer: plainness
    when: element == "72 ShD"
    penalty: 4
    source: {page: 127, basis: policy}

  - id: rotex_gs.lost_rating
    check: rated_torque
    when: T_N * S_t * either(S_B, 1) > T_KN_ceiling
    require: T_KN_ceiling >= T_N * S_t * either(S_B, 1)
    source: {page: 127, basis: policy}

  - id: rotex_gs.warm_displacement
    check: misalignment
    when: misaligned and temperature > 30 and displacement_share > 0
    status: warn
    source: {page: 128}

  - id: rotex_gs.radial_offset_needs_dkm
    check: misalignment
    when: radial_offset > 0 and "single_cardanic" in properties and radial_offset > K_r
    status: warn
    source: {page: 128}

  # Aluminium. The servo method judges a type by its hub material; these rules catch aluminium parts in a steel type.
  - id: rotex_gs.steel_for_72_shd
    check: hub_material
    when: element == "72 ShD" and hub_metal != "steel"
    status: warn
    source: {page: 128}

  - id: rotex_gs.mixed_metals
    derive: aluminium_part
    when: >-
      method in ["servo", "servo_hydraulic"] and hub_material == "steel"
      and (type == "DKM" or driver_hub.hub_metal == "Al-H" or load_hub.hub_metal == "Al-H")
    value: true
    source: {page: 23, basis: policy}

  - id: rotex_gs.hard_spider_on_aluminium
    check: peak_torque
    when: not peak_under_load and method == "servo" and element in ["64 ShD", "72 ShD"] and S_B < hard_spider_factor and aluminium_part
    require: T_KN >= max(T_N, T_S, either(T_SL, 0)) * S_t * hard_spider_factor
    source: {page: 23}

  - id: rotex_gs.hard_spider_on_aluminium_under_load
    check: peak_torque
    when: peak_under_load and method == "servo" and element in ["64 ShD", "72 ShD"] and S_B < hard_spider_factor and aluminium_part
    require: T_KN >= max(T_N * hard_spider_factor, max(T_S, either(T_SL, 0)) * hard_spider_factor + T_N) * S_t
    source: {page: 23}

  - id: rotex_gs.hydraulic_hard_spider_on_aluminium
    check: peak_torque
    when: known(hydraulic_duty) and method == "servo_hydraulic" and element in ["64 ShD", "72 ShD"] and S_B < hard_spider_factor and aluminium_part
    require: T_KN >= highest_torque * S_t * hard_spider_factor
    source: {page: 23}

  - id: rotex_gs.hydraulic_on_aluminium
    check: peak_torque
    when: known(hydraulic_duty) and method == "servo_hydraulic" and S_t * S_B < aluminium_hydraulic_factor and aluminium_part
    require: T_KN >= highest_torque * aluminium_hydraulic_factor
    source: {page: 23}

  - id: rotex_gs.vibratory_load_on_other_parts
    check: hub_material
    when: >-
      hydraulic_duty == "vibratory" and method == "servo_hydraulic"
      and (type in ["DKM", "P ETP"] or type in ["ZR1", "ZR2"] and hub_material != "steel")
    status: consult
    source: {page: 23, basis: policy}

  # Hubs
  - id: rotex_gs.unclamped_hub
    check: "{side}_friction_torque"
    when: highest_torque > very_low_torque
    require: very_low_torque >= highest_torque
    source: {page: 132, basis: policy}

  - id: rotex_gs.small_bore
    check: "{side}_bore"
    when: shaft < former_min_bore and not shaft < min_bore
    require: shaft >= former_min_bore
    else: consult
    source: {document: servo-de, section: "ROTEX GS Miniaturkupplungen, Standardbauart"}

  - id: rotex_gs.large_bore_fit
    check: "{side}_hub"
    when: shaft_fit != "m6" and hub_joint == "clamping_ring" and shaft >= 55
    status: consult
    source: {page: 139}

  - id: rotex_gs.light_shaft_material
    check: shaft_material
    when: hub == "6.0 light"
    status: not_checked
    source: {page: 138}

  - id: rotex_gs.hp_friction_and_speed
    check: "{side}_friction_torque"
    when: known(top_speed) and type == "HP" and known(T_R)
    status: warn
    source: {page: 142}

  - id: rotex_gs.etp_fit
    check: "{side}_hub"
    when: known(shaft_fit) and shaft_fit != "h6" and hub == "1.5"
    status: consult
    source: {page: 144}

  - id: rotex_gs.expansion_hub
    check: "{side}_hub"
    when: hub == "9.0" and (not known(shaft) or shaft == max_bore)
    status: warn
    source: {page: 145}

  - id: rotex_gs.expansion_hub_on_request
    check: "{side}_hub"
    when: hub == "9.0" and known(shaft) and shaft != max_bore
    status: consult
    source: {page: 145}

  - id: rotex_gs.insertion_depth
    check: "{side}_hub"
    when: '"radial_removal" in require and type in ["A-H", "ZR3"] and known(hub_length)'
    status: warn
    source: {page: 146}

  # Room
  - id: rotex_gs.spider_growth
    check: max_diameter
    when: >-
      known(max_diameter) and hub in ["6.0 light", "6.0 steel", "6.0", "1.5"] and type != "HP"
      and outside_diameter <= max_diameter
    require: outside_diameter + 2 <= max_diameter
    else: warn
    source: {page: 138}

  # In size 14 the light hub is longer than the one for which these types' lengths are printed.
  - id: rotex_gs.long_light_hub
    check: max_length
    when: >-
      known(max_length) and type in ["DKM", "ZR1", "ZR2"] and size == "14"
      and (driver_hub.hub == "6.0 light" or load_hub.hub == "6.0 light")
    require: either(gap, shaft_gap, min_gap) + driver_hub.hub_length + load_hub.hub_length <= max_length
    source: {page: 138, basis: policy}

  # Two joints
  - id: rotex_gs.dkm_stiffness
    derive: stiffness
    when: type == "DKM"
    value: spider_stiffness / 2
    unit: Nm/rad
    priority: 100
    source: {page: 131, basis: policy}

  - id: rotex_gs.shaft_length
    derive: L_ZR
    when: purpose == "intermediate_shaft"
    value: either(shaft_gap, min_gap) + length_without_gap
    unit: mm
    source: {page: 150}

  - id: rotex_gs.shaft_stiffness
    derive: static_stiffness
    when: known(shaft_gap) and type in ["ZR2", "ZR3"]
    value: 1 / (2 / spider_static_stiffness + (L_ZR - 2 * end_length) / 1000 / tube_stiffness)
    unit: Nm/rad
    priority: 100
    source:
      page: 131
      basis: inferred
      reason:
        en: The printed formula has lost its reciprocal, which the older German edition shows.
        de: Der gedruckten Formel fehlt der Kehrwert, den die ältere deutsche Ausgabe zeigt.

  - id: rotex_gs.shaft_radial_limit
    derive: K_r
    when: misaligned and purpose == "intermediate_shaft"
    value: (L_ZR - 2 * outer_hub_length - spider_gap) * tan(angular_limit)
    unit: mm
    priority: 100
    source: {page: 131}

  - id: rotex_gs.tube_clamp
    check: tube_friction_torque
    when: type == "ZR1"
    require: tube_friction_torque >= highest_torque
    needs: [torque]
    source: {page: 152}

  - id: rotex_gs.support_washer
    check: orientation
    when: orientation == "vertical" and purpose == "intermediate_shaft"
    status: warn
    source: {page: 150}

  # Of the chart of critical bending speeds only its example survives: ZR3 size 19, 1500 rpm, 1700 mm.
  - id: rotex_gs.charted_speed
    derive: n_K
    when: shaft_gap <= 1700 and top_speed <= 1500 and type == "ZR3" and size == "19"
    value: 1500
    unit: rpm
    priority: 100
    source: {page: 131}

  - id: rotex_gs.charted_length
    check: bending_speed
    when: (shaft_gap <= 1700 and top_speed <= 1500 or shaft_gap > 1700 and top_speed >= 1500) and type == "ZR3" and size == "19"
    require: shaft_gap <= 1700
    shows: [static_stiffness]
    source: {page: 131}

  - id: rotex_gs.bending_speed
    check: bending_speed
    when: purpose == "intermediate_shaft"
    otherwise: true
    status: consult
    shows: [static_stiffness]
    source: {page: 150}

  - id: rotex_gs.steel_shaft_speed
    check: speed
    when: top_speed > 1500 and type in ["ZR1", "ZR2"]
    require: top_speed <= 1500
    else: consult
    source: {document: servo-de, section: ROTEX GS Zwischenwellenkupplung}
