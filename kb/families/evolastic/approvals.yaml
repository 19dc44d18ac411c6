tables:
  approvals:
    source: {page: 205}
    values: {atex_approval: approval_on_request, marine_approved: [], gost: approval_on_request, marine_on_request: [DNV, BV]}

  societies_without_row:
    source: {page: 205, basis: policy}
    values: {marine_not_listed: [LR, RS, CCS]}
