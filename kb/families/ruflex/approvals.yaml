tables:
  atex:
    source: {page: 282}
    values: {atex_approval: approval_on_request}
