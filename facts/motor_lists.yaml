# How the columns of a motor list are understood. Every key and alias of vocabulary/ is a heading already.
# Letter case, punctuation and the order of words do not count.

headings:
  name: [tag no, motor tag, load tag, load tag number, equipment tag, driven equipment tag, drive name,
         motor name, Kennzeichen, Anlagenkennzeichen, Betriebsmittelkennzeichen, AKZ, BMK, KKS]
  driver: [type of driver]
  application: [driven, driven machine type, driven equipment type, machine type, equipment type, load type,
                Maschinenart, Maschinentyp, Anwendungsfall, Einsatzfall]
  power: [driver power, engine power, power rating, rated output, motor rating, motor output, output power,
          installed power, connected load, P2, installierte Leistung, Motornennleistung]
  speed: [driver speed, engine speed, normal speed, synchronous speed, full load rpm, FL rpm, nN, n1,
          Antriebsdrehzahl, Synchrondrehzahl, Motornenndrehzahl]
  max_speed: [max rpm, maximum rpm, top speed, overspeed]
  torque: [TN, Moment, Antriebsmoment, Motordrehmoment]
  peak_torque: [Tmax, Mmax, maximales Drehmoment]
  peak_ratio: [Ma/Mn, Mk/Mn, Ts/Tn, Tb/Tn, Tl/Tn, Tmax/Tn, Mmax/Mn, starting torque ratio,
               breakdown torque ratio]
  driver_inertia: [J motor, JM, Trägheitsmoment Motor, Massenträgheitsmoment Motor]
  load_inertia: [J load, J Last, Massenträgheitsmoment Last]
  starts: [starts/hr, starts/hour, number of starts, Starts pro Stunde, Schaltungen, Schaltspiele]
  driver_shaft: [shaft, shaft end, shaft 1, drive shaft, motor bore, bore 1, Welle, Welle 1, Welle Motor,
                 Welle Antrieb, Wellendurchmesser, Wellen, Motorwellendurchmesser, Bohrung 1]
  load_shaft: [shaft 2, fan shaft, gearbox shaft, compressor shaft, driven machine shaft, driven bore,
               pump bore, bore 2, Welle 2, Welle Pumpe, Welle Maschine, Welle Arbeitsmaschine, Welle Abtrieb,
               Welle Last, Wellendurchmesser Pumpe, Wellendurchmesser Maschine, Wellendurchmesser Last,
               Wellendurchmesser Arbeitsmaschine, Getriebewelle, Bohrung 2]
  motor_frame: [IEC frame, NEMA frame, IEC frame size, NEMA frame size, motor frame size, IEC Baugröße, BG]
  shaft_gap: [gap, BSE, shaft separation]
  orientation: [mounting, Bauform]
  temperature: [ambient temp, amb temp, max ambient, max temp, max ambient temp, max ambient temperature, Tamb,
                Umgebung, Umgebungstemp, Umg Temp, max Umgebungstemperatur]
  min_temperature: [min ambient, min ambient temp, min ambient temperature, min Umgebungstemperatur]
  atex_zone: [area classification, hazardous area zone, hazardous area classification, explosion zone,
              Ex-Schutz, Explosionsschutz, Ex-Schutzzone]
  marine: [class society, ship class]

# Without a unit these may be a torque, a multiple or a percentage.
with_unit_only:
  peak_torque: [starting torque, breakdown torque, locked rotor torque, pull-out torque, Anlaufmoment,
                Anzugsmoment, Kippmoment]

# Used in a row where nothing else gives the key.
fallbacks:
  name: ["no", nr, number, id, item, item no, pos, pos nr, position, ref, motor, motor no, motor id, motor nr,
         drive, drive id, equipment no, equipment id, designation, lfd Nr, Nummer]
  application: [description, service, service description, equipment, equipment description, Beschreibung,
                Verbraucher, Aggregat, Verwendung]

# These often mean something else ("Connection: star"). They count if at least one of their cells reads.
doubtful: [motor type, Motorart, Antrieb, Antriebsart, connection, Anschluss, Verbindung, product, Produkt,
           standard, Norm, mounting, Bauform, required, properties, Eigenschaften, Klassifikation, shaft, Welle]

