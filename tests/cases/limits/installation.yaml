# Shaft gaps. ROTEX 38 has E = 24 mm and an outside diameter of 80 mm.
- name: The hubs' own distance
  drive: {torque: 50, shaft_gap: 24}
  why: &rotex ROTEX 38 standard GJL 92 ShA T-PUR
  expect: {verdict: suitable, checks: {shaft_gap: pass}}

- name: A little more leaves the hubs overhanging  # up to 24 + 0.1 · 80 mm
  drive: {torque: 50, shaft_gap: 32}
  why: *rotex
  expect: {verdict: suitable, checks: {gap.hubs_overhang: warn}}

- name: Overhanging friction hubs are for KTR
  drive: {torque: 20, keyed: false, shaft_gap: 30}
  why: ROTEX GS 38 6.0 light 98 ShA
  expect: {verdict: consult, checks: {gap.friction_hubs_overhang: consult}}

- name: Even large hubs overhang by 10 mm at most  # E = 85 mm
  drive: {torque: 5000, shaft_gap: 96}
  why: ROTEX 180 standard 92 ShA
  expect: {verdict: rejected, checks: {shaft_gap: fail}}

- name: Less leaves the shafts reaching in
  drive: {torque: 50, shaft_gap: 20}
  why: *rotex
  expect: {verdict: consult, checks: {gap.hubs_shifted: consult}}

- name: Beyond that it needs a spacer
  drive: {torque: 50, shaft_gap: 33}
  why: *rotex
  expect: {verdict: rejected, checks: {shaft_gap: fail}}

- name: A listed spacer  # 74, 100 and 140 mm
  drive: {torque: 50, shaft_gap: 140}
  why: &spacer ROTEX 42 ZS-DKM-SH
  expect: {checks: {shaft_gap: pass}}

- name: An unlisted spacer
  drive: {torque: 50, shaft_gap: 120}
  why: *spacer
  expect: {verdict: rejected, checks: {shaft_gap: fail}}

- name: An unlisted spacer on request
  drive: {torque: 500, shaft_gap: 200}
  why: RADEX-N 85 NANA 3
  expect: {verdict: consult, checks: {gap.on_request: consult}}

- name: A spacer made to length  # from 335 mm
  drive: {torque: 500, shaft_gap: 335}
  why: &hp RIGIFLEX-HP 158 C
  expect: {checks: {gap.made_to_length: pass}}

- name: Shorter than the shortest
  drive: {torque: 500, shaft_gap: 334}
  why: *hp
  expect: {verdict: rejected, checks: {shaft_gap: fail}}

- name: A long spacer with no listed maximum
  drive: {torque: 500, shaft_gap: 1001}
  why: *hp
  expect: {checks: {shaft_gap: consult}}

- name: A spacer type with no listed lengths
  drive: {torque: 500, shaft_gap: 300}
  why: GEARex FH 20 steel
  expect: {checks: {gap.unknown: consult}}

# Misalignment. ROTEX 38 at 1500 rpm: 0.28 mm radial, 1°, +1.8 and -0.7 mm axial.
- name: Two displacements share the allowance  # 0.7 + 0.3
  drive: {torque: 50, speed: 1500, radial_offset: 0.196, angular_offset: 0.3}
  why: *rotex
  expect: {verdict: suitable, checks: {misalignment: {status: pass, required: 1, available: 1}}}

- name: Each within its limit, together too much  # 0.5 + 0.3 + 0.25
  drive: {torque: 50, speed: 1500, radial_offset: 0.14, angular_offset: 0.3, axial_offset: 0.45}
  why: *rotex
  expect: {verdict: rejected, checks: {misalignment: {status: fail, required: 1.05}}}

- name: Shafts moving together have the smaller limit  # 0.84 / 0.7
  drive: {torque: 50, speed: 1500, axial_offset: -0.84}
  why: *rotex
  expect: {checks: {misalignment: {status: fail, required: 1.2}}}

