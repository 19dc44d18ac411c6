# KTR 100 50 x 80: T 1990 Nm, F_ax 80 kN, P_W 211 and P_N 132 N/mm².
- name: KTR 100 50 x 80 carries 995 Nm rated and 1326 Nm peak  # 2 · 995 = 1990; 1.5 · 1326 = 1989
  drive: {torque: 995, peak_torque: 1326, driver_shaft: 50}
  why: CLAMPEX KTR 100 50 x 80
  expect:
    verdict: suitable
    order_code: KTR 100 50 x 80
    checks:
      rated_torque: {status: pass, required: 1990, available: 1990}
      peak_torque: {status: pass, required: 1989, available: 1990}
      clamping.needs_centring: warn

- name: One newton metre more of either is too much  # 1992 and 1990.5
  drive: {torque: 996, peak_torque: 1327, driver_shaft: 50}
  why: KTR 100 50 x 80
  expect: {verdict: rejected, checks: {rated_torque: fail, peak_torque: fail}}

- name: Hub and bored shaft of KTR 100 50 x 80
  # 80 · √((300 + 105.6) / (300 − 105.6)) = 115.6; 50 · √((400 − 337.6) / 400) = 19.7
  drive: {torque: 500, driver_shaft: 50, hub_grade: S355J2, hub_shape_factor: 0.8, hub_diameter: 116,
          shaft_bore: 19.5, shaft_yield: 400}
  why: KTR 100 50 x 80
  expect:
    verdict: consult
    facts: {hub_yield: 300}
    checks:
      hub_diameter: {status: pass, required: 115.6, available: 116}
      clamping.shaft_wall: {status: pass, required: 19.5, available: 19.75}
      clamping.bored_shaft: consult

- name: Walls that are too thin  # C = 1: 80 · √(432 / 168) = 128.3
  drive: {torque: 500, driver_shaft: 50, hub_yield: 300, hub_diameter: 116, shaft_bore: 20, shaft_yield: 400}
  why: KTR 100 50 x 80
  expect: {verdict: rejected, checks: {hub_diameter: {status: fail, required: 128.3}, shaft_bore: fail}}

- name: A lower screw torque rescues the hub  # 0.6 · 132 = 79.2; 80 · √(379.2 / 220.8) = 104.8; 0.6 · 1990 = 1194
  drive: {torque: 390, driver_shaft: 50, hub_yield: 300, hub_diameter: 116, screw_torque_share: 60 %}
  why: KTR 100 50 x 80
  expect:
    verdict: suitable
    checks: {hub_diameter: {required: 104.8}, peak_torque: {required: 1170, available: 1194}, screw_torque: pass}

- name: The screw torque may not be halved
  drive: {torque: 100, screw_torque_share: 0.5}
  why: KTR 100 50 x 80
  expect: {checks: {screw_torque: fail}}

- name: No wall helps a weak hub or a soft shaft  # P_N 155 > 150; 1.6 · 240 = 384 > 350
  drive: {torque: 500, hub_grade: GJL 200, shaft_bore: 5, shaft_yield: 350}
  why: KTR 100 55 x 85
  expect:
    checks: {hub_material: {status: fail, required: 155, available: 150}, shaft_bore: {status: fail, available: 0}}

- name: A hub of unknown material goes to KTR
  drive: {torque: 500, hub_diameter: 200}
  why: KTR 100 50 x 80
  expect: {checks: {hub_diameter: consult}}

- name: A hub smaller than the set fails whatever its material
  drive: {torque: 500, hub_diameter: 75}
  why: KTR 100 50 x 80
  expect: {checks: {hub_diameter: fail}}

- name: The shaft fixes the size, and a general series comes first  # 1.5 · 2 · 1000 = 3000 ≤ 3300
  drive: {product: clamping_set, torque: 1000, speed: 1450, load_shaft: 50}
  expect: {designation: CLAMPEX KTR 200 50 x 80, verdict: suitable, checks: {driver_bore: pass, speed: pass}}

- name: Only KTR 400 carries 1150 Nm on 50 mm  # 3450 ≤ 3600
  drive: {product: clamping_set, torque: 1150, driver_shaft: 50}
  expect: {designation: CLAMPEX KTR 400 50 x 80}

- name: No set carries 1250 Nm on 50 mm  # 3750 > 3600
  drive: {product: clamping_set, torque: 1250, driver_shaft: 50}
  expect: {recommended: null}

- name: No set fits a shaft of 51 mm
  drive: {product: clamping_set, torque: 100, driver_shaft: 51}
  expect: {recommended: null}

