# V(r) = √((1 + 1/V_R²) / ((1 − r²)² + 1/V_R²)), with r the exciting over the natural frequency.

# EVOLASTIC 360 EFH WN: C = 48500 Nm/rad, ψ = 0.7, J_A = 3.2 + 0.628, J_L = 6.5 + 0.13 kg·m².
# f_e = √(48500 · 10.458 / (3.828 · 6.63)) / 2π = 22.50 Hz; at C + 20 % 24.65 Hz. M_A = 0.634, V_R = 8.976.
# At idle r = 35 / 24.65 and 70 / 24.65: V = 0.984 and 0.1424; T_W = 0.634 · (885.6 + 35.6) = 584.0 Nm.
# In resonance V = 9.032 and 0.335: 0.634 · (8128 + 84) = 5206 Nm.
# P = π · 8.976 / (8.976² + 1) · (561.4² · 35 + 22.6² · 70) / 58200 = 65.7 W.
- name: A generator set runs above resonance and bears its exciting torques
  drive: {driver: diesel, application: generator set, power: 400, speed: 1500, idle_speed: 700, cylinders: 6,
          driver_inertia: 3.2, load_inertia: 6.5, exciting_torques: {3: 900, 6: 250}}
  expect:
    verdict: consult
    designation: EVOLASTIC 360 EFH WN
    facts: {f_e: 22.5, f_high: 24.65}
    checks:
      resonance: pass
      vibratory_torque: {status: pass, required: 584.0, available: 1280}
      resonance_passage: {status: pass, required: 5206, available: 6400}
      damping_power: {status: pass, required: 65.7, available: 200}
      torsional_vibration: consult

# MN: f_e = √(115000 / 2.4268) / 2π = 34.65 Hz, so order 3 resonates at 693 rpm.
- name: The harder element resonates at idle
  drive: {driver: diesel, application: generator set, power: 400, speed: 1500, idle_speed: 700, cylinders: 6,
          driver_inertia: 3.2, load_inertia: 6.5}
  why: EVOLASTIC 360 EFH MN
  expect:
    verdict: consult
    facts: {f_e: 34.65, resonant_orders: [3]}
    checks: {resonance: consult, exciting_torques: not_checked}
    fired: [resonance.rank_in_range]
    silent: [resonance.rank_at_speed, vibration.vibratory_torque]

# V_R = 5.712; V = 5.799 and 0.338: 0.634 · (5219 + 84.5) = 3362 Nm.
- name: With exciting torques that resonance rejects it
  drive: {driver: diesel, application: generator set, power: 400, speed: 1500, idle_speed: 700, cylinders: 6,
          driver_inertia: 3.2, load_inertia: 6.5, exciting_torques: {3: 900, 6: 250}}
  why: EVOLASTIC 360 EFH MN
  expect:
    verdict: rejected
    checks: {vibratory_torque: {status: fail, required: 3362, available: 1440}, damping_power: fail}

# S_Z = 1.2 from 100 starts an hour. 0.634 · 1000 · 9.032 · 1.2 = 6871 Nm.
- name: Passing through resonance alone can reject
  drive: {driver: diesel, application: generator set, power: 400, speed: 1500, idle_speed: 700, cylinders: 6,
          driver_inertia: 3.2, load_inertia: 6.5, exciting_torques: {3: 1000}, starts: 150, peak_ratio: 1.2}
  why: EVOLASTIC 360 EFH WN
  expect:
    verdict: rejected
    facts: {orders_without_torque: [6]}
    checks:
      resonance_passage: {status: fail, required: 6871, available: 6400}
      vibratory_torque: pass
      exciting_torques: warn

