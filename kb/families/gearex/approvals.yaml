tables:
  approvals:
    source: {page: 89}
    values: {atex_approval: approved, marine_approved: [DNV, ABS], gost: no_approval}

  societies_without_row:
    source: {page: 89, basis: policy}
    values: {marine_not_listed: [LR, RS, CCS, ClassNK]}
