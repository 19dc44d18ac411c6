atex_safety_factor:  # s, between the machine's peak torque and both T_KN and T_R of a friction hub
  source: {page: 126}
  value: 2

api_610_spacer:  # the shortest spacer; known from secondary literature, so falling short is for KTR to settle
  source: {document: api-610, section: couplings}
  unit: mm
  value: 125

api_671_spacer:  # 18 in; likewise
  source: {document: api-671, section: spacer}
  unit: mm
  value: 457.2

marine_oversize_ratio:  # T_KN over the highest torque, above which a smaller family is preferred on a ship
  source: {basis: policy}
  value: 5
