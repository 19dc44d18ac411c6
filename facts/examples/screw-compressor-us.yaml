# A compressor drive in horsepower, pound-inches and degrees Fahrenheit.
# Figures of the worked example in the older US edition of the ROTEX catalogue.
name: Screw compressor, US units
application: screw compressor
power: 300 HP
speed: 1,750 rpm
load_torque: 8,230 lb-in
peak_ratio: 2
driver_inertia: 25.7 lb-in-sec²
load_inertia: 60.2 lb-in-sec²
shock: medium
starts: 6/h
temperature: 140 °F
