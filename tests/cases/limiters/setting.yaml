- name: The setting is 30 % above the peak
  # 1.3 · 150 = 195 Nm. Size 1 reaches it only with triple layering.
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25}
  expect:
    verdict: suitable
    order_code: RUFLEX 2 2TF 1.0 b1 … d Ø25 195 Nm
    checks:
      setting_range: {status: pass, required: 195, available: 280}
      machine_protection: not_checked
    silent: [limiter.peak_not_given]

- name: Without a peak, twice the rated torque is assumed and said
  drive: {product: torque_limiter, torque: 100}
  expect:
    verdict: suitable
    facts: {T_op: 200, set_torque: 260}
    fired: [limiter.peak_not_given]

- name: A stated ratio is no assumption
  drive: {product: torque_limiter, torque: 100, peak_ratio: 1}
  expect:
    facts: {set_torque: 130}
    silent: [limiter.peak_not_given]

- name: Power and speed give the torque
  # 9550 · 4 / 955 = 40 Nm; 1.3 · 2.5 · 40 = 130 Nm
  drive: {product: torque_limiter, power: 4, speed: 955, peak_ratio: 2.5}
  expect:
    facts: {set_torque: 130}

- name: The highest operating torque alone is enough
  drive: {product: torque_limiter, peak_torque: 50}
  expect:
    verdict: suitable
    facts: {set_torque: 65}

- name: A peak under load adds to the running torque
  # 1.3 · (150 + 100)
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, peak_under_load: true}
  expect:
    facts: {set_torque: 325}

- name: A higher braking torque counts
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, brake_torque: 200}
  expect:
    facts: {set_torque: 260}

- name: A higher load peak counts
  drive: {product: torque_limiter, torque: 100, load_peak_torque: 300}
  expect:
    facts: {set_torque: 390}
    silent: [limiter.peak_not_given]

- name: A given setting alone leaves the margin open
  drive: {product: torque_limiter, set_torque: 60}
  expect:
    verdict: suitable
    size: "01"
    element: 2TF
    checks:
      set_torque: not_checked

- name: A given setting too near the stated peak fails
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, set_torque: 180}
  expect:
    recommended: null
    checks:
      set_torque: {status: fail, required: 195, available: 180}

- name: A given setting below an assumed peak is a warning
  drive: {product: torque_limiter, torque: 100, set_torque: 150}
  expect:
    verdict: suitable
    checks:
      set_torque: {status: warn, required: 260, available: 150}

- name: A given setting too near the rated torque fails
  drive: {product: torque_limiter, torque: 100, set_torque: 120}
  expect:
    recommended: null
    checks:
      set_torque: {status: fail, required: 130, available: 120}

- name: A given setting too near the load torque fails
  drive: {product: torque_limiter, load_torque: 100, set_torque: 120}
  expect:
    recommended: null
    checks:
      set_torque: {status: fail, required: 130, available: 120}

- name: No setting lies between the peak and a weak machine
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, max_machine_torque: 180}
  expect:
    recommended: null
    checks:
      machine_protection: {status: fail, required: 195, available: 180}

- name: What the machine survives outranks an assumed peak
  drive: {product: torque_limiter, torque: 100, max_machine_torque: 180}
  expect:
    verdict: suitable
    facts: {T_trip: 180}
    checks:
      set_torque: warn

- name: A gap between two ranges is real
  # 1.3 · 65 = 84.5 Nm lies between 75 and 100.
  drive: {product: torque_limiter, peak_torque: 65, only: SYNTEX-NC 32}
  expect:
    recommended: null

- name: A machine that survives more lets the setting rise over the gap
  drive: {product: torque_limiter, peak_torque: 65, max_machine_torque: 110, only: SYNTEX-NC 32}
  expect:
    verdict: suitable
    order_code: SYNTEX-NC 32 DK 1.0 T3 d Ø… 100 Nm

- name: The setting never rises above what the machine survives
  drive: {product: torque_limiter, peak_torque: 65, max_machine_torque: 99, only: SYNTEX-NC 32}
  expect:
    recommended: null

- name: A given setting is never raised
  drive: {product: torque_limiter, set_torque: 85, max_machine_torque: 110, only: SYNTEX-NC 32}
  expect:
    recommended: null

- name: No duty factor applies
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, shock: heavy}
  expect:
    facts: {set_torque: 195}
    checks:
      method: warn

- name: A peak on top of an unknown running torque gives no setting
  drive: {product: torque_limiter, peak_torque: 100, peak_under_load: true}
  expect:
    verdict: consult
    checks:
      set_torque: consult
