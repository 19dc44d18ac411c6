- name: The peak decides, since T_Kmax is only 1.3 · T_KN  # 13500 · 1.25 = 16875 Nm; peak 2 · 13500 Nm
  drive: {torque: 13500, operating_factor: 1.25, speed: 10000}
  why: RIGIFLEX-HP 158 C
  expect:
    verdict: rejected
    checks:
      rated_torque: {status: pass, available: 20000}
      peak_torque: {status: fail, required: 27000, available: 26000}

- name: The next size carries that peak
  drive: {torque: 13500, operating_factor: 1.25, speed: 10000, only: RIGIFLEX-HP}
  expect: {type: C, size: "168", verdict: suitable, fired: [rigiflex_hp.ordinary_drive]}

- name: Thick shafts take type L
  drive: {torque: 18000, operating_factor: 2, speed: 6000, driver_shaft: 160, load_shaft: 180, shaft_gap: 457.2, only: RIGIFLEX-HP L}
  expect:
    verdict: suitable
    order_code: RIGIFLEX-HP 188 L Ø160 Ø180 457.2
    facts: {stiffness: 4080000, weight: 135}

# 200 mm beyond the listed gap: 1 / (1 / 1.04e6 + 200 / 839e6) = 833400 Nm/rad; 45 + 200 · 0.02028 = 49.06 kg;
# 0.274 + 200 · 81e-6 = 0.2902 kg·m²; 2.30 + 200 · tan 0.25° = 3.173 mm; 122e6 · 135 / 657.2² / 2 = 19066 rpm
- name: A longer spacer is softer and heavier and takes more offset
  drive: {torque: 8000, operating_factor: 2, speed: 12000, shaft_gap: 657.2, radial_offset: 3}
  why: RIGIFLEX-HP 158 C
  expect:
    verdict: suitable
    facts: {stiffness: 833400, weight: 49.06, inertia: 0.2902, K_r: 3.173, n_spacer: 19066}

- name: A gap below the minimum is rejected  # 335 mm
  drive: {torque: 8000, operating_factor: 2, speed: 12000, shaft_gap: 300}
  why: RIGIFLEX-HP 158 C
  expect: {verdict: rejected, checks: {shaft_gap: fail}}

- name: A listed speed above the summary's rim speed goes to KTR  # π · 0.310 m · 13000 / 60 = 211 m/s
  drive: {torque: 8000, operating_factor: 2, speed: 13000}
  why: RIGIFLEX-HP 158 L
  expect:
    verdict: consult
    checks: {rigiflex_hp.rim_speed: {status: consult, required: 211, available: 200}}

- name: The catalogue does not rule out keyless shafts
  drive: {torque: 20000, operating_factor: 1.5, speed: 9000, keyed: false, driver_shaft: 120, load_shaft: 120}
  why: RIGIFLEX-HP 208 C
  expect: {verdict: consult, checks: {driver_hub: consult, driver_friction_torque: consult}}
