# What can be said about a drive that needs a torque limiter.

required:
  torque_limiter:
    - {keys: [torque]}
    - {keys: [power, speed]}
    - {keys: [peak_torque]}
    - {keys: [set_torque]}

keys:
  set_torque:
    type: number
    quantity: torque
    group: main
    products: [torque_limiter]
    plausible: [0.1, 500000]
    aliases: [setting, torque setting, torque set, release torque, trip torque, slip torque, switching torque,
              Einstellmoment, Einstelldrehmoment, Auslösemoment, Ausrückmoment, Rutschmoment, Schaltmoment]
  max_machine_torque:
    type: number
    quantity: torque
    group: main
    products: [torque_limiter]
    plausible: [0.1, 5000000]
    aliases: [machine limit, machine limit torque, survival torque, damage torque, permissible torque,
              Grenzmoment, Grenzdrehmoment, zulässiges Drehmoment]
  overload_behaviour:
    type: choice
    group: main
    products: [torque_limiter]
    aliases: [overload behavior, on overload, behaviour, behavior, Überlastverhalten, Verhalten bei Überlast]
    choices:
      slip: [slipping, friction, hold load, load-retaining, load-holding, rutschen, lasthaltend]
      separate: [separating, load-separating, disengage, trennen, lasttrennend]
      ratchet: [ratcheting, DK, durchrasten, Durchrastausführung]
      synchronous: [keep phase, SK, SR, synchron, Synchronausführung]
      idle: [idle rotation, run free, free running, freewheel, FR, freischalten, Freischaltausführung]
      signal_only: [signal, SGR, nur Signal, gesperrt]
  reset:
    type: choice
    group: main
    products: [torque_limiter]
    aliases: [re-engagement, Wiedereinrastung, Wiedereinrücken]
    choices:
      automatic: [auto, automatically, automatisch, selbsttätig]
      manual: [by hand, manually, manuell, von Hand]
      reversing: [by reversing, reverse, Drehrichtungsumkehr]
  output_form:
    type: choice
    group: main
    products: [torque_limiter]
    aliases: [drive component, Abtriebsform, Abtriebselement]
    choices:
      flange: [hub, Flansch]
      sprocket: [chain, chain wheel, Kettenrad, Kette]
      pulley: [belt, belt pulley, toothed belt, toothed belt pulley, Riemenscheibe, Zahnriemenscheibe]
      shaft: [second shaft, shaft to shaft, shaft-shaft, coupling, Welle, Welle-Welle, Kupplung]

  large_inertia:
    type: flag
    group: duty
    products: [torque_limiter]
    aliases: [long run-down, große Schwungmasse, langer Nachlauf]
  frequent_overloads:
    type: flag
    group: duty
    products: [torque_limiter]
    aliases: [frequent trips, häufige Überlast]

  drive_width:
    type: number
    quantity: length
    group: installation
    products: [torque_limiter]
    plausible: [1, 300]
    aliases: [b1, sprocket width, pulley width, Breite des Antriebselements, Einbaubreite]
  teeth:
    type: number
    group: installation
    products: [torque_limiter]
    whole: true
    plausible: [8, 250]
    aliases: [number of teeth, Zähnezahl]

more_choices:
  require:
    overload_signal: [limit switch, Überlastsignal, Endschalter]
    quick_separation: [fast release, schnelle Trennung]
    oil_resistant: [insensitive to oil, ölunempfindlich]
