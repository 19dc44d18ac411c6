families: [ROTEX]
checks: [rim_speed, balancing, spider, reversing, hub_design, hub_bore, bending_speed]
rules:
  # Speed
  - id: rotex.rim_speed_material
    check: rim_speed
    when: hub_material in ["GJL", "sintered", "Al-H"] and rim_speed > 30
    require: rim_speed <= 35
    source: {page: 32}
  - id: rotex.balancing
    check: balancing
    when: type not in ["clamping hubs", "spline clamping hubs", "AH", "ZR"] and rim_speed > 30
    status: warn
    shows: [rim_speed]
    source: {page: 32}
  - id: rotex.flange_balancing
    check: balancing
    when: type in ["CF", "DF"] and rim_speed <= 30 and pi * swing_diameter * top_speed / 60000 > 30
    status: warn
    shows: [swing_diameter]
    source: {page: 32}
  - id: rotex.clamping_hub_balancing
    check: balancing
    when: type in ["clamping hubs", "spline clamping hubs", "AH", "ZR"] and rim_speed >= 20
    status: warn
    shows: [rim_speed]
    source: {page: 31}
  - id: rotex.half_shell_speed_limit
    derive: n_K
    when: type == "AH"
    value: min(material_speed, floor(35 * 60000 / (pi * outside_diameter)))
    unit: rpm
    priority: 100
    source: {page: 46}
  - id: rotex.half_shell_keyless_speed
    check: rim_speed
    when: hub == "7.8" and (rim_speed >= 25 or top_speed > n_max)
    status: consult
    shows: [rim_speed, n_max]
    source: {page: 46}
  - id: rotex.half_shell_keyed_speed
    check: balancing
    when: hub == "7.9" and (rim_speed >= 25 or top_speed > n_max)
    status: warn
    shows: [rim_speed, n_max]
    source: {page: 46}
  - id: rotex.half_shell_above_listed_speed
    check: rim_speed
    when: hub == "7.9" and top_speed > n_max
    require: top_speed <= n_max
    else: consult
    source: {page: 46, basis: policy}
  - id: rotex.split_hub_speed
    check: rim_speed
    when: type == "SH" and rim_speed > 25
    status: consult
    shows: [rim_speed]
    source: {page: 31, basis: policy}
  - id: rotex.spacer_speed
    check: rim_speed
    when: type == "ZS-DKM-SH" and known(top_speed)
    require: rim_speed <= 20
    else: consult
    source: {page: 49}

  # Spider and hub material
  - id: rotex.hubs_for_98_sha
    check: hub_material
    when: element in ["98 ShA T-PUR", "98 ShA PUR"] and type == "standard" and hub_material in ["sintered", "Al-D", "Al-H"]
    status: warn
    source: {page: 32}
  - id: rotex.hubs_for_64_shd
    check: hub_material
    when: element == "64 ShD T-PUR" and hub_material in ["GJL", "sintered", "Al-H"]
    status: warn
    source: {page: 32}
  - id: rotex.hubs_for_special_spiders
    check: hub_material
    when: element in ["PA", "PEEK"] and hub_material not in ["steel", "stainless"]
    status: warn
    source: {page: 34}
  - id: rotex.hubs_for_heavy_shocks
    check: hub_material
    when: shock == "heavy" and type == "standard" and hub_material in ["GJL", "sintered", "Al-D", "Al-H"]
    status: warn
    source: {document: rotex-us, section: "Standard design, steel materials"}
  - id: rotex.aluminium_spider
    check: spider
    when: (temperature > 30 or min_temperature < -30) and type == "standard" and hub_material == "Al-H"
    status: warn
    source: {page: 38}
  - id: rotex.special_spider_damping
    check: spider
    when: '"damping" in require and element in ["PA", "PEEK"]'
    status: warn
    source: {page: 34}
  - id: rotex.warm_displacement
    check: misalignment
    when: temperature > 30 and (radial_offset > 0 or angular_offset > 0)
    status: warn
    source: {page: 31}

  # Shaft ends that reach into the spider
  - id: rotex.gap_in_spider
    derive: gap_fit
    when: >-
      known(shaft_gap) and shaft_gap < gap - gap_tolerance and shaft_gap > axial_minus
      and max(driver_shaft, load_shaft) <= spider_opening
    value: '"in_spider"'
    priority: 100
    source: {page: 34}
  - id: rotex.shafts_in_spider
    check: shaft_gap
    when: known(shaft_gap) and gap_fit == "in_spider"
    status: pass
    shows: [gap, spider_opening]
    source: {page: 34}

  # Hubs
  - id: rotex.reversing
    check: reversing
    when: reversing and not servo_drive and "backlash_free" not in require and hub_keyed and hub_joint == "setscrew"
    status: warn
    source: {page: 30}
  - id: rotex.ring_hub_clearance
    check: max_diameter
    when: known(max_diameter) and type == "clamping ring hubs" and outside_diameter <= max_diameter
    require: outside_diameter + 2 <= max_diameter
    else: warn
    source: {page: 43}
  - id: rotex.long_hub_room
    check: max_length
    when: known(max_length) and type == "standard" and (driver_hub.hub == "1b" or load_hub.hub == "1b")
    require: driver_hub.hub_length + gap + load_hub.hub_length <= max_length
    source: {page: 38}
  - id: rotex.flat_keyway
    check: hub_design
    when: type == "taper sleeve" and shaft == flat_keyway_bore
    status: warn
    source: {page: 42}
  - id: rotex.spline_code
    check: hub_design
    when: type in ["spline", "spline clamping hubs"]
    status: consult
    source: {page: 37}
  - id: rotex.fan
    check: hub_design
    when: type == "FNN"
    status: consult
    source: {page: 56}
  - id: rotex.shifting
    check: hub_design
    when: type == "SD" and known(slip_ring)
    status: warn
    source: {page: 55}

  # Flange to shaft: the one hub takes the load shaft, or the driver's if only that is given
  - id: rotex.single_shaft
    derive: single_shaft
    when: type in ["CF", "CFN"]
    value: either(load_shaft, driver_shaft)
    unit: mm
    source: {page: 48, basis: policy}
  - id: rotex.flange_on_load
    check: hub_bore
    when: known(driver_shaft) and not known(load_shaft) and type in ["CF", "CFN"]
    require: driver_shaft <= max_bore
    source: {page: 48}
  - id: rotex.flange_on_load_min_bore
    check: hub_bore
    when: known(driver_shaft) and not known(load_shaft) and type in ["CF", "CFN"] and driver_shaft < min_bore
    require: driver_shaft >= min_bore
    source: {page: 48}

  # Double-cardanic types
  - id: rotex.zr_no_cranes
    check: application
    when: '"crane" in application_tags and type == "ZR"'
    status: fail
    source: {page: 51}
  - id: rotex.bending_speed
    check: bending_speed
    when: type in ["ZR", "ZRS"]
    status: consult
    source: {page: 50}
  - id: rotex.zr_friction
    check: hub_design
    when: type == "ZR"
    status: consult
    source: {page: 51}
  - id: rotex.zr_plain_hub_gap
    check: shaft_gap
    when: known(shaft_gap) and type == "ZR" and hub == "1a"
    require: shaft_gap >= min_gap_plain_hubs
    source: {page: 51}
  - id: rotex.spacer_gap
    derive: rotex_spacer_gap
    when: misaligned and known(shaft_gap) and type == "ZS-DKM-SH"
    value: shaft_gap
    unit: mm
    source: {page: 49}
  - id: rotex.shortest_spacer
    assume: rotex_spacer_gap
    when: misaligned and not known(shaft_gap) and type == "ZS-DKM-SH"
    value: lowest(standard_gaps)
    unit: mm
    priority: 1
    source: {page: 49, basis: policy}
  - id: rotex.shortest_fast_spacer
    assume: rotex_spacer_gap
    when: misaligned and not known(shaft_gap) and type == "ZS-DKM-SH" and n_lookup > 1500 and known(radial_at_3000)
    value: lowest(keys(radial_at_3000))
    unit: mm
    priority: 2
    source: {page: 49, basis: policy}
  - id: rotex.spacer_radial_1500
    derive: K_r
    when: misaligned and type == "ZS-DKM-SH" and n_lookup <= 1500
    value: from_key(radial_at_1500, rotex_spacer_gap)
    unit: mm
    priority: 101
    source: {page: 49}
  - id: rotex.spacer_radial_3000
    derive: K_r
    when: misaligned and type == "ZS-DKM-SH" and n_lookup > 1500
    value: from_key(radial_at_3000, rotex_spacer_gap)
    unit: mm
    priority: 100
    source: {page: 49}
  - id: rotex.zrs_radial
    derive: K_r
    when: misaligned and type == "ZRS" and shaft_gap > min_gap
    value: radial_per_metre * (shaft_gap - min_gap) / 1000
    unit: mm
    priority: 102
    source: {page: 50, basis: policy}
  - id: rotex.zr_radial
    derive: K_r
    when: misaligned and type == "ZR" and shaft_gap >= min_gap
    value: tan(angular_limit) * (shaft_gap - length_without_gap)
    unit: mm
    priority: 103
    source: {page: 51, basis: policy}

  # Brakes
  - id: rotex.brake_width
    derive: rotex_brake_width
    when: type in ["BTAN", "SBAN", "AFN-SB special"]
    value: at(rotex_brake_widths, brake_size)
    unit: mm
    source: {page: 52}
  - id: rotex.brake_balancing
    check: balancing
    when: type in ["BTAN", "SBAN", "AFN-SB special"] and pi * brake_size * top_speed / 60000 > 30
    status: warn
    shows: [brake_size]
    source: {page: 31}
  - id: rotex.brake_on_driver
    derive: J_KA
    when: known(driver_inertia) and known(J_driven) and driver_hub.hub in ["1Nd", "4Nx"] and known(brake_size)
    value: at(rotex_brake_inertias, brake_size) + either(load_hub.hub_inertia, inertia / 2)
    unit: kg·m²
    priority: 100
    source: {page: 59, basis: policy}
  - id: rotex.brake_on_load
    derive: J_KL
    when: known(driver_inertia) and known(J_driven) and load_hub.hub in ["1Nd", "4Nx"] and known(brake_size)
    value: at(rotex_brake_inertias, brake_size) + either(driver_hub.hub_inertia, inertia / 2)
    unit: kg·m²
    priority: 100
    source: {page: 59, basis: policy}
  - id: rotex.brake_side
    check: hub_design
    when: >-
      known(driver_inertia) and known(load_inertia) and type in ["BTAN", "SBAN"] and hub == "1Nd"
      and ((side == "driver" and driver_inertia < load_inertia) or (side == "load" and load_inertia < driver_inertia))
    status: warn
    source: {document: rotex-us, section: Design BTAN and SBAN}
  - id: rotex.prefer_brake_side
    prefer: hub
    when: >-
      known(driver_inertia) and known(load_inertia) and type in ["BTAN", "SBAN"] and hub == "1Nd"
      and ((side == "driver" and driver_inertia < load_inertia) or (side == "load" and load_inertia < driver_inertia))
    penalty: 1
    source: {document: rotex-us, section: Design BTAN and SBAN}

  # What is offered unasked
  - id: rotex.withhold_drop_out
    withhold: true
    when: '"radial_removal" not in require and type in ["AH", "SH"]'
    source: {page: 29, basis: policy}
  - id: rotex.withhold_afn
    withhold: true
    when: '"radial_removal" not in require and not known(shaft_gap) and not (driver_shaft > 200 or load_shaft > 200) and type == "AFN"'
    source: {page: 45, basis: policy}
  - id: rotex.withhold_friction_hubs
    withhold: true
    when: driver_keyed and load_keyed and not reversing and type in ["clamping hubs", "clamping ring hubs", "KTR 200"]
    source: {page: 30, basis: policy}

  # Ranking inside the family
  - id: rotex.prefer_default_spider
    prefer: plainness
    when: element in ["98 ShA T-PUR", "92 ShA PUR"]
    penalty: 1
    source: {page: 32, basis: policy}
  - id: rotex.prefer_softer_spider
    prefer: plainness
    when: element in ["64 ShD T-PUR", "98 ShA PUR"]
    penalty: 2
    source: {page: 32, basis: policy}
  - id: rotex.prefer_standard_spider
    prefer: plainness
    when: element in ["PA", "PEEK"]
    penalty: 5
    source: {page: 34, basis: policy}
  - id: rotex.prefer_usual_material
    prefer: plainness
    when: type == "standard" and hub_material in ["Al-D", "Al-H", "stainless"]
    penalty: 2
    source: {page: 38, basis: policy}
  - id: rotex.prefer_recommended_material
    prefer: plainness
    when: >-
      (element in ["98 ShA T-PUR", "98 ShA PUR"] and type == "standard" and hub_material in ["sintered", "Al-D", "Al-H"])
      or (element == "64 ShD T-PUR" and hub_material in ["GJL", "sintered", "Al-H"])
      or (element in ["PA", "PEEK"] and hub_material not in ["steel", "stainless"])
    penalty: 1
    source: {page: 32, basis: policy}
  - id: rotex.prefer_steel_for_shocks
    prefer: plainness
    when: shock == "heavy" and type == "standard" and hub_material in ["GJL", "sintered", "Al-D", "Al-H"]
    penalty: 1
    source: {document: rotex-us, section: "Standard design, steel materials"}
