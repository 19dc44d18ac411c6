# Demands on products for which the catalogue has no limit. None of them passes in silence.
products: [clamping_set, clamping_nut, joint, torque_sensor]
rules:
  - id: unrated.ordinary_temperature
    check: temperature
    when: temperature <= warmest_unrated and min_temperature >= coldest_unrated and min_temperature <= temperature and not known(t_max)
    require: temperature <= warmest_unrated
    source: {basis: policy}

  - id: unrated.temperature
    check: temperature
    when: (max(temperature, min_temperature) > warmest_unrated or min_temperature < coldest_unrated) and not known(t_max)
    status: consult
    shows: [temperature]
    source: {basis: policy}

  - id: unrated.property
    check: property
    products: [coupling, torque_limiter, clamping_set, clamping_nut, joint, torque_sensor]
    each: {wanted: require}
    when: wanted not in properties and wanted in properties_unstated
    status: consult
    source: {basis: policy}

  - id: unrated.spline
    check: spline
    when: '"spline" in require'
    status: fail
    source: {basis: policy}

  - id: unrated.shaft_gap
    check: shaft_gap
    products: [clamping_set, joint, torque_sensor]
    when: known(shaft_gap)
    otherwise: true
    status: consult
    source: {basis: policy}

  - id: unrated.vertical
    check: orientation
    products: [clamping_set, joint, torque_sensor]
    when: orientation == "vertical" and not (known(axial_force) and product != "joint")
    status: consult
    source: {basis: policy}

  - id: unrated.two_shafts
    check: connection
    products: [joint, torque_sensor]
    when: connection == "shaft_shaft"
    status: pass
    source: {basis: policy}
