tables:
  approvals:
    source: {page: 205}
    values: {atex_approval: approved, marine_approved: [DNV, BV], gost: approved}

  societies_without_row:
    source: {page: 205, basis: policy}
    values: {marine_not_listed: [LR, RS, CCS]}
