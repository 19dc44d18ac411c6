families: [SINULASTIC]
rules:
  - id: sinulastic.special_material
    check: on_request
    when: element in ["SE", "ME", "HE", "UE", "SC", "MC"]
    status: consult
    source: {page: 249}

  - id: sinulastic.natural_rubber_first
    prefer: plainness
    when: element in ["SE", "ME", "HE", "UE", "SC", "MC"]
    penalty: 4
    source: {page: 249, basis: policy}

  - id: sinulastic.rated_types_first
    prefer: fitness
    when: type == "cardan" or type == "shaft-to-shaft" and not ends_in_shaft
    penalty: 100
    source: {page: 223, basis: policy}
