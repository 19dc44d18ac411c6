- name: Size 110 carries exactly its rated torque      # peak 205 · 1.5 · 1.8 = 553.5 Nm against the printed 565 Nm
  drive: {torque: 205, speed: 1500, peak_ratio: 1.5}
  why: ROFLEX 110 N
  expect:
    verdict: suitable
    checks:
      rated_torque: {status: pass, required: 205, available: 205}
      peak_torque: {status: pass, required: 553.5, available: 565}

- name: One newton metre more is too much for size 110
  drive: {torque: 206, speed: 1500, peak_ratio: 1.5}
  why: ROFLEX 110 N
  expect: {verdict: rejected, checks: {rated_torque: {status: fail, required: 206, available: 205}}}

- name: The larger shaft goes into the hub with the larger bore      # D up to 50 mm, D1 up to 55 mm
  drive: {torque: 100, speed: 1500, driver_shaft: 55, load_shaft: 50, only: ROFLEX}
  expect: {size: "110", type: "N", order_code: ROFLEX 110 N ØD=50 ØD1=55}

- name: A listed speed above 35 m/s needs KTR      # π · 110 · 6400 / 60000 = 36.86 m/s; listed 6500 rpm
  drive: {torque: 50, speed: 6400}
  why: ROFLEX 110 N
  expect: {verdict: consult, checks: {speed: pass, roflex.rim_speed: {status: consult, required: 36.86}}}

- name: No displacement is listed
  drive: {torque: 50, speed: 1500, radial_offset: 0.1}
  why: ROFLEX 110 N
  expect: {verdict: consult, checks: {misalignment: consult}}

- name: Changing the element in place calls for the split hub      # size 68 has none; 20 · 2 · 1.8 = 72 Nm
  drive: {torque: 20, speed: 1500, require: [radial_removal], only: ROFLEX}
  expect: {type: SH, size: "80"}
