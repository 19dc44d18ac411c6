# One entry for each standard. The rules are tried by falling priority, and the first that holds decides.
products: [coupling]
rules:
  - id: standard.variant_on_request
    check: standard
    each: {norm: standards}
    when: >-
      on_request and (norm == "GOST" and gost == "approved" or norm == "API 610" and api_610 == "approved" or norm
      == "API 671" and api_671 in ["approved", "approved_as_option"])
    status: consult
    otherwise: true
    priority: 90
    source: {basis: policy}

  # GOST
  - id: standard.gost_on_request
    check: standard
    each: {norm: standards}
    when: norm == "GOST" and gost == "approval_on_request"
    status: consult
    otherwise: true
    priority: 40
    cites: gost
    source: {basis: policy}

  - id: standard.gost_contradicted
    check: standard
    each: {norm: standards}
    when: norm == "GOST" and gost == "contradicted"
    status: consult
    otherwise: true
    priority: 30
    cites: gost
    source: {basis: policy}

  - id: standard.gost
    check: standard
    each: {norm: standards}
    when: norm == "GOST" and gost == "approved"
    status: pass
    otherwise: true
    priority: 20
    shows: [family]
    cites: gost
    source: {basis: policy}

  - id: standard.no_gost
    check: standard
    each: {norm: standards}
    when: norm == "GOST" and gost == "no_approval"
    status: fail
    otherwise: true
    priority: 10
    shows: [family]
    cites: gost
    source: {basis: policy}

  # API 610 and 671
  - id: standard.api_exceptions
    check: standard
    each: {norm: standards}
    families: [RIGIFLEX-N]
    when: norm == "API 610" and api_610 == "with_exceptions" or norm == "API 671" and api_671 == "with_exceptions"
    status: consult
    otherwise: true
    priority: 60
    source: {page: 199}

  - id: standard.api_610_spacer
    check: standard
    each: {norm: standards}
    when: norm == "API 610" and shaft_gap < api_610_spacer and api_610 == "approved"
    require: shaft_gap >= api_610_spacer
    else: consult
    otherwise: true
    priority: 50
    source: {document: api-610, section: couplings}

  - id: standard.api_671_spacer
    check: standard
    each: {norm: standards}
    when: norm == "API 671" and shaft_gap < api_671_spacer and api_671 in ["approved", "approved_as_option"]
    require: shaft_gap >= api_671_spacer
    else: consult
    otherwise: true
    priority: 50
    source: {document: api-671, section: spacer}

  - id: standard.api_610
    check: standard
    each: {norm: standards}
    when: norm == "API 610" and api_610 == "approved"
    status: pass
    otherwise: true
    priority: 20
    shows: [family, type, api_610_spacer]
    cites: api_610
    source: {page: 182}

  - id: standard.api_671
    check: standard
    each: {norm: standards}
    when: norm == "API 671" and api_671 == "approved"
    status: pass
    otherwise: true
    priority: 20
    shows: [family, api_671_spacer]
    cites: api_671
    source: {page: 182}

  - id: standard.api_671_option
    check: standard
    each: {norm: standards}
    when: norm == "API 671" and api_671 == "approved_as_option"
    status: pass
    otherwise: true
    priority: 20
    shows: [family, api_671_spacer]
    cites: api_671
    source: {page: 182}

  - id: standard.no_api_610
    check: standard
    each: {norm: standards}
    when: norm == "API 610"
    status: fail
    otherwise: true
    priority: 10
    cites: api_610
    source: {page: 182}

  - id: standard.no_api_671
    check: standard
    each: {norm: standards}
    when: norm == "API 671"
    status: fail
    otherwise: true
    priority: 10
    cites: api_671
    source: {page: 182}

  # UL 448A
  - id: standard.ul_hub
    check: standard
    each: {norm: standards}
    families: [ROTEX]
    when: norm == "UL 448A" and ul_448a == "approved" and hub != "1"
    status: fail
    otherwise: true
    priority: 60
    source: {page: 40}

  - id: standard.ul_bore_too_large
    check: standard
    each: {norm: standards}
    families: [ROTEX]
    when: norm == "UL 448A" and shaft > ul_max_bore
    require: shaft <= ul_max_bore
    otherwise: true
    priority: 50
    source: {page: 40}

  - id: standard.ul_bore_too_small
    check: standard
    each: {norm: standards}
    families: [ROTEX]
    when: norm == "UL 448A" and shaft < ul_min_bore
    require: shaft >= ul_min_bore
    otherwise: true
    priority: 40
    source: {page: 40}

  - id: standard.ul_element
    check: standard
    each: {norm: standards}
    families: [ROTEX]
    when: norm == "UL 448A" and ul_448a == "element_not_named"
    status: consult
    otherwise: true
    priority: 30
    source: {page: 40, basis: policy}

  - id: standard.ul_448a
    check: standard
    each: {norm: standards}
    families: [ROTEX]
    when: norm == "UL 448A" and ul_448a == "approved"
    status: pass
    otherwise: true
    priority: 20
    shows: [ul_min_bore, ul_max_bore]
    source: {page: 40}

  - id: standard.no_ul_448a
    check: standard
    each: {norm: standards}
    when: norm == "UL 448A"
    status: fail
    otherwise: true
    priority: 10
    source: {page: 40}

  - id: standard.ul_type_first
    prefer: plainness
    families: [ROTEX]
    when: '"UL 448A" in standards and type != "UL"'
    penalty: 3
    source: {page: 40, basis: policy}
