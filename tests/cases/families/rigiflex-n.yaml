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

- name: A longer gap on request is not held to the radial limit of 250 mm  # 2.48 + 250 · tan 0.7° = 5.53 mm
  drive: {torque: 1000, operating_factor: 1.5, speed: 1500, shaft_gap: 500, radial_offset: 3}
  why: RIGIFLEX-N 85 A
  expect: {verdict: consult, facts: {K_r: 5.53}, checks: {shaft_gap: consult}}

- name: The printed combination passes although its shares exceed 1  # 0.4° a set leaves 0.60 mm; 0.8 / 1.4 + 0.59 / 1.2 = 1.06
  drive: {torque: 50, operating_factor: 1.5, speed: 1500, shaft_gap: 100, angular_offset: 0.8, axial_offset: 0.59}
  why: RIGIFLEX-N 35 A
  expect: {verdict: suitable, checks: {rigiflex_n.remaining_axial_travel: {status: pass, available: 0.6}}}

- name: Type A-H fails above the family's highest speed  # π · 69 · 24000 / 60000 = 86.7 m/s
  drive: {torque: 20, operating_factor: 1.5, speed: 24000}
  why: RIGIFLEX-N 46 A-H
  expect: {verdict: rejected, checks: {rigiflex_n.family_speed: fail}, silent: [rigiflex_n.family_rim_speed]}

- name: Type A-H fails above the family's circumferential speed  # π · 168 · 12000 / 60000 = 105.6 m/s
  drive: {torque: 500, operating_factor: 1.5, speed: 12000}
  why: RIGIFLEX-N 106 A-H
  expect: {verdict: rejected, checks: {rigiflex_n.family_rim_speed: {status: fail, required: 105.6}}}

- name: Among open verdicts the type with a speed rating comes first
  drive: {power: 1, speed: 1480, operating_factor: 1.5, orientation: vertical, only: RIGIFLEX-N}
  expect: {verdict: consult, type: A, size: "35"}
