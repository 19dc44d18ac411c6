# ROTEX GS 38 with 98 ShA: T_KN 325 Nm.
- name: The peak is held against the rated torque  # 100 Nm · 4, though T_Kmax is 650 Nm
  drive: {application: ball screw, torque: 20, peak_torque: 100}
  why: &gs ROTEX GS 38 6.0 light 98 ShA
  expect: {verdict: rejected, checks: {peak_torque: {status: fail, required: 400, available: 325}}}

- name: The demand for no backlash calls for the servo method  # no row fits: 8
  drive: {torque: 10, require: [backlash_free], keyed: false}
  why: *gs
  expect: {facts: {method: servo, S_B: 8}}

- name: A peak under load  # 50 Nm · 1.2 · 4 + 20 Nm · 1.2
  drive: {application: ball screw, torque: 20, peak_torque: 50, peak_under_load: true, temperature: 40}
  why: *gs
  expect: {checks: {servo.peak_under_load: {required: 264}}}

- name: A peak of the load  # 90 Nm · 4
  drive: {application: ball screw, torque: 20, peak_torque: 50, load_peak_torque: 90}
  why: *gs
  expect: {verdict: rejected, checks: {servo.load_peak: {required: 360}}}

- name: A peak of the load under load  # 70 Nm · 4 + 20 Nm
  drive: {application: ball screw, torque: 20, peak_torque: 50, load_peak_torque: 70, peak_under_load: true}
  why: *gs
  expect: {checks: {servo.load_peak_under_load: {required: 300}}}

- name: A gearbox divides the slide's inertia by the square of its ratio  # 1030 kg · (0.01 m / 2π)² / 4
  example: ball-screw
  drive: {gear_ratio: 2}
  why: *gs
  expect: {facts: {J_Sl: 0.000652}}

- name: A slide of unknown pitch leaves the inertias unknown
  drive: {application: ball screw, torque: 20, driver_inertia: 0.01, load_inertia: 0.001, slide_mass: 500}
  why: *gs
  expect: {facts: {M_A: 1}}

- name: A ratio below 3 has no factor
  drive: {driver: servo_motor, torque: 10, gear_ratio: 2.9}
  why: *gs
  expect: {verdict: consult, facts: {S_B: 8}, checks: {servo.low_ratio: consult}}

- name: A geared ball screw takes the more severe row
  drive: {application: ball screw, torque: 10, gear_ratio: 10}
  why: *gs
  expect: {facts: {S_B: 4}}

- name: A hard spider between aluminium hubs needs a factor of 4  # 50 Nm · 4
  drive: {application: main spindle, torque: 50, operating_factor: 2.4}
  why: ROTEX GS 38 6.0 light 64 ShD
  expect: {checks: {rated_torque: {required: 200}}}

- name: Between steel hubs it does not  # 50 Nm · 2.4
  drive: {application: main spindle, torque: 50, operating_factor: 2.4}
  why: ROTEX GS 38 6.0 steel 64 ShD
  expect: {checks: {rated_torque: {required: 120}}}

- name: Type HP has its own factor on a main spindle
  drive: {application: main spindle, torque: 20, shock: heavy}
  why: ROTEX GS 38 HP
  expect: {facts: {S_B: 3}}

- name: Type HP has no factor for other duty
  drive: {application: ball screw, torque: 20}
  why: ROTEX GS 38 HP
  expect: {verdict: consult, checks: {servo.high_speed_other_duty: consult}}

- name: A stiff coupling of unknown motion
  drive: {driver: servo_motor, torque: 4}
  why: &bellows TOOLFLEX 30 S
  expect: {facts: {S_B: 4}}

- name: A stiff coupling on a machine tool
  drive: {driver: servo_motor, application: machine tool, torque: 4}
  why: *bellows
  expect: {facts: {S_B: 2}}

# Servo-hydraulic drives
- name: The whole peak counts, whatever the inertias  # 200 Nm · 1.3
  drive: {application: servo hydraulic, hydraulic_load: pulsating, torque: 100, driver_inertia: 1, load_inertia: 0.01}
  why: &steel ROTEX GS 38 6.0 steel 98 ShA
  expect: {verdict: suitable, checks: {peak_torque: {required: 260, available: 325}}}

- name: Aluminium hubs raise the product of the factors to 1.5
  drive: {application: servo hydraulic, hydraulic_load: pulsating, torque: 100}
  why: *gs
  expect: {verdict: suitable, checks: {peak_torque: {required: 300}}}

- name: When warm, the product is above 1.5 anyway  # 200 Nm · 1.2 · 1.3
  drive: {application: servo hydraulic, hydraulic_load: pulsating, torque: 100, temperature: 40}
  why: *gs
  expect: {checks: {peak_torque: {required: 312}}}

- name: An unknown load is vibratory  # 200 Nm · 1.5
  drive: {application: servo hydraulic, torque: 100}
  why: *steel
  expect: {verdict: suitable, checks: {peak_torque: {required: 300}}}

- name: A vibratory load rules out aluminium
  drive: {application: servo hydraulic, hydraulic_load: vibratory, torque: 100}
  why: *gs
  expect: {verdict: rejected, checks: {hub_material: fail}}

# Encoders. COUNTEX 12: T_KN 0.5 Nm, T_Kmax 1 Nm.
- name: A stated torque is checked
  drive: {application: encoder, torque: 0.6, peak_ratio: 1, driver_shaft: 6}
  why: COUNTEX 12
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, required: 0.6}, peak_torque: pass}}

- name: So is the load's peak
  drive: {application: encoder, torque: 0.1, load_peak_torque: 1.2, driver_shaft: 6}
  why: COUNTEX 12
  expect: {verdict: rejected, checks: {peak_torque: {status: fail, required: 1.2, available: 1}}}

- name: The encoder coupling has no method for other duty
  drive: {driver: servo_motor, torque: 0.1}
  why: COUNTEX 12
  expect: {verdict: consult, checks: {encoder.other_duty: consult}}
