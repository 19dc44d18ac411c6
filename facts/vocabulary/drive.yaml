# What can be said about a drive. docs/knowledge.md explains the fields of a key.

required:  # any one line is enough
  coupling:
    - {keys: [torque]}
    - {keys: [power, speed]}
    - {keys: [driver_shaft], tag: encoder}
    - {keys: [load_shaft], tag: encoder}

keys:
  name: {type: text, group: main, aliases: [tag, tag number, title, Bezeichnung, Benennung]}
  product:
    type: choice
    group: main
    aliases: [Produkt, Produktart]
    choices:
      coupling: [couplings, shaft coupling, Kupplung, Wellenkupplung]
      torque_limiter: [limiter, safety coupling, overload coupling, slip clutch, Drehmomentbegrenzer,
                       Rutschnabe, Sicherheitskupplung, Überlastkupplung, Überlastsystem]
      clamping_set: [locking assembly, locking device, Spannsatz, Spannelement]
      clamping_nut: [Spannmutter]
      joint: [precision joint, universal joint, Gelenk, Wellengelenk, Präzisionsgelenk]
      torque_sensor: [torque meter, torque transducer, Drehmomentsensor, Drehmomentmesswelle, Messwelle]
  driver:
    type: choice
    group: main
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    aliases: [driver type, prime mover, driving machine, motor type, Antrieb, Antriebsart, Antriebsmaschine,
              Kraftmaschine, Motorart]
    choices:
      electric_motor: [electric, electrical motor, motor, e-motor, induction motor, asynchronous motor,
                       synchronous motor, AC motor, DC motor, three-phase motor, 3-phase motor,
                       squirrel cage motor, geared motor, gear motor, IEC motor, NEMA motor, Elektromotor,
                       elektrisch, Drehstrommotor, Asynchronmotor, Synchronmotor, Gleichstrommotor,
                       Getriebemotor, Normmotor]
      servo_motor: [servo, servo drive, AC servo, AC servo motor, stepper, stepper motor, stepping motor,
                    Servoantrieb, Schrittmotor]
      diesel_engine: [diesel, diesel motor]
      petrol_engine: [petrol, gasoline, gasoline engine, gas engine, Benzin, Benzinmotor, Ottomotor, Gasmotor]
      turbine: [steam turbine, gas turbine, water turbine, hydro turbine, Dampfturbine, Wasserturbine]
      hydraulic_motor: [hydraulic, hydro motor, Hydraulikmotor, hydraulisch]
  application:
    type: application
    group: main
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    aliases: [driven machine, driven equipment, machine, Anwendung, Arbeitsmaschine, angetriebene Maschine,
              Maschine]
  power:
    type: number
    quantity: power
    group: main
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    plausible: [0.001, 100000]
    aliases: [P, Pn, rated power, motor power, nominal power, drive power, Leistung, Nennleistung,
              Motorleistung, Bemessungsleistung, Antriebsleistung]
  speed:
    type: number
    quantity: speed
    group: main
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    plausible: [5, 100000]
    thousands: true
    not_above: max_speed
    aliases: [n, rpm, rated speed, motor speed, nominal speed, full load speed, operating speed, Drehzahl,
              Nenndrehzahl, Motordrehzahl, Bemessungsdrehzahl, Betriebsdrehzahl]
  torque:
    type: number
    quantity: torque
    group: main
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    plausible: [0.001, 5000000]
    expected_below: peak_torque
    aliases: [rated torque, nominal torque, motor torque, driver torque, full load torque, T_AN, Drehmoment,
              Nennmoment, Nenndrehmoment, Bemessungsmoment, Bemessungsdrehmoment, Motormoment, Mn]

  max_speed:
    type: number
    quantity: speed
    group: duty
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    plausible: [5, 100000]
    thousands: true
    aliases: [maximum speed, n max, Höchstdrehzahl, Maximaldrehzahl, max Drehzahl, maximale Drehzahl]
  load_torque:
    type: number
    quantity: torque
    group: duty
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    plausible: [0.001, 5000000]
    expected_below: load_peak_torque
    aliases: [T_LN, Lastmoment, Lastdrehmoment, Lastnennmoment]
  peak_torque:
    type: number
    quantity: torque
    group: duty
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    plausible: [0.001, 10000000]
    aliases: [max torque, maximum torque, driver peak torque, T_AS, Spitzenmoment, Spitzendrehmoment,
              Maximalmoment, max Drehmoment, Stoßmoment]
  peak_ratio:
    type: number
    quantity: ratio
    group: duty
    severity: rising
    severity_for: [coupling]
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    plausible: [1, 15]
    multiple_for: peak_torque
    aliases: [peak torque ratio, peak factor, Spitzenmomentverhältnis, Spitzenfaktor]
  load_peak_torque:
    type: number
    quantity: torque
    group: duty
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    plausible: [0.001, 10000000]
    aliases: [T_LS, Lastspitzenmoment, Laststoßmoment]
  peak_under_load:
    type: flag
    group: duty
    severity: rising
    severity_for: [coupling]
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    aliases: [Stoß unter Last]
  driver_inertia:
    type: number
    quantity: inertia
    group: duty
    products: [coupling]
    plausible: [1e-8, 50000]
    aliases: [motor inertia, rotor inertia, J_A, Motorträgheit, Motorträgheitsmoment, Trägheitsmoment Antrieb]
  load_inertia:
    type: number
    quantity: inertia
    group: duty
    products: [coupling]
    plausible: [1e-8, 500000]
    aliases: [driven inertia, J_L, Lastträgheit, Lastträgheitsmoment, Trägheitsmoment Last]
  shock:
    type: choice
    group: duty
    severity: [moderate, medium, heavy]
    products: [coupling, torque_limiter, joint]
    aliases: [shocks, shock load, Stoß, Stöße, Stoßart, Stoßbelastung]
    suffixes: [shock, shocks, Stöße]
    choices:
      moderate: [light, low, gentle, slight, leicht, leichte, gering, geringe]
      medium: [average, mittel, mittlere]
      heavy: [high, severe, strong, schwer, schwere, stark, starke]
  starts:
    type: number
    quantity: rate
    group: duty
    severity: rising
    products: [coupling, torque_limiter]
    minimum: 0
    plausible: [0, 36000]
    upper_limit: true
    aliases: [starts per hour, starts/h, starting frequency, Anläufe, Anläufe/h, Anläufe pro Stunde,
              Anlaufhäufigkeit, Schalthäufigkeit]
  reversing:
    type: flag
    group: duty
    severity: rising
    products: [coupling, torque_limiter, joint]
    aliases: [reversing duty, Reversierbetrieb, reversierend]
  operating_factor:
    type: number
    group: duty
    products: [coupling, torque_limiter]
    minimum: 1
    plausible: [1, 6]
    # Not "service factor": on a nameplate that is the motor's overload margin.
    aliases: [S_B, application factor, coupling service factor, Betriebsfaktor]

  slide_mass:
    type: number
    quantity: mass
    group: servo
    products: [coupling]
    plausible: [0.01, 200000]
    aliases: [carriage mass, moving mass, Schlittenmasse]
  screw_pitch:
    type: number
    quantity: length
    group: servo
    products: [coupling, torque_limiter]
    plausible: [0.2, 200]
    aliases: [screw lead, Spindelsteigung, Steigung]
  gear_ratio:
    type: number
    quantity: ratio
    group: servo
    products: [coupling, torque_limiter]
    plausible: [0.05, 1000]
    aliases: [Übersetzung, Getriebeübersetzung]
  motion:
    type: choice
    group: servo
    products: [coupling, torque_limiter]
    aliases: [Bewegung, Bewegungsart]
    suffixes: [motion, movement, Bewegung]
    choices:
      uniform: [even, smooth, steady, gleichförmig, gleichförmige, gleichmäßig]
      irregular: [non-uniform, uneven, ungleichförmig, ungleichförmige, ungleichmäßig]
      shock: [shocks, jerky, stoßend, stoßende, stoßartig]
  hydraulic_load:
    type: choice
    group: servo
    products: [coupling, torque_limiter]
    aliases: [hydraulische Belastung]
    choices:
      pulsating: [schwellend, pulsierend]
      vibratory: [alternating, vibrating, wechselnd, schwingend]

  driver_shaft:
    type: shaft
    quantity: length
    group: shafts
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    plausible: [2, 800]
    aliases: [motor shaft, motor shaft diameter, driver shaft diameter, driving shaft, driver bore, d1,
              Motorwelle, Antriebswelle, Wellenende, Wellendurchmesser Motor, Wellendurchmesser Antrieb]
  load_shaft:
    type: shaft
    quantity: length
    group: shafts
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    plausible: [2, 800]
    aliases: [driven shaft, driven shaft diameter, load shaft diameter, machine shaft, pump shaft, load bore,
              d2, Lastwelle, Abtriebswelle, Maschinenwelle, Pumpenwelle, Wellendurchmesser Abtrieb]
  motor_frame:
    type: motor_frame
    group: shafts
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    aliases: [frame, frame size, frame number, motor size, Baugröße, Motorbaugröße]
  shaft_gap:
    type: number
    quantity: length
    group: shafts
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    minimum: 0
    plausible: [0, 8000]
    aliases: [DBSE, distance between shaft ends, shaft distance, Wellenabstand, Wellenabstandsmaß]
  keyed:
    type: flag
    group: shafts
    products: [coupling, torque_limiter, clamping_set]
    aliases: [keyway, feather key, Passfeder, Passfedernut]
  driver_keyed:
    type: flag
    group: shafts
    products: [coupling, torque_limiter, clamping_set]
    aliases: [driver keyway, Passfeder Antrieb]
  load_keyed:
    type: flag
    group: shafts
    products: [coupling, torque_limiter, clamping_set]
    aliases: [load keyway, Passfeder Abtrieb]
  shaft_fit:
    type: choice
    group: shafts
    severity: [h6, h7, g6, g7, h8, f6, f7, h9, f8, e8, h11]
    products: [coupling, torque_limiter, clamping_set]
    aliases: [fit, shaft tolerance, Passung, Wellenpassung, Wellentoleranz]
    # Loosest first, by the lower deviation at 30 to 50 mm: of two fits the earlier one counts.
    choices: {h11: [], e8: [], f8: [], h9: [], f7: [], f6: [], h8: [], g7: [], g6: [], h7: [], h6: [], js7: [],
              h5: [], j7: [], js6: [], j6: [], j5: [], k7: [], k6: [], k5: [], m7: [], m6: [], m5: [], n6: [],
              p6: [], r6: [], s6: []}
  connection:
    type: choice
    group: shafts
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    aliases: [Anschluss, Verbindung]
    choices:
      shaft_shaft: [shaft to shaft, Welle-Welle]
      flange_shaft: [flange to shaft, shaft-flange, shaft to flange, Flansch-Welle, Welle-Flansch]
      flange_flange: [flange to flange, Flansch-Flansch]
      hollow_shaft: [Hohlwelle]
  flywheel:
    type: choice
    group: shafts
    products: [coupling]
    aliases: [flywheel size, Schwungrad, Schwungradgröße]
    prefixes: [SAE, SAE J620, J620]
    suffixes: [in, inch, Zoll]
    choices: {"6.5": [6 1/2], "7.5": [7 1/2], "8": [], "10": [], "11.5": [11 1/2], "14": [], "16": [], "18": [],
              "21": [], "24": [], "475": [Ø475], "800": [Ø800], "885": [Ø885]}

  radial_offset:
    type: number
    quantity: length
    group: installation
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    minimum: 0
    plausible: [0, 100]
    aliases: [radial misalignment, parallel misalignment, radial displacement, Radialversatz, Radialverlagerung]
  axial_offset:
    type: number
    quantity: length
    group: installation
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    minimum: -1000
    plausible: [-50, 50]
    aliases: [axial misalignment, axial displacement, Axialversatz, Axialverlagerung, Axialverschiebung]
  angular_offset:
    type: number
    quantity: angle
    group: installation
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    minimum: 0
    maximum: 90
    plausible: [0, 45]
    aliases: [angular misalignment, angular displacement, Winkelversatz, Winkelverlagerung]
  orientation:
    type: choice
    group: installation
    severity: [horizontal, vertical]
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    aliases: [mounting position, Einbaulage]
    prefixes: [IM]  # mounting codes of IEC 60034-7
    choices:
      horizontal: [H, waagerecht, waagrecht, liegend, B3, B5, B14, B34, B35]
      vertical: [V, upright, vertikal, senkrecht, stehend, V1, V3, V5, V6, V15, V18, V19]
  max_diameter:
    type: number
    quantity: length
    group: installation
    plausible: [5, 5000]
    aliases: [max outside diameter, maximum diameter, max Durchmesser, max Außendurchmesser]
  max_length:
    type: number
    quantity: length
    group: installation
    plausible: [5, 10000]
    aliases: [maximum length, max Länge, max Baulänge]

  brake:
    type: choice
    group: brake
    products: [coupling]
    aliases: [Bremse]
    none: [no brake]
    choices:
      drum: [brake drum, drum brake, Trommel, Bremstrommel, Trommelbremse]
      disk: [disc, brake disk, brake disc, disk brake, disc brake, Scheibe, Bremsscheibe, Scheibenbremse]
  brake_torque:
    type: number
    quantity: torque
    group: brake
    products: [coupling, torque_limiter, clamping_set, joint, torque_sensor]
    plausible: [0.01, 5000000]
    aliases: [braking torque, Bremsmoment]
  brake_diameter:
    type: number
    quantity: length
    group: brake
    products: [coupling]
    plausible: [50, 3000]
    aliases: [Bremsendurchmesser, Bremsscheibendurchmesser, Bremstrommeldurchmesser]

  temperature:
    type: number
    quantity: temperature
    group: environment
    severity: rising
    minimum: -273.15
    plausible: [-60, 350]
    upper_limit: true
    range_start: min_temperature
    aliases: [temp, ambient, ambient temperature, max temperature, maximum temperature, Temperatur,
              Umgebungstemperatur, max Temperatur, Höchsttemperatur]
  min_temperature:
    type: number
    quantity: temperature
    group: environment
    severity: falling
    minimum: -273.15
    plausible: [-80, 350]
    not_above: temperature
    aliases: [minimum temperature, lowest temperature, min temp, min Temperatur, Mindesttemperatur,
              Tiefsttemperatur]

  atex_zone:
    type: choices
    group: approvals
    aliases: [ATEX, zone, Ex zone, Ex, hazardous area, hazardous zone, Ex-Bereich]
    prefixes: [zone, zones, Zonen, Ex zone, ATEX zone]
    none: [safe, safe area, non-hazardous, non-Ex, no ATEX, unclassified, kein Ex, nicht Ex, keine Zone]
    choices: {"0": [], "1": [], "2": [], "20": [], "21": [], "22": []}
  gas_group:
    type: choice
    group: approvals
    aliases: [explosion group, dust group, Gasgruppe, Explosionsgruppe]
    prefixes: [group, Gruppe]
    none: [no group]
    choices: {IIA: [], IIB: [], IIC: [IIB+H2], IIIA: [], IIIB: [], IIIC: []}
  temperature_class:
    type: choice
    group: approvals
    aliases: [T class, temp class, Temperaturklasse]
    none: [no class]
    choices: {T1: [], T2: [], T3: [], T4: [], T5: [], T6: []}
  marine:
    type: choices
    group: approvals
    aliases: [marine class, marine approval, classification society, Klassifikation,
              Klassifikationsgesellschaft, Schiffsklasse]
    choices:
      DNV: [DNV GL, GL, Det Norske Veritas, Germanischer Lloyd]
      ABS: [American Bureau of Shipping]
      BV: [Bureau Veritas]
      LR: [LRS, Lloyd's, Lloyd's Register, Lloyd's Register of Shipping]
      RS: [RMRS, Russian Maritime Register, Russian Maritime Register of Shipping]
      CCS: [China Classification Society]
      ClassNK: [NK, NKK, Nippon Kaiji Kyokai]
  standards:
    type: choices
    group: approvals
    aliases: [standard, Norm, Normen]
    choices:
      API 610: [ISO 13709]
      API 671: [ISO 10441]
      UL 448A: [UL, UL listed, NFPA 20, NFPA]
      GOST: [GOST R, GOST TR]

  require:
    type: choices
    group: demands
    aliases: [requires, required, requirements, properties, Anforderungen, Eigenschaften]
    choices:
      fail_safe: [durchschlagsicher]
      shear_type: [shear, not fail-safe, durchschlagend]
      backlash_free: [zero backlash, no backlash, spielfrei]
      torsionally_stiff: [torsionally rigid, drehsteif, verdrehsteif, drehstarr]
      torsionally_flexible: [flexible, elastic, drehelastisch, elastisch]
      highly_flexible: [highly elastic, hochelastisch]
      damping: [vibration damping, damping vibrations, dämpfend, Dämpfung, schwingungsdämpfend]
      maintenance_free: [no maintenance, wartungsfrei]
      axial_plug_in: [plug-in, blind assembly, axial steckbar, steckbar]
      single_cardanic: [single flex, einfachkardanisch]
      double_cardanic: [double flex, doppelkardanisch]
      radial_removal: [radial assembly, drop-out, radial montierbar, radial demontierbar]
      all_steel: [all-metal, Ganzstahl, Ganzmetall]
      electrically_insulating: [insulating, electrically insulated, elektrisch isolierend, isolierend]
      corrosion_resistant: [korrosionsbeständig]
      hermetic: [hermetically sealed, sealless, hermetisch, hermetisch dicht]
      spacer: [Zwischenstück, Ausbaustück]
      intermediate_shaft: [floating shaft, Zwischenwelle]
      shiftable: [disengageable, schaltbar]
      fan_mounting: [Lüfteranbau]
      taper_sleeve: [taper bush, taper bushing, taper lock, Taper-Spannbuchse, Taperbuchse]
      spline: [splined, splined shaft, Verzahnung, Keilwelle, Zahnwelle]
      slipping: [slip, rutschend]
      material_certificate: [inspection certificate, Werkstoffzeugnis, Abnahmeprüfzeugnis]
  only: {type: designations, group: demands, aliases: [nur]}
  exclude: {type: designations, group: demands, aliases: [except, ausschließen, ohne]}

  # Reading `application` yields these.
  application_known: {type: flag, group: main, settable: false}
  application_rows: {type: choices, group: main, settable: false}
  application_machines: {type: choices, group: main, settable: false}
  application_tags:
    type: choices
    group: main
    settable: false
    choices: {pump: [], process_pump: [], fire_pump: [], fan: [], cooling_tower: [], compressor: [], turbo: [],
              conveyor: [], crane: [], passenger: [], mill: [], crusher: [], agitator: [], generator: [],
              gearbox: [], winder: [], capper: [], periodic: [], heavy_duty: [], servo: [], positioning: [],
              main_spindle: [], encoder: [], servo_hydraulic: [], machine_tool: [], hydrostatic: [], food: [],
              chemical: []}