# Warm: C = 38800 · 0.8, so 18.00 Hz; V_R = 2π / 0.56 = 11.22. P_KW is listed up to 60 °C.
- name: A warm element is softer and damps less, and past the table KTR must say what heat it bears
  drive: {driver: diesel, application: generator set, power: 400, speed: 1500, idle_speed: 700, cylinders: 6,
          driver_inertia: 3.2, load_inertia: 6.5, exciting_torques: {3: 900, 6: 250}, temperature: 65}
  why: EVOLASTIC 360 EFH WN
  expect:
    facts: {f_low: 18.0, V_R: 11.22, P_KWt: 120}
    checks: {damping_power: consult}
    fired: [vibration.heat_unchecked]

- name: A two-stroke engine fires twice as often      # 60 · 22.5 / 1500 = 0.9, so order 1 is within the band
  drive: {driver: diesel, application: generator set, power: 400, speed: 1500, idle_speed: 700, cylinders: 6,
          driver_inertia: 3.2, load_inertia: 6.5, strokes: two-stroke}
  why: EVOLASTIC 360 EFH WN
  expect:
    facts: {excited_orders: [6, 12]}
    checks: {resonance.clear: pass, resonance.misfire: warn}
    fired: [resonance.rank_misfire]

- name: An unknown stiffness is said and costs points
  drive: {driver: diesel, application: generator set, power: 400, speed: 1500, idle_speed: 700, cylinders: 6,
          driver_inertia: 3.2, load_inertia: 6.5}
  why: BoWex-ELASTIC G 100 HE3 T65
  expect: {verdict: consult, checks: {natural_frequency: consult}, fired: [two_masses.unchecked]}

# T_Kmax is 10000 Nm. The halves add little to such machines: M_A = 0.5, and 0.5 · 24000 = 12000 Nm.
- name: An unknown stiffness does not save a coupling that is too weak for the bare excitation
  drive: {driver: diesel, power: 400, speed: 1500, driver_inertia: 500, load_inertia: 500, exciting_torques: {3: 24000}}
  why: BoWex-ELASTIC G 100 HE3 T65
  expect: {verdict: rejected, checks: {resonance_passage: {status: fail, required: 12000, available: 10000}}}

- name: An unknown damping is said and costs points
  drive: {driver: diesel, application: generator set, power: 400, speed: 1500, idle_speed: 700, cylinders: 6,
          driver_inertia: 3.2, load_inertia: 6.5, exciting_torques: {3: 900, 6: 250}}
  why: POLY-NORM 125 AR
  expect: {checks: {vibration.no_damping: consult}, fired: [vibration.unchecked]}

- name: Without inertias and cylinders nothing is calculated
  drive: {driver: diesel, application: generator set, power: 400, speed: 1500}
  expect:
    checks: {natural_frequency: not_checked, excitation: not_checked, exciting_torques: not_checked}
    silent: [two_masses.natural_frequency, two_masses.unchecked]

# 15000 Nm/rad between 0.554 + 0.1 and 0.199 + 0.1 kg·m²: 43.0 Hz. Order 1 resonates near 2580 rpm.
- name: SINULASTIC is not meant to run below resonance
  drive: {driver: diesel, torque: 500, speed: 1000, cylinders: 2, driver_inertia: 0.1, load_inertia: 0.1}
  why: SINULASTIC 38 AK SN
  expect:
    facts: {f_e: 43.0}
    checks: {resonance.must_be_passed: consult, speed_range: not_checked}

# 120.7 Nm is half of T_KN or a little more, so the column 0.75 holds: 105000 Nm/rad. At idle 35000 · 0.8 counts.
- name: A wheel loader's stiff flange coupling runs below resonance
  drive: {application: wheel loader, power: 27.8, speed: 2200, idle_speed: 800, cylinders: 4,
          driver_inertia: 0.6, load_inertia: 0.004}
  why: BoWex 48 FLE-PA
  expect:
    verdict: consult
    facts: {C_dyn: 105000, C_low: 28000, J_2: 0.0047, f_e: 755.1}      # √(105000 · (1 / 0.61 + 1 / 0.0047)) / 2π
    checks: {resonance.clear: pass, resonance.above_range: warn}
