# Both sides of every step in the temperature factors.

# T-PUR, page 15
- {name: T-PUR at 40 °C, drive: {torque: 1, temperature: 40}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 1.0}}}
- {name: T-PUR at 40.5 °C, drive: {torque: 1, temperature: 40.5}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 1.2}}}
- {name: T-PUR at 50 °C, drive: {torque: 1, temperature: 50}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 1.2}}}
- {name: T-PUR at 50.5 °C, drive: {torque: 1, temperature: 50.5}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 1.3}}}
- {name: T-PUR at 60 °C, drive: {torque: 1, temperature: 60}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 1.3}}}
- {name: T-PUR at 60.5 °C, drive: {torque: 1, temperature: 60.5}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 1.45}}}
- {name: T-PUR at 70 °C, drive: {torque: 1, temperature: 70}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 1.45}}}
- {name: T-PUR at 70.5 °C, drive: {torque: 1, temperature: 70.5}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 1.6}}}
- {name: T-PUR at 80 °C, drive: {torque: 1, temperature: 80}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 1.6}}}
- {name: T-PUR at 80.5 °C, drive: {torque: 1, temperature: 80.5}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 1.8}}}
- {name: T-PUR at 90 °C, drive: {torque: 1, temperature: 90}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 1.8}}}
- {name: T-PUR at 90.5 °C, drive: {torque: 1, temperature: 90.5}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 2.1}}}
- {name: T-PUR at 100 °C, drive: {torque: 1, temperature: 100}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 2.1}}}
- {name: T-PUR at 100.5 °C, drive: {torque: 1, temperature: 100.5}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 2.5}}}
- {name: T-PUR at 110 °C, drive: {torque: 1, temperature: 110}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 2.5}}}
- {name: T-PUR at 110.5 °C, drive: {torque: 1, temperature: 110.5}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 3.0}}}

# PUR, page 15
- {name: PUR at 40 °C, drive: {torque: 1, temperature: 40}, why: ROTEX 42 standard GJL 92 ShA PUR, expect: {facts: {S_t: 1.0}}}
- {name: PUR at 40.5 °C, drive: {torque: 1, temperature: 40.5}, why: ROTEX 42 standard GJL 92 ShA PUR, expect: {facts: {S_t: 1.3}}}
- {name: PUR at 50 °C, drive: {torque: 1, temperature: 50}, why: ROTEX 42 standard GJL 92 ShA PUR, expect: {facts: {S_t: 1.3}}}
- {name: PUR at 50.5 °C, drive: {torque: 1, temperature: 50.5}, why: ROTEX 42 standard GJL 92 ShA PUR, expect: {facts: {S_t: 1.4}}}
- {name: PUR at 60 °C, drive: {torque: 1, temperature: 60}, why: ROTEX 42 standard GJL 92 ShA PUR, expect: {facts: {S_t: 1.4}}}
- {name: PUR at 60.5 °C, drive: {torque: 1, temperature: 60.5}, why: ROTEX 42 standard GJL 92 ShA PUR, expect: {facts: {S_t: 1.55}}}
- {name: PUR at 70 °C, drive: {torque: 1, temperature: 70}, why: ROTEX 42 standard GJL 92 ShA PUR, expect: {facts: {S_t: 1.55}}}
- {name: PUR at 70.5 °C, drive: {torque: 1, temperature: 70.5}, why: ROTEX 42 standard GJL 92 ShA PUR, expect: {facts: {S_t: 1.8}}}
- {name: PUR at 80 °C, drive: {torque: 1, temperature: 80}, why: ROTEX 42 standard GJL 92 ShA PUR, expect: {facts: {S_t: 1.8}}}
- {name: PUR at 80.5 °C, drive: {torque: 1, temperature: 80.5}, why: ROTEX 42 standard GJL 92 ShA PUR, expect: {facts: {S_t: 2.2}}}

