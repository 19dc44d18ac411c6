# A servo motor positions a slide of 1030 kg through a ball screw.
# Figures of the worked example in Drive Technology 2023/24, p. 24, which states no speed.
name: Ball screw axis
driver: servo_motor
application: ball screw
torque: 43 Nm
peak_torque: 144 Nm
driver_inertia: 0.0108 kgm2
load_inertia: 0.0038 kgm2
slide_mass: 1030 kg
screw_pitch: 10 mm
operating_factor: 4
starts: 15/min
temperature: 40 °C
driver_shaft: 32 mm
load_shaft: 30 mm
keyed: false
shaft_fit: k6
require: [backlash_free, damping]
