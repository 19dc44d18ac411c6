# Why a product does not pass. The `otherwise` rules are tried by falling priority, and the first that holds decides:
# exclusions, then doubts, and only then the evidence of atex-evidence.yaml.
rules:
  # Exclusions of the product, whatever its hubs
  - id: atex.not_approved
    check: atex
    when: explosive_atmosphere and atex_category != 1 and atex_approval == "no_approval"
    status: fail
    shows: [family, type]
    cites: atex_approval
    source: {basis: policy}

  - id: atex.too_warm_for_class
    check: atex
    when: explosive_atmosphere and atex_category != 1 and temperature > at(atex_t_max_by_class, temperature_class)
    require: temperature <= at(atex_t_max_by_class, temperature_class)
    cites: atex_t_max_by_class
    source: {basis: policy}

  - id: atex.too_warm
    check: atex
    when: >-
      explosive_atmosphere and atex_category != 1 and temperature > atex_t_max and not known(at(atex_t_max_by_class,
      temperature_class))
    require: temperature <= atex_t_max
    cites: atex_t_max
    source: {basis: policy}

  - id: atex.too_cold
    check: atex
    when: explosive_atmosphere and atex_category != 1 and min_temperature < atex_t_min
    require: min_temperature >= atex_t_min
    cites: atex_t_min
    source: {basis: policy}

  # Exclusions of a hub
  - id: atex.hub_not_approved
    check: atex
    when: explosive_atmosphere and atex_hub == "no_approval"
    status: fail
    otherwise: true
    priority: 290
    shows: [hub]
    cites: atex_hub
    source: {basis: policy}

  - id: atex.hub_category_3
    check: atex
    when: atex_category == 2 and atex_hub == "category_3_only"
    status: fail
    otherwise: true
    priority: 280
    shows: [hub]
    cites: atex_hub
    source: {basis: policy}

  - id: atex.safety_factor_missed
    check: atex
    products: [coupling]
    when: explosive_atmosphere and atex_friction_joint and T_Ex > T_Ex_limit
    require: T_Ex_limit >= T_Ex
    otherwise: true
    priority: 240
    shows: [hub]
    source: {page: 126}

  # Doubts
  - id: atex.on_request
    check: atex
    when: explosive_atmosphere and atex_approval == "approval_on_request"
    status: consult
    otherwise: true
    priority: 190
    cites: atex_approval
    source: {basis: policy}

  - id: atex.type_not_named
    check: atex
    when: explosive_atmosphere and atex_approval == "type_not_named"
    status: consult
    otherwise: true
    priority: 185
    cites: atex_approval
    source: {basis: policy}

  - id: atex.material_not_named
    check: atex
    when: explosive_atmosphere and atex_approval == "material_not_named"
    status: consult
    otherwise: true
    priority: 180
    cites: atex_approval
    source: {basis: policy}

  - id: atex.size_not_named
    check: atex
    when: explosive_atmosphere and atex_approval == "size_not_named"
    status: consult
    otherwise: true
    priority: 175
    cites: atex_approval
    source: {basis: policy}

  - id: atex.reinforcement_not_stated
    check: atex
    when: explosive_atmosphere and atex_approval == "reinforcement_not_stated"
    status: consult
    otherwise: true
    priority: 170
    cites: atex_approval
    source: {basis: policy}

  - id: atex.outside_directive
    check: atex
    when: explosive_atmosphere and atex_approval == "outside_directive"
    status: consult
    otherwise: true
    priority: 165
    cites: atex_approval
    source: {basis: policy}

  - id: atex.variant_on_request
    check: atex
    when: explosive_atmosphere and atex_approval == "approved" and on_request
    status: consult
    otherwise: true
    priority: 160
    cites: atex_approval
    source: {basis: policy}

  - id: atex.hub_not_named
    check: atex
    when: explosive_atmosphere and atex_hub == "hub_not_named"
    status: consult
    otherwise: true
    priority: 155
    shows: [hub]
    cites: atex_hub
    source: {basis: policy}

  - id: atex.hub_category_in_doubt
    check: atex
    when: atex_category == 2 and atex_hub == "category_2_in_doubt"
    status: consult
    otherwise: true
    priority: 150
    shows: [hub]
    cites: atex_hub
    source: {basis: policy}

  - id: atex.dust_not_named
    check: atex
    when: >-
      explosive_atmosphere and (any_of(atex_zone, ["21", "22"]) or gas_group in ["IIIA", "IIIB", "IIIC"]) and
      atex_gas_only
    status: consult
    otherwise: true
    priority: 145
    cites: atex_gas_only
    source: {basis: policy}

  - id: atex.zone_not_given
    check: atex
    when: explosive_atmosphere and not known(atex_category) and atex_approval == "approved"
    status: consult
    otherwise: true
    priority: 140
    shows: [atex_zone]
    cites: atex_approval
    source: {basis: policy}

  - id: atex.category_not_stated
    check: atex
    when: atex_category == 2 and atex_approval == "approved" and not atex_category_stated
    status: consult
    otherwise: true
    priority: 135
    cites: atex_approval
    source: {basis: policy}

  - id: atex.group_not_stated
    check: atex
    when: >-
      explosive_atmosphere and known(gas_group) and atex_approval == "approved" and gas_group not in atex_groups
    status: consult
    otherwise: true
    priority: 130
    cites: atex_approval
    source: {basis: policy}

  - id: atex.class_not_stated
    check: atex
    when: >-
      explosive_atmosphere and known(temperature_class) and atex_approval == "approved" and not
      known(at(atex_t_max_by_class, temperature_class))
    status: consult
    otherwise: true
    priority: 125
    cites: atex_approval
    source: {basis: policy}

  - id: atex.outside_former_ambient
    check: atex
    families: [BoWex-ELASTIC]
    when: >-
      explosive_atmosphere and (temperature > highest(atex_former_ambient) or min_temperature <
      lowest(atex_former_ambient))
    status: consult
    otherwise: true
    priority: 122
    cites: atex_former_ambient
    source: {basis: policy}

  - id: atex.safety_factor_open
    check: atex
    products: [coupling]
    when: >-
      explosive_atmosphere and atex_friction_joint and (not atex_friction_listed or known(highest_torque) and not
      (T_KN >= T_Ex and (T_R >= T_Ex or not known(shaft))))
    status: consult
    otherwise: true
    priority: 120
    shows: [hub]
    source: {page: 126, basis: policy}

  - id: atex.limiter
    check: atex
    products: [torque_limiter]
    when: explosive_atmosphere
    status: consult
    otherwise: true
    priority: 110
    source: {page: 280, basis: policy}
