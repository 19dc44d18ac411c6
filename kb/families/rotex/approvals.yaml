tables:
  approvals:
    source: {page: 29}
    values: {gost: approved, ul_448a: no_approval, marine_approved: [], marine_on_request: [LR, RS, CCS, ClassNK]}

  atex:
    source: {page: 29}
    where: {type: [standard, certified, UL, spline, clamping hubs, spline clamping hubs, clamping ring hubs, AFN, BFN, AH, CF, CFN, DF, DFN, SH, ZS-DKM-SH]}
    priority: 1
    values: {atex_approval: approved}

  atex_category:  # that edition does not have SH and ZS-DKM-SH yet
    source: {document: rotex-us, section: "Explosion-proof use"}
    where: {type: [standard, certified, UL, spline, clamping hubs, spline clamping hubs, clamping ring hubs, AFN, BFN, AH, CF, CFN, DF, DFN],
            hub_material: [steel, stainless, sintered, GJL, GJS]}
    values: {atex_categories: [2G, 2D]}

  atex_other_types:
    source: {document: rotex-us, section: "approval notes on the type pages"}
    values: {atex_approval: type_not_named}

  atex_aluminium:
    source: {document: rotex-us, section: "standard design, cast materials"}
    where: {hub_material: [Al-H, Al-D]}
    priority: 2
    values: {atex_approval: material_not_named}

  atex_hubs:
    source: {page: 30}
    columns: [hub, atex_hub]
    rows:
      - ["1.1", no_approval]
      - [["2.0", "7.5", "7.8"], category_3_only]

  atex_peek:  # 320 °F
    source: {document: rotex-us, section: "special spiders"}
    where: {element: PEEK}
    values: {atex_t_max: 160}

  marine_family:
    source: {page: 40}
    values: {marine_outside_programme: [DNV, ABS, BV]}

  marine_programme:  # the societies are those of page 29
    source: {page: 40}
    where: {type: [certified, standard], hub_material: steel, size: "75..180"}
    priority: 1
    values: {marine_approved: [DNV, ABS, BV], marine_outside_programme: []}

  ul_listed:
    source: {page: 40}
    where: {type: [UL, standard], hub_material: steel, element: 92 ShA T-PUR}
    priority: 1
    values: {ul_448a: approved}
    columns: [size, ul_min_bore, ul_max_bore]
    rows:
      - ["42", 18, 55]
      - ["55", 24, 74]
      - ["65", 24, 80]
      - ["75", 24, 95]
      - ["90", 30, 110]

  ul_plain_pur:  # the page says 92 ShA without naming the material
    source: {page: 40, basis: policy}
    where: {type: standard, hub_material: steel, element: 92 ShA PUR, size: ["42", "55..90"]}
    priority: 1
    values: {ul_448a: element_not_named}
