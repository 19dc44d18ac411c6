- name: A large load inertia is outside the simplified method
  drive: {driver: diesel, torque: 300, speed: 2000, application: grader, driver_inertia: 1, load_inertia: 0.5}
  why: BoWex 65 FLE-PA
  expect: {checks: {hydrostatic.needs_small_inertia: consult}}

- name: So are frequent starts
  drive: {driver: diesel, torque: 300, speed: 2000, application: grader, starts: 100}
  why: BoWex 65 FLE-PA
  expect: {checks: {starts: consult}}

- name: A factor below the machine's is used, with a warning      # 300 · 1.2 = 360 Nm, where the table has 1.5
  drive: {driver: diesel, torque: 300, speed: 2000, application: grader, operating_factor: 1.2}
  why: BoWex 65 FLE-PA
  expect: {checks: {hydrostatic.factor_below_table: warn, rated_torque: {status: pass, required: 360}}}

- name: A coupling without ratings ranks behind those with them
  drive: {driver: diesel, torque: 100, speed: 2000, application: grader}
  why: MONOLASTIC 32-188
  expect: {verdict: consult, checks: {rated_torque: consult}, fired: [rank.lost_rating]}
