- name: Size 48 MN carries exactly its rated torque at 60 °C      # 384 · 1.25 = 480 Nm; 384 · 1.5 · 1.25 = 720 Nm
  drive: {torque: 384, speed: 1500, temperature: 60, peak_ratio: 1, shock: moderate, driver_shaft: 52, load_shaft: 70}
  why: EVOLASTIC 48 E2H M
  expect:
    verdict: suitable
    order_code: EVOLASTIC 48 E2H MN 1.0 Ø52 1.0 D1 Ø70
    checks:
      rated_torque: {status: pass, required: 480, available: 480}
      peak_torque: {status: pass, required: 720, available: 960}

- name: One newton metre more is too much
  drive: {torque: 385, speed: 1500, temperature: 60, peak_ratio: 1, shock: moderate}
  why: EVOLASTIC 48 E2H M
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, required: 481.25, available: 480}}}

- name: The row WN of 3200 Nm belongs to size 360
  drive: {torque: 3000, speed: 1500, peak_ratio: 1}
  why: EVOLASTIC 280 E2H W
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, available: 2400}}}

- name: Between operating and maximum speed there is a warning
  drive: {torque: 50, speed: 4000}
  why: EVOLASTIC 48 E2H S
  expect: {verdict: suitable, checks: {highly_flexible.operating_speed: {status: warn, required: 4000, available: 3780}}}

- name: The speed of size 12 SN is lost
  drive: {torque: 10, speed: 1500}
  why: EVOLASTIC 12 E2H S
  expect: {verdict: consult, checks: {speed: consult}, fired: [rank.lost_speed]}

- name: So the compound with a known speed wins on an engine
  drive: {driver: diesel, torque: 10, speed: 1500, only: EVOLASTIC}
  expect: {type: EFH, size: "12", element: MN}

- name: On a listed hydrostatic machine the simplified method applies      # 300 · 1.6 = 480 Nm
  drive: {driver: diesel, torque: 300, speed: 2000, application: wheel loader}
  why: EVOLASTIC 48 EFH M
  expect: {checks: {hydrostatic.rated_torque: {status: pass, required: 480, available: 480}}, fired: [evolastic.borrowed_factor]}

- name: With a large load inertia DIN 740 applies again
  drive: {driver: diesel, torque: 300, speed: 2000, application: wheel loader, driver_inertia: 1, load_inertia: 0.5}
  why: EVOLASTIC 48 EFH M
  expect: {checks: {din740.rated_torque: {status: pass, required: 300}}, silent: [evolastic.hydrostatic]}

- name: Above 80 °C only the unrated EPDM is left
  drive: {driver: diesel, torque: 50, speed: 1500, temperature: 90}
  why: EVOLASTIC 48 EFH M
  expect: {checks: {temperature: consult}, fired: [rank.beyond_factors]}

- name: Type EH has no hub for the driver's shaft
  drive: {torque: 50, speed: 1500, driver_shaft: 40}
  why: EVOLASTIC 48 EH S
  expect: {verdict: consult, checks: {evolastic.no_hub: consult}}

- name: A spline without a profile needs KTR's word
  drive: {torque: 50, speed: 1500, require: [spline]}
  why: EVOLASTIC 48 E2H S
  expect: {verdict: consult, checks: {spline: pass, pump_spline: consult}}

- name: Two rings may take more than the 2 mm of one      # 300 · tan 2° = 10.48 mm
  drive: {torque: 50, speed: 1500, shaft_gap: 300, radial_offset: 5}
  why: EVOLASTIC 48 D2H S
  expect: {verdict: consult, facts: {K_r: 10.48}, checks: {evolastic.beyond_one_ring: consult}}

- name: The axial limit holds at any speed      # 1 / 3.0 mm
  drive: {power: 30, speed: 2950, axial_offset: 1}
  why: EVOLASTIC 24 E2H SN
  expect: {verdict: suitable, checks: {misalignment: {status: pass, required: 0.3333}}}

- name: The rim of the flange passes 60 m/s      # π · 314.32 · 4000 / 60000 = 65.83 m/s
  drive: {torque: 100, speed: 4000, flywheel: 10}
  why: EVOLASTIC 48 EFH MN
  expect: {checks: {evolastic.rim_speed: {status: warn, required: 65.83}}}
