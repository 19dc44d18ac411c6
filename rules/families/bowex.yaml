families: [BoWex]
checks: [slip_ring]
rules:
  # Shiftable types
  - id: bowex.shift_speed
    derive: n_K
    when: type in ["SD", "SD1"]
    value: 60000 * shift_speed_limit / (pi * shift_diameter)
    unit: rpm
    priority: 100
    source: {page: 98}

  - id: bowex.slip_ring_speed
    check: slip_ring
    families: [BoWex, GEARex]
    when: top_speed > slip_ring_speed
    require: top_speed <= slip_ring_speed
    else: warn
    source: {page: 55, basis: policy}

  - id: bowex.shift_at_standstill
    check: application
    when: type in ["SD", "SD1"]
    status: warn
    shows: [shifting_force]
    source: {page: 98}

  - id: bowex.linkage_room
    check: max_diameter
    when: known(max_diameter) and type == "SD1"
    status: consult
    source: {page: 100, basis: policy}

  - id: bowex.lengthened_hub_room
    check: max_length
    when: known(max_length) and hub == "lengthened"
    require: lengthened_length <= max_length
    source: {page: 98}

  # Restrictions
  - id: bowex.series_only
    check: on_request
    when: type == "ZR"
    status: consult
    source: {page: 103}

  - id: bowex.older_cold_limit
    check: temperature
    when: min_temperature < 0 and min_temperature < older_t_min and min_temperature >= t_min
    status: warn
    shows: [older_t_min]
    source: {document: bowex-legacy, section: "Types junior, AS, Spec.-I, SD and ZR"}

  # Hub 1.1 holds only when pressed or bonded, so a clamping hub goes first.
  - id: bowex.prefer_clamping_hub
    prefer: hub
    when: not (driver_keyed and load_keyed) and hub == "1.1"
    penalty: 3
    source: {page: 91, basis: policy}