# PA, page 15
- {name: PA at 60 °C, drive: {torque: 1, temperature: 60}, why: ROTEX 42 standard steel PA, expect: {facts: {S_t: 1.0}}}
- {name: PA at 60.5 °C, drive: {torque: 1, temperature: 60.5}, why: ROTEX 42 standard steel PA, expect: {facts: {S_t: 1.2}}}
- {name: PA at 70 °C, drive: {torque: 1, temperature: 70}, why: ROTEX 42 standard steel PA, expect: {facts: {S_t: 1.2}}}
- {name: PA at 70.5 °C, drive: {torque: 1, temperature: 70.5}, why: ROTEX 42 standard steel PA, expect: {facts: {S_t: 1.4}}}
- {name: PA at 80 °C, drive: {torque: 1, temperature: 80}, why: ROTEX 42 standard steel PA, expect: {facts: {S_t: 1.4}}}
- {name: PA at 80.5 °C, drive: {torque: 1, temperature: 80.5}, why: ROTEX 42 standard steel PA, expect: {facts: {S_t: 1.6}}}

# NBR, page 15
- {name: NBR at 30 °C, drive: {torque: 1, temperature: 30}, why: POLY-NORM 48 AR, expect: {facts: {S_t: 1.0}}}
- {name: NBR at 30.5 °C, drive: {torque: 1, temperature: 30.5}, why: POLY-NORM 48 AR, expect: {facts: {S_t: 1.2}}}
- {name: NBR at 40 °C, drive: {torque: 1, temperature: 40}, why: POLY-NORM 48 AR, expect: {facts: {S_t: 1.2}}}
- {name: NBR at 40.5 °C, drive: {torque: 1, temperature: 40.5}, why: POLY-NORM 48 AR, expect: {facts: {S_t: 1.3}}}
- {name: NBR at 50 °C, drive: {torque: 1, temperature: 50}, why: POLY-NORM 48 AR, expect: {facts: {S_t: 1.3}}}
- {name: NBR at 50.5 °C, drive: {torque: 1, temperature: 50.5}, why: POLY-NORM 48 AR, expect: {facts: {S_t: 1.4}}}
- {name: NBR at 60 °C, drive: {torque: 1, temperature: 60}, why: POLY-NORM 48 AR, expect: {facts: {S_t: 1.4}}}
- {name: NBR at 60.5 °C, drive: {torque: 1, temperature: 60.5}, why: POLY-NORM 48 AR, expect: {facts: {S_t: 1.6}}}
- {name: NBR at 70 °C, drive: {torque: 1, temperature: 70}, why: POLY-NORM 48 AR, expect: {facts: {S_t: 1.6}}}
- {name: NBR at 70.5 °C, drive: {torque: 1, temperature: 70.5}, why: POLY-NORM 48 AR, expect: {facts: {S_t: 1.8}}}

# PA 6.6, page 15
- {name: PA 6.6 at 60 °C, drive: {torque: 1, temperature: 60}, why: BoWex M-28, expect: {facts: {S_t: 1.0}}}
- {name: PA 6.6 at 60.5 °C, drive: {torque: 1, temperature: 60.5}, why: BoWex M-28, expect: {facts: {S_t: 1.2}}}
- {name: PA 6.6 at 70 °C, drive: {torque: 1, temperature: 70}, why: BoWex M-28, expect: {facts: {S_t: 1.2}}}
- {name: PA 6.6 at 70.5 °C, drive: {torque: 1, temperature: 70.5}, why: BoWex M-28, expect: {facts: {S_t: 1.4}}}
- {name: PA 6.6 at 80 °C, drive: {torque: 1, temperature: 80}, why: BoWex M-28, expect: {facts: {S_t: 1.4}}}
- {name: PA 6.6 at 80.5 °C, drive: {torque: 1, temperature: 80.5}, why: BoWex M-28, expect: {facts: {S_t: 1.6}}}
- {name: PA 6.6 at 90 °C, drive: {torque: 1, temperature: 90}, why: BoWex M-28, expect: {facts: {S_t: 1.6}}}
- {name: PA 6.6 at 90.5 °C, drive: {torque: 1, temperature: 90.5}, why: BoWex M-28, expect: {facts: {S_t: 1.8}}}

