- name: The thread is enough
  drive: {product: clamping_nut, thread: M33}
  expect:
    verdict: suitable
    order_code: KTR clamping nut M33 x 3.5
    facts: {nut_preload: 338000, pressure_screw_torque: 45}
    checks: {nut.tightening: warn}

- name: A bolt of class 10.9 reaches 451 kN
  drive: {product: clamping_nut, thread: "M33x3,5", bolt_class: "10.9", preload: 451 kN}
  expect: {verdict: suitable, checks: {preload: {required: 451000, available: 451000}}}

- name: One of class 8.8 does not
  drive: {thread: M33, preload: 339 kN}
  why: KTR clamping nut M33 x 3.5
  expect: {verdict: rejected, checks: {preload: {status: fail, available: 338000}}}

- name: Class 12.9 is not listed
  drive: {product: clamping_nut, thread: M24 x 3.0, bolt_class: "12.9"}
  expect: {size: M24 x 3, verdict: consult}

- name: There is no nut for M39
  drive: {product: clamping_nut, thread: M39}
  expect: {recommended: null}

- name: Room and heat are judged
  drive: {thread: M48, max_diameter: 85, temperature: 200}
  why: Clamping nuts M48
  expect: {checks: {max_diameter: {status: fail, required: 90}, temperature: consult}}
