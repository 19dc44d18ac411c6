- name: Keeping the phase needs a synchronous design
  # 80 to 280 Nm; size 35 ends at 180.
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, overload_behaviour: keep phase}
  expect:
    verdict: suitable
    designation: SYNTEX 50 flange SK1
    checks:
      overload_behaviour: pass

- name: A friction limiter does not separate
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, overload_behaviour: separate}
  why: RUFLEX 2 standard 2TF
  expect:
    verdict: rejected
    checks:
      overload_behaviour: fail

- name: A manual reset means idle rotation
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, reset: manual}
  expect:
    verdict: suitable
    designation: KTR-SI 2 FR FT T3
    checks:
      reset: pass

- name: Only FRA resets by reversing
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, reset: reversing, reversing: true}
  expect:
    verdict: suitable
    designation: KTR-SI FRA 2 FT T4
    checks:
      reset: warn

- name: The signalling design is offered when asked for
  drive: {product: torque_limiter, set_torque: 150, overload_behaviour: signal only}
  expect:
    verdict: suitable
    designation: KTR-SI 2 SGR FT T3
    checks:
      machine_protection: warn

- name: A signal does not limit the torque
  drive: {product: torque_limiter, set_torque: 150, max_machine_torque: 200}
  why: KTR-SI 2 SGR FT T3
  expect:
    verdict: consult
    checks:
      machine_protection: consult
    fired: [limiter.offer_signal_only]

- name: A large inertia prefers idle rotation
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, large_inertia: true}
  expect:
    verdict: suitable
    variant: FR

- name: Frequent overloads wear a friction limiter
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, frequent_overloads: true}
  why: RUFLEX 2 standard 2TF
  expect:
    fired: [limiter.hard_duty, limiter.rank_hard_duty]

- name: A crusher gets a KTR-SI
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, application: crusher}
  expect:
    family: KTR-SI

- name: A servo axis gets a quick, backlash-free limiter with a clamping ring
  drive: {product: torque_limiter, driver: servo_motor, torque: 20, peak_torque: 50, speed: 2500, driver_shaft: 24}
  expect:
    verdict: suitable
    order_code: SYNTEX-NC 25 DK 6.1 T3 d Ø24 65 Nm
    checks:
      driver_friction_torque: {status: pass, required: 65, available: 80}

- name: A hoist goes to KTR, and keeps its load if it can
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, application: hoist}
  expect:
    verdict: consult
    family: RUFLEX
    checks:
      application: consult

- name: An engine goes to KTR
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, driver: diesel_engine}
  expect:
    verdict: consult
    checks:
      torsional_vibration: consult

- name: A chain drive gets the ready sprocket
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, output_form: chain}
  expect:
    verdict: suitable
    order_code: RUFLEX 2 2TF d Ø25 sprocket 08 B-1 z 27 195 Nm

- name: A belt drive gets the ready pulley
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, output_form: belt}
  expect:
    verdict: suitable
    designation: SYNTEX 50 pulley DK2

- name: Two shafts need a combination
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, load_shaft: 30}
  why: RUFLEX 2 standard 2TF
  expect:
    verdict: rejected
    checks:
      output_form: fail

- name: So does a shaft-to-shaft connection
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, connection: shaft_shaft}
  expect:
    verdict: suitable
    type: ROTEX
    checks:
      connection: pass

- name: A combination has no free flange
  drive: {product: torque_limiter, torque: 100, peak_torque: 150, speed: 1000, driver_shaft: 25, connection: flange_shaft}
  why: RUFLEX 2 ROTEX 2TF
  expect:
    verdict: rejected
    checks:
      connection: fail

- name: A lone load shaft carries the limiter
  drive: {product: torque_limiter, set_torque: 100, load_shaft: 28, load_keyed: false}
  why: SYNTEX-NC 32 standard DK T3
  expect:
    verdict: suitable
    hubs: ["6.1"]
    checks:
      driver_friction_torque: {status: pass, required: 100, available: 153}

- name: Beyond the standard range FRE is made to order
  drive: {product: torque_limiter, set_torque: 100000, speed: 100}
  expect:
    verdict: consult
    family: KTR-SI FRE
    size: 00-3

- name: Nothing reaches beyond that
  drive: {product: torque_limiter, set_torque: 220000}
  expect:
    recommended: null
