- name: Heat has no printed limit
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, temperature: 70}
  expect:
    verdict: consult
    checks:
      temperature: consult

- name: Nor has frost
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, min_temperature: -10}
  expect:
    verdict: consult
    checks:
      temperature: consult

- name: Room temperature is noted
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, temperature: 20}
  expect:
    verdict: suitable
    checks:
      temperature: warn

- name: A vertical shaft goes to KTR
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, orientation: vertical}
  expect:
    verdict: consult
    checks:
      orientation: consult

- name: A spline is not listed
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, require: [spline]}
  expect:
    recommended: null

- name: Rust-proofing is on request
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, require: [corrosion_resistant]}
  expect:
    verdict: consult
    family: RUFLEX

- name: A flange takes no displacement and no second shaft
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, output_form: flange, load_shaft: 30, radial_offset: 0.2}
  expect:
    verdict: consult
    checks:
      misalignment: consult
      output_form: warn

- name: A short shaft gap goes to KTR
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, shaft_gap: 30}
  why: RUFLEX 2 ROTEX 2TF
  expect:
    verdict: consult
    checks:
      shaft_gap: consult

- name: A gap longer than the combination fails
  # It is 133 mm long.
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, shaft_gap: 140}
  why: RUFLEX 2 ROTEX 2TF
  expect:
    verdict: rejected
    checks:
      shaft_gap: fail

- name: Short of room, triple layering serves
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, max_diameter: 70}
  expect:
    verdict: suitable
    designation: RUFLEX 1 standard 3TF
    checks:
      max_diameter: {status: pass, required: 68, available: 70}
    fired: [ruflex.triple_layering]

- name: The clamping ring makes it longer
  drive: {product: torque_limiter, set_torque: 120, driver_shaft: 25, keyed: false, max_length: 50}
  why: SYNTEX-NC 32 standard SK T3 6.1
  expect:
    verdict: rejected
    checks:
      max_length: {status: fail, required: 53, available: 50}

- name: A sprocket's diameter is unknown
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, output_form: sprocket, max_diameter: 100}
  why: RUFLEX 2 sprocket 2TF
  expect:
    verdict: consult
    checks:
      max_diameter: consult

- name: A wide drive component needs the max. type
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, drive_width: 30}
  expect:
    verdict: suitable
    order_code: RUFLEX max. 2 2TF b 30 d Ø25 195 Nm
    checks:
      drive_width: {status: pass, required: 30, available: 54}

- name: A thin one is not clamped
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, drive_width: 3}
  why: RUFLEX 2 standard 2TF
  expect:
    verdict: rejected
    checks:
      drive_width: fail

- name: Too few teeth
  # The page orders 24 teeth, but lists 30 as the fewest.
  drive: {product: torque_limiter, set_torque: 45, output_form: pulley, teeth: 24}
  why: SYNTEX 25 pulley DK1
  expect:
    verdict: rejected
    checks:
      teeth: fail

- name: The customer's own sprocket is not sized
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, teeth: 30}
  why: RUFLEX 2 standard 2TF
  expect:
    verdict: consult
    checks:
      teeth: consult

- name: FRE bears its listed radial force
  drive: {product: torque_limiter, set_torque: 5000, radial_force: 18 kN}
  why: KTR-SI FRE 9 flange 1T3 3
  expect:
    verdict: suitable
    checks:
      flange_force: {status: pass, required: 18000, available: 18000}

- name: But no more axial force than listed
  drive: {product: torque_limiter, set_torque: 5000, axial_force: 14 kN}
  why: KTR-SI FRE 9 flange 1T3 3
  expect:
    verdict: rejected
    checks:
      flange_force: {status: fail, required: 14000, available: 13000}

- name: Other flanges have no printed force
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, radial_force: 2 kN}
  why: RUFLEX 2 standard 2TF
  expect:
    verdict: consult
    checks:
      flange_force: consult
