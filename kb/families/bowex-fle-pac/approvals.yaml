tables:
  approvals:
    source: {page: 223}
    values: {atex_approval: no_approval, marine_approved: []}

  summary:  # marked in the summary of products, but not on this page
    source: {page: 223, basis: policy}
    values: {marine_contradicted: [BV], gost: contradicted}
