tables:
  approvals:
    source: {page: 125}
    values: {marine_approved: [], gost: no_approval}

  atex:
    source: {page: 126}
    where: {type: [standard, 6.0 light, 6.0 steel, Compact, P, P37.5, P50, A-H, DKM]}
    priority: 1
    values: {atex_approval: approved, atex_categories: [2G, 2D]}

  atex_other_types:  # no edition marks HP, P ETP, the expansion hub or the ZR types
    source: {page: 126, basis: policy}
    values: {atex_approval: type_not_named}

  atex_hubs:
    source: {page: 132}
    where: {hub: ["1.1", "2.0", "2.5", "2.8"]}
    values: {atex_hub: category_3_only}

  atex_half_shell_hubs:  # as clamping hubs without keyway
    source: {page: 126}
    where: {hub: ["7.5", "7.8"]}
    values: {atex_hub: category_3_only}

  atex_other_hubs:
    source: {page: 132, basis: policy}
    where: {hub: ["1.2", "9.0"]}
    values: {atex_hub: hub_not_named}

  atex_conditions:
    source: {document: ktr-n-45510, section: "use in potentially explosive atmospheres"}
    values: {atex_groups: [IIA, IIB, IIC, IIIA, IIIB, IIIC], atex_t_min: -30, atex_t_max: 90,
             atex_t_max_by_class: {T1: 90, T2: 90, T3: 90, T4: 90, T5: 75, T6: 60}}
