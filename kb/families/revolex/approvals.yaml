tables:
  approvals:
    source: {page: 29}
    values: {atex_approval: approved, marine_approved: [DNV], gost: approved, marine_on_request: [ABS, BV, LR, RS, CCS]}