# PA-CF, page 15
- {name: PA-CF at 60 °C, drive: {torque: 1, temperature: 60}, why: BoWex M-28C, expect: {facts: {S_t: 1.0}}}
- {name: PA-CF at 60.5 °C, drive: {torque: 1, temperature: 60.5}, why: BoWex M-28C, expect: {facts: {S_t: 1.1}}}
- {name: PA-CF at 70 °C, drive: {torque: 1, temperature: 70}, why: BoWex M-28C, expect: {facts: {S_t: 1.1}}}
- {name: PA-CF at 70.5 °C, drive: {torque: 1, temperature: 70.5}, why: BoWex M-28C, expect: {facts: {S_t: 1.2}}}
- {name: PA-CF at 80 °C, drive: {torque: 1, temperature: 80}, why: BoWex M-28C, expect: {facts: {S_t: 1.2}}}
- {name: PA-CF at 80.5 °C, drive: {torque: 1, temperature: 80.5}, why: BoWex M-28C, expect: {facts: {S_t: 1.4}}}
- {name: PA-CF at 90 °C, drive: {torque: 1, temperature: 90}, why: BoWex M-28C, expect: {facts: {S_t: 1.4}}}
- {name: PA-CF at 90.5 °C, drive: {torque: 1, temperature: 90.5}, why: BoWex M-28C, expect: {facts: {S_t: 1.6}}}
- {name: PA-CF at 100 °C, drive: {torque: 1, temperature: 100}, why: BoWex M-28C, expect: {facts: {S_t: 1.6}}}
- {name: PA-CF at 100.5 °C, drive: {torque: 1, temperature: 100.5}, why: BoWex M-28C, expect: {facts: {S_t: 1.9}}}
- {name: PA-CF at 110 °C, drive: {torque: 1, temperature: 110}, why: BoWex M-28C, expect: {facts: {S_t: 1.9}}}
- {name: PA-CF at 110.5 °C, drive: {torque: 1, temperature: 110.5}, why: BoWex M-28C, expect: {facts: {S_t: 2.2}}}

# REVOLEX, page 19
- {name: REVOLEX at 30 °C, drive: {torque: 1, temperature: 30}, why: REVOLEX 105 KX-D GJL, expect: {facts: {S_t: 1.0}}}
- {name: REVOLEX at 30.5 °C, drive: {torque: 1, temperature: 30.5}, why: REVOLEX 105 KX-D GJL, expect: {facts: {S_t: 1.2}}}
- {name: REVOLEX at 40 °C, drive: {torque: 1, temperature: 40}, why: REVOLEX 105 KX-D GJL, expect: {facts: {S_t: 1.2}}}
- {name: REVOLEX at 40.5 °C, drive: {torque: 1, temperature: 40.5}, why: REVOLEX 105 KX-D GJL, expect: {facts: {S_t: 1.4}}}
- {name: REVOLEX at 60 °C, drive: {torque: 1, temperature: 60}, why: REVOLEX 105 KX-D GJL, expect: {facts: {S_t: 1.4}}}
- {name: REVOLEX at 60.5 °C, drive: {torque: 1, temperature: 60.5}, why: REVOLEX 105 KX-D GJL, expect: {facts: {S_t: 1.8}}}

# Laminae, page 19
- {name: Laminae at 150 °C, drive: {torque: 1, temperature: 150}, why: RADEX-N 85 NN, expect: {facts: {S_t: 1.0}}}
- {name: Laminae at 150.5 °C, drive: {torque: 1, temperature: 150.5}, why: RADEX-N 85 NN, expect: {facts: {S_t: 1.1}}}
- {name: Laminae at 200 °C, drive: {torque: 1, temperature: 200}, why: RADEX-N 85 NN, expect: {facts: {S_t: 1.1}}}
- {name: Laminae at 200.5 °C, drive: {torque: 1, temperature: 200.5}, why: RADEX-N 85 NN, expect: {facts: {S_t: 1.25}}}
- {name: Laminae at 230 °C, drive: {torque: 1, temperature: 230}, why: RADEX-N 85 NN, expect: {facts: {S_t: 1.25}}}
- {name: Laminae at 230.5 °C, drive: {torque: 1, temperature: 230.5}, why: RADEX-N 85 NN, expect: {facts: {S_t: 1.43}}}