- name: A shaft of three eighths of an inch
  drive: {product: clamping_set, torque: 4, driver_shaft: 3/8 in}
  expect: {designation: CLAMPEX KTR 105 9.53 x 20}

- name: A smaller shaft does not fit
  drive: {torque: 100, driver_shaft: 48}
  why: KTR 100 50 x 80
  expect: {checks: {driver_bore: fail}}

- name: Centring and a hub that stays put  # 1800 ≤ 2000
  drive: {product: clamping_set, torque: 600, driver_shaft: 50, self_centring: true, fixed_hub: true}
  expect: {designation: CLAMPEX KTR 201 50 x 80, checks: {property: pass}}

- name: KTR 150 does not centre, and may or may not shift the hub
  drive: {torque: 100, self_centring: true, fixed_hub: true}
  why: KTR 150 50 x 57
  expect: {checks: {clamping.self_centring: fail, clamping.fixed_hub: consult}}

- name: Axial force alone  # 2 · 40 kN = 80 kN
  drive: {axial_force: 40 kN, driver_shaft: 50, orientation: vertical}
  why: KTR 100 50 x 80
  expect: {verdict: suitable, checks: {axial_force: {status: pass, required: 80000, available: 80000}}}

- name: Torque with axial force  # 20 · 50 / 2 = 500; 2 · √(600² + 500²) = 1562; 1.5 · √(1200² + 500²) = 1950
  drive: {torque: 600, axial_force: 20 kN, driver_shaft: 50}
  why: KTR 100 50 x 80
  expect:
    verdict: consult
    checks: {rated_torque: {required: 1562}, peak_torque: {status: pass, required: 1950}, axial_force: consult}

- name: Axial force takes away the margin  # 1.5 · √(1200² + 625²) = 2029.5
  drive: {torque: 600, axial_force: 25 kN, driver_shaft: 50}
  why: KTR 100 50 x 80
  expect: {verdict: rejected, checks: {peak_torque: {status: fail, required: 2029.5}}}

- name: Bending picks KTR 400 and its lower ratings  # 80 · √(402 / 198) = 114.0; 50 · √((500 − 313.6) / 500) = 30.5
  drive: {product: clamping_set, torque: 500, driver_shaft: 50, bending_moment: 1000, axial_force: 1 kN,
          hub_yield: 300, shaft_bore: 10, shaft_yield: 500}
  expect:
    designation: CLAMPEX KTR 400 50 x 80
    verdict: consult
    facts: {T_set: 2220, F_set: 89000, D_N: 114.0, d_iW: 30.53}
    checks: {clamping.bending_limit: {status: pass, available: 1770}}

- name: Too much bending
  drive: {torque: 500, bending_moment: 1800}
  why: KTR 400 50 x 80
  expect: {checks: {bending_moment: fail}}

- name: What the catalogue refers to KTR  # π · 80 · 7200 / 60000 = 30.2 m/s
  drive: {torque: 500, driver_shaft: 50 k6, keyed: true, radial_force: 500, bending_moment: 50, speed: 7200,
          temperature: 150, require: [corrosion_resistant, maintenance_free], radial_offset: 0.1, shaft_gap: 10,
          orientation: vertical, driver: diesel_engine}
  why: KTR 200 50 x 80
  expect:
    verdict: consult
    checks:
      speed: {status: consult, required: 30.16}
      keyway: consult
      radial_force: consult
      bending_moment: consult
      temperature: consult
      property.on_request: consult
      unrated.property: consult
      shaft_fit: consult
      misalignment: consult
      shaft_gap: consult
      orientation: consult
      torsional_vibration: consult

- name: A set neither damps nor takes a spline
  drive: {torque: 500, require: [damping, spline, backlash_free]}
  why: KTR 200 50 x 80
  expect: {checks: {property.absent: fail, spline: fail, property.standard: pass}}

- name: A second shaft is not covered
  drive: {torque: 500, driver_shaft: 50, load_shaft: 60}
  why: KTR 200 50 x 80
  expect: {verdict: suitable, checks: {load_bore: warn}}

- name: The hub must fit the room  # 80 · √(446 / 154) = 136.1
  drive: {torque: 500, hub_yield: 300, max_diameter: 130, max_length: 59}
  why: KTR 200 50 x 80
  expect: {checks: {max_diameter: {status: fail, required: 136.1}, max_length: pass}}

