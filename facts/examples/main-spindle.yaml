# A servo motor turns the spindle of a grinding machine.
# Figures of the worked example in Drive Technology 2023/24, p. 25.
name: Grinding spindle
driver: servo_motor
application: main spindle
torque: 130 Nm
peak_torque: 190 Nm
speed: 6000 rpm
driver_inertia: 0.316 kgm2
load_inertia: 0.1094 kgm2
shock: medium
operating_factor: 2.4
starts: 15/min
temperature: 60 °C
driver_shaft: 38 mm
load_shaft: 30 mm
keyed: false
shaft_fit: k6
require: [backlash_free, axial_plug_in]
