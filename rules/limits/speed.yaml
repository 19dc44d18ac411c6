products: [coupling, torque_limiter]
rules:
  - id: speed.limit
    derive: n_K
    products: [coupling, torque_limiter, joint, torque_sensor]
    value: n_max
    unit: rpm
    source: {basis: policy}

  - id: speed.rim
    derive: rim_speed
    when: known(top_speed)
    value: pi * outside_diameter * top_speed / 60000
    unit: m/s
    source: {page: 31}

  - id: speed.within_limit
    check: speed
    products: [coupling, torque_limiter, joint, torque_sensor]
    when: not (speed_on_request and top_speed > n_K)
    require: top_speed <= n_K
    needs: [speed]
    source: {page: 14, basis: policy}

  - id: speed.higher_on_request
    check: speed
    when: speed_on_request and top_speed > n_K
    require: top_speed <= n_K
    source: {page: 14, basis: policy}
