tables:
  approvals:
    source: {page: 29}
    values: {atex_approval: approved, marine_approved: [], gost: approved}
