# The shaft is `driver_shaft`. Without `connection`, the set fastens a hub on it.
required:
  clamping_set:
    - {keys: [torque]}
    - {keys: [power, speed]}
    - {keys: [axial_force]}

keys:
  axial_force:
    type: number
    quantity: force
    group: duty
    products: [torque_limiter, clamping_set, torque_sensor]
    minimum: 0
    plausible: [0, 20000000]
    aliases: [axial load, thrust, Axialkraft, Axiallast]
  radial_force:
    type: number
    quantity: force
    group: duty
    products: [torque_limiter, clamping_set, torque_sensor]
    minimum: 0
    plausible: [0, 20000000]
    aliases: [radial load, side load, Radialkraft, Radiallast, Querkraft]
  bending_moment:
    type: number
    quantity: torque
    group: duty
    products: [clamping_set, torque_sensor]
    minimum: 0
    plausible: [0, 5000000]
    aliases: [bending torque, Biegemoment]

  shaft_bore:
    type: number
    quantity: length
    group: shafts
    products: [clamping_set]
    minimum: 0
    plausible: [0, 1000]
    not_above: driver_shaft
    aliases: [shaft inside diameter, hollow shaft bore, Wellenbohrung, Welleninnendurchmesser]
  shaft_yield:
    type: number
    quantity: stress
    group: shafts
    products: [clamping_set]
    plausible: [100, 1500]
    aliases: [shaft yield point, shaft yield strength, Streckgrenze Welle]
  hollow_shaft_diameter:
    type: number
    quantity: length
    group: shafts
    products: [clamping_set]
    plausible: [10, 1000]
    aliases: [hollow shaft outside diameter, Hohlwellendurchmesser, Außendurchmesser Hohlwelle]
  hub_diameter:
    type: number
    quantity: length
    group: shafts
    products: [clamping_set]
    plausible: [10, 5000]
    available: true
    aliases: [hub outside diameter, Nabendurchmesser, Nabenaußendurchmesser]
  hub_grade:
    type: choice
    group: shafts
    products: [clamping_set]
    aliases: [hub material, Nabenwerkstoff]
    prefixes: [EN]
    choices: {GJL 200: [GG 20], GJL 250: [GG 25], GJL 300: [GG 30], GJMB-350: [], GJS 400-15: [GJS 400, GGG 40],
              GJS 500-7: [GJS 500, GGG 50], GJS 600-3: [GJS 600, GGG 60], GJS 700-2: [GJS 700, GGG 70], GE 200: [],
              GE 240: [], GE 260: [], GE 300: [], E295: [], S355J2: [S355], C 35: [], C 45: [], C 60: [], AW-2007: []}
  hub_yield:
    type: number
    quantity: stress
    group: shafts
    products: [clamping_set]
    plausible: [100, 1500]
    available: true
    aliases: [hub yield point, hub yield strength, Streckgrenze Nabe]
  hub_shape_factor:
    type: number
    group: shafts
    products: [clamping_set]
    minimum: 0.6
    maximum: 1
    aliases: [hub factor, Nabenformfaktor, C-Wert]

  self_centring:
    type: flag
    group: demands
    products: [clamping_set]
    aliases: [self centering, centring, centering, selbstzentrierend, Zentrierung]
  fixed_hub:
    type: flag
    group: demands
    products: [clamping_set]
    aliases: [no hub shift, hub must not move, Nabe axial fest]
  screw_torque_share:
    type: number
    quantity: ratio
    group: installation
    products: [clamping_set]
    maximum: 1
    aliases: [reduced screw torque, Anteil Anziehdrehmoment]
  set_count:
    type: number
    group: installation
    products: [clamping_set]
    minimum: 1
    whole: true
    plausible: [1, 4]
    aliases: [number of sets, Anzahl Spannsätze]
