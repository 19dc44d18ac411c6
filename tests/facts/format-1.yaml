# A drive file of format 1. Every later version must read it to the same values.
format: 1
Bezeichnung: 2.10
Arbeitsmaschine: Kreiselpumpe
Leistung: 7,5 kW
Drehzahl: 1.450 U/min
load_torque: 1.200 Nm
Baugröße: 132 M/4
load_shaft: Ø32 k6
Passfeder: no
Umgebungstemperatur: -20 ... +40 °C
atex_zone: [1, 21]
marine: DNV GL
