# One entry for each end of the range that is exceeded, or one that passes.
# Every range includes the reference temperature, so a drive skips the rules for the other side of it.
products: [coupling]
rules:
  - id: temperature.in_range
    check: temperature
    products: [coupling, torque_sensor]
    when: >-
      not temperature > t_max and not temperature > highest(keys(temperature_factors))
      and not min_temperature < either(t_min_factor, t_min)
    require: temperature <= t_max
    source: {page: 15, basis: policy}

  - id: temperature.too_hot
    check: temperature
    products: [coupling, torque_sensor]
    when: temperature > reference_temperature and temperature > t_max and not temperature <= t_max_special
    require: temperature <= t_max
    source: {page: 15, basis: policy}

  - id: temperature.special_heat
    check: temperature
    when: temperature > reference_temperature and temperature > t_max and temperature <= t_max_special
    require: temperature <= t_max
    else: consult
    shows: [t_max_special]
    source: {page: 15, basis: policy}

  - id: temperature.no_hot_factor
    check: temperature
    when: temperature > reference_temperature and temperature > highest(keys(temperature_factors)) and not temperature > t_max
    status: consult
    source: {page: 15, basis: policy}

  - id: temperature.too_cold
    check: temperature
    products: [coupling, torque_sensor]
    when: min_temperature < reference_temperature and min_temperature < t_min and not min_temperature >= t_min_special
    require: min_temperature >= t_min
    source: {page: 15, basis: policy}

  - id: temperature.special_cold
    check: temperature
    when: min_temperature < reference_temperature and min_temperature < t_min and min_temperature >= t_min_special
    require: min_temperature >= t_min
    else: consult
    shows: [t_min_special]
    source: {page: 15, basis: policy}

  - id: temperature.no_cold_factor
    check: temperature
    when: min_temperature < t_min_factor and not min_temperature < t_min
    status: consult
    shows: [t_min_factor]
    source: {page: 15, basis: policy}

  - id: temperature.unknown_cold_limit
    check: temperature
    when: min_temperature < 0 and not known(t_min)
    status: consult
    source: {basis: policy}

  - id: temperature.highest_missing
    check: temperature
    products: [coupling, torque_limiter, clamping_set, clamping_nut, joint, torque_sensor]
    when: '"min_temperature" in stated and "temperature" not in stated and min_temperature > reference_temperature'
    status: consult
    source: {basis: policy}
