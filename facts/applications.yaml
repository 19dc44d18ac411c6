# The machines that `application` recognises. A phrase matches if all its words occur, in any order, singular or
# plural; it gives way to a longer phrase whose words stand together; what remains is merged.
#   rows       keys of kb/factors/operating_factors.yaml (Drive Technology 2023/24, p. 19)
#   machines   rows of the table for hydrostatic drives (p. 15)
#   tags       what rules ask about; they are listed at application_tags in vocabulary/drive.yaml
#   alone      phrases that count only as the whole text
#   qualifier  the entry is not a machine by itself
# Which everyday word belongs to which row is our own policy.

# Words that say nothing about the duty.
neutral: [a, the, no, nr, number, unit, set, drive, driven, motor, machine, main, auxiliary, standby, spare,
          new, old, line, plant, station, type, stage, axis, left, right, north, south, east, west, electric,
          hydraulic, vertical, horizontal, air, water, cooling, supply, exhaust, feed, liquid, der, die, das,
          Antrieb, Maschine, Anlage, Haupt, Reserve, Linie, Halle, Stufe, Achse, links, rechts, Nord, Süd,
          Ost, Luft, Abluft, Zuluft, Wasser, Kühlwasser]
# Words that part one machine from another.
links: [of, for, with, and, or, in, on, at, via, für, mit, und, oder, über]