# A unit that names its key by itself: "kW", "Motor HP".
units:
  power: [kW, hp, PS, CV]
  speed: [rpm, 1/min, U/min, min-1, UpM, r/min, rev/min, tr/min]
  torque: [Nm, kNm, lb-ft, ft-lb, ft-lbs, lb-in, in-lb, in-lbs]
  temperature: [°C, °F]

# A column headed by a word of these keys and filled with yes and no ("API 610") asks for it.
ticked: [require, standards, marine]

# Words that a heading can do without.
fillers: [ø, dia, diam, diameter, durchmesser, rated, nominal, nameplate, rating, of, the, der, des, optional,
          gas, dust, staub]
unit_fillers: [motor, driver, installed, t]
unit_links: [in]
hints: '\b(y|yes|j|ja) ?/ ?(n|no|nein)\b'

# Between two values for one key, from two columns or from a cell and KEY=VALUE.
stricter:
  higher: [power, torque, load_torque, peak_torque, peak_ratio, load_peak_torque, max_speed, temperature, starts,
           operating_factor, shock, reversing, peak_under_load, radial_offset, angular_offset,
           brake_torque, temperature_class]
  lower: [speed, min_temperature, max_diameter, max_length]
  joined: [atex_zone, marine, standards, require, exclude, application, name]
  # The higher of two speeds still has to be borne.
  keeps_other_as: {speed: max_speed}
  # These describe a drive, so KEY=VALUE only fills their empty cells.
  cell_first: [power, torque, speed, application, name]

# Patterns for text in lower case with ä, ö, ü as ae, oe, ue.
# A heading that is not understood, and gets a warning:
demand_headings:
  - 'temp|ambient|umgebung|°|zone|atex|\bex\b|explosi|hazard|\bdiv(ision)?\b|\bepl\b'
  - 'torque|moment|speed|drehzahl|rpm|/ ?min|power|leistung|\b(kw|hp|k?nm)\b|inertia|traegheit|\b(gd|wr|wk)2'
  - 'shaft|welle|\bbore|bohrung|diamet|durchmesser|ø|dbse|\bgap|abstand|spacer|frame|baugroesse|keyway|passfeder'
  - 'starts|anlaeufe|schalt(ung|spiel|haeuf)\w*/|shock|stoss|stoess|revers|brake|brems|align|offset|versatz|verlager'
  - 'marine|approv|zulassung|certif|zertifi|zeugnis|\b(api|dnv|abs)\b|require|anforder|factor|faktor|vertical'
  - 'backlash|spielfrei|fail.?safe|applicat|anwendung|^(min|max)\W*$'
harmless_headings:
  - 'power factor|leistungsfaktor|power supply|load factor|(demand|diversity|utili[sz]ation) factor|approved by'
  - 'time zone|template|temporary|shaft height|wellenhoehe'
# On a nameplate this is the motor's overload margin.
service_factor_headings: ['^(motor ?)?(service.?fa[ck]tor|s\.?f\.?)$']
# Text in a remark or a title that gets a warning:
demand_texts:
  - '\batex|iecex|\be?ex[ -]?(d|e|de|db|eb|ec|n|na|t|tb|zone|bereich|schutz)\b|\bzone ?(2?[012])\b|explosi'
  - '(?<!non-)hazardous|\bii ?[123] ?[gd]\b|\bdiv(ision|\.)? ?[12]\b|\bapi ?6\d\d|\b(dnv|marine|lloyd)'
  - '\d ?(° ?[cf]|deg ?[cf])\b|ambient|umgebungstemp|\brevers|verti[ck]al|senkrecht|fail.?safe|durchschlagsicher'
  - 'backlash|spielfrei|\bshocks?\b|\bstoesse|\bbrake\b|bremse|\bdiesel|\d ?(starts|anlaeufe)'
totals: ['^(grand |sub-?)?totals?\b|^sum\b|^(zwischen|gesamt)?summe\b|^(ins)?gesamt\b|\b(total|gesamt):?$|^σ']

# The columns of an empty list.
template: [name, application, driver, power, speed, torque, peak_ratio, starts, temperature, min_temperature,
           motor_frame, driver_shaft, load_shaft, shaft_gap, orientation, atex_zone, marine, standards, require,
           only]
