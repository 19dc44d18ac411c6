- name: Size 85 just misses the radial pump
  example: radial-pump
  why: RIGIFLEX-N 85 A
  expect:
    verdict: rejected
    checks: {rated_torque: {status: fail, required: 1909.5, available: 1900}}

- name: Size 110 carries the radial pump
  example: radial-pump
  drive: {only: RIGIFLEX-N}
  expect:
    verdict: suitable
    order_code: RIGIFLEX-N 110 A Ø80 Ø75 250
    checks: {rated_torque: {status: pass, available: 3500}}
    facts: {stiffness: 595693}
    fired: [rigiflex_n.preassembled_spacer]

- name: A gap of 5.5 inches has the radial limit of 140 mm  # 139.7 mm
  drive: {torque: 1000, operating_factor: 1.5, speed: 1500, shaft_gap: 5.5 in, radial_offset: 1.1}
  why: RIGIFLEX-N 85 A
  expect: {verdict: suitable, facts: {K_r: 1.14}}

- name: An angle leaves part of the axial travel  # 0.6° / 2 = 0.3° a set leaves 1.20 mm
  drive: {torque: 1000, operating_factor: 1.5, speed: 1500, shaft_gap: 140, angular_offset: 0.6, axial_offset: 1.15}
  why: RIGIFLEX-N 85 A
  expect:
    verdict: suitable
    checks: {rigiflex_n.remaining_axial_travel: {status: pass, available: 1.2}}

- name: A radial offset counts as an angle  # 0.7° · 0.57 / 1.14 = 0.35°, read at 0.4°: 0.90 mm
  drive: {torque: 1000, operating_factor: 1.5, speed: 1500, shaft_gap: 140, radial_offset: 0.57, axial_offset: 1}
  why: RIGIFLEX-N 85 A
  expect:
    verdict: rejected
    checks: {rigiflex_n.remaining_axial_travel: {status: fail, available: 0.9}}

- name: A spacer made to length has a derived radial limit  # (300 − 2 · (31 + 17)) · tan 0.7° = 2.49 mm
  drive: {torque: 10000, operating_factor: 1.5, speed: 1500, shaft_gap: 300, radial_offset: 2}
  why: RIGIFLEX-N 166 A
  expect: {verdict: suitable, facts: {K_r: 2.492}}

- name: Size 120 with a 140 mm gap is on request
  drive: {torque: 3000, operating_factor: 1.5, speed: 1500, shaft_gap: 140}
  why: RIGIFLEX-N 120 A
  expect: {verdict: consult, checks: {shaft_gap: consult}}

- name: An impossible printed stiffness is flagged
  drive: {torque: 3000, operating_factor: 1.5, speed: 1500, shaft_gap: 200, driver_inertia: 5, load_inertia: 8}
  why: RIGIFLEX-N 120 A
  expect: {checks: {stiffness: warn}, silent: [rigiflex_n.stiffness]}

- name: The large hub of A-J goes on the thicker shaft  # 90 and 110 mm; the code names the large hub last
  drive: {torque: 1000, operating_factor: 1.5, speed: 1500, shaft_gap: 200, driver_shaft: 110, load_shaft: 80}
  why: RIGIFLEX-N 85 A-J
  expect: {verdict: suitable, order_code: RIGIFLEX-N 85 A-J Ø80 Ø110 200}

- name: The catalogue's ordering example for A-J exceeds the bore
  drive: {torque: 1000, operating_factor: 1.5, speed: 1500, shaft_gap: 200, driver_shaft: 80, load_shaft: 120}
  why: RIGIFLEX-N 85 A-J
  expect: {verdict: rejected, checks: {load_bore: fail}}

- name: A-H has no printed speed
  drive: {torque: 200, operating_factor: 1.5, speed: 1500, shaft_gap: 140, driver_shaft: 42, load_shaft: 48}
  why: RIGIFLEX-N 66 A-H
  expect: {verdict: consult, checks: {speed: consult, rated_torque: {status: pass, available: 450}}}
