# What an explosive atmosphere demands. Of several zones the strictest counts.
rules:
  - id: atex.atmosphere
    derive: explosive_atmosphere
    when: count(atex_zone) > 0 or known(gas_group) or known(temperature_class)
    value: true
    source: {basis: policy}

  - id: atex.needs_category_3
    derive: atex_category
    when: any_of(atex_zone, ["2", "22"])
    value: 3
    source: {document: atex-directives, section: zones and categories}

  - id: atex.needs_category_2
    derive: atex_category
    when: any_of(atex_zone, ["1", "21"])
    value: 2
    priority: 10
    source: {document: atex-directives, section: zones and categories}

  - id: atex.needs_category_1
    derive: atex_category
    when: any_of(atex_zone, ["0", "20"])
    value: 1
    priority: 20
    source: {document: atex-directives, section: zones and categories}

  - id: atex.category_stated
    derive: atex_category_stated
    when: >-
      atex_category == 2 and ("1" not in atex_zone or "2G" in atex_categories) and ("21" not in atex_zone or "2D" in
      atex_categories)
    value: true
    source: {basis: policy}

  - id: atex.no_category_1
    check: atex
    when: atex_category == 1
    status: fail
    source: {document: atex-directives, section: zones and categories}

  - id: atex.standard_before_request
    prefer: fitness
    products: [coupling]
    when: explosive_atmosphere and atex_approval == "approval_on_request"
    penalty: 10
    source: {basis: policy}
