# The first unit of a quantity is its base unit. `pint` is the unit in Pint's own words, since Pint would
# read PS as petasiemens. In spellings, letter case, spaces, dots, dashes and raised digits do not count.
quantities:
  number:
    units:
      "": {pint: dimensionless}
  ratio:
    units:
      "": {pint: dimensionless, spellings: [x, ":1", times, fach]}
      "%": {pint: percent}
  power:
    us: hp
    unclear: {mW: "Write MW for megawatts, or give the power in W."}
    units:
      kW: {pint: kilowatt, spellings: [kilowatt, kilowatts]}
      W: {pint: watt, spellings: [watt, watts]}
      MW: {pint: megawatt, spellings: [megawatt, megawatts]}
      hp: {pint: horsepower, fractions: true, spellings: [bhp, shp, horsepower]}
      PS: {pint: metric_horsepower, spellings: [CV, ch, pk, Pferdestärken]}
  speed:
    units:
      rpm:
        pint: revolution / minute
        spellings: [1/min, /min, min-1, U/min, UpM, Umin, Umin-1, Umdr/min, Umdrehungen/min,
                    Umdrehungen/Minute, rev/min, revs/min, r/min, tr/min, rpms, revolutions/minute, /minute]
      1/s: {pint: revolution / second, spellings: [/s, s-1, U/s, rev/s, rps]}
      rad/s: {pint: radian / second}
  torque:
    us: lb-in
    units:
      Nm: {pint: newton * meter, spellings: [newton metre, newton metres, newton meter, newton meters]}
      kNm: {pint: kilonewton * meter}
      daNm: {pint: decanewton * meter}
      Ncm: {pint: newton * centimeter}
      Nmm: {pint: newton * millimeter}
      mNm: {pint: millinewton * meter, exact_case: true}
      MNm: {pint: meganewton * meter, exact_case: true}
      lb-in:
        pint: force_pound * inch
        spellings: [lbs-in, lbf-in, in-lb, in-lbs, in-lbf, lb-inch, inch-lb, inch-lbs, inch-pounds,
                    inch-pound, pound-inches, pound-inch, lb/in, in/lb, in/lbs]
      lb-ft:
        pint: force_pound * foot
        spellings: [lbs-ft, lbf-ft, ft-lb, ft-lbs, ft-lbf, foot-pounds, foot-pound, pound-feet, pound-foot,
                    lb/ft, ft/lb, ft/lbs]
      oz-in: {pint: force_ounce * inch, spellings: [in-oz, ozf-in]}
      kpm: {pint: force_kilogram * meter, spellings: [mkp, kgf-m, kgm, mkg]}
  inertia:
    us: lb-in-s²
    units:
      kg·m²: {pint: kilogram * meter ** 2, spellings: [Nms², kg/m²]}
      kg·cm²: {pint: kilogram * centimeter ** 2}
      kg·mm²: {pint: kilogram * millimeter ** 2}
      g·cm²: {pint: gram * centimeter ** 2}
      lb-ft²: {pint: pound * foot ** 2, spellings: [lbs-ft², lbm-ft²]}
      lb-in²: {pint: pound * inch ** 2, spellings: [lbs-in², lbm-in²]}
      lb-in-s²:
        pint: force_pound * inch * second ** 2
        spellings: [lb-in-sec², lbs-in-sec², lbf-in-s², lbf-in-sec², in-lb-s², in-lb-sec², in-lbs-sec²]
      lb-ft-s²: {pint: slug * foot ** 2, spellings: [lb-ft-sec², ft-lb-s², ft-lb-sec², slug-ft²]}
      oz-in-s²: {pint: force_ounce * inch * second ** 2, spellings: [oz-in-sec²]}
      kp·m²: {pint: kilogram * meter ** 2, times: 0.25, spellings: [kgf-m²]}  # only ever a GD²
    markers:  # stand before or after the value
      - {spellings: [GD², GD^2, GD2], times: 0.25, included_in: [kp·m²]}  # J = GD² / 4
      - {spellings: [WR², WR^2, WR2, WK², WK^2, WK2], unit: lb-ft²}
  temperature:
    us: °F
    units:
      °C:
        pint: degC
        spellings: [C, oC, C°, °, deg C, degree C, degrees C, Celsius, °Celsius, degrees Celsius, Grad,
                    Grad C, Grad Celsius]
      °F: {pint: degF, spellings: [F, oF, F°, deg F, degree F, degrees F, Fahrenheit, degrees Fahrenheit]}
      K: {pint: kelvin, spellings: [kelvin]}
  length:
    us: in
    bare_fractions: in
    units:
      mm: {pint: millimeter, spellings: [millimetre, millimetres, millimeter, millimeters]}
      cm: {pint: centimeter}
      m: {pint: meter, spellings: [metre, metres, meter, meters]}
      µm: {pint: micrometer, spellings: [um]}
      in: {pint: inch, fractions: true, spellings: ['"', inch, inches, Zoll]}
      ft: {pint: foot, spellings: [foot, feet]}
      thou: {pint: thou, spellings: [mils]}
  angle:
    units:
      °: {pint: degree, spellings: [deg, degree, degrees, Grad]}
      arcmin: {pint: arcminute, spellings: ["'"]}
      rad: {pint: radian}
      mrad: {pint: milliradian}
  mass:
    us: lb
    units:
      kg: {pint: kilogram, spellings: [kgs, kilogram, kilograms, Kilogramm]}
      g: {pint: gram}
      t: {pint: metric_ton, spellings: [tonne, tonnes, Tonnen]}
      lb: {pint: pound, spellings: [lbs, lbm, pound, pounds]}
  rate:
    units:
      1/h:
        pint: 1 / hour
        spellings: [/h, h-1, /hr, 1/hr, /hour, /Std, 1/Std, /Stunde, x/h, c/h, starts/h, starts/hr, starts/hour,
                    Starts/Stunde, Anläufe/h, Anläufe/Stunde, times/hour, an hour, starts]
      1/min:
        pint: 1 / minute
        spellings: [/min, min-1, /minute, x/min, starts/min, starts/minute, Anläufe/min, Anläufe/Minute,
                    times/minute, a minute]
      1/s: {pint: 1 / second, spellings: [/s, s-1, /sec, /second, /Sekunde]}
      1/d: {pint: 1 / day, spellings: [/d, /day, /Tag, x/day, x/Tag, starts/day, Starts/Tag, Anläufe/Tag, a day]}
  force:
    us: lbf
    units:
      N: {pint: newton}
      kN: {pint: kilonewton}
      daN: {pint: decanewton}
      kp: {pint: force_kilogram, spellings: [kgf]}
      lbf: {pint: force_pound, spellings: [lb, lbs]}
  pressure:
    us: psi
    units:
      bar: {pint: bar, spellings: [barg, barü]}
      mbar: {pint: millibar}
      kPa: {pint: kilopascal}
      MPa: {pint: megapascal}
      psi: {pint: psi, spellings: [psig]}
  stress:
    us: psi
    units:
      N/mm²: {pint: megapascal, spellings: [MPa]}
      kp/mm²: {pint: force_kilogram / millimeter ** 2}
      psi: {pint: psi}
      ksi: {pint: ksi}
  time:
    units:
      s: {pint: second, spellings: [sec, second, seconds, Sek, Sekunden]}
      ms: {pint: millisecond}
      min: {pint: minute, spellings: [minute, minutes, Minuten]}
      h: {pint: hour, spellings: [hr, hrs, hour, hours, Std, Stunden]}
  frequency:
    units:
      Hz: {pint: hertz, spellings: [1/s, /s, s-1]}
      kHz: {pint: kilohertz}
      cpm: {pint: 1 / minute, spellings: [1/min, /min]}
  stiffness:
    us: lb-in/rad
    units:
      Nm/rad: {pint: newton * meter / radian}
      kNm/rad: {pint: kilonewton * meter / radian}
      MNm/rad: {pint: meganewton * meter / radian, exact_case: true}
      Nm/°: {pint: newton * meter / degree, spellings: [Nm/deg, Nm/Grad]}
      Nm/arcmin: {pint: newton * meter / arcminute}
      lb-in/rad: {pint: force_pound * inch / radian, spellings: [in-lb/rad, in-lbs/rad, lbf-in/rad]}
      lb-ft/rad: {pint: force_pound * foot / radian, spellings: [ft-lb/rad, ft-lbs/rad, lbf-ft/rad]}
  spring_rate:
    us: lbf/in
    units:
      N/mm: {pint: newton / millimeter}
      lbf/in: {pint: force_pound / inch, spellings: [lb/in]}
  velocity:
    us: ft/s
    units:
      m/s: {pint: meter / second}
      m/min: {pint: meter / minute}
      ft/s: {pint: foot / second}
      ft/min: {pint: foot / minute, spellings: [fpm]}
