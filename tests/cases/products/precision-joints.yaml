- name: The example of page 356  # 63 · 2.2 = 138.6 Nm; 30 · 400 = 12000
  drive: {product: joint, torque: 63, speed: 400, bend_angle: 30, driver_shaft: 30, load_shaft: 30}
  expect:
    designation: Precision joints 6 G
    order_code: 6 G Ø30 Ø30
    verdict: consult
    checks:
      rated_torque: {status: consult, required: 138.6}
      angle_speed: {status: pass, required: 12000}
      joint.uneven_rotation: warn

- name: The example of page 357 sits on the limit  # 8.8 · 1.25 = 11 Nm; 20 · 2000 = 40000
  drive: {product: joint, torque: 8.8, speed: 2000, angular_offset: 20, driver_shaft: 10}
  expect:
    designation: Precision joints 03 H
    verdict: consult
    checks: {rated_torque: {required: 11}, angle_speed: {status: pass, required: 40000, available: 40000}}

- name: One degree more fails, and takes the next factor  # 21 · 2000 = 42000; 8.8 · 1.4 = 12.32
  drive: {torque: 8.8, speed: 2000, bend_angle: 21}
  why: 03 H
  expect: {verdict: rejected, checks: {angle_speed: {status: fail, required: 42000}, rated_torque: {required: 12.32}}}

- name: A double joint takes 60 degrees  # 30° a cross; 63 · 2.2 / 0.9 = 154 Nm
  drive: {product: joint, torque: 63, speed: 400, bend_angle: 60, driver_shaft: 32}
  expect: {designation: Precision joints 6 GD1, checks: {rated_torque: {required: 154}}}

- name: A single one does not
  drive: {torque: 63, speed: 400, bend_angle: 46}
  why: 6 G
  expect: {checks: {bend_angle: fail}}

- name: Stainless joints stop at 300 rpm
  drive: {product: joint, torque: 5, speed: 301, bend_angle: 10, require: corrosion_resistant}
  expect: {recommended: null}

- name: At 300 rpm they serve
  drive: {product: joint, torque: 5, speed: 300, bend_angle: 10, require: corrosion_resistant, load_shaft: 12}
  expect: {designation: Precision joints 04 X}

- name: No joint has a bore of 13 mm
  drive: {product: joint, torque: 5, speed: 300, bend_angle: 10, driver_shaft: 13}
  expect: {recommended: null}

- name: Without a shaft the largest size is shown
  drive: {product: joint, torque: 63, speed: 400, bend_angle: 30}
  expect: {designation: Precision joints 9 G, verdict: consult, checks: {driver_bore: not_checked}}

- name: Without an angle there is no selection torque
  drive: {torque: 5, connection: shaft_shaft}
  why: 04 G
  expect: {checks: {bend_angle: not_checked, rated_torque: {status: consult, required: null}, connection: pass}}

- name: Reversing prefers needles, and has no factor
  drive: {product: joint, torque: 5, speed: 300, bend_angle: 10, driver_shaft: 12, reversing: true, uniform_rotation: true}
  expect: {designation: Precision joints 04 HD, checks: {peak_torque: consult}}

- name: Plain bearings lose points for reversing
  drive: {torque: 5, reversing: true, quick_locking: true}
  why: 04 GR
  expect: {fired: [joint.needles_for_reversing], checks: {joint.quick_locking: pass}}

- name: Needle bearings lose points for shocks
  drive: {torque: 5, shock: heavy, quick_locking: true}
  why: 04 H
  expect: {fired: [joint.plain_bearing_for_shocks], checks: {joint.quick_locking: fail}}

- name: A radial offset needs a double joint  # asin(12 / 30) = 23.58°; 5 · 1.8 / 0.9 = 10 Nm
  drive: {product: joint, torque: 5, speed: 300, radial_offset: 12, driver_shaft: 12}
  expect: {designation: Precision joints 04 GD, facts: {cross_angle: 23.58, T_joint: 10}}

- name: A single joint cannot bridge it
  drive: {torque: 5, radial_offset: 12}
  why: 04 G
  expect: {checks: {misalignment: fail}}

- name: Offset and angle together bend a cross too far  # 50 / 2 + 23.58 = 48.58°
  drive: {torque: 5, radial_offset: 12, bend_angle: 50}
  why: 04 GD
  expect: {checks: {misalignment: {status: fail, required: 48.58}, joint.unequal_angles: consult}}

- name: A change of length needs an extendable joint
  drive: {product: joint, torque: 5, speed: 300, bend_angle: 10, axial_offset: 20, driver_shaft: 20}
  expect: {designation: Precision joints 3 GA, checks: {method: consult}}
