# The only rules that pass an explosive atmosphere, one for each piece of evidence.
# They are reached only if no rule of atex-limits.yaml objects.
products: [coupling]
rules:
  - id: atex.rotex_gs_marking
    check: atex
    families: [ROTEX GS]
    when: >-
      known(atex_category) and (known(gas_group) or known(temperature_class)) and atex_approval == "approved" and
      "2G" in atex_categories and known(atex_groups) and known(atex_t_max_by_class)
    status: pass
    otherwise: true
    priority: 60
    shows: [atex_t_min]
    source: {document: ktr-n-45510, section: use in potentially explosive atmospheres}

  - id: atex.rotex_gs
    check: atex
    families: [ROTEX GS]
    when: known(atex_category) and atex_approval == "approved" and "2G" in atex_categories
    status: pass
    otherwise: true
    priority: 50
    shows: [atex_t_min, atex_t_max]
    source: {page: 126}

  - id: atex.radex_nc
    check: atex
    families: [RADEX-NC]
    when: known(atex_category) and atex_approval == "approved" and "2G" in atex_categories
    status: pass
    otherwise: true
    priority: 50
    source: {page: 170}

  - id: atex.countex
    check: atex
    families: [COUNTEX]
    when: known(atex_category) and atex_approval == "approved" and "2G" in atex_categories
    status: pass
    otherwise: true
    priority: 50
    source: {page: 178}

  - id: atex.rotex_category_2
    check: atex
    families: [ROTEX]
    when: atex_category == 2 and atex_approval == "approved" and atex_category_stated
    status: pass
    otherwise: true
    priority: 50
    shows: [atex_categories]
    source: {document: rotex-us, section: Explosion-proof use}

  - id: atex.bowex_category_2
    check: atex
    families: [BoWex]
    when: atex_category == 2 and atex_approval == "approved" and atex_category_stated
    status: pass
    otherwise: true
    priority: 50
    shows: [atex_categories]
    source: {document: bowex-legacy, section: Explosion protection use}

  - id: atex.minex
    check: atex
    families: [MINEX-S]
    when: known(atex_category) and atex_approval == "approved" and "2G" in atex_categories
    status: pass
    otherwise: true
    priority: 50
    cites: atex_categories
    source: {page: 264}

  - id: atex.listed
    check: atex
    when: atex_category == 3 and atex_approval == "approved"
    status: pass
    otherwise: true
    priority: 10
    shows: [family]
    cites: atex_approval
    source: {basis: policy}