applications:

  # Construction machines
  manoeuvre_hoists:
    rows: [manoeuvre_hoists]
    tags: [crane]
    en: [manoeuvre hoist, manoeuvring winch, shunting winch]
    de: [Manövrierwinde, Rangierwinde]
  swing_gears:
    rows: [swing_gears]
    tags: [crane]
    en: [swing gear, slewing gear, slewing drive, slew drive]
    de: [Schwenkwerk, Drehwerk]
  miscellaneous_winches:
    rows: [miscellaneous_winches]
    tags: [crane]
    en: [miscellaneous winch]
    de: [sonstige Winde]
  cable_winches:
    rows: [cable_winches]
    tags: [crane]
    en: [cable winch, rope winch, filters cable winches]
    de: [Seilwinde, Kabelwinde]
    alone: [filter]
  multi_bucket_excavators:
    rows: [multi_bucket_excavators]
    tags: [heavy_duty]
    en: [multi-bucket excavator, bucket chain excavator, bucket ladder dredger]
    de: [Eimerkettenbagger]
  caterpillar_running_gears:
    rows: [caterpillar_running_gears]
    en: [caterpillar running gear, crawler drive, track drive]
    de: [Raupenfahrwerk]
  impellers:
    rows: [impellers]
    tags: [heavy_duty]
    en: [bucket wheel, bucket wheel excavator]
    de: [Schaufelrad, Schaufelradbagger]
    alone: [impeller]
  cutter_drives:
    rows: [cutter_drives]
    tags: [heavy_duty]
    en: [cutter drive, cutter head]
    de: [Schneidkopfantrieb, Schneidkopf]
  construction_elevators:
    rows: [construction_elevators]
    tags: [crane]
    en: [construction elevator, construction hoist, builder's hoist]
    de: [Bauaufzug, Bauaufzüge]

  # Conveyors
  bucket_elevators:
    rows: [bucket_elevators]
    tags: [conveyor]
    en: [bucket elevator, bucket conveyor]
    de: [Becherwerk, Becherförderer]
  conveyor_elevators:
    rows: [conveyor_elevators]
    tags: [conveyor, crane]
    en: [goods lift, freight elevator, goods elevator]
    de: [Lastenaufzug, Lastaufzug, Lastenaufzüge]
  hauling_winches:
    rows: [hauling_winches]
    tags: [conveyor, crane]
    en: [hauling winch]
    de: [Förderhaspel, Förderwinde]
  apron_conveyors:
    rows: [apron_conveyors]
    tags: [conveyor]
    en: [apron conveyor, apron feeder]
    de: [Gliederbandförderer]
  boom_plate_bucket_conveyors:
    rows: [boom_plate_bucket_conveyors]
    tags: [conveyor]
    en: [boom plate bucket conveyor]
    de: [Gurttaschenbecherwerk]
  rotary_conveyors:
    rows: [rotary_conveyors]
    tags: [conveyor]
    en: [rotary conveyor, circular conveyor]
    de: [Kreisförderer]
  steel_plate_conveyors:
    rows: [steel_plate_conveyors]
    tags: [conveyor]
    en: [steel plate conveyor, plate conveyor, slat conveyor]
    de: [Plattenband, Plattenbandförderer, Plattenbänder]
  worm_conveyors:
    rows: [worm_conveyors]
    tags: [conveyor]
    en: [screw conveyor, worm conveyor, auger, screw feeder]
    de: [Schneckenförderer, Förderschnecke]
  steel_belt_conveyors:
    rows: [steel_belt_conveyors]
    tags: [conveyor]
    en: [steel belt conveyor]
    de: [Stahlbandförderer]
  inclined_lifts:
    rows: [inclined_lifts]
    tags: [conveyor, crane]
    en: [inclined lift, inclined hoist, skip hoist]
    de: [Schrägaufzug, Schrägaufzüge]
  shaking_slides:
    rows: [shaking_slides]
    tags: [conveyor]
    en: [shaking slide, shaker conveyor, vibrating conveyor, vibratory conveyor, vibrating feeder]
    de: [Schüttelrutsche, Schwingförderer, Schwingrinne]

  # Generators
  frequency_converters:
    rows: [frequency_converters]
    tags: [generator, periodic]
    en: [rotary frequency converter, rotary converter]
    de: [Frequenzumformer]
    alone: [frequency converter]
  generators:
    rows: [generators]
    tags: [generator, periodic]
    en: [generator, alternator, generator set, genset, gen set, generating set, emergency generator, CHP unit]
    de: [Generator, Stromerzeuger, Stromaggregat, Notstromaggregat, Blockheizkraftwerk, BHKW]

  # Rubber and nylon industry
  rubber_calenders:
    rows: [rubber_calenders]
    en: [rubber calender, rubber calander, rubber rolling mill, rubber mill]
    de: [Gummikalander, Gummiwalzwerk]
  rubber_mixers:
    rows: [rubber_mixers]
    tags: [agitator]
    en: [rubber mixer, plastics mixer]
    de: [Gummimischer, Kunststoffmischer]
  extruders:
    rows: [extruders]
    en: [extruder, extrusion machine, screw extruder]
    de: [Extruder]

  # Lifters and cranes
  steelworks_bridge_cranes:
    rows: [steelworks_bridge_cranes]
    tags: [crane, heavy_duty]
    en: [steelworks crane, steel mill crane, ladle crane, bridge crane for steel industry]
    de: [Hüttenwerkskran, Stahlwerkskran, Gießkran]
  heavy_load_cranes:
    rows: [heavy_load_cranes]
    tags: [crane, heavy_duty]
    en: [heavy load crane, heavy duty crane]
    de: [Schwerlastkran]
  crane_running_gears:
    rows: [crane_running_gears]
    tags: [crane]
    en: [crane running gear, crane travel, travelling gear, travel gear, trolley drive]
    de: [Kranfahrwerk, Katzfahrwerk]
  lifting_gears:
    rows: [lifting_gears]
    tags: [crane]
    en: [lifting gear, hoisting gear, hoist gear, luffing gear]
    de: [Hubwerk, Hubantrieb, Einziehwerk]

  # Woodworking machinery
  planing_machines:
    rows: [planing_machines]
    en: [planing machine, planer]
    de: [Hobelmaschine]
  barking_machines:
    rows: [barking_machines]
    en: [barking machine, debarker, barking drum]
    de: [Entrindungsmaschine, Entrindungstrommel]
  saw_frames:
    rows: [saw_frames]
    en: [saw frame, frame saw, gang saw]
    de: [Sägegatter, Gattersäge]

  # Compressors
  centrifugal_compressors:
    rows: [centrifugal_compressors]
    tags: [compressor]
    en: [centrifugal compressor, radial compressor]
    de: [Kreiselverdichter, Kreiselkompressor, Radialverdichter, Radialkompressor]
  rotary_compressors:
    rows: [rotary_compressors]
    tags: [compressor]
    en: [rotary compressor, screw compressor, rotary screw compressor, vane compressor, scroll compressor]
    de: [Rotationsverdichter, Rotationskompressor, Schraubenverdichter, Schraubenkompressor]
  turbo_compressors:
    rows: [turbo_compressors]
    tags: [compressor, turbo]
    en: [turbo compressor, turbocompressor, axial compressor]
    de: [Turboverdichter, Turbokompressor, Axialverdichter]
  piston_compressors:
    rows: [piston_compressors]
    tags: [compressor, periodic]
    en: [piston compressor, reciprocating compressor, recip compressor, diaphragm compressor]
    de: [Kolbenverdichter, Kolbenkompressor, Hubkolbenverdichter, Kolben Verdichter, Membranverdichter,
         Membrankompressor]

  # Metal industry
  wire_pulls:
    rows: [wire_pulls]
    en: [wire pull]
    de: [Drahtzug, Drahtzüge]
  metal_winders:
    rows: [metal_winders]
    tags: [winder]
    en: [wire winder, wire reel]
    de: [Drahthaspel]
  winding_drums:
    rows: [winding_drums]
    tags: [winder]
    en: [winding drum]
    de: [Wickeltrommel, Aufwickeltrommel]
  wire_drawing_machines:
    rows: [wire_drawing_machines]
    en: [wire drawing machine, wire drawing, drawing bench]
    de: [Drahtziehmaschine, Drahtziehbank]
  plate_shears:
    rows: [plate_shears]
    tags: [heavy_duty]
    en: [plate shear]
    de: [Blechschere]
  block_pushers:
    rows: [block_pushers]
    tags: [heavy_duty]
    en: [block pusher, ingot pusher]
    de: [Blockdrücker]
  blooming_and_slabbing:
    rows: [blooming_and_slabbing]
    tags: [heavy_duty]
    en: [blooming mill, slabbing mill, blooming and slabbing]
    de: [Blockstraße, Brammenstraße]
  descalers:
    rows: [descalers]
    tags: [heavy_duty]
    en: [descaler, de-scaler, scale breaker]
    de: [Entzunderer, Zunderbrecher]
  hot_rolling_mills:
    rows: [hot_rolling_mills]
    tags: [heavy_duty]
    en: [hot rolling mill, hot strip mill]
    de: [Warmwalzwerk]
  cold_rolling_mills:
    rows: [cold_rolling_mills]
    tags: [heavy_duty]
    en: [cold rolling mill]
    de: [Kaltwalzwerk]
  billet_shears:
    rows: [billet_shears]
    tags: [heavy_duty]
    en: [billet shear]
    de: [Knüppelschere]
  plugging_machines:
    rows: [plugging_machines]
    tags: [heavy_duty]
    en: [plugging machine]
    de: [Stopfmaschine]
  continuous_casting_machines:
    rows: [continuous_casting_machines]
    tags: [heavy_duty]
    en: [continuous casting machine, continuous casting, continuous caster]
    de: [Stranggießanlage, Stranggussanlage]
  shifting_devices:
    rows: [shifting_devices]
    tags: [heavy_duty]
    en: [shifting device]
    de: [Verschiebevorrichtung]
  heavy_roller_tables:
    rows: [heavy_roller_tables]
    tags: [heavy_duty]
    en: [roller table, heavy roller table]
    de: [Rollgang, Rollgänge]

  # Mixers
  mixers_constant_density:
    rows: [mixers_constant_density]
    tags: [agitator]
    en: [constant density mixer]
    de: [Mischer konstante Dichte]
  mixers_variable_density:
    rows: [mixers_variable_density]
    tags: [agitator]
    en: [variable density mixer]
    de: [Mischer veränderliche Dichte]

  # Grinders
  centrifugal_mills:
    rows: [centrifugal_mills]
    tags: [mill]
    en: [centrifugal mill]
    de: [Schleudermühle, Zentrifugalmühle]
  beater_mills:
    rows: [beater_mills]
    tags: [mill]
    en: [beater mill]
    de: [Schlagmühle, Schlägermühle]
  autogenous_mills:
    rows: [autogenous_mills]
    tags: [mill, heavy_duty]
    en: [autogenous mill]
    de: [Autogenmühle]
  hammer_and_ball_mills:
    rows: [hammer_and_ball_mills]
    tags: [mill, heavy_duty]
    en: [ball mill, hammer mill, hammer and ball mill, SAG mill, cement mill]
    de: [Kugelmühle, Hammermühle, Zementmühle]

  # Food industry
  sugarcane_harvesters:
    rows: [sugarcane_harvesters]
    tags: [food]
    en: [sugarcane harvester, sugar cane harvester, cane cutter]
    de: [Zuckerrohrschneider]
  sugar_beet_harvesters:
    rows: [sugar_beet_harvesters]
    tags: [food]
    en: [sugar beet harvester, beet cutter]
    de: [Zuckerrübenschneider]
  sugar_beet_washing:
    rows: [sugar_beet_washing]
    tags: [food]
    en: [sugar beet washing, sugar beet washer, beet washer]
    de: [Zuckerrübenwäsche, Rübenwäsche]
  kneading_machines:
    rows: [kneading_machines]
    tags: [food]
    en: [kneading machine, kneader, dough kneader]
    de: [Knetmaschine, Kneter, Teigkneter]
  sugarcane_breakers:
    rows: [sugarcane_breakers]
    tags: [food, crusher]
    en: [sugarcane breaker, sugar cane breaker, sugarcane crusher, cane crusher]
    de: [Zuckerrohrbrecher]
  sugarcane_mills:
    rows: [sugarcane_mills]
    tags: [food, mill]
    en: [sugarcane mill, sugar cane mill, cane mill]
    de: [Zuckerrohrmühle]

  # Oil industry
  paraffin_filter_presses:
    rows: [paraffin_filter_presses]
    en: [paraffin filter press, filter press]
    de: [Paraffinfilterpresse, Filterpresse]
  rotary_furnaces:
    rows: [rotary_furnaces]
    tags: [heavy_duty]
    en: [rotary furnace, rotary kiln, kiln]
    de: [Drehofen, Drehrohrofen, Drehöfen]

  # Paper machines
  couch_rolls:
    rows: [couch_rolls]
    en: [couch roll]
    de: [Gautsche, Gautschwalze]
  paper_calenders:
    rows: [paper_calenders]
    en: [paper calender]
    de: [Papierkalander]
  wet_presses:
    rows: [wet_presses]
    en: [wet press]
    de: [Nasspresse]

  # Pumps
  radial_pumps:
    rows: [radial_pumps]
    tags: [pump]
    en: [radial pump]
    de: [Radialpumpe]
  centrifugal_pumps_light:
    rows: [centrifugal_pumps_light]
    tags: [pump]
    en: [centrifugal pump light liquid, centrifugal water pump, cooling water pump, chilled water pump,
         circulating pump, circulation pump, condensate pump, boiler feed pump, feed water pump]
    de: [Kreiselpumpe leichte Flüssigkeit, Kühlwasserpumpe, Umwälzpumpe, Kondensatpumpe, Kesselspeisepumpe,
         Speisewasserpumpe]
  centrifugal_pumps_viscous:
    rows: [centrifugal_pumps_viscous]
    tags: [pump]
    en: [centrifugal pump viscous liquid, viscous pump, slurry pump, sludge pump, dredge pump, pulp pump]
    de: [Kreiselpumpe zähe Flüssigkeit, Schlammpumpe, Dickstoffpumpe, Baggerpumpe]
  gear_and_vane_pumps:
    rows: [gear_and_vane_pumps]
    tags: [pump]
    en: [gear pump, vane pump, gear and vane pump]
    de: [Zahnradpumpe, Flügelzellenpumpe, Flügelpumpe]
  piston_pumps:
    rows: [piston_pumps]
    tags: [pump, periodic]
    en: [piston pump, plunger pump, press pump, reciprocating pump, triplex pump, diaphragm pump, mud pump,
         axial piston pump, radial piston pump]
    de: [Kolbenpumpe, Plungerpumpe, Presspumpe, Membranpumpe, Axialkolbenpumpe, Radialkolbenpumpe]

  # Agitators
  agitators_light_liquid:
    rows: [agitators_light_liquid]
    tags: [agitator]
    en: [light liquid agitator]
    de: [Rührwerk leichte Flüssigkeit]
  agitators_viscous_liquid:
    rows: [agitators_viscous_liquid]
    tags: [agitator]
    en: [viscous liquid agitator]
    de: [Rührwerk zähe Flüssigkeit]
  agitators_constant_density:
    rows: [agitators_constant_density]
    tags: [agitator]
    en: [constant density agitator]
    de: [Rührwerk konstante Dichte]
  agitators_variable_density:
    rows: [agitators_variable_density]
    tags: [agitator]
    en: [variable density agitator]
    de: [Rührwerk veränderliche Dichte]

  # Textile industry
  textile_winders:
    rows: [textile_winders]
    tags: [winder]
    en: [textile winder, yarn winder]
    de: [Textilwickler, Spulmaschine]
  printing_and_dyeing_machines:
    rows: [printing_and_dyeing_machines]
    en: [dyeing machine, textile printing machine, printing and dyeing machine]
    de: [Färbemaschine, Färbereimaschine, Textildruckmaschine]
  textile_shredders:
    rows: [textile_shredders]
    en: [textile shredder]
    de: [Reißwolf]

  # Fans, ventilators and blowers
  light_fans:
    rows: [light_fans]
    tags: [fan]
    en: [light-weight fan, lightweight fan, light fan, small fan]
    de: [leichter Lüfter, Kleinlüfter]
  large_fans:
    rows: [large_fans]
    tags: [fan]
    en: [large fan, induced draught fan, induced draft fan, ID fan, mine fan]
    de: [Großventilator, großer Lüfter, großer Ventilator, Saugzuggebläse, Saugzug, Grubenlüfter]
  centrifugal_fans:
    rows: [centrifugal_fans]
    tags: [fan]
    en: [centrifugal fan, centrifugal blower]
    de: [Zentrifugalventilator, Zentrifugallüfter]
  industrial_fans:
    rows: [industrial_fans]
    tags: [fan]
    en: [industrial fan]
    de: [Industrieventilator, Industrielüfter]
  rotary_blowers:
    rows: [rotary_blowers]
    tags: [fan]
    en: [rotary blower, Roots blower, lobe blower, rotary piston blower]
    de: [Drehkolbengebläse, Rootsgebläse]
  axial_and_radial_fans:
    rows: [axial_and_radial_fans]
    tags: [fan]
    en: [axial fan, radial fan, axial radial fan, axial blower, radial blower]
    de: [Axialventilator, Radialventilator, Axiallüfter, Radiallüfter, Axialgebläse, Radialgebläse]
  cooling_tower_fans:
    rows: [cooling_tower_fans]
    tags: [fan, cooling_tower]
    en: [cooling tower fan, cooling tower]
    de: [Kühlturmlüfter, Kühlturmventilator, Kühlturm]

  # Wastewater treatment plants
  rakes:
    rows: [rakes]
    en: [rake, bar screen]
    de: [Rechen]
  worm_pumps:
    rows: [worm_pumps]
    tags: [pump]
    en: [worm pump, Archimedes screw, Archimedean screw pump]
    de: [Schneckenpumpe]
  concentrators:
    rows: [concentrators]
    en: [concentrator, thickener]
    de: [Eindicker]
  wastewater_mixers:
    rows: [wastewater_mixers]
    tags: [agitator]
    en: [wastewater mixer, sewage mixer]
    de: [Abwassermischer]
  aerators:
    rows: [aerators]
    en: [aerator]
    de: [Belüfter, Oberflächenbelüfter]

  # Machine tools
  machine_tool_shears:
    rows: [machine_tool_shears]
    tags: [machine_tool]
    en: [machine tool shear, scissors]
    de: [Tafelschere]
  dressing_rollers:
    rows: [dressing_rollers]
    tags: [machine_tool]
    en: [dressing roller, straightening roll]
    de: [Richtwalze]
  bending_machines:
    rows: [bending_machines]
    tags: [machine_tool]
    en: [bending machine]
    de: [Biegemaschine]
  punching_machines:
    rows: [punching_machines]
    tags: [machine_tool]
    en: [punching machine, hole punching machine, punch press, punch]
    de: [Stanze, Stanzmaschine, Lochstanze]
  levelling_machines:
    rows: [levelling_machines]
    tags: [machine_tool]
    en: [levelling machine, leveling machine, leveller, straightening machine]
    de: [Richtmaschine]
  hammers:
    rows: [hammers]
    tags: [machine_tool]
    en: [hammer, forging hammer]
    de: [Hammer, Schmiedehammer, Hämmer]
  presses:
    rows: [presses]
    tags: [machine_tool]
    en: [press]
    de: [Presse]
  forging_presses:
    rows: [forging_presses]
    tags: [machine_tool, heavy_duty]
    en: [forging press]
    de: [Schmiedepresse]

  # Other
  passenger_transport:
    rows: [passenger_transport]
    tags: [passenger, crane]
    en: [passenger lift, passenger elevator, passenger transport, transport of persons, escalator,
         moving walkway, ski lift, chair lift, cable car, ropeway, funicular]
    de: [Personenaufzug, Personenbeförderung, Personentransport, Rolltreppe, Fahrtreppe, Seilbahn, Skilift,
         Sessellift, Personenaufzüge]
  rock_crushers:
    rows: [rock_crushers]
    tags: [crusher, heavy_duty]
    en: [rock crusher, crusher, stone crusher, jaw crusher, cone crusher, impact crusher, hammer crusher]
    de: [Steinbrecher, Brecher, Backenbrecher, Kegelbrecher, Prallbrecher, Hammerbrecher]
  rolling_mill_drives:
    rows: [rolling_mill_drives]
    tags: [heavy_duty]
    en: [rolling mill, rolling mill drive]
    de: [Walzwerk, Walzwerksantrieb, Walzgerüst]

  # Words that fit several rows. The rules take the most severe.
  pump:
    rows: [radial_pumps, centrifugal_pumps_light, centrifugal_pumps_viscous, gear_and_vane_pumps,
           piston_pumps, worm_pumps]
    tags: [pump]
    en: [pump, water pump, oil pump, vacuum pump, screw pump, hydraulic pump, progressive cavity pump,
         lobe pump, booster pump, lift pump, sewage pump, transfer pump]
    de: [Pumpe, Wasserpumpe, Ölpumpe, Vakuumpumpe, Hydraulikpumpe, Schraubenspindelpumpe,
         Exzenterschneckenpumpe, Drehkolbenpumpe, Abwasserpumpe]
  dosing_pump:
    rows: [piston_pumps, gear_and_vane_pumps]
    tags: [pump, periodic]
    en: [dosing pump, metering pump]
    de: [Dosierpumpe]
  centrifugal_pump:
    rows: [centrifugal_pumps_light, centrifugal_pumps_viscous]
    tags: [pump]
    en: [centrifugal pump]
    de: [Kreiselpumpe, Zentrifugalpumpe]
  process_pump:
    rows: [centrifugal_pumps_light, centrifugal_pumps_viscous]
    tags: [pump, process_pump]
    en: [process pump, refinery pump, API pump]
    de: [Prozesspumpe, Raffineriepumpe]
  chemical_pump:
    rows: [centrifugal_pumps_light, centrifugal_pumps_viscous]
    tags: [pump, process_pump, chemical]
    en: [chemical pump, acid pump]
    de: [Chemiepumpe, Chemienormpumpe, Säurepumpe]
  fire_pump:
    rows: [radial_pumps, centrifugal_pumps_light]
    tags: [pump, fire_pump]
    en: [fire pump, fire water pump, firewater pump, fire fighting pump, firefighting pump,
         fire extinguishing pump, sprinkler pump]
    de: [Feuerlöschpumpe, Löschwasserpumpe, Sprinklerpumpe, Löschpumpe]
  compressor:
    rows: [centrifugal_compressors, rotary_compressors, turbo_compressors, piston_compressors]
    tags: [compressor]
    en: [compressor, gas compressor]
    de: [Verdichter, Kompressor]
  fan:
    rows: [light_fans, large_fans, centrifugal_fans, industrial_fans, rotary_blowers, axial_and_radial_fans,
           cooling_tower_fans]
    tags: [fan]
    en: [fan, blower, ventilator, exhauster]
    de: [Ventilator, Lüfter, Gebläse]
  conveyor:
    rows: [bucket_elevators, apron_conveyors, belt_conveyors_bulk, boom_plate_bucket_conveyors,
           rotary_conveyors, steel_plate_conveyors, worm_conveyors, steel_belt_conveyors, conveyors,
           belt_conveyors_second, shaking_slides]
    tags: [conveyor]
    en: [conveyor, conveyer, chain conveyor, roller conveyor]
    de: [Förderer, Förderanlage, Fördermaschine, Kettenförderer, Rollenförderer]
  belt_conveyor:
    rows: [belt_conveyors_bulk, belt_conveyors_second]
    tags: [conveyor]
    en: [belt conveyor, rubber belt conveyor, rubber belt conveyor bulk]
    de: [Gurtförderer, Gurtbandförderer, Bandförderer, Förderband, Transportband, Förderbänder]
  crane:
    rows: [steelworks_bridge_cranes, heavy_load_cranes, crane_running_gears, lifting_gears]
    tags: [crane]
    en: [crane, bridge crane, overhead crane, gantry crane, tower crane]
    de: [Kran, Brückenkran, Portalkran, Laufkran, Turmdrehkran, Kräne]
  hoist:
    rows: [manoeuvre_hoists, lifting_gears]
    tags: [crane]
    en: [hoist, chain hoist, rope hoist, lifter, lifting table, scissor lift]
    de: [Hebezeug, Kettenzug, Seilzug, Hubtisch]
  winch:
    rows: [manoeuvre_hoists, miscellaneous_winches, cable_winches, hauling_winches]
    tags: [crane]
    en: [winch, windlass, capstan]
    de: [Winde, Ankerwinde]
  elevator:
    rows: [construction_elevators, conveyor_elevators, inclined_lifts, passenger_transport]
    tags: [crane, passenger]
    en: [lift, elevator]
    de: [Aufzug, Fahrstuhl, Aufzüge]
  running_gear:
    rows: [caterpillar_running_gears, crane_running_gears]
    tags: [crane]
    en: [running gear]
    de: [Fahrwerk]
  mill:
    rows: [centrifugal_mills, beater_mills, autogenous_mills, hammer_and_ball_mills, sugarcane_mills,
           rolling_mill_drives]
    tags: [mill]
    en: [mill, grinder, grinding mill, pulveriser, pulverizer]
    de: [Mühle, Mahlwerk]
  mixer:
    rows: [mixers_constant_density, mixers_variable_density, rubber_mixers, wastewater_mixers]
    tags: [agitator]
    en: [mixer, blender, concrete mixer]
    de: [Mischer, Betonmischer]
  agitator:
    rows: [agitators_light_liquid, agitators_viscous_liquid, agitators_constant_density,
           agitators_variable_density]
    tags: [agitator]
    en: [agitator, stirrer]
    de: [Rührwerk, Rührer]
  winder:
    rows: [metal_winders, winding_drums, textile_winders]
    tags: [winder]
    en: [winder, coiler, rewinder, unwinder, reel]
    de: [Wickler, Haspel, Aufwickler, Abwickler]
  calender:
    rows: [rubber_calenders, paper_calenders]
    en: [calender, calander]
    de: [Kalander]
  paper_machine:
    rows: [couch_rolls, paper_calenders, wet_presses]
    en: [paper machine]
    de: [Papiermaschine]
  shears:
    rows: [machine_tool_shears, plate_shears, billet_shears]
    en: [shears]
    de: [Schere]
  shredder:
    rows: [textile_shredders, rock_crushers]
    tags: [crusher]
    en: [shredder]
    de: [Schredder, Zerkleinerer]
  steel_mill:
    rows: [hot_rolling_mills, cold_rolling_mills, metal_industry_unnamed, rolling_mill_drives]
    tags: [heavy_duty]
    en: [steel mill, steelworks, metal industry]
    de: [Stahlwerk, Hüttenwerk]
  machine_tool:
    rows: [machine_tool_shears, dressing_rollers, bending_machines, punching_machines, levelling_machines,
           hammers, presses, forging_presses]
    tags: [machine_tool]
    en: [machine tool, lathe, milling machine, grinding machine, machining centre, machining center]
    de: [Werkzeugmaschine, Drehmaschine, Fräsmaschine, Schleifmaschine, Bearbeitungszentrum]

  # Machines without a row on p. 19
  gearbox:
    tags: [gearbox]
    en: [gearbox, gear box, gear unit, gear motor, geared motor, gear reducer, speed reducer, reducer,
         planetary gear]
    de: [Getriebe, Planetengetriebe]
  capper:
    tags: [capper]
    en: [capper, capping machine, bottle capper, capping head]
    de: [Verschließer, Verschließmaschine, Flaschenverschließer]
  wind_turbine:
    rows: [generators]
    tags: [generator, periodic]
    en: [wind turbine]
    de: [Windkraftanlage, Windenergieanlage]

  # Servo drives, p. 22 to 25
  servo_axis:
    tags: [servo]
    en: [servo axis, servo drive, servo, robot]
    de: [Servoachse, Servoantrieb, Roboter]
  positioning_axis:
    tags: [servo, positioning]
    en: [positioning axis, positioning, feed axis, linear axis, linear actuator, rotary table, indexing table]
    de: [Positionierachse, Positionierantrieb, Positionierung, Vorschubachse, Vorschubantrieb, Linearachse,
         Rundtisch]
    alone: [feed drive, linear unit]
  ball_screw:
    tags: [servo, positioning]
    en: [ball screw, ballscrew, ball screw spindle, lead screw, leadscrew, roller screw]
    de: [Kugelgewindetrieb, Kugelgewindespindel, Kugelumlaufspindel, Kugelrollspindel, Gewindespindel]
  toothed_belt:
    tags: [servo, positioning]
    en: [toothed belt, timing belt, belt axis]
    de: [Zahnriemen, Zahnriemenachse, Zahnriementrieb]
  main_spindle:
    tags: [servo, main_spindle, machine_tool]
    en: [main spindle, grinding spindle, milling spindle, machine tool spindle, tool spindle, work spindle]
    de: [Hauptspindel, Schleifspindel, Frässpindel, Werkzeugspindel, Arbeitsspindel]
  encoder:
    tags: [encoder]
    en: [encoder, shaft encoder, rotary encoder, incremental encoder, absolute encoder, resolver, tachometer,
         tacho, tacho generator, tachogenerator]
    de: [Drehgeber, Geber, Inkrementalgeber, Winkelgeber, Impulsgeber, Absolutwertgeber]
  servo_hydraulics:
    tags: [servo, servo_hydraulic]
    en: [servo-hydraulic drive, servo hydraulic, servo hydraulic pump, servo pump, servohydraulic]
    de: [Servohydraulik, Servopumpe, servohydraulischer Antrieb]

  # Hydrostatic drives, p. 15
  wheel_loader:
    machines: [wheel_loader]
    tags: [hydrostatic]
    en: [wheel loader, wheeled loader, front loader]
    de: [Radlader]
  compact_loader:
    machines: [compact_loader]
    tags: [hydrostatic]
    en: [compact loader, skid steer loader, skid steer]
    de: [Kompaktlader]
  hydraulic_excavator:
    machines: [hydraulic_excavator]
    tags: [hydrostatic]
    en: [hydraulic excavator, excavator, digger]
    de: [Hydraulikbagger, Bagger, Minibagger]
  mobile_crane:
    rows: [steelworks_bridge_cranes, heavy_load_cranes, crane_running_gears, lifting_gears]
    machines: [mobile_crane]
    tags: [hydrostatic, crane]
    en: [mobile crane, truck crane]
    de: [Mobilkran, Autokran]
  grader:
    machines: [grader]
    tags: [hydrostatic]
    en: [grader, motor grader]
    de: [Grader, Straßenhobel]
  vibration_roller:
    machines: [vibration_roller]
    tags: [hydrostatic]
    en: [vibration roller, vibratory roller, road roller]
    de: [Vibrationswalze, Straßenwalze]
  forklift_truck:
    machines: [forklift_truck]
    tags: [hydrostatic]
    en: [forklift truck, forklift, fork lift, fork lift truck, lift truck]
    de: [Gabelstapler, Stapler]
  concrete_mixer_truck:
    machines: [concrete_mixer_truck]
    tags: [hydrostatic]
    en: [concrete mixer truck, mixer truck]
    de: [Fahrmischer, Betonmischfahrzeug, Transportbetonmischer]
  concrete_pump:
    rows: [piston_pumps]
    machines: [concrete_pump]
    tags: [hydrostatic]
    en: [concrete pump]
    de: [Betonpumpe]
  asphalt_finisher:
    machines: [asphalt_finisher]
    tags: [hydrostatic]
    en: [asphalt finisher, asphalt paver, road paver, paver]
    de: [Asphaltfertiger, Straßenfertiger]
  concrete_cutter:
    machines: [concrete_cutter]
    tags: [hydrostatic]
    en: [concrete cutter, concrete saw]
    de: [Betonschneider, Fugenschneider]
  road_milling_machine:
    machines: [road_milling_machine]
    tags: [hydrostatic]
    en: [road milling machine, road mill, cold planer]
    de: [Straßenfräse, Kaltfräse]
  hydrostatic_drive:
    tags: [hydrostatic]
    en: [hydrostatic drive, hydrostatic, hydrostatic transmission]
    de: [hydrostatischer Antrieb, Hydrostat]

  # Words that name no machine, but add to the one beside them
  reciprocating:
    qualifier: true
    tags: [periodic]
    en: [reciprocating, piston, plunger, triplex, diaphragm]
    de: [Hubkolben, Kolben, Membran]
  sealed:
    qualifier: true
    tags: [sealed]
    en: [sealed, hermetic, hermetically sealed, sealless, mag drive, magnetic drive, magnetically coupled]
    de: [hermetisch, hermetische, dichtungslos, dichtungslose, magnetgekuppelt, magnetgekuppelte, Magnetkupplung]
  carrying_people:
    qualifier: true
    rows: [passenger_transport]
    tags: [passenger]
    en: [passenger, persons, people, man riding]
    de: [Personen]
  heavy_duty:
    qualifier: true
    tags: [heavy_duty]
    en: [heavy duty]
    de: [Schwerlast]
  food:
    qualifier: true
    tags: [food]
    en: [food, dairy, beverage, brewery]
    de: [Lebensmittel, Molkerei, Brauerei]
  chemical:
    qualifier: true
    tags: [chemical]
    en: [chemical, acid]
    de: [Chemie, Säure]
