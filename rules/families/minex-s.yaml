families: [MINEX-S]
checks: [eddy_currents]
rules:
  - id: minex_s.margin
    assume: S_M
    when: known(T_Kmax)
    value: max(tear_off_margin, either(operating_factor, 1))
    source: {basis: policy}

  - id: minex_s.tear_off
    check: peak_torque
    require: T_Kmax >= highest_torque * S_M
    needs: [torque]
    source: {page: 264, basis: policy}

  - id: minex_s.no_method
    check: method
    status: consult
    source: {page: 264, basis: policy}

  - id: minex_s.warm_magnets
    check: peak_torque
    when: temperature > warm_magnet_temperature or medium_temperature > warm_magnet_temperature
    status: consult
    source: {page: 265, basis: policy}

  - id: minex_s.pressure
    check: pressure
    require: pressure <= nominal_pressure
    needs: [pressure]
    source: {page: 266}

  - id: minex_s.uprated_pressure
    check: pressure
    when: pressure > confirmed_pressure and pressure <= nominal_pressure
    require: pressure <= confirmed_pressure
    else: warn
    source: {page: 265}

  - id: minex_s.medium_temperature
    check: medium_temperature
    require: medium_temperature <= t_max
    needs: [medium_temperature]
    source: {page: 265, basis: policy}

  - id: minex_s.cold_medium
    check: medium_temperature
    when: medium_temperature < 0
    status: consult
    source: {page: 265, basis: policy}

  - id: minex_s.eddy_currents
    check: eddy_currents
    when: type in ["stainless", "Hastelloy"]
    status: warn
    source: {page: 266}

  - id: minex_s.no_liquid
    prefer: fitness
    when: >-
      ("dry_running" in require or any_of(application_tags, ["fan", "compressor"])) and type in ["stainless",
      "Hastelloy"]
    penalty: 10
    source: {page: 270, basis: policy}

  - id: minex_s.outer_magnets
    prefer: plainness
    when: >-
      not temperature >= 150 and not medium_temperature >= 150 and element == "Sm2Co17" and size not in ["SA 46/6",
      "SC 165/24", "SD 165/24", "SE 165/24", "SD 200/30", "SE 200/30", "SD 250/38", "SE 250/38", "SF 250/38"]
    penalty: 1
    source: {page: 265}

  - id: minex_s.magnets_at_their_limit
    prefer: plainness
    when: (temperature >= 150 or medium_temperature >= 150) and element == "NdFeB"
    penalty: 1
    source: {page: 265}

  - id: minex_s.beyond_the_family
    check: peak_torque
    when: not known(T_Kmax) and highest_torque > family_max_torque
    require: family_max_torque >= highest_torque
    source: {page: 265, basis: policy}
