# One entry for each society. The rules are tried by falling priority, and the first that holds decides.
rules:
  - id: marine.variant_on_request
    check: marine
    each: {society: marine}
    when: society in marine_approved and on_request
    status: consult
    otherwise: true
    priority: 80
    cites: marine_approved
    source: {basis: policy}

  - id: marine.on_request
    check: marine
    each: {society: marine}
    when: society in marine_on_request
    status: consult
    otherwise: true
    priority: 70
    cites: marine_on_request
    source: {basis: policy}

  - id: marine.outside_programme
    check: marine
    each: {society: marine}
    families: [ROTEX]
    when: society in marine_outside_programme
    status: consult
    otherwise: true
    priority: 60
    cites: marine_outside_programme
    source: {basis: policy}

  - id: marine.contradicted
    check: marine
    each: {society: marine}
    when: society in marine_contradicted
    status: consult
    otherwise: true
    priority: 50
    cites: marine_contradicted
    source: {basis: policy}

  - id: marine.not_listed
    check: marine
    each: {society: marine}
    when: society in marine_not_listed
    status: consult
    otherwise: true
    priority: 40
    cites: marine_not_listed
    source: {basis: policy}

  - id: marine.rotex_programme
    check: marine
    each: {society: marine}
    families: [ROTEX]
    when: society in marine_approved
    status: pass
    otherwise: true
    priority: 30
    source: {page: 40}

  - id: marine.listed
    check: marine
    each: {society: marine}
    when: society in marine_approved
    status: pass
    otherwise: true
    priority: 20
    shows: [family]
    cites: marine_approved
    source: {basis: policy}

  - id: marine.not_approved
    check: marine
    each: {society: marine}
    when: known(marine_approved) and society not in marine_approved
    status: fail
    otherwise: true
    priority: 10
    shows: [family]
    cites: marine_approved
    source: {basis: policy}

  - id: marine.certified_hubs_first
    prefer: plainness
    families: [ROTEX]
    when: count(marine) > 0 and type != "certified"
    penalty: 3
    source: {page: 40, basis: policy}

  - id: marine.programme_too_large
    prefer: fitness
    families: [ROTEX]
    when: count(marine) > 0 and any_of(marine, marine_approved) and T_KN > marine_oversize_ratio * highest_torque
    penalty: 10
    source: {page: 40, basis: policy}
