# Words for the drive's keys, their values and the doubts that reading raises.

names:
  order_code: {en: Order code, de: Bestellangabe}
  name: {en: Name, de: Bezeichnung}
  product: {en: Product, de: Produkt}
  driver: {en: Driver, de: Antriebsmaschine}
  application: {en: Application, de: Anwendung}
  power: {en: Power, de: Leistung}
  speed: {en: Speed, de: Drehzahl}
  torque: {en: Rated torque of the driver, de: Nenndrehmoment des Antriebs}
  max_speed: {en: Highest speed, de: Höchstdrehzahl}
  load_torque: {en: Rated torque of the load, de: Nenndrehmoment der Last}
  peak_torque: {en: Peak torque of the driver, de: Spitzendrehmoment des Antriebs}
  peak_ratio: {en: Ratio of peak to rated torque, de: Verhältnis von Spitzen- zu Nenndrehmoment}
  load_peak_torque: {en: Peak torque of the load, de: Spitzendrehmoment der Last}
  peak_under_load: {en: Peak adds to the running torque, de: Stoß überlagert das Betriebsmoment}
  driver_inertia: {en: Inertia of the driver, de: Trägheitsmoment des Antriebs}
  load_inertia: {en: Inertia of the load, de: Trägheitsmoment der Last}
  shock: {en: Shocks, de: Stöße}
  starts: {en: Starts, de: Anlaufhäufigkeit}
  reversing: {en: Reversing duty, de: Reversierbetrieb}
  operating_factor: {en: Given operating factor, de: Vorgegebener Betriebsfaktor}
  slide_mass: {en: Mass of slide and workpiece, de: Masse von Schlitten und Werkstück}
  screw_pitch: {en: Screw pitch, de: Spindelsteigung}
  gear_ratio: {en: Gear ratio, de: Übersetzung}
  motion: {en: Motion, de: Bewegung}
  hydraulic_load: {en: Hydraulic load, de: Hydraulische Belastung}
  driver_shaft: {en: Driver shaft, de: Antriebswelle}
  load_shaft: {en: Load shaft, de: Abtriebswelle}
  motor_frame: {en: Motor frame, de: Motorbaugröße}
  shaft_gap: {en: Distance between shaft ends, de: Wellenabstandsmaß}
  keyed: {en: Shafts with key, de: Wellen mit Passfeder}
  driver_keyed: {en: Driver shaft with key, de: Antriebswelle mit Passfeder}
  load_keyed: {en: Load shaft with key, de: Abtriebswelle mit Passfeder}
  shaft_fit: {en: Shaft fit, de: Wellenpassung}
  connection: {en: Connection, de: Anschluss}
  flywheel: {en: Flywheel size, de: Schwungradgröße}
  radial_offset: {en: Radial displacement, de: Radialverlagerung}
  axial_offset: {en: Axial displacement, de: Axialverlagerung}
  angular_offset: {en: Angular displacement, de: Winkelverlagerung}
  orientation: {en: Mounting position, de: Einbaulage}
  max_diameter: {en: Largest diameter that fits, de: Größter zulässiger Durchmesser}
  max_length: {en: Largest length that fits, de: Größte zulässige Länge}
  brake: {en: Brake, de: Bremse}
  brake_torque: {en: Braking torque, de: Bremsmoment}
  brake_diameter: {en: Diameter of drum or disk, de: Durchmesser von Trommel oder Scheibe}
  temperature: {en: Highest ambient temperature, de: Höchste Umgebungstemperatur}
  min_temperature: {en: Lowest ambient temperature, de: Tiefste Umgebungstemperatur}
  atex_zone: {en: ATEX zone, de: Ex-Zone}
  gas_group: {en: Gas or dust group, de: Gas- oder Staubgruppe}
  temperature_class: {en: Temperature class, de: Temperaturklasse}
  marine: {en: Marine classification, de: Schiffsklassifikation}
  standards: {en: Standards, de: Normen}
  require: {en: Required properties, de: Geforderte Eigenschaften}
  only: {en: Consider only, de: Nur berücksichtigen}
  exclude: {en: Leave out, de: Ausschließen}
  application_known: {en: Application recognised, de: Anwendung erkannt}
  application_rows: {en: Rows of the operating factor table, de: Zeilen der Betriebsfaktortabelle}
  application_machines: {en: Hydrostatically driven machines, de: Hydrostatisch angetriebene Maschinen}
  application_tags: {en: Kind of machine, de: Art der Maschine}
  operating_factors: {en: Operating factors by application, de: Betriebsfaktoren nach Anwendung}

