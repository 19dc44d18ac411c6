# Drives that must be sealed or must slip, judged for every coupling.
products: [coupling]
checks: [pressure, medium_temperature, slip_heat]
rules:
  - id: sealed.drive
    derive: sealed_drive
    when: any_of(require, ["hermetic", "eddy_current_free", "dry_running"]) or "sealed" in application_tags
    value: true
    source: {page: 264, basis: policy}

  - id: sealed.by_application
    check: application
    when: '"sealed" in application_tags and "hermetic" not in require and purpose != "hermetic"'
    status: consult
    source: {page: 264, basis: policy}

  - id: sealed.ranks_first
    prefer: fitness
    when: '"sealed" in application_tags and purpose != "hermetic"'
    penalty: 200
    source: {page: 264, basis: policy}

  - id: sealed.no_shroud_for_pressure
    check: pressure
    when: known(pressure) and purpose != "hermetic"
    status: warn
    source: {page: 264, basis: policy}

  - id: sealed.no_shroud_for_medium
    check: medium_temperature
    when: known(medium_temperature) and purpose != "hermetic"
    status: warn
    source: {page: 264, basis: policy}

  - id: slip.drive
    derive: slipping_drive
    when: '"slipping" in require or known(slip_speed) or known(slip_share)'
    value: true
    source: {page: 276, basis: policy}

  - id: slip.cannot
    check: property
    when: (known(slip_speed) or known(slip_share)) and "slipping" not in require and purpose != "slipping"
    status: fail
    source: {page: 276, basis: policy}