- name: Above the tabulated speed
  drive: {torque: 50, speed: 1501, radial_offset: 0.1}
  why: *rotex
  expect: {verdict: consult, checks: {misalignment.above_table_speed: consult}}

- name: Above the tabulated speed and its limit
  drive: {torque: 50, speed: 3000, radial_offset: 0.3}
  why: *rotex
  expect: {verdict: rejected, checks: {misalignment: fail}}

- name: An angle printed as a gap difference  # atan(1.8 / 106) = 0.973°
  drive: {torque: 50, speed: 1500, angular_offset: 1}
  why: POLY-NORM 48 AR
  expect: {facts: {K_w: 0.973}, checks: {misalignment: fail}}

- name: Limits by speed take the next higher one  # at 1000 rpm 0.7 mm; atan(0.7 / 131) = 0.306°
  drive: {torque: 50, speed: 751, radial_offset: 0.1, angular_offset: 0.1}
  why: POLY 12 PKZ
  expect: {facts: {K_r: 0.7, K_w: 0.306}, checks: {misalignment: pass}}

- name: An unknown speed takes the last  # at 3000 rpm
  drive: {torque: 10, angular_offset: 0.1}
  why: BoWex M-28
  expect: {facts: {K_r: 0.23, K_w: 0.6}}

- name: A single joint takes no radial offset
  drive: {torque: 500, radial_offset: 0.01}
  why: RADEX-N 85 NN
  expect: {verdict: rejected, checks: {misalignment: {status: fail, available: 0}}}

- name: It does take an angle
  drive: {torque: 500, radial_offset: 0, angular_offset: 0.5}
  why: RADEX-N 85 NN
  expect: {verdict: suitable, checks: {misalignment: {status: pass, required: 0.5}}}

- name: No limits are printed
  drive: {torque: 50, radial_offset: 0.1}
  why: ROFLEX 110 N
  expect: {verdict: consult, checks: {misalignment.unknown_limit: consult}}

# Room and position
- name: The coupling just fits
  drive: {torque: 50, max_diameter: 80, max_length: 114}
  why: *rotex
  expect: {verdict: suitable, checks: {max_diameter: pass, max_length: pass}}

- name: Screw heads and spacer count  # 97 mm over the screws; 100 + 140 mm long
  drive: {torque: 50, shaft_gap: 140, max_diameter: 96, max_length: 239}
  why: *spacer
  expect: {checks: {max_diameter: {status: fail, required: 97}, max_length: {status: fail, required: 240}}}

- name: A horizontal type stood on end
  drive: {torque: 500, orientation: vertical}
  why: RADEX-N 85 NN
  expect: {verdict: consult, checks: {orientation: consult}}

# Brakes. ROTEX 42 BTAN: T_Kmax 530 Nm; drums of 200 to 400 mm, the largest up to 2400 rpm.
- name: The smallest drum is assumed
  drive: {torque: 50, speed: 1500, brake: drum, brake_torque: 530}
  why: &drum ROTEX 42 BTAN 92 ShA
  expect: {verdict: suitable, facts: {brake_size: 200}, checks: {brake: pass, brake_torque: pass, brake_speed: pass}}

- name: Too much braking torque
  drive: {torque: 50, brake: drum, brake_torque: 531}
  why: *drum
  expect: {verdict: rejected, checks: {brake_torque: fail}}

- name: A large drum is slow and wide
  drive: {torque: 50, speed: 2401, brake: drum, brake_diameter: 400, max_diameter: 300}
  why: *drum
  expect:
    checks: {brake_diameter: pass, brake_speed: {status: fail, available: 2400}, max_diameter: {required: 400}, brake_torque: not_checked}

- name: An unlisted drum is on request
  drive: {torque: 50, brake: drum, brake_diameter: 160}
  why: *drum
  expect: {verdict: consult, checks: {brake_diameter: consult}}

- name: A drum is no disk
  drive: {torque: 50, brake: disk}
  why: *drum
  expect: {verdict: rejected, checks: {brake: fail}}
