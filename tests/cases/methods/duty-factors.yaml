# Both sides of every step in the starting and servo operating factors. "< 100" excludes 100.

# DIN 740, page 15
- {name: DIN 740 with 99/h, drive: {torque: 1, starts: 99}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_Z: 1.0}}}
- {name: DIN 740 with 100/h, drive: {torque: 1, starts: 100}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_Z: 1.2}}}
- {name: DIN 740 with 199/h, drive: {torque: 1, starts: 199}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_Z: 1.2}}}
- {name: DIN 740 with 200/h, drive: {torque: 1, starts: 200}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_Z: 1.4}}}
- {name: DIN 740 with 399/h, drive: {torque: 1, starts: 399}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_Z: 1.4}}}
- {name: DIN 740 with 400/h, drive: {torque: 1, starts: 400}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_Z: 1.6}}}
- {name: DIN 740 with 799/h, drive: {torque: 1, starts: 799}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_Z: 1.6}}}

# Operating factors, page 19
- {name: Operating factors with 9/h, drive: {torque: 1, starts: 9}, why: RADEX-N 85 NN, expect: {facts: {S_Z: 1.0}}}
- {name: Operating factors with 10/h, drive: {torque: 1, starts: 10}, why: RADEX-N 85 NN, expect: {facts: {S_Z: 1.2}}}
- {name: Operating factors with 24/h, drive: {torque: 1, starts: 24}, why: RADEX-N 85 NN, expect: {facts: {S_Z: 1.2}}}
- {name: Operating factors with 25/h, drive: {torque: 1, starts: 25}, why: RADEX-N 85 NN, expect: {facts: {S_Z: 1.4}}}
- {name: Operating factors with 49/h, drive: {torque: 1, starts: 49}, why: RADEX-N 85 NN, expect: {facts: {S_Z: 1.4}}}

# Servo, page 23
- {name: Servo with 19/min, drive: {torque: 1, driver: servo_motor, starts: 19/min}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_Z: 1.0}}}
- {name: Servo with 20/min, drive: {torque: 1, driver: servo_motor, starts: 20/min}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_Z: 1.2}}}
- {name: Servo with 59/min, drive: {torque: 1, driver: servo_motor, starts: 59/min}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_Z: 1.2}}}
- {name: Servo with 60/min, drive: {torque: 1, driver: servo_motor, starts: 60/min}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_Z: 1.4}}}
- {name: Servo with 119/min, drive: {torque: 1, driver: servo_motor, starts: 119/min}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_Z: 1.4}}}
- {name: Servo with 120/min, drive: {torque: 1, driver: servo_motor, starts: 120/min}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_Z: 1.6}}}
- {name: Servo with 179/min, drive: {torque: 1, driver: servo_motor, starts: 179/min}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_Z: 1.6}}}
- {name: Servo with 180/min, drive: {torque: 1, driver: servo_motor, starts: 180/min}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_Z: 1.8}}}
- {name: Servo with 239/min, drive: {torque: 1, driver: servo_motor, starts: 239/min}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_Z: 1.8}}}
- {name: Servo with 240/min, drive: {torque: 1, driver: servo_motor, starts: 240/min}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_Z: 2.0}}}

# Servo operating factors, page 23
- {name: Gear ratio 3, drive: {torque: 1, driver: servo_motor, gear_ratio: 3}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_B: 8}}}
- {name: Gear ratio 5, drive: {torque: 1, driver: servo_motor, gear_ratio: 5}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_B: 8}}}
- {name: Gear ratio 5.1, drive: {torque: 1, driver: servo_motor, gear_ratio: 5.1}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_B: 5}}}
- {name: Gear ratio 7, drive: {torque: 1, driver: servo_motor, gear_ratio: 7}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_B: 5}}}
- {name: Gear ratio 7.1, drive: {torque: 1, driver: servo_motor, gear_ratio: 7.1}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_B: 3}}}
- {name: Spindle with moderate shocks, drive: {torque: 1, application: main spindle, shock: moderate}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_B: 2.5}}}
- {name: Spindle with medium shocks, drive: {torque: 1, application: main spindle, shock: medium}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_B: 3}}}
- {name: Spindle with heavy shocks, drive: {torque: 1, application: main spindle, shock: heavy}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_B: 5}}}
- {name: Bellows in uniform motion, drive: {torque: 1, driver: servo_motor, motion: uniform}, why: TOOLFLEX 30 S, expect: {facts: {S_B: 1.5}}}
- {name: Bellows in irregular motion, drive: {torque: 1, driver: servo_motor, motion: irregular}, why: TOOLFLEX 30 S, expect: {facts: {S_B: 2}}}
- {name: Bellows in shock motion, drive: {torque: 1, driver: servo_motor, motion: shock}, why: TOOLFLEX 30 S, expect: {facts: {S_B: 4}}}

# The steep table of page 15
- {name: Highly flexible with 9/h, drive: {torque: 1, starts: 9}, why: BoWex-ELASTIC 48 HEW1 T65, expect: {facts: {S_Z: 1.0}}}
- {name: Highly flexible with 10/h, drive: {torque: 1, starts: 10}, why: BoWex-ELASTIC 48 HEW1 T65, expect: {facts: {S_Z: 1.5}}}
- {name: Highly flexible with 59/h, drive: {torque: 1, starts: 59}, why: BoWex-ELASTIC 48 HEW1 T65, expect: {facts: {S_Z: 1.5}}}
- {name: Highly flexible with 60/h, drive: {torque: 1, starts: 60}, why: BoWex-ELASTIC 48 HEW1 T65, expect: {facts: {S_Z: 2.0}}}
- {name: Highly flexible with 119/h, drive: {torque: 1, starts: 119}, why: BoWex-ELASTIC 48 HEW1 T65, expect: {facts: {S_Z: 2.0}}}
- {name: Highly flexible with 120/h, drive: {torque: 1, starts: 120}, why: BoWex-ELASTIC 48 HEW1 T65, expect: {checks: {starts: consult}}}
