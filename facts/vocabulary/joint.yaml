required:
  joint:
    - {keys: [torque]}
    - {keys: [power, speed]}

keys:
  bend_angle:  # between the two shafts; `angular_offset` serves as well
    type: number
    quantity: angle
    group: main
    products: [joint]
    minimum: 0
    maximum: 180
    plausible: [0, 90]
    aliases: [angle, joint angle, diffraction angle, deflection angle, Beugewinkel, Beugungswinkel]
  uniform_rotation:
    type: flag
    group: demands
    products: [joint]
    aliases: [even rotation, constant velocity, gleichförmige Drehbewegung]
  quick_locking:
    type: flag
    group: demands
    products: [joint]
    aliases: [quick release, Schnellverschluss]
  extendable:
    type: flag
    group: demands
    products: [joint]
    aliases: [length compensation, telescopic, ausziehbar, Längenausgleich]
