tables:
  approvals:
    source: {page: 125}
    values: {marine_approved: [], gost: no_approval}

  atex:
    source: {page: 178}
    values: {atex_approval: approved, atex_categories: [2G, 2D]}

  atex_hubs:  # page 178 sets no limit, but ROTEX GS has such hubs for category 3 only
    source: {page: 132, basis: policy}
    where: {hub: ["1.1", "1.2"]}
    values: {atex_hub: category_2_in_doubt}
