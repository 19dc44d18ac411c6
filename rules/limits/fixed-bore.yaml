# Products that come with their bore. This screens first, since it leaves only a few sizes.
products: [clamping_set, joint]
rules:
  - id: fixed_bore.exact  # an equality, since a bore that fits is no margin used up
    check: driver_bore
    when: driver_shaft == max_bore
    require: driver_shaft == max_bore
    source: {basis: policy}

  - id: fixed_bore.largest
    check: driver_bore
    when: not driver_shaft < either(min_bore, max_bore) and driver_shaft != max_bore
    require: driver_shaft <= max_bore
    needs: [driver_shaft]
    source: {basis: policy}

  - id: fixed_bore.smallest
    check: driver_bore
    when: driver_shaft < either(min_bore, max_bore)
    require: driver_shaft >= either(min_bore, max_bore)
    source: {basis: policy}

  - id: fixed_bore.load_exact
    check: load_bore
    when: load_shaft == max_bore and joins not in ["hub_shaft", "hollow_shaft"]
    require: load_shaft == max_bore
    source: {basis: policy}

  - id: fixed_bore.load_largest
    check: load_bore
    when: not load_shaft < max_bore and load_shaft != max_bore and joins not in ["hub_shaft", "hollow_shaft"]
    require: load_shaft <= max_bore
    needs: [load_shaft]
    source: {basis: policy}

  - id: fixed_bore.load_smallest
    check: load_bore
    when: known(load_shaft) and joins not in ["hub_shaft", "hollow_shaft"] and load_shaft < max_bore
    require: load_shaft >= max_bore
    source: {basis: policy}
