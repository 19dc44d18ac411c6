# The simplified method for hydrostatic drives with little inertia on the load side, page 16.
products: [coupling]
rules:
  - id: hydrostatic.machine
    derive: hydrostatic_machine
    when: any_of(application_machines, keys(hydrostatic_factors))
    value: most_severe(hydrostatic_factors, application_machines)
    source: {page: 15}

  - id: hydrostatic.factor
    derive: S_B
    when: known(hydrostatic_machine) and method == "hydrostatic"
    value: at(hydrostatic_factors, hydrostatic_machine)
    priority: 22
    source: {page: 15}

  - id: hydrostatic.highest_factor
    assume: S_B
    when: method == "hydrostatic"
    value: highest(hydrostatic_factors)
    priority: 21
    source: {page: 15, basis: policy}

  - id: hydrostatic.unlisted_machine
    check: method
    when: not known(hydrostatic_machine) and not known(operating_factor) and method == "hydrostatic"
    status: consult
    source: {page: 15, basis: policy}

  - id: hydrostatic.rated_torque
    check: rated_torque
    when: method == "hydrostatic"
    require: T_KN >= T_N * S_B * S_t
    needs: [torque]
    source: {page: 16}

  - id: hydrostatic.peak_torque
    check: peak_torque
    when: method == "hydrostatic"
    require: T_Kmax >= highest_torque * S_t
    needs: [torque]
    source: {page: 16, basis: policy}

  - id: hydrostatic.large_inertia
    derive: large_load_inertia
    when: load_inertia > small_inertia_share * driver_inertia
    value: true
    source: {page: 16, basis: policy}

  - id: hydrostatic.needs_small_inertia
    check: method
    when: large_load_inertia and method == "hydrostatic"
    status: consult
    source: {page: 16, basis: policy}

  - id: hydrostatic.many_starts
    check: starts
    when: starts >= lowest(keys(din740_start_factors)) and method == "hydrostatic"
    status: consult
    source: {page: 15, basis: policy}

  - id: hydrostatic.factor_below_table
    check: method
    when: operating_factor < at(hydrostatic_factors, hydrostatic_machine) and method == "hydrostatic"
    status: warn
    source: {page: 15, basis: policy}
