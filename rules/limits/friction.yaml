# Keyless hubs. T_R rises and falls with the bore, so it is never interpolated.
products: [coupling, torque_limiter]
rules:
  - id: friction.between_bores
    assume: T_R
    when: known(shaft) and known(friction_torques)
    value: lower_neighbour(friction_torques, shaft)
    unit: Nm
    priority: 10
    source: {basis: policy}

  - id: friction.at_bore
    derive: T_R
    when: known(shaft) and known(friction_torques) and known(at(friction_torques, shaft))
    value: at(friction_torques, shaft)
    unit: Nm
    priority: 20
    source: {page: 24}

  - id: friction.between_bores_k6
    assume: T_R
    when: shaft_fit in tight_fits and known(friction_torques_k6) and known(lower_neighbour(friction_torques_k6, shaft))
    value: lower_neighbour(friction_torques_k6, shaft)
    unit: Nm
    priority: 30
    source: {basis: policy}

  - id: friction.at_bore_k6
    derive: T_R
    when: shaft_fit in tight_fits and known(friction_torques_k6) and known(at(friction_torques_k6, shaft))
    value: at(friction_torques_k6, shaft)
    unit: Nm
    priority: 40
    source: {page: 24}

  - id: friction.doubtful_row
    assume: T_R
    when: friction_unverified and shaft >= lowest(keys(friction_torques))
    value: lowest(friction_torques)
    unit: Nm
    priority: 50
    source: {basis: policy}

  - id: friction.best_bore
    derive: T_R_highest
    when: known(friction_torques) and (not known(shaft) or friction_unverified)
    value: max(highest(friction_torques), highest(either(friction_torques_k6, friction_torques)))
    unit: Nm
    source: {basis: policy}

  - id: friction.holds
    check: "{side}_friction_torque"
    when: >-
      not hub_keyed and known(T_R) and not (friction_unverified and highest_torque > T_R)
      and not (shaft_fit in loose_fits and T_R >= highest_torque) and known(highest_torque)
    require: T_R >= highest_torque
    source: {page: 24}

  - id: friction.no_torque
    check: "{side}_friction_torque"
    when: not known(highest_torque) and not hub_keyed and known(T_R)
    status: not_checked
    shows: [torque]
    source: {page: 24}

  - id: friction.doubtful
    check: "{side}_friction_torque"
    when: not hub_keyed and friction_unverified and highest_torque > T_R and not highest_torque > T_R_highest
    require: T_R >= highest_torque
    else: consult
    shows: [T_R_highest]
    source: {page: 24, basis: policy}

  - id: friction.no_bore_holds
    check: "{side}_friction_torque"
    when: not hub_keyed and highest_torque > T_R_highest
    require: T_R_highest >= highest_torque
    source: {page: 24}

  - id: friction.outside_row
    check: "{side}_friction_torque"
    when: not hub_keyed and known(friction_torques) and not known(T_R) and not highest_torque > T_R_highest
    status: consult
    needs: [shaft]
    source: {page: 24, basis: policy}

  - id: friction.loose_fit
    check: "{side}_friction_torque"
    when: shaft_fit in loose_fits and not hub_keyed and T_R >= highest_torque
    status: consult
    source: {page: 138, basis: policy}

  - id: friction.not_listed
    check: "{side}_friction_torque"
    when: >-
      not hub_keyed and hub_joint != "spline" and not known(friction_torques) and not known(T_R) and method != "encoder"
      and not known(partner)
    status: consult
    source: {page: 24, basis: policy}
