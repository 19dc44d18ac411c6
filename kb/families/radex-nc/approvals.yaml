tables:
  approvals:
    source: {page: 125}
    values: {marine_approved: [], gost: no_approval}

  atex:
    source: {page: 170}
    values: {atex_approval: approved, atex_categories: [2G, 2D]}

  atex_hubs:
    source: {page: 170}
    where: {hub: ["2.5", "3.5", "7.5"]}
    values: {atex_hub: category_3_only}
