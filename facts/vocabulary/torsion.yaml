# What excites torsional vibration.
keys:
  cylinders:  # of the engine, or of the piston machine where that excites
    type: number
    group: vibration
    products: [coupling]
    whole: true
    plausible: [1, 24]
    aliases: [number of cylinders, no of cylinders, cylinder count, cyl, Zylinder, Zylinderzahl, Zylinderanzahl,
              Anzahl Zylinder]
  strokes:
    type: choice
    group: vibration
    products: [coupling]
    aliases: [engine cycle, strokes per cycle, Takt, Takte, Taktzahl, Arbeitsverfahren]
    choices:
      "4": [four, four stroke, 4 stroke, four cycle, 4 cycle, Viertakt, Viertakter, 4 Takt]
      "2": [two, two stroke, 2 stroke, two cycle, 2 cycle, Zweitakt, Zweitakter, 2 Takt]
  idle_speed:  # or the lowest speed at which the drive runs steadily
    type: number
    quantity: speed
    group: vibration
    products: [coupling]
    plausible: [50, 5000]
    thousands: true
    not_above: speed
    aliases: [low idle, idling speed, min speed, minimum speed, lowest speed, Leerlaufdrehzahl, Mindestdrehzahl]
  orders:  # cycles a revolution
    type: numbers
    group: vibration
    products: [coupling]
    plausible: [0.25, 48]
    aliases: [exciting orders, excitation orders, engine orders, harmonics, Ordnungen, Erregerordnungen]
  exciting_torques:  # amplitudes by order
    type: map
    quantity: torque
    group: vibration
    products: [coupling]
    plausible: [0.01, 5000000]
    aliases: [exciting torque, excitation torques, harmonic torques, T_Ai, Erregermomente, Erregermoment,
              Erregerdrehmomente]
  exciting_side:
    type: choice
    group: vibration
    products: [coupling]
    aliases: [excitation side, excited by, Erregerseite, erregende Seite]
    choices:
      driver: [driving side, engine, Antrieb, Antriebsseite, Motor]
      load: [load side, driven side, driven machine, Last, Lastseite, Abtrieb, Abtriebsseite]
