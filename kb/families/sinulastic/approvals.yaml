tables:
  approvals:
    source: {page: 223}
    values: {atex_approval: approval_on_request, marine_approved: [], gost: approval_on_request, marine_on_request: [DNV, BV]}

  societies_without_row:
    source: {page: 223, basis: policy}
    values: {marine_not_listed: [LR, RS, CCS]}
