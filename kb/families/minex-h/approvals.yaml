tables:
  approvals:  # the chapter approves only the types with a containment shroud
    source: {page: 264, basis: policy}
    values: {atex_approval: no_approval, marine_approved: [], gost: no_approval}
