# The side loads are those of clamping_set.yaml.
required:
  torque_sensor:
    - {keys: [torque]}
    - {keys: [power, speed]}

keys:
  measured_torque:  # the largest to be measured, if that is above the rated torque
    type: number
    quantity: torque
    group: duty
    products: [torque_sensor]
    plausible: [0.01, 1000000]
    aliases: [measuring range, Messbereich, Messmoment]
  max_measuring_error:
    type: number
    quantity: torque
    group: demands
    products: [torque_sensor]
    plausible: [0.0001, 10000]
    aliases: [measuring error, Messfehler, Messabweichung]
  speed_signal:
    type: flag
    group: demands
    products: [torque_sensor]
    aliases: [speed output, Drehzahlsignal]
  current_output:
    type: flag
    group: demands
    products: [torque_sensor]
    aliases: [4-20 mA, Stromausgang]
