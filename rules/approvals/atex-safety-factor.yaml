# s = 2 on friction hubs, with its figures. atex-limits.yaml withholds the approval wherever these checks do not hold.
products: [coupling]
rules:
  - id: atex.friction_joint
    derive: atex_friction_joint
    when: >-
      explosive_atmosphere and known(atex_approval) and atex_approval != "no_approval" and sizing != "encoder" and
      known(hub_keyed) and not hub_keyed and hub_joint != "spline"
    value: true
    source: {page: 126, basis: policy}

  - id: atex.friction_listed
    derive: atex_friction_listed
    when: >-
      explosive_atmosphere and atex_friction_joint and (known(T_R) or not known(shaft) and known(friction_torques))
    value: true
    source: {page: 126, basis: policy}

  - id: atex.torque
    derive: T_Ex
    when: explosive_atmosphere and atex_friction_joint
    value: atex_safety_factor * highest_torque * S_t * S_Z
    unit: Nm
    source: {page: 126, basis: policy}

  - id: atex.torque_without_starts
    derive: T_Ex
    when: explosive_atmosphere and atex_friction_joint and method in ["servo_hydraulic", "encoder"]
    value: atex_safety_factor * highest_torque * S_t
    unit: Nm
    priority: 10
    source: {page: 126, basis: policy}

  - id: atex.friction_at_best
    derive: T_R_at_best
    when: explosive_atmosphere and atex_friction_joint
    value: either(T_R_highest, T_R)
    unit: Nm
    source: {page: 126, basis: policy}

  - id: atex.torque_limit
    derive: T_Ex_limit
    when: explosive_atmosphere and atex_friction_joint
    value: min(either(T_KN, T_R_at_best), either(T_R_at_best, T_KN))
    unit: Nm
    source: {page: 126}

  - id: atex.rated_torque
    check: atex_rated_torque
    when: explosive_atmosphere and known(highest_torque) and atex_friction_joint
    require: T_KN >= T_Ex
    source: {page: 126}

  - id: atex.friction_torque
    check: "{side}_atex_friction_torque"
    when: >-
      explosive_atmosphere and known(highest_torque) and atex_friction_joint and known(T_R) and not (T_Ex > T_R and
      T_Ex <= T_R_at_best)
    require: T_R >= T_Ex
    source: {page: 126}

  - id: atex.no_bore_holds
    check: "{side}_atex_friction_torque"
    when: explosive_atmosphere and atex_friction_joint and not known(T_R) and T_Ex > T_R_at_best
    require: T_R_at_best >= T_Ex
    source: {page: 126}

  - id: atex.friction_not_checked
    check: "{side}_atex_friction_torque"
    when: >-
      explosive_atmosphere and atex_friction_joint and atex_friction_listed and (not known(highest_torque) or not
      known(T_R) and not T_Ex > T_R_at_best)
    status: not_checked
    shows: [shaft, T_Ex]
    source: {page: 126}

  - id: atex.friction_unknown
    check: "{side}_atex_friction_torque"
    when: >-
      explosive_atmosphere and atex_friction_joint and (not atex_friction_listed or T_Ex > T_R and T_Ex <=
      T_R_at_best)
    require: T_R >= T_Ex
    else: consult
    source: {page: 126, basis: policy}
