tables:
  approvals:
    source: {page: 223}
    values: {atex_approval: approved, marine_approved: [DNV, BV], gost: approved}

  societies_without_row:
    source: {page: 223, basis: policy}
    values: {marine_not_listed: [LR, RS, CCS]}

  atex_large_sizes:  # approved there up to size 80
    source: {document: bowex-legacy, section: "type HE"}
    where: {size: "G 80..275"}
    priority: 1
    values: {atex_approval: size_not_named}

  atex_cardan_types:
    source: {document: bowex-legacy, section: "type HEG"}
    where: {type: [HEG1, HEG2]}
    priority: 2
    values: {atex_approval: type_not_named}

  atex_former_ambient:
    source: {document: ktr-n-40114, section: "sheet 10"}
    where: {type: [HEW1, HEW2]}
    values: {atex_former_ambient: [-20, 80]}
