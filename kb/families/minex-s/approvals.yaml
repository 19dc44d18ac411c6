tables:
  approvals:
    source: {page: 265}
    values: {marine_approved: [], gost: no_approval}

  atex:
    source:
      page: 264
      basis: inferred
      reason:
        en: The page says "category II" and "zone 2G", which is read as equipment group II, category 2G.
        de: Die Seite nennt „category II“ und „zone 2G“; das wird als Gerätegruppe II, Kategorie 2G gelesen.
    where: {type: [stainless, Hastelloy, ceramic]}
    priority: 1
    values: {atex_approval: approved, atex_categories: [2G], atex_gas_only: true}

  atex_peek:
    source: {page: 270}
    where: {type: PEEK}
    priority: 1
    values: {atex_approval: reinforcement_not_stated}

  atex_other_types:
    source: {page: 264, basis: policy}
    values: {atex_approval: type_not_named}
