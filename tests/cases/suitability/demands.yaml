- name: A property that it has
  drive: {torque: 50, require: [fail_safe, damping]}
  why: &rotex ROTEX 38 standard GJL 92 ShA T-PUR
  expect: {verdict: suitable, checks: {property: pass}}

- name: A property on request
  drive: {torque: 50, require: [damping, corrosion_resistant]}
  why: *rotex
  expect: {verdict: consult, checks: {property: consult}}

- name: A property that it lacks
  drive: {torque: 50, require: [damping, all_steel]}
  why: *rotex
  expect: {verdict: rejected, checks: {property: fail}}

- name: A certificate that is not listed
  drive: {torque: 50, require: [material_certificate]}
  why: POLY-NORM 48 AR
  expect: {verdict: consult, checks: {property: consult}}

- name: A special type is offered on demand
  drive: {torque: 50, require: [taper_sleeve]}
  expect: {verdict: suitable, family: ROTEX, type: taper sleeve}

- name: A type on request is never suitable
  drive: {torque: 5, driver: servo_motor}
  why: TOOLFLEX KN
  expect: {checks: {on_request: consult}}

- name: A shear type on a hoist
  drive: {torque: 50, application: hoist}
  why: POLY 12 PKZ
  expect: {verdict: consult, checks: {suitability.shear_type_on_hoist: consult}}

- name: A screw just below the steep pitch
  drive: {torque: 5, application: ball screw, screw_pitch: 39}
  expect: {verdict: suitable, family: ROTEX GS}

- name: A steep screw needs KTR's review of the jaw coupling
  drive: {torque: 5, application: ball screw, screw_pitch: 40}
  why: ROTEX GS 38 6.0 light 98 ShA
  expect: {verdict: consult, checks: {application: consult}}

- name: Two flanges get a flange type
  drive: {torque: 50, connection: flange_flange}
  expect: {verdict: suitable, type: [DF, DFN], checks: {connection: pass}}

- name: A plain type does not join flanges
  drive: {torque: 50, connection: flange_shaft}
  why: *rotex
  expect: {verdict: rejected, checks: {connection: fail}}

- name: A flange type does not join two shafts
  drive: {torque: 50, connection: shaft_shaft}
  why: ROTEX 38 DF 92 ShA
  expect: {verdict: rejected, checks: {connection: fail}}

- name: A plain type does not bolt to a flywheel
  drive: {torque: 50, flywheel: "10"}
  why: *rotex
  expect: {verdict: rejected, checks: {flywheel: fail}}

- name: Demands that no rule judges are never passed over
  drive: {product: torque_sensor, torque: 50, brake: drum, connection: flange_flange, flywheel: "10",
          atex_zone: ["1"], marine: [DNV], standards: [API 610]}
  why: DATAFLEX
  expect:
    verdict: consult
    checks: {brake: consult, connection: consult, flywheel: consult, atex: consult, marine: consult, standard: consult}

- name: A coupling with backlash on a servo drive
  drive: {torque: 50, driver: servo_motor, keyed: true}
  why: *rotex
  expect: {checks: {suitability.backlash: warn}}

- name: A coupling is not oversized to match a shaft gap  # ROTEX 180 has E = 85 mm
  drive: {power: 30, speed: 1470, shaft_gap: 85}
  expect: {verdict: suitable, silent: [rank.oversized]}
