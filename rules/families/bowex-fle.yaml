families: [BoWex FLE-PA, BoWex FLE-PAC]
rules:
  - id: fle.former_speed
    families: [BoWex FLE-PA]
    derive: n_K
    when: known(former_speed) and not top_speed > former_speed
    value: former_speed
    unit: rpm
    priority: 100
    source: {document: bowex-legacy, section: BoWex technical data}

  - id: fle.family_speed
    derive: n_K
    when: top_speed > 6000
    value: 6000
    unit: rpm
    priority: 110
    source: {page: 222}

  - id: fle.above_former_speed
    families: [BoWex FLE-PA]
    check: speed
    when: top_speed <= 6000 and top_speed > former_speed
    require: top_speed <= former_speed
    else: consult
    source: {document: bowex-legacy, section: BoWex technical data}

  - id: fle.size_28
    families: [BoWex FLE-PA]
    withhold: true
    when: size == "28" and not known(engine_flange)
    source: {page: 230, basis: policy}

  - id: fle.size_28_rating
    families: [BoWex FLE-PA]
    check: on_request
    when: size == "28"
    status: consult
    source: {page: 230, basis: policy}

  - id: fle.spline_hub_code
    derive: hub_code
    when: splined_load
    value: at(spline_hubs, pump_spline)
    source: {page: 229}

  - id: fle.keyed_hub_code
    derive: hub_code
    when: not splined_load
    value: '""'
    priority: 10
    source: {page: 229, basis: policy}
