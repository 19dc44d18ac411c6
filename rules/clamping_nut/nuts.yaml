# The thread fixes the size; the catalogue has no method.
products: [clamping_nut]
checks: [thread, preload]
rules:
  - id: nut.thread
    check: thread
    require: size == thread
    source: {page: 352}

  - id: nut.weaker_bolt
    assume: bolt_class
    value: '"8.8"'
    source: {page: 352, basis: policy}

  - id: nut.listed_preload
    derive: nut_preload
    value: at(preloads, bolt_class)
    unit: N
    source: {page: 352}

  - id: nut.listed_tightening
    derive: pressure_screw_torque
    value: at(tightening_torques, bolt_class)
    unit: Nm
    source: {page: 352}

  - id: nut.preload
    check: preload
    when: known(preload)
    require: nut_preload >= preload
    shows: [pressure_screw_torque]
    source: {page: 352}

  - id: nut.gives_preload
    check: preload
    when: not known(preload) and known(nut_preload)
    status: pass
    shows: [pressure_screw_torque]
    source: {page: 352}

  - id: nut.tightening
    check: screw_torque
    when: known(nut_preload) and not preload > nut_preload
    status: warn
    shows: [pressure_screw_torque]
    source: {page: 352}

  - id: nut.unlisted_class
    check: preload
    when: not known(preload) and not known(nut_preload)
    status: consult
    shows: [bolt_class]
    source: {page: 352, basis: policy}