# Polyurethane, page 23
- {name: Polyurethane at 30 °C, drive: {torque: 1, temperature: 30}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_t: 1.0}}}
- {name: Polyurethane at 30.5 °C, drive: {torque: 1, temperature: 30.5}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_t: 1.2}}}
- {name: Polyurethane at 40 °C, drive: {torque: 1, temperature: 40}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_t: 1.2}}}
- {name: Polyurethane at 40.5 °C, drive: {torque: 1, temperature: 40.5}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_t: 1.3}}}
- {name: Polyurethane at 50 °C, drive: {torque: 1, temperature: 50}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_t: 1.3}}}
- {name: Polyurethane at 50.5 °C, drive: {torque: 1, temperature: 50.5}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_t: 1.4}}}
- {name: Polyurethane at 60 °C, drive: {torque: 1, temperature: 60}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_t: 1.4}}}
- {name: Polyurethane at 60.5 °C, drive: {torque: 1, temperature: 60.5}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_t: 1.55}}}
- {name: Polyurethane at 70 °C, drive: {torque: 1, temperature: 70}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_t: 1.55}}}
- {name: Polyurethane at 70.5 °C, drive: {torque: 1, temperature: 70.5}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_t: 1.8}}}
- {name: Polyurethane at 80 °C, drive: {torque: 1, temperature: 80}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_t: 1.8}}}
- {name: Polyurethane at 80.5 °C, drive: {torque: 1, temperature: 80.5}, why: ROTEX GS 38 6.0 light 98 ShA, expect: {facts: {S_t: 2.2}}}

# Hytrel, page 23
- {name: Hytrel at 30 °C, drive: {torque: 1, temperature: 30}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 1.0}}}
- {name: Hytrel at 30.5 °C, drive: {torque: 1, temperature: 30.5}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 1.2}}}
- {name: Hytrel at 40 °C, drive: {torque: 1, temperature: 40}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 1.2}}}
- {name: Hytrel at 40.5 °C, drive: {torque: 1, temperature: 40.5}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 1.3}}}
- {name: Hytrel at 50 °C, drive: {torque: 1, temperature: 50}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 1.3}}}
- {name: Hytrel at 50.5 °C, drive: {torque: 1, temperature: 50.5}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 1.4}}}
- {name: Hytrel at 60 °C, drive: {torque: 1, temperature: 60}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 1.4}}}
- {name: Hytrel at 60.5 °C, drive: {torque: 1, temperature: 60.5}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 1.5}}}
- {name: Hytrel at 70 °C, drive: {torque: 1, temperature: 70}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 1.5}}}
- {name: Hytrel at 70.5 °C, drive: {torque: 1, temperature: 70.5}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 1.6}}}
- {name: Hytrel at 80 °C, drive: {torque: 1, temperature: 80}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 1.6}}}
- {name: Hytrel at 80.5 °C, drive: {torque: 1, temperature: 80.5}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 1.8}}}
- {name: Hytrel at 90 °C, drive: {torque: 1, temperature: 90}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 1.8}}}
- {name: Hytrel at 90.5 °C, drive: {torque: 1, temperature: 90.5}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 2.0}}}
- {name: Hytrel at 100 °C, drive: {torque: 1, temperature: 100}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 2.0}}}
- {name: Hytrel at 100.5 °C, drive: {torque: 1, temperature: 100.5}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 2.3}}}
- {name: Hytrel at 110 °C, drive: {torque: 1, temperature: 110}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 2.3}}}
- {name: Hytrel at 110.5 °C, drive: {torque: 1, temperature: 110.5}, why: ROTEX GS 38 6.0 light 64 ShD, expect: {facts: {S_t: 2.8}}}

# Bellows, page 23
- {name: Bellows at 120 °C, drive: {torque: 1, temperature: 120}, why: TOOLFLEX 30 S, expect: {facts: {S_t: 1.0}}}
- {name: Bellows at 120.5 °C, drive: {torque: 1, temperature: 120.5}, why: TOOLFLEX 30 S, expect: {facts: {S_t: 1.1}}}

