# HEW Compact 65 T50: C = 2850 Nm/rad, V_R = 7.9, J_A = 0.4 + 0.014, J_L = 1.2 + 0.006 kg·m², M_L = 0.2556.
# f_e = √(2850 · 1.62 / (0.414 · 1.206)) / 2π = 15.30 Hz; at C + 20 % 16.77 Hz.
# At 1480 rpm r = 2.943 and 5.885: V = 0.1316 and 0.0300; T_W = 0.2556 · (52.6 + 3.0) = 14.21 Nm.
# In resonance V = 7.963 and 0.336: 0.2556 · (3185 + 33.6) = 822.6 Nm.
- name: A piston compressor excites from the load side
  drive: {application: piston compressor, power: 45, speed: 1480, driver_inertia: 0.4, load_inertia: 1.2,
          cylinders: 2, exciting_torques: {2: 400, 4: 100}}
  why: BoWex HEW Compact 65 HEW1 T50
  expect:
    verdict: consult
    facts: {exciting_side: load, f_e: 15.30, M_W: 0.2556}
    checks:
      vibratory_torque: {status: pass, required: 14.21, available: 138}
      resonance_passage: {status: pass, required: 822.6, available: 1100}

- name: Engine and compressor both excite
  drive: {application: piston compressor, power: 45, speed: 1480, driver_inertia: 0.4, load_inertia: 1.2,
          exciting_torques: {2: 400}, driver: diesel}
  why: BoWex HEW Compact 65 HEW1 T50
  expect: {facts: {exciting_side: driver, M_W: 0.7444}, checks: {excitation.both_sides: warn}}

- name: Exciting torques on any drive need KTR, and without a side the worse one counts      # 1.206 / 1.62
  drive: {application: fan, power: 45, speed: 1480, driver_inertia: 0.4, load_inertia: 1.2,
          exciting_torques: {5: 20}}
  why: BoWex HEW Compact 65 HEW1 T50
  expect: {verdict: consult, facts: {M_W: 0.7444}, checks: {excitation.stated: consult}}

# 290.4 Nm is 0.94 of T_KN, so the columns 1.0 and 0.75 hold. With the hubs J = 0.4047 and 1.2047 kg·m²:
# √(36700 / 0.3029) / 2π = 55.4 Hz, which is 1662 rpm for order 2.
- name: A jaw coupling resonates at the compressor's speed
  drive: {application: piston compressor, power: 45, speed: 1480, driver_inertia: 0.4, load_inertia: 1.2,
          orders: [2]}
  why: ROTEX 48 standard steel 92 ShA T-PUR
  expect:
    facts: {C_dyn: 36700, C_low: 24072, f_e: 55.4}
    checks: {resonance: consult, excitation: pass}
    fired: [resonance.rank_at_speed]

# 21000 / 2 Nm/rad for two elements; √(10500 / 0.3) / 2π = 29.78 Hz. The spacer's inertia is on request.
- name: Without the inertia of the halves the machines alone count
  drive: {application: piston compressor, power: 45, speed: 1480, driver_inertia: 0.4, load_inertia: 1.2,
          orders: [2]}
  why: EVOLASTIC 86 DFH MN
  expect: {facts: {C_dyn: 10500, f_e: 29.78}, checks: {natural_frequency: warn}}

# √(17800 · 2 / 0.050057) / 2π = 134.2 Hz; 180 · 23 / (π · 17800) = 0.074°.
- name: A servo drive without a speed still learns frequency and twist
  drive: {driver: servo_motor, motion: uniform, torque: 10, peak_torque: 23, driver_shaft: 19, load_shaft: 24,
          driver_inertia: 0.05, load_inertia: 0.05}
  why: TOOLFLEX 30 S
  expect: {verdict: suitable, facts: {f_e: 134.2, peak_twist: 0.07403}, checks: {natural_frequency: pass}}
