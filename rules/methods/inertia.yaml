# How a shock divides between the masses on either side of the coupling (DIN 740 and servo methods).
products: [coupling]
rules:
  - id: inertia.slide
    derive: J_Sl
    when: known(slide_mass)
    value: slide_mass * (screw_pitch / 1000 / (2 * pi)) ** 2
    unit: kg·m²
    source: {page: 24}

  - id: inertia.geared_slide
    derive: J_Sl
    when: known(slide_mass) and known(gear_ratio)
    value: slide_mass * (screw_pitch / 1000 / (2 * pi * gear_ratio)) ** 2
    unit: kg·m²
    priority: 10
    source: {page: 24, basis: policy}

  - id: inertia.driven
    derive: J_driven
    when: known(load_inertia)
    value: load_inertia
    unit: kg·m²
    source: {page: 17}

  - id: inertia.driven_with_slide
    derive: J_driven
    when: known(load_inertia) and known(slide_mass)
    value: load_inertia + J_Sl
    unit: kg·m²
    priority: 10
    source: {page: 24}

  - id: inertia.driver_half
    derive: J_KA
    when: known(driver_inertia) and known(J_driven)
    value: either(driver_hub.hub_inertia, driver_side_inertia, inertia / 2)
    unit: kg·m²
    source: {page: 17}

  - id: inertia.load_half
    derive: J_KL
    when: known(driver_inertia) and known(J_driven)
    value: either(load_hub.hub_inertia, load_side_inertia, inertia / 2)
    unit: kg·m²
    source: {page: 17}

  - id: inertia.driving_side
    derive: J_A
    when: known(driver_inertia) and known(J_driven)
    value: driver_inertia + J_KA
    unit: kg·m²
    source: {page: 17}

  - id: inertia.load_side
    derive: J_L
    when: known(driver_inertia) and known(J_driven)
    value: J_driven + J_KL
    unit: kg·m²
    source: {page: 17}

  - id: inertia.unknown_driver_share
    assume: M_A
    when: not (known(driver_inertia) and known(J_driven))
    value: 1
    source: {page: 16, basis: policy}

  - id: inertia.driver_share
    derive: M_A
    when: known(driver_inertia) and known(J_driven)
    value: J_L / (J_A + J_L)
    priority: 10
    source: {page: 16}

  # Equal halves move the share towards one half, so the larger of the two bounds it.
  - id: inertia.driver_share_without_halves
    assume: M_A
    when: known(driver_inertia) and known(J_driven) and not known(J_A + J_L)
    value: max(J_driven / (driver_inertia + J_driven), 0.5)
    priority: 20
    source: {page: 16, basis: policy}

  - id: inertia.unknown_load_share
    assume: M_L
    when: known(T_LS) and not (known(driver_inertia) and known(J_driven))
    value: 1
    source: {page: 16, basis: policy}

  - id: inertia.load_share
    derive: M_L
    when: known(T_LS) and known(driver_inertia) and known(J_driven)
    value: J_A / (J_A + J_L)
    priority: 10
    source: {page: 16}

  - id: inertia.load_share_without_halves
    assume: M_L
    when: known(T_LS) and known(driver_inertia) and known(J_driven) and not known(J_A + J_L)
    value: max(driver_inertia / (driver_inertia + J_driven), 0.5)
    priority: 20
    source: {page: 16, basis: policy}
