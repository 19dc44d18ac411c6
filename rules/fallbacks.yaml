# A demand that no other rule has judged is never passed over in silence.
- id: fallback.atex
  check: atex
  when: explosive_atmosphere
  otherwise: true
  status: consult
  source: {basis: policy}

- id: fallback.marine
  check: marine
  each: {society: marine}
  otherwise: true
  status: consult
  source: {basis: policy}

- id: fallback.standard
  check: standard
  each: {norm: standards}
  otherwise: true
  status: consult
  source: {basis: policy}

- id: fallback.flywheel
  check: flywheel
  when: known(flywheel)
  otherwise: true
  status: consult
  source: {basis: policy}

- id: fallback.brake
  check: brake
  when: known(brake) or known(brake_diameter)
  otherwise: true
  status: consult
  source: {basis: policy}

- id: fallback.connection
  check: connection
  when: known(connection)
  otherwise: true
  status: consult
  source: {basis: policy}

- id: fallback.other_loads
  check: method
  products: [coupling]
  when: axial_force > 0 or radial_force > 0 or bending_moment > 0 or bend_angle > 0
  status: consult
  source: {basis: policy}
