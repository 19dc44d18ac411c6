tables:
  approvals:
    source: {page: 89}
    values: {marine_approved: [DNV, BV], gost: approved}

  societies_without_row:
    source: {page: 89, basis: policy}
    values: {marine_not_listed: [LR, RS, CCS, ClassNK]}

  atex_insulating_sleeve:  # despite the family's mark on page 89, only M...C is marked Ex
    source: {page: 94}
    values: {atex_approval: no_approval}

  atex_conductive_sleeve:
    source: {page: 94}
    where: {type: M...C}
    priority: 1
    values: {atex_approval: approved}

  atex_split_sleeve:  # the same sleeve material, but no Ex mark
    source: {page: 102}
    where: {type: GT}
    priority: 1
    values: {atex_approval: type_not_named}

  atex_category:
    source: {document: bowex-legacy, section: "Explosion protection use"}
    where: {type: M...C, size: "14..65"}
    values: {atex_categories: [2G, 2D]}

  atex_setscrew_hub:
    source: {page: 91}
    where: {hub: "1.1"}
    values: {atex_hub: no_approval}

  atex_clamping_hub:
    source:
      page: 91
      basis: inferred
      reason:
        en: Hub 2.0 has no note here; the same hub of ROTEX is for category 3 only (page 30).
        de: Nabe 2.0 trägt hier keinen Hinweis; dieselbe Nabe der ROTEX ist nur für Kategorie 3 freigegeben (Seite 30).
    where: {hub: "2.0"}
    values: {atex_hub: category_3_only}