# EVOLASTIC, page 15
- {name: EVOLASTIC at 50 °C, drive: {torque: 1, temperature: 50}, why: EVOLASTIC 48 E2H SN, expect: {facts: {S_t: 1.0}}}
- {name: EVOLASTIC at 50.5 °C, drive: {torque: 1, temperature: 50.5}, why: EVOLASTIC 48 E2H SN, expect: {facts: {S_t: 1.25}}}
- {name: EVOLASTIC at 60 °C, drive: {torque: 1, temperature: 60}, why: EVOLASTIC 48 E2H SN, expect: {facts: {S_t: 1.25}}}
- {name: EVOLASTIC at 60.5 °C, drive: {torque: 1, temperature: 60.5}, why: EVOLASTIC 48 E2H SN, expect: {facts: {S_t: 1.4}}}
- {name: EVOLASTIC at 70 °C, drive: {torque: 1, temperature: 70}, why: EVOLASTIC 48 E2H SN, expect: {facts: {S_t: 1.4}}}
- {name: EVOLASTIC at 70.5 °C, drive: {torque: 1, temperature: 70.5}, why: EVOLASTIC 48 E2H SN, expect: {facts: {S_t: 1.6}}}

# BoWex-ELASTIC, page 15
- {name: BoWex-ELASTIC at 60 °C, drive: {torque: 1, temperature: 60}, why: BoWex-ELASTIC 48 HEW1 T65, expect: {facts: {S_t: 1.0}}}
- {name: BoWex-ELASTIC at 60.5 °C, drive: {torque: 1, temperature: 60.5}, why: BoWex-ELASTIC 48 HEW1 T65, expect: {facts: {S_t: 1.1}}}
- {name: BoWex-ELASTIC at 70 °C, drive: {torque: 1, temperature: 70}, why: BoWex-ELASTIC 48 HEW1 T65, expect: {facts: {S_t: 1.1}}}
- {name: BoWex-ELASTIC at 70.5 °C, drive: {torque: 1, temperature: 70.5}, why: BoWex-ELASTIC 48 HEW1 T65, expect: {facts: {S_t: 1.4}}}
- {name: BoWex-ELASTIC at 80 °C, drive: {torque: 1, temperature: 80}, why: BoWex-ELASTIC 48 HEW1 T65, expect: {facts: {S_t: 1.4}}}
- {name: BoWex-ELASTIC at 80.5 °C, drive: {torque: 1, temperature: 80.5}, why: BoWex-ELASTIC 48 HEW1 T65, expect: {facts: {S_t: 1.7}}}

# FLE-PA, page 15
- {name: FLE-PA at 80 °C, drive: {torque: 1, temperature: 80}, why: BoWex 65 FLE-PA, expect: {facts: {S_t: 1.0}}}
- {name: FLE-PA at 80.5 °C, drive: {torque: 1, temperature: 80.5}, why: BoWex 65 FLE-PA, expect: {facts: {S_t: 1.2}}}
- {name: FLE-PA at 90 °C, drive: {torque: 1, temperature: 90}, why: BoWex 65 FLE-PA, expect: {facts: {S_t: 1.2}}}
- {name: FLE-PA at 90.5 °C, drive: {torque: 1, temperature: 90.5}, why: BoWex 65 FLE-PA, expect: {facts: {S_t: 1.4}}}
- {name: FLE-PA at 100 °C, drive: {torque: 1, temperature: 100}, why: BoWex 65 FLE-PA, expect: {facts: {S_t: 1.4}}}
- {name: FLE-PA at 100.5 °C, drive: {torque: 1, temperature: 100.5}, why: BoWex 65 FLE-PA, expect: {facts: {S_t: 1.6}}}
- {name: FLE-PA at 110 °C, drive: {torque: 1, temperature: 110}, why: BoWex 65 FLE-PA, expect: {facts: {S_t: 1.6}}}
- {name: FLE-PA at 110.5 °C, drive: {torque: 1, temperature: 110.5}, why: BoWex 65 FLE-PA, expect: {facts: {S_t: 1.8}}}

# A converted value stays on its column.
- {name: T-PUR at 140 °F, drive: {torque: 1, temperature: 140 °F}, why: ROTEX 42 standard GJL 92 ShA T-PUR, expect: {facts: {S_t: 1.3}}}
