tables:
  atex:
    source: {page: 320}
    values: {atex_approval: outside_directive}
