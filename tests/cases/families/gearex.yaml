# S_t = 1 throughout; the peak is 2 · rated.
- name: FA 10 carries exactly its rated torque         # 465 · 2 = 930 Nm
  drive: {torque: 465, speed: 1000, operating_factor: 2, driver_shaft: 50, load_shaft: 50}
  why: GEARex FA 10
  expect:
    verdict: suitable
    hub_material: steel
    order_code: GEARex FA 10 steel d1 Ø50 d2 Ø50
    checks:
      rated_torque: {status: pass, required: 930, available: 930}
      peak_torque: {status: pass, required: 930, available: 1860}

- name: A little more is too much for standard steel   # 470 · 2 = 940 Nm
  drive: {torque: 470, speed: 1000, operating_factor: 2}
  why: GEARex FA 10 C45
  expect:
    verdict: rejected
    checks: {rated_torque: {status: fail, required: 940, available: 930}}

- name: The same size in 42CrMo4 takes it
  drive: {torque: 470, speed: 1000, operating_factor: 2}
  why: GEARex FA 10
  expect:
    verdict: suitable
    hub_material: 42CrMo4
    checks: {rated_torque: {status: pass, available: 1580}}
    fired: [gearex.prefer_standard_steel]

- name: Given the choice, the next size in standard steel wins
  drive: {torque: 470, speed: 1000, operating_factor: 2, only: GEARex}
  expect: {type: FA, size: "15", hub_material: steel}

- name: Beyond size 85 there is only the cover type in 42CrMo4   # 200000 · 2 = 400000 Nm, over the 380000 of size 85
  drive: {torque: 200000, speed: 100, operating_factor: 2, only: GEARex}
  expect: {verdict: suitable, type: DA, size: "90", hub_material: 42CrMo4}

- name: A shaft gap of 29 mm picks hub arrangement B   # 3000 · 2 = 6000 Nm of 6500
  drive: {torque: 3000, speed: 1000, operating_factor: 2, shaft_gap: 29, only: GEARex}
  expect: {verdict: suitable, type: FB, size: "25"}

- name: Radial and angular displacement share the allowance   # 0.3 / 0.4 + 0.4 / 1.0 = 1.15
  drive: {torque: 300, speed: 1000, operating_factor: 2, radial_offset: 0.3, angular_offset: 0.4}
  why: GEARex FA 10
  expect: {verdict: rejected, checks: {misalignment: {status: fail, required: 1.15}}}

- name: A single joint takes no radial offset
  drive: {torque: 300, speed: 1000, operating_factor: 2, radial_offset: 0.1}
  why: GEARex FR 10
  expect: {verdict: rejected, checks: {misalignment: fail}}

- name: The rigid hub goes on the larger shaft, but FR has no printed speed
  drive: {torque: 300, speed: 1000, operating_factor: 2, driver_shaft: 60, load_shaft: 50}
  why: GEARex FR 10
  expect:
    verdict: consult
    order_code: GEARex FR 10 steel d1 Ø50 d4 Ø60
    checks: {speed: consult, driver_bore: {status: pass, available: 60}}

- name: A spacer type cannot outrun its basic type
  drive: {torque: 3000, speed: 5000, operating_factor: 2, shaft_gap: 250}
  why: GEARex FH 25
  expect: {verdict: rejected, checks: {gearex.above_basic_speed: {status: fail, available: 4500}}}

- name: 100 °C needs the special version
  drive: {torque: 300, speed: 1000, operating_factor: 2, temperature: 100}
  why: GEARex FA 10
  expect: {verdict: consult, checks: {temperature: consult}}

- name: Vertical shafts need type VD
  drive: {torque: 300, speed: 1000, operating_factor: 2, orientation: vertical}
  why: GEARex FA 10
  expect: {verdict: consult, checks: {orientation: consult}, fired: [gearex.vertical_type]}

- name: A lubricated coupling is not maintenance-free
  drive: {torque: 300, speed: 1000, operating_factor: 2, require: [maintenance_free]}
  why: GEARex FA 10
  expect: {verdict: rejected, checks: {property: fail}}

- name: The disk sets the speed of a brake type        # Ø400 runs to 2400 rpm; 2800 beside size 25 is that of Ø350
  drive: {torque: 3000, speed: 2600, operating_factor: 2, brake: disk, brake_diameter: 400}
  why: GEARex FBR 25
  expect: {verdict: rejected, checks: {brake_speed: {status: fail, available: 2400}}}

- name: The brake type in hub configuration B          # braking 9000 Nm of 2 · 6500
  drive: {torque: 3000, speed: 1500, operating_factor: 2, brake: disk, brake_diameter: 400, brake_torque: 9000, shaft_gap: 50}
  why: GEARex FBR 25
  expect:
    verdict: suitable
    checks: {brake_torque: {status: pass, available: 13000}, shaft_gap: pass}
    fired: [gearex.brake_maker, gearex.prefer_hub_configuration_a]

- name: The disk of 810 mm has no printed speed
  drive: {torque: 10000, speed: 500, operating_factor: 2, brake: disk, brake_diameter: 810}
  why: GEARex FBR 40
  expect: {verdict: consult, checks: {brake_speed: consult}}

- name: SD is held to 20 m/s                           # 60000 · 20 / (π · 210.5) = 1815 rpm
  drive: {torque: 5000, speed: 1900, operating_factor: 2}
  why: GEARex 30 SD
  expect:
    verdict: rejected
    checks: {speed: {status: fail, available: 1815}}
    fired: [gearex.shift_speed, gearex.not_continuous]

- name: The linkage of SD is not covered by the diameter
  drive: {torque: 5000, speed: 1000, operating_factor: 2, driver_shaft: 50, load_shaft: 55, max_diameter: 300}
  why: GEARex 30 SD
  expect:
    verdict: consult
    order_code: GEARex 30 SD d1 Ø50 d2 Ø55 slip ring 6.6 linkage 5
    fired: [gearex.linkage_room]

- name: SD within 20 m/s can outrun its slip ring     # ring 6.6: 855 rpm
  drive: {torque: 5000, speed: 1000, operating_factor: 2}
  why: GEARex 30 SD
  expect: {checks: {speed: pass, slip_ring: {status: warn, available: 855}}}

- name: Radial offset across a spacer needs no larger size  # 500 · tan 0.5° = 4.36 mm; 2000 · 2 Nm needs size 25
  drive: {torque: 2000, speed: 990, operating_factor: 2, shaft_gap: 500, radial_offset: 3, only: GEARex}
  expect: {verdict: consult, type: FH, size: "25", facts: {K_r: 4.36}, fired: [gearex.spacer_radial]}