# Codes such as k6, IIC, T4 and DNV are the same in every language and have no entry.
values:
  coupling: {en: coupling, de: Kupplung}
  torque_limiter: {en: torque limiter, de: Drehmomentbegrenzer}
  clamping_set: {en: clamping set, de: Spannsatz}
  clamping_nut: {en: clamping nut, de: Spannmutter}
  joint: {en: precision joint, de: Präzisionsgelenk}
  torque_sensor: {en: torque sensor, de: Drehmomentmesswelle}
  electric_motor: {en: electric motor, de: Elektromotor}
  servo_motor: {en: servo motor, de: Servomotor}
  diesel_engine: {en: diesel engine, de: Dieselmotor}
  petrol_engine: {en: petrol engine, de: Ottomotor}
  turbine: {en: turbine, de: Turbine}
  hydraulic_motor: {en: hydraulic motor, de: Hydraulikmotor}
  moderate: {en: moderate, de: leicht}
  medium: {en: medium, de: mittel}
  heavy: {en: heavy, de: schwer}
  uniform: {en: uniform, de: gleichförmig}
  irregular: {en: irregular, de: ungleichförmig}
  shock: {en: with shocks, de: stoßartig}
  pulsating: {en: pulsating, de: schwellend}
  vibratory: {en: vibratory, de: wechselnd}
  shaft_shaft: {en: shaft to shaft, de: Welle-Welle}
  flange_shaft: {en: flange to shaft, de: Flansch-Welle}
  flange_flange: {en: flange to flange, de: Flansch-Flansch}
  hollow_shaft: {en: hollow shaft, de: Hohlwelle}
  horizontal: {en: horizontal, de: waagerecht}
  vertical: {en: vertical, de: senkrecht}
  drum: {en: brake drum, de: Bremstrommel}
  disk: {en: brake disk, de: Bremsscheibe}
  fail_safe: {en: fail-safe, de: durchschlagsicher}
  shear_type: {en: shear type, de: durchschlagend}
  backlash_free: {en: backlash-free, de: spielfrei}
  torsionally_stiff: {en: torsionally stiff, de: drehsteif}
  torsionally_flexible: {en: torsionally flexible, de: drehelastisch}
  highly_flexible: {en: highly flexible, de: hochelastisch}
  damping: {en: damping, de: schwingungsdämpfend}
  maintenance_free: {en: maintenance-free, de: wartungsfrei}
  axial_plug_in: {en: axial plug-in, de: axial steckbar}
  single_cardanic: {en: single-cardanic, de: einfachkardanisch}
  double_cardanic: {en: double-cardanic, de: doppelkardanisch}
  radial_removal: {en: radially removable, de: radial demontierbar}
  all_steel: {en: all-steel, de: Ganzstahl}
  electrically_insulating: {en: electrically insulating, de: elektrisch isolierend}
  corrosion_resistant: {en: corrosion-resistant, de: korrosionsbeständig}
  hermetic: {en: hermetically sealed, de: hermetisch dicht}
  spacer: {en: with spacer, de: mit Zwischenstück}
  intermediate_shaft: {en: with intermediate shaft, de: mit Zwischenwelle}
  shiftable: {en: shiftable, de: schaltbar}
  fan_mounting: {en: fan mounting, de: Lüfteranbau}
  taper_sleeve: {en: taper clamping sleeve, de: Taper-Spannbuchse}
  spline: {en: spline bore, de: verzahnte Bohrung}
  slipping: {en: slipping, de: rutschend}
  material_certificate: {en: material certificate, de: Werkstoffzeugnis}

  # Kinds of machine
  cooling_tower: {en: cooling tower, de: Kühlturm}
  turbo: {en: turbomachine, de: Turbomaschine}
  passenger: {en: carries people, de: Personenbeförderung}
  crusher: {en: crusher, de: Brecher}
  generator: {en: generator, de: Generator}
  periodic: {en: periodic torque, de: periodisches Drehmoment}
  servo: {en: servo drive, de: Servoantrieb}
  positioning: {en: positioning drive, de: Positionierantrieb}
  servo_hydraulic: {en: servo-hydraulic drive, de: servohydraulischer Antrieb}
  hydrostatic: {en: hydrostatic drive, de: hydrostatischer Antrieb}

  # Rows of the operating factor table, and the other applications
  manoeuvre_hoists: {en: manoeuvre hoist, de: Manövrierwinde}
  swing_gears: {en: swing gear, de: Schwenkwerk}
  miscellaneous_winches: {en: miscellaneous winch, de: sonstige Winde}
  cable_winches: {en: "filters, cable winches", de: "Siebe, Kabelwinden"}
  multi_bucket_excavators: {en: multi-bucket excavator, de: Eimerkettenbagger}
  caterpillar_running_gears: {en: caterpillar running gear, de: Raupenfahrwerk}
  impellers: {en: impellers (construction machines), de: Schaufelräder (Baumaschinen)}
  cutter_drives: {en: cutter drive, de: Schneidkopfantrieb}
  construction_elevators: {en: construction elevator, de: Bauaufzug}
  bucket_elevators: {en: bucket elevator, de: Becherwerk}
  conveyor_elevators: {en: elevators (conveyors), de: Lastenaufzüge (Förderanlagen)}
  hauling_winches: {en: hauling winch, de: Förderhaspel}
  apron_conveyors: {en: apron conveyor, de: Gliederbandförderer}
  belt_conveyors_bulk:
    en: "rubber belt conveyor (bulk, first entry)"
    de: "Gurtbandförderer (Schüttgut, erster Eintrag)"
  boom_plate_bucket_conveyors: {en: boom plate bucket conveyor, de: Gurttaschenbecherwerk}
  rotary_conveyors: {en: rotary conveyor, de: Kreisförderer}
  steel_plate_conveyors: {en: steel plate conveyor, de: Plattenband}
  worm_conveyors: {en: screw conveyor, de: Schneckenförderer}
  steel_belt_conveyors: {en: steel belt conveyor, de: Stahlbandförderer}
  conveyors: {en: conveyors, de: Fördermaschinen}
  belt_conveyors_second:
    en: "rubber belt conveyor (bulk, second entry)"
    de: "Gurtbandförderer (Schüttgut, zweiter Eintrag)"
  inclined_lifts: {en: inclined lift, de: Schrägaufzug}
  shaking_slides: {en: shaking slide, de: Schüttelrutsche}
  frequency_converters: {en: rotary frequency converter, de: Frequenzumformer}
  generators: {en: generator, de: Generator}
  rubber_calenders: {en: rubber calender, de: Gummikalander}
  rubber_mixers: {en: rubber mixer, de: Gummimischer}
  extruders: {en: extruder, de: Extruder}
  steelworks_bridge_cranes: {en: steelworks crane, de: Hüttenwerkskran}
  heavy_load_cranes: {en: heavy load crane, de: Schwerlastkran}
  crane_running_gears: {en: crane running gear, de: Kranfahrwerk}
  lifting_gears: {en: lifting gear, de: Hubwerk}
  planing_machines: {en: planing machine, de: Hobelmaschine}
  barking_machines: {en: barking machine, de: Entrindungsmaschine}
  saw_frames: {en: saw frame, de: Sägegatter}
  centrifugal_compressors: {en: centrifugal compressor, de: Kreiselverdichter}
  rotary_compressors: {en: rotary compressor, de: Rotationsverdichter}
  turbo_compressors: {en: turbo compressor, de: Turboverdichter}
  piston_compressors: {en: piston compressor, de: Kolbenverdichter}
  wire_pulls: {en: wire pull, de: Drahtzug}
  metal_winders: {en: wire winder, de: Drahthaspel}
  winding_drums: {en: winding drum, de: Wickeltrommel}
  wire_drawing_machines: {en: wire drawing machine, de: Drahtziehmaschine}
  plate_shears: {en: plate shear, de: Blechschere}
  block_pushers: {en: block pusher, de: Blockdrücker}
  blooming_and_slabbing: {en: blooming or slabbing mill, de: Block- oder Brammenstraße}
  descalers: {en: descaler, de: Entzunderer}
  hot_rolling_mills: {en: hot rolling mill, de: Warmwalzwerk}
  cold_rolling_mills: {en: cold rolling mill, de: Kaltwalzwerk}
  billet_shears: {en: billet shear, de: Knüppelschere}
  plugging_machines: {en: plugging machine, de: Stopfmaschine}
  continuous_casting_machines: {en: continuous casting machine, de: Stranggießanlage}
  shifting_devices: {en: shifting device, de: Verschiebevorrichtung}
  metal_industry_unnamed:
    en: "metal industry, row with a lost name"
    de: "Metallindustrie, Zeile ohne lesbaren Namen"
  heavy_roller_tables: {en: roller table, de: Rollgang}
  mixers_constant_density: {en: mixer (constant density), de: Mischer (konstante Dichte)}
  mixers_variable_density: {en: mixer (variable density), de: Mischer (veränderliche Dichte)}
  centrifugal_mills: {en: centrifugal mill, de: Schleudermühle}
  beater_mills: {en: beater mill, de: Schlagmühle}
  autogenous_mills: {en: autogenous mill, de: Autogenmühle}
  hammer_and_ball_mills: {en: hammer or ball mill, de: Hammer- oder Kugelmühle}
  sugarcane_harvesters: {en: sugarcane harvester, de: Zuckerrohrschneider}
  sugar_beet_harvesters: {en: sugar beet harvester, de: Zuckerrübenschneider}
  sugar_beet_washing: {en: sugar beet washing, de: Zuckerrübenwäsche}
  kneading_machines: {en: kneading machine, de: Knetmaschine}
  sugarcane_breakers: {en: sugarcane breaker, de: Zuckerrohrbrecher}
  sugarcane_mills: {en: sugarcane mill, de: Zuckerrohrmühle}
  paraffin_filter_presses: {en: paraffin filter press, de: Paraffinfilterpresse}
  rotary_furnaces: {en: rotary furnace, de: Drehofen}
  couch_rolls: {en: couch roll, de: Gautsche}
  paper_calenders: {en: paper calender, de: Papierkalander}
  wet_presses: {en: wet press, de: Nasspresse}
  radial_pumps: {en: radial pump, de: Radialpumpe}
  centrifugal_pumps_light: {en: centrifugal pump (light liquid), de: Kreiselpumpe (leichte Flüssigkeit)}
  centrifugal_pumps_viscous: {en: centrifugal pump (viscous liquid), de: Kreiselpumpe (zähe Flüssigkeit)}
  gear_and_vane_pumps: {en: gear or vane pump, de: Zahnrad- oder Flügelzellenpumpe}
  piston_pumps: {en: "piston, plunger or press pump", de: "Kolben-, Plunger- oder Presspumpe"}
  agitators_light_liquid: {en: agitator (light liquid), de: Rührwerk (leichte Flüssigkeit)}
  agitators_viscous_liquid: {en: agitator (viscous liquid), de: Rührwerk (zähe Flüssigkeit)}
  agitators_constant_density: {en: agitator (constant density), de: Rührwerk (konstante Dichte)}
  agitators_variable_density: {en: agitator (variable density), de: Rührwerk (veränderliche Dichte)}
  textile_winders: {en: textile winder, de: Textilwickler}
  printing_and_dyeing_machines: {en: printing or dyeing machine, de: Druckerei- oder Färbereimaschine}
  textile_shredders: {en: textile shredder, de: Reißwolf}
  light_fans: {en: light-weight fan, de: leichter Lüfter}
  large_fans: {en: large fan, de: Großventilator}
  centrifugal_fans: {en: centrifugal fan, de: Zentrifugalventilator}
  industrial_fans: {en: industrial fan, de: Industrieventilator}
  rotary_blowers: {en: rotary blower, de: Drehkolbengebläse}
  axial_and_radial_fans: {en: axial or radial fan, de: Axial- oder Radialventilator}
  cooling_tower_fans: {en: cooling tower fan, de: Kühlturmlüfter}
  rakes: {en: rake, de: Rechen}
  worm_pumps: {en: worm pump, de: Schneckenpumpe}
  concentrators: {en: concentrator, de: Eindicker}
  wastewater_mixers: {en: wastewater mixer, de: Abwassermischer}
  aerators: {en: aerator, de: Belüfter}
  machine_tool_shears: {en: machine tool shear, de: Tafelschere}
  dressing_rollers: {en: dressing roller, de: Richtwalze}
  bending_machines: {en: bending machine, de: Biegemaschine}
  punching_machines: {en: punching machine, de: Stanze}
  levelling_machines: {en: levelling machine, de: Richtmaschine}
  hammers: {en: hammer, de: Hammer}
  presses: {en: press, de: Presse}
  forging_presses: {en: forging press, de: Schmiedepresse}
  passenger_transport: {en: transport of persons, de: Personenbeförderung}
  rock_crushers: {en: rock crusher, de: Steinbrecher}
  rolling_mill_drives: {en: rolling mill, de: Walzwerk}
  pump: {en: pump, de: Pumpe}
  dosing_pump: {en: dosing pump, de: Dosierpumpe}
  centrifugal_pump: {en: centrifugal pump, de: Kreiselpumpe}
  process_pump: {en: process pump, de: Prozesspumpe}
  chemical_pump: {en: chemical pump, de: Chemiepumpe}
  fire_pump: {en: fire pump, de: Feuerlöschpumpe}
  compressor: {en: compressor, de: Verdichter}
  fan: {en: fan, de: Ventilator}
  conveyor: {en: conveyor, de: Förderer}
  belt_conveyor: {en: belt conveyor, de: Gurtförderer}
  crane: {en: crane, de: Kran}
  hoist: {en: hoist, de: Hebezeug}
  winch: {en: winch, de: Winde}
  elevator: {en: lift, de: Aufzug}
  running_gear: {en: running gear, de: Fahrwerk}
  mill: {en: mill, de: Mühle}
  mixer: {en: mixer, de: Mischer}
  agitator: {en: agitator, de: Rührwerk}
  winder: {en: winder, de: Wickler}
  calender: {en: calender, de: Kalander}
  paper_machine: {en: paper machine, de: Papiermaschine}
  shears: {en: shears, de: Schere}
  shredder: {en: shredder, de: Schredder}
  steel_mill: {en: steel mill, de: Stahlwerk}
  machine_tool: {en: machine tool, de: Werkzeugmaschine}
  gearbox: {en: gearbox, de: Getriebe}
  capper: {en: capper, de: Verschließer}
  wind_turbine: {en: wind turbine, de: Windkraftanlage}
  servo_axis: {en: servo axis, de: Servoachse}
  positioning_axis: {en: positioning axis, de: Positionierachse}
  ball_screw: {en: ball screw, de: Kugelgewindetrieb}
  toothed_belt: {en: toothed belt, de: Zahnriemen}
  main_spindle: {en: main spindle, de: Hauptspindel}
  encoder: {en: encoder, de: Drehgeber}
  servo_hydraulics: {en: servo-hydraulic drive, de: Servohydraulik}
  wheel_loader: {en: wheel loader, de: Radlader}
  compact_loader: {en: compact loader, de: Kompaktlader}
  hydraulic_excavator: {en: hydraulic excavator, de: Hydraulikbagger}
  mobile_crane: {en: mobile crane, de: Mobilkran}
  grader: {en: grader, de: Grader}
  vibration_roller: {en: vibration roller, de: Vibrationswalze}
  forklift_truck: {en: forklift truck, de: Gabelstapler}
  concrete_mixer_truck: {en: concrete mixer truck, de: Fahrmischer}
  concrete_pump: {en: concrete pump, de: Betonpumpe}
  asphalt_finisher: {en: asphalt finisher, de: Asphaltfertiger}
  concrete_cutter: {en: concrete cutter, de: Betonschneider}
  road_milling_machine: {en: road milling machine, de: Straßenfräse}
  hydrostatic_drive: {en: hydrostatic drive, de: hydrostatischer Antrieb}
  reciprocating: {en: reciprocating, de: Hubkolben}
  carrying_people: {en: carrying people, de: mit Personenbeförderung}
  heavy_duty: {en: heavy duty, de: Schwerlast}
  food: {en: food industry, de: Lebensmittelindustrie}
  chemical: {en: chemical industry, de: chemische Industrie}

