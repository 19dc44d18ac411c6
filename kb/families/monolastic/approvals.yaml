tables:
  approvals:
    source: {page: 223}
    values: {atex_approval: no_approval, marine_approved: [BV], gost: approved}

  societies_without_row:
    source: {page: 223, basis: policy}
    values: {marine_not_listed: [LR, RS, CCS]}
