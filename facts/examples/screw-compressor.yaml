# A 160 kW motor drives a compressor in a hot room, sized by DIN 740 part 2.
# Figures of the worked example in Drive Technology 2023/24, p. 17.
name: Screw compressor
application: screw compressor
power: 160 kW
speed: 1485 rpm
load_torque: 930 Nm
peak_ratio: 2
driver_inertia: 2.9 kgm2
load_inertia: 6.8 kgm2
shock: medium
starts: 6/h
temperature: 70 °C
require: [damping, axial_plug_in]
