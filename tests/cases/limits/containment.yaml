- name: A plain coupling says that it holds no pressure and sees no medium
  drive: {torque: 50, speed: 1500, pressure: 10, medium_temperature: 180}
  why: POLY PKZ 15
  expect: {checks: {pressure: warn, medium_temperature: warn}}

- name: A plain coupling on a sealed machine is not approved
  drive: {torque: 50, speed: 1500, application: magnetgekuppelte Pumpe}
  why: POLY PKZ 15
  expect: {verdict: consult, checks: {sealed.by_application: consult}, fired: [sealed.ranks_first]}

- name: A plain coupling cannot slip
  drive: {torque: 1, speed: 1500, slip_speed: 100}
  why: POLY PKZ 15
  expect: {verdict: rejected, checks: {slip.cannot: fail}}
