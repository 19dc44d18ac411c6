# T_N = 9550 · 90 / 2200 = 390.7 Nm; · 1.6 = 625.1 Nm. T 55 has 450 Nm and no 11 1/2" flange; size 65 has 650 Nm.
- name: A wheel loader gets the stiff flange coupling for its flywheel
  drive: {driver: diesel, power: 90, speed: 2200, application: wheel loader, flywheel: 11.5}
  expect:
    verdict: consult
    family: BoWex FLE-PA
    size: "65"
    order_code: BoWex 65 FLE-PA 11.5 Ø…
    facts: {S_B: 1.6}
    checks:
      rated_torque: {status: pass, required: 625.1, available: 650}
      flywheel: pass
      torsional_vibration: consult

# T_N = 9550 · 400 / 1500 = 2546.7 Nm. Peak 2 · 2546.7 · 1 · 1.8 = 9168 Nm.
# SINULASTIC 53 HN bears 9300 Nm; 53 MN has 7950 Nm, 38 UN has 7650 Nm.
- name: A diesel generator set gets a highly flexible flange coupling
  drive: {driver: diesel, power: 400, speed: 1500, application: generator set, flywheel: 14}
  expect:
    verdict: consult
    family: SINULASTIC  # its 14" flange is confirmed; that of BoWex-ELASTIC G 100 is not
    size: "53"
    element: HN
    checks:
      rated_torque: {status: pass, required: 2546.7, available: 6200}
      peak_torque: {status: pass, required: 9168, available: 9300}
      flywheel: pass
      torsional_vibration: consult

# T_N = 9550 · 55 / 1480 = 354.9 Nm. Peak 2 · 354.9 · 1.8 = 1277.6 Nm. EVOLASTIC 60 ends at 1200 Nm; size 86 SN bears
# 1520 Nm. HEW Compact 65 T65 would do too, but is not fail-safe.
- name: A piston compressor on an electric motor gets a highly flexible shaft coupling
  drive: {power: 55, speed: 1480, application: piston compressor, driver_shaft: 65, load_shaft: 60}
  expect:
    verdict: consult
    family: EVOLASTIC
    type: E2H
    size: "86"
    element: SN
    checks:
      rated_torque: {status: pass, required: 354.9, available: 760}
      peak_torque: {status: pass, required: 1277.6, available: 1520}
      torsional_vibration: consult

# T_N = 9550 · 7.5 / 2900 = 24.70 Nm; 2 · 24.70 · 1.2 = 59.28 Nm. SC 75/10 tears off at 40 Nm, SB 110/16 at 60 Nm.
- name: A sealed pump gets a magnetic coupling
  drive: {power: 7.5, speed: 2900, application: sealed pump, pressure: 20, medium_temperature: 120}
  expect:
    verdict: consult
    family: MINEX-S
    type: Hastelloy
    size: SB 110/16
    element: NdFeB
    checks:
      minex_s.tear_off: {status: pass, required: 59.28, available: 60}
      pressure: {status: pass, required: 20, available: 25}
      medium_temperature: {status: pass, required: 120, available: 150}
      method: consult
      eddy_currents: warn

- name: An engine without further data gets a highly flexible flange coupling      # peak 2 · 390.7 · 1.8 = 1406.5 Nm
  drive: {driver: diesel, power: 90, speed: 2200}
  expect:
    verdict: consult
    family: [EVOLASTIC, BoWex-ELASTIC, SINULASTIC]
    checks: {peak_torque: {status: pass, required: 1406.5}, flywheel: not_checked}

- name: An engine with two plain shafts gets a shaft coupling
  drive: {driver: diesel, power: 90, speed: 2200, driver_shaft: 50, load_shaft: 50}
  expect: {verdict: consult, type: [E2H, HEW1]}

- name: A smooth drive gets neither a flange nor a magnetic coupling
  drive: {power: 0.25, speed: 1450, application: winder}
  expect: {verdict: suitable, family: ROTEX}
