# Cast iron and steel are both standard, so neither costs points: the smaller size wins, and cast iron on a tie.
families: [REVOLEX]
checks: [balancing, elastomer]
rules:
  - id: revolex.balancing
    check: balancing
    when: type == "KX-D" and rim_speed > 30
    require: rim_speed <= 30
    else: warn
    source: {page: 77}

  - id: revolex.clamping_set_balancing
    check: balancing
    when: type == "KX-D KTR 650" and rim_speed > 30
    require: rim_speed <= 30
    else: warn
    source: {page: 82}

  - id: revolex.disk_rim_speed
    derive: brake_rim_speed
    when: known(top_speed) and known(brake_size)
    value: pi * max(brake_size, outside_diameter) * top_speed / 60000
    unit: m/s
    source: {page: 80}

  - id: revolex.unlisted_disk_speed
    check: brake_speed
    when: known(brake_diameter) and brake_rim_speed > 60 and brake_size not in keys(brake_speeds)
    require: brake_rim_speed <= 60
    source: {page: 80}

  - id: revolex.disk_balancing
    check: balancing
    when: brake_rim_speed > 30
    require: brake_rim_speed <= 30
    else: warn
    source: {page: 80}

  - id: revolex.warm_displacement
    check: misalignment
    when: temperature > 30 and displacement_share > 0 and displacement_share <= 1
    status: warn
    source: {page: 77}

  # Rings other than black NBR have no torque ratings.
  - id: revolex.natural_rubber
    check: elastomer
    when: temperature <= 70 and min_temperature < t_min and min_temperature >= t_min_special
    status: consult
    source: {page: 84}

  - id: revolex.natural_rubber_too_hot
    check: elastomer
    when: temperature > 70 and min_temperature < t_min and min_temperature >= t_min_special
    require: temperature <= 70
    source: {page: 84}

  - id: revolex.blue_rings
    check: elastomer
    when: any_of(require, ["electrically_insulating", "backlash_free"]) and not min_temperature < t_min
    status: consult
    source: {page: 84}

  - id: revolex.blue_rings_too_cold
    check: elastomer
    when: any_of(require, ["electrically_insulating", "backlash_free"]) and min_temperature < t_min
    require: min_temperature >= t_min
    source: {page: 84}