# Each is shown with the name of the key that it concerns.
notices:
  order_differs:
    en: "The order code states {{ value }}, but the drive has another figure. The checks use the drive's, so the verdict is not one on the code as written."
    de: "Die Bestellangabe nennt {{ value }}, der Antrieb aber einen anderen Wert. Geprüft ist der des Antriebs; das Urteil gilt also nicht für die Bestellangabe, wie sie geschrieben ist."
  order_turned:
    en: "The verdict is on {{ text }}, which has the bores the other way round."
    de: "Das Urteil gilt für {{ text }}; dort sind die Bohrungen vertauscht."
  order_unread:
    en: "Not taken as input, and so not checked as written: {{ text }}. The checks use the drive's data alone."
    de: "Nicht als Eingabe übernommen und daher so nicht geprüft: {{ text }}. Die Nachweise beruhen allein auf den Daten des Antriebs."
  implausible:
    en: "{{ value }} is unusual: most drives lie between {{ low }} and {{ high }}. Check number and unit."
    de: "{{ value }} ist ungewöhnlich: Üblich sind {{ low }} bis {{ high }}. Bitte Zahl und Einheit prüfen."
  decimal_mark:
    en: "“{{ text }}” was read as {{ read }}, not {{ other }}, following the other numbers."
    de: "„{{ text }}“ wurde nach dem Muster der übrigen Zahlen als {{ read }} gelesen, nicht als {{ other }}."
  unit_assumed:
    en: "The fraction “{{ text }}” has no unit and was given the unit “{{ unit }}”."
    de: "Der Bruch „{{ text }}“ hat keine Einheit und erhielt die Einheit „{{ unit }}“."
  maybe_inches:
    en: "“{{ text }}” has no unit and was read as millimetres. If you mean inches, add “in”."
    de: "„{{ text }}“ hat keine Einheit und wurde als Millimeter gelesen. Für Zoll bitte „in“ anfügen."
  below_other:
    en: "{{ value }} is less than the rated torque of {{ other_value }}. Check both."
    de: "{{ value }} liegt unter dem Nenndrehmoment von {{ other_value }}. Bitte beide prüfen."
  two_peaks:
    en: "Peak torque and peak ratio disagree. The larger peak counts: {{ taken }}, not {{ other }}."
    de: "Spitzendrehmoment und Verhältnis widersprechen sich. Es gilt der größere Wert: {{ taken }} statt {{ other }}."
  two_fits:
    en: "Two fits were given. The looser one counts for both shafts: {{ taken }}, not {{ other }}."
    de: "Zwei Passungen sind angegeben. Für beide Wellen gilt die losere: {{ taken }} statt {{ other }}."
  fit_borrowed:
    en: "This shaft has no stated fit and was given the other's, {{ fit }}. State it if it is looser."
    de: "Für diese Welle fehlt die Passung; angesetzt ist die der anderen, {{ fit }}. Bitte angeben, falls sie loser ist."
  other_product:
    en: This input does not apply to the chosen product and has no effect.
    de: Diese Angabe betrifft das gewählte Produkt nicht und bleibt ohne Wirkung.
  frame_differs:
    en: "The given {{ given }} counts, although frame {{ frame }} usually has {{ usual }}."
    de: "Es gilt die Angabe {{ given }}, obwohl Baugröße {{ frame }} üblicherweise {{ usual }} hat."
  frame_poles:
    en: "The shaft of frame {{ frame }} depends on the number of poles, which the speed does not tell. Write “{{ frame }}/4” for four poles, or give the diameter."
    de: "Die Welle der Baugröße {{ frame }} hängt von der Polzahl ab, die aus der Drehzahl nicht folgt. Bitte „{{ frame }}/4“ für vier Pole schreiben oder den Durchmesser angeben."
  frame_special:
    en: "Frame {{ frame }} has special dimensions. Give the shaft diameter."
    de: "Baugröße {{ frame }} hat Sondermaße. Bitte den Wellendurchmesser angeben."
  frame_larger:
    en: "The shaft was taken as {{ usual }}. The strongest motors of frame {{ frame }} have {{ larger }}."
    de: "Die Welle wurde mit {{ usual }} angesetzt. Die stärksten Motoren der Baugröße {{ frame }} haben {{ larger }}."
  application_unknown:
    en: "“{{ text }}” is not a known machine and is treated as if none had been named."
    de: "„{{ text }}“ ist keine bekannte Maschine und wird behandelt, als wäre keine genannt."
  application_unknown_near:
    en: "“{{ text }}” is not a known machine and is treated as if none had been named. Did you mean “{{ suggestion }}”?"
    de: "„{{ text }}“ ist keine bekannte Maschine und wird behandelt, als wäre keine genannt. Meinten Sie „{{ suggestion }}“?"
  application_partly_known:
    en: "In “{{ text }}”, “{{ words }}” was not understood. Check that it does not mean a harder duty."
    de: "In „{{ text }}“ wurde „{{ words }}“ nicht verstanden. Bitte prüfen, ob ein härterer Betrieb gemeint ist."
  application_partly_known_near:
    en: "In “{{ text }}”, “{{ words }}” was not understood. Did you mean “{{ suggestion }}”?"
    de: "In „{{ text }}“ wurde „{{ words }}“ nicht verstanden. Meinten Sie „{{ suggestion }}“?"
