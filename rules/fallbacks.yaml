# A demand that no other rule has judged is never passed over in silence.
- id: fallback.atex
  check: atex
  when: count(atex_zone) > 0 or known(gas_group) or known(temperature_class)
  otherwise: true
  status: consult
  source: {basis: policy}

- id: fallback.marine
  check: marine
  when: count(marine) > 0
  otherwise: true
  status: consult
  source: {basis: policy}

- id: fallback.standard
  check: standard
  when: count(standards) > 0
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
