tables:
  approvals:
    source: {page: 183}
    values: {atex_approval: no_approval, marine_approved: [DNV], gost: approved}

  marine_summary:  # marked in the summary of products, but not on this page
    source: {page: 183, basis: policy}
    values: {marine_contradicted: [ABS, BV]}

  societies_without_row:
    source: {page: 183, basis: policy}
    values: {marine_not_listed: [LR, RS, CCS]}

  api:
    source: {page: 182}
    values: {api_610: approved, api_671: approved}
