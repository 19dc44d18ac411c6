# The catalogues' five worked examples, with the figures that they print.
- name: Screw compressor, page 17
  example: screw-compressor
  why: ROTEX 90 standard 92 ShA T-PUR
  expect:
    verdict: suitable
    facts: {T_AN: 1029, T_AS: 2058, T_N: 930, S_t: 1.45, S_Z: 1.0, S_A: 1.8, M_A: 0.7, T_S: 2593.1}
    checks:
      rated_torque: {status: pass, required: 1348.5, available: 2400}
      peak_torque: {status: pass, required: 3760, available: 4800}

- name: Screw compressor, size 75 fails both checks
  example: screw-compressor
  why: ROTEX 75 standard 92 ShA T-PUR
  expect:
    verdict: rejected
    checks:
      rated_torque: {status: fail, required: 1348.5, available: 1280}
      peak_torque: {status: fail, required: 3760, available: 2560}

- name: Screw compressor, size 75 passes with the harder spider
  example: screw-compressor
  why: ROTEX 75 standard 98 ShA T-PUR
  expect:
    verdict: suitable
    checks: {rated_torque: {available: 1920}, peak_torque: {required: 3760, available: 3840}}

- name: Screw compressor, the selection is the catalogue's
  example: screw-compressor
  expect: {verdict: suitable, family: ROTEX, type: standard, size: "90", element: 92 ShA T-PUR}

- name: Screw compressor in US units  # 11522 and 38117 lb-in
  example: screw-compressor-us
  why: ROTEX 90 standard 92 ShA PUR
  expect:
    verdict: suitable
    facts: {S_t: 1.4, M_A: 0.7}
    checks: {rated_torque: {required: 1301.8}, peak_torque: {required: 4306.6}}

- name: Radial pump, page 21  # the page doubles the load torque for the peak; twice the motor's is 2546 Nm
  example: radial-pump
  why: RADEX-N 85 NANA 3
  expect:
    verdict: suitable
    facts: {T_N: 1273, S_B: 1.5, S_t: 1.0, S_R: 1.0, S_Z: 1.0}
    checks:
      rated_torque: {status: pass, required: 1909.5, available: 2600}
      peak_torque: {status: pass, required: 2546, available: 5200}
      shaft_gap: pass
      driver_bore: {status: pass, required: 80, available: 90}

- name: Radial pump, size 80 is too weak
  example: radial-pump
  why: RADEX-N 80 NANA 3
  expect:
    verdict: rejected
    checks: {rated_torque: {status: fail, required: 1909.5, available: 1800}}

- name: Radial pump, the selection is the catalogue's
  example: radial-pump
  expect: {verdict: suitable, family: RADEX-N, type: NANA 3, size: "85"}

- name: Ball screw, page 24
  example: ball-screw
  why: ROTEX GS 38 98 ShA 6.0 light
  expect:
    verdict: suitable
    facts: {S_t: 1.2, S_Z: 1.0, S_B: 4, J_Sl: 0.0026, J_A: 0.011317, J_L: 0.006917, M_A: 0.379, T_S: 54.58}
    checks:
      rated_torque: {status: pass, required: 206.4, available: 325}
      peak_torque: {status: pass, required: 261.9, available: 325}
      load_friction_torque: {status: pass, required: 144, available: 656}
      driver_friction_torque: {status: pass, required: 144, available: 617}
      speed: not_checked

- name: Ball screw, the selection is the catalogue's size and spider
  example: ball-screw
  expect: {verdict: suitable, family: ROTEX GS, size: "38", element: 98 ShA}

- name: Main spindle, page 25
  example: main-spindle
  why: ROTEX GS 42 98 ShA 6.0 light
  expect:
    verdict: suitable
    facts: {S_t: 1.4, S_B: 2.4, J_A: 0.317117, J_L: 0.110517, M_A: 0.258, T_S: 49.02}
    checks:
      rated_torque: {status: pass, required: 436.8, available: 450}
      peak_torque: {status: pass, required: 164.7, available: 450}
      load_friction_torque: {status: pass, required: 190, available: 752}

- name: Main spindle, the selection is the catalogue's
  example: main-spindle
  expect: {verdict: suitable, family: ROTEX GS, type: 6.0 light, size: "42", element: 98 ShA}
