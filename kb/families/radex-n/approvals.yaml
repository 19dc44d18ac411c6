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

  atex_hubs:
    source: {page: 184}
    where: {hub: "2.5"}
    values: {atex_hub: category_3_only}

  api:
    source: {page: 182}
    values: {api_671: no_approval}

  api_other_types:
    source: {page: 185}
    values: {api_610: no_approval}

  api_pump_type:
    source: {page: 192}
    where: {type: NANA 3}
    priority: 1
    values: {api_610: approved}