- name: Three KTR 150 in a row  # 840 · 1.85 = 1554; 3 · 12 = 36 mm
  drive: {torque: 500, driver_shaft: 60 h7, set_count: 3, max_length: 80}
  why: KTR 150 60 x 68
  expect:
    facts: {overall_length: 36}
    checks:
      peak_torque: {status: pass, required: 1500, available: 1554}
      shaft_fit: pass
      clamping.pressure_flange: warn
      max_length: consult

- name: Five are too many
  drive: {torque: 500, set_count: 5}
  why: KTR 150 60 x 68
  expect: {checks: {set_count: fail}}

- name: A second set of another series earns nothing
  drive: {torque: 500, set_count: 2}
  why: KTR 100 50 x 80
  expect: {facts: {T_set: 1990}, checks: {set_count: consult}}

# External sets
- name: A hollow shaft on 35 mm  # 1.5 · 500 = 750 ≤ 780
  drive: {product: clamping_set, torque: 250, driver_shaft: 35 h6, hollow_shaft_diameter: 44, hub_grade: C 45}
  expect:
    designation: CLAMPEX KTR 603 44 x 80
    verdict: suitable
    checks: {peak_torque: {required: 750, available: 780}, hollow_shaft: pass, hub_material: pass, shaft_fit: pass}

- name: Between two listed shafts the lower ratings count
  drive: {torque: 200, axial_force: 1 kN, driver_shaft: 34, hub_diameter: 44, hub_yield: 300}
  why: KTR 603 44 x 80
  expect: {facts: {T_set: 630, F_set: 39000}, checks: {driver_bore: consult, hub_diameter: pass, hub_material: fail}}

- name: The illegible sizes of KTR 620 are not offered
  drive: {product: clamping_set, torque: 200, driver_shaft: 45, connection: hollow_shaft, only: CLAMPEX KTR 620}
  expect: {recommended: null}

- name: Nor do they step in where KTR 603 is too weak  # 1800 > 1500
  drive: {product: clamping_set, torque: 600, driver_shaft: 45, connection: hollow_shaft}
  expect: {recommended: null}

- name: Named, an illegible size goes to KTR
  drive: {torque: 200, driver_shaft: 45, connection: hollow_shaft}
  why: KTR 620 55 x 100
  expect: {verdict: consult, checks: {rated_torque: consult, method: consult}, fired: [clamping.unrated_size]}

- name: A legible size of KTR 620  # 1.5 · 12000 = 18000 ≤ 18800
  drive: {torque: 6000, driver_shaft: 100, connection: hollow_shaft}
  why: KTR 620 125 x 215
  expect: {verdict: suitable, checks: {peak_torque: {required: 18000, available: 18800}}}

- name: The doubtful row of KTR 620
  drive: {torque: 100000, driver_shaft: 290}
  why: KTR 620 360 x 590
  expect: {verdict: consult, checks: {method: consult}}

# The rigid coupling
- name: Two shafts of 40 mm  # 1.5 · 500 = 750 ≤ 760
  drive: {product: clamping_set, torque: 250, driver_shaft: 40, load_shaft: 40, connection: shaft_shaft}
  expect: {designation: CLAMPEX KTR 700 40 x 75, verdict: suitable, checks: {load_bore: pass}}

- name: Unequal shafts and an offset
  drive: {torque: 250, driver_shaft: 40, load_shaft: 38, radial_offset: 0.1}
  why: KTR 700 40 x 75
  expect: {checks: {load_bore: fail, misalignment: fail}}

# What the designer is told
- name: The smallest hub is given where none is stated  # 80 · √((300 + 0.8 · 132) / (300 − 0.8 · 132)) = 115.6
  drive: {torque: 500, driver_shaft: 50, hub_yield: 300, hub_shape_factor: 0.8}
  why: KTR 100 50 x 80
  expect:
    verdict: suitable
    facts: {D_N: 115.6}
    checks: {clamping.hub_to_design: warn, clamping.plain_shaft: pass, fixed_bore.exact: pass}

- name: Two equal shafts may have meant the rigid coupling
  drive: {product: clamping_set, torque: 200, driver_shaft: 40, load_shaft: 40}
  expect: {checks: {clamping.two_equal_shafts: warn}}

- name: The illegible sizes are mentioned where they might fit
  drive: {torque: 500, driver_shaft: 40, hollow_shaft_diameter: 50}
  why: KTR 603 50 x 90
  expect: {fired: [clamping.unrated_sizes_may_fit]}

- name: But not above them
  drive: {torque: 6000, driver_shaft: 100, hollow_shaft_diameter: 125}
  why: KTR 620 125 x 215
  expect: {silent: [clamping.unrated_sizes_may_fit]}
