# A pump whose shaft stands 250 mm from the motor's, sized by operating factors.
# Figures of the worked example in Drive Technology 2023/24, p. 21.
name: Radial pump
application: radial pump
power: 200 kW
speed: 1500 rpm
load_torque: 930 Nm
peak_ratio: 2
operating_factor: 1.5
starts: 6/h
temperature: 65 °C
driver_shaft: 80 mm
load_shaft: 75 mm
shaft_gap: 250 mm
require: [double_cardanic, all_steel]
