tables:
  approvals:
    source: {page: 183}
    values: {atex_approval: approved, marine_approved: [DNV, ABS], gost: approved}

  marine_summary:  # marked in the summary of products, but not on this page
    source: {page: 183, basis: policy}
    values: {marine_contradicted: [BV]}

  societies_without_row:
    source: {page: 183, basis: policy}
    values: {marine_not_listed: [LR, RS, CCS]}

  api:  # page 18 calls API 671 optional
    source: {page: 182}
    values: {api_610: approved, api_671: approved_as_option}

  api_half_shell:
    source: {page: 199}
    where: {type: A-H}
    priority: 1
    values: {api_610: with_exceptions, api_671: with_exceptions}
