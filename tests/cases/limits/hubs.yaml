# ROTEX 38 GJL: hub 1 takes 12 to 40 mm, hub 1a up to 48 mm.
- name: Each shaft gets the plainest hub that takes it
  drive: {torque: 50, driver_shaft: 48, load_shaft: 40}
  why: &rotex ROTEX 38 standard GJL 92 ShA T-PUR
  expect: {verdict: suitable, hubs: [1a, "1"], checks: {driver_bore: {required: 48, available: 48}}}

- name: A shaft too large
  drive: {torque: 50, load_shaft: 49}
  why: *rotex
  expect: {verdict: rejected, checks: {load_bore: {status: fail, available: 48}, driver_bore: not_checked}}

- name: A shaft too small
  drive: {torque: 5, driver_shaft: 11}
  why: *rotex
  expect: {verdict: rejected, checks: {bore.smallest: fail}}

- name: Unequal hubs are tried both ways round  # hub 2Z takes 48 mm, hub 1 takes 38 mm
  drive: {torque: 50, driver_shaft: 38, load_shaft: 48}
  why: POLY 12 PKZ
  expect: {verdict: suitable, hubs: ["1", 2Z]}

- name: A taper sleeve has only its listed bores
  drive: {torque: 50, driver_shaft: 28, load_shaft: 27}
  why: ROTEX 38 taper sleeve 92 ShA
  expect: {verdict: rejected, checks: {driver_bore: pass, load_bore: fail}, fired: [bore.not_listed]}

- name: A keyed hub cannot drive a plain shaft
  drive: {torque: 50, load_keyed: false}
  why: *rotex
  expect: {verdict: rejected, checks: {load_hub: fail}}

- name: A friction hub on a keyed shaft is for KTR
  drive: {torque: 50, keyed: true, driver_shaft: 30, load_shaft: 30}
  why: &light ROTEX GS 38 6.0 light 98 ShA
  expect: {verdict: consult, checks: {hub.keyless_on_keyed_shaft: consult, driver_friction_torque: pass}}

- name: A splined hub is not for a round shaft
  drive: {torque: 50}
  why: ROTEX 38 spline 92 ShA
  expect: {verdict: rejected, checks: {hub.unwanted_spline: fail}}

- name: A spline is offered on demand
  drive: {torque: 50, require: [spline]}
  expect: {family: ROTEX, type: spline, checks: {spline: pass}}

- name: A plain hub does not take a spline
  drive: {torque: 50, require: [spline]}
  why: *rotex
  expect: {verdict: rejected, checks: {spline: fail}}

- name: A hub on request
  drive: {torque: 500, keyed: false}
  why: RADEX-N 85 NN
  expect: {verdict: consult, checks: {hub.on_request: consult}}

- name: A setscrew hub is not backlash-free when reversing
  drive: {torque: 2, keyed: true, reversing: true, require: [backlash_free]}
  why: &setscrew ROTEX GS 24 standard 98 ShA 1.0
  expect: {verdict: rejected, checks: {hub.key_backlash: fail}}

- name: Where that is not demanded, it is advice
  drive: {torque: 2, keyed: true, reversing: true, driver: servo_motor}
  why: *setscrew
  expect: {verdict: suitable, checks: {hub.key_backlash_in_servo: warn}}

- name: Keyway pressure within the limit  # 2000 · 200 / (30 · (7 - 4) · 39) = 114 N/mm²
  drive: {torque: 100, driver_shaft: 30}
  why: *rotex
  expect: {checks: {driver_keyway: {status: pass, required: 114.0, available: 225}}}

- name: Keyway pressure is at worst a warning  # 2000 · 200 / (20 · (6 - 3.5) · 26) = 308 N/mm²
  drive: {torque: 100, driver_shaft: 20}
  why: *rotex
  expect: {verdict: suitable, checks: {driver_keyway: {status: warn, required: 307.7}}}

- name: A warm polyamide keyway
  drive: {torque: 1, temperature: 41}
  why: BoWex junior 19
  expect: {checks: {keyway.warm_polyamide: warn}}

# Friction. ROTEX GS 38 6.0 light, h6: 247 Nm at 20 mm, 626 at 30, 499 at 32; k6: 656 at 30, 617 at 32.
- name: An unknown fit is h6
  drive: {torque: 20, keyed: false, driver_shaft: 30, load_shaft: 32}
  why: *light
  expect: {checks: {driver_friction_torque: {required: 40, available: 626}, load_friction_torque: {available: 499}}}

- name: An unlisted bore takes the lower neighbour
  drive: {torque: 20, keyed: false, driver_shaft: 31}
  why: *light
  expect: {checks: {driver_friction_torque: {available: 499}, load_friction_torque: not_checked}, fired: [friction.between_bores]}

- name: So it does with k6
  drive: {torque: 20, keyed: false, driver_shaft: 31, shaft_fit: k6}
  why: *light
  expect: {checks: {driver_friction_torque: {available: 617}}}

- name: The hub slips before the spider gives way
  drive: {torque: 124, keyed: false, driver_shaft: 20}
  why: *light
  expect: {verdict: rejected, checks: {driver_friction_torque: {status: fail, required: 248, available: 247}, peak_torque: pass}}

- name: A bore outside the row is for KTR
  drive: {torque: 20, keyed: false, driver_shaft: 19}
  why: *light
  expect: {verdict: consult, checks: {driver_friction_torque: consult}}

- name: A loose shaft is for KTR
  drive: {torque: 20, keyed: false, driver_shaft: 30, shaft_fit: h9}
  why: *light
  expect: {verdict: consult, checks: {friction.loose_fit: consult}}

- name: Without a shaft, a hub that no bore holds still fails  # hub 2.5 holds 59 Nm at most
  drive: {torque: 30, keyed: false}
  why: ROTEX GS 24 standard 98 ShA 2.5
  expect: {verdict: rejected, checks: {friction.no_bore_holds: {status: fail, required: 60, available: 59}}}

# ROTEX GS 28 6.0 light: the row is displaced and runs from 121 to 422 Nm.
- name: A doubtful row passes with its lowest value
  drive: {torque: 60, keyed: false, driver_shaft: 28}
  why: &doubtful ROTEX GS 28 6.0 light 98 ShA
  expect: {checks: {driver_friction_torque: {status: pass, available: 121}}}

- name: Above that it is for KTR
  drive: {torque: 61, keyed: false, driver_shaft: 28}
  why: *doubtful
  expect: {verdict: consult, checks: {friction.doubtful: consult}}

- name: A keyless setscrew hub has no friction torque
  drive: {torque: 0.1, keyed: false, driver_shaft: 6, load_shaft: 6}
  why: ROTEX GS 12 standard 98 ShA 1.1
  expect: {verdict: consult, checks: {friction.not_listed: consult}}

- name: A load shaft larger than a joint's bore
  drive: {product: joint, torque: 5, speed: 400, bend_angle: 10, driver_shaft: 30, load_shaft: 32}
  why: Precision joints 6 G
  expect: {verdict: rejected, checks: {fixed_bore.load_largest: {status: fail, required: 32, available: 30}}}
