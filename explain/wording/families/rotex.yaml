rules:
  rotex.rim_speed_material:
    en: Above 35 m/s only hubs of steel or nodular iron are allowed.
    de: Über 35 m/s sind nur Naben aus Stahl oder Sphäroguss zulässig.
  rotex.balancing:
    en: Above 30 m/s the coupling must be balanced dynamically.
    de: Über 30 m/s muss die Kupplung dynamisch gewuchtet werden.
  rotex.clamping_hub_balancing:
    en: Balancing is recommended for clamping hubs from 20 m/s.
    de: Für Klemmnaben wird ab 20 m/s das Wuchten empfohlen.
  rotex.flange_balancing:
    en: The rim of the flange runs faster than 30 m/s, so the coupling must be balanced dynamically.
    de: Der Flansch läuft am Umfang schneller als 30 m/s; die Kupplung muss daher dynamisch gewuchtet werden.
  rotex.half_shell_speed_limit:
    en: Half shell hubs may run up to 35 m/s, and no faster than their material allows. Conditions apply from 25 m/s.
    de: Halbschalennaben dürfen bis 35 m/s laufen, höchstens so schnell, wie ihr Werkstoff erlaubt. Ab 25 m/s gelten Auflagen.
  rotex.half_shell_keyless_speed:
    en: From 25 m/s, or above the listed speed, KTR must review the friction torque of hub 7.8.
    de: Ab 25 m/s oder über der Listendrehzahl muss KTR das Reibschlussmoment der Nabe 7.8 prüfen.
  rotex.half_shell_above_listed_speed:
    en: Page 46 allows hub 7.9 up to 35 m/s but the coupling only 25 m/s, as does page 31. Above the listed speed KTR must decide.
    de: Seite 46 erlaubt der Nabe 7.9 bis 35 m/s, der Kupplung aber wie Seite 31 nur 25 m/s. Über der Listendrehzahl muss KTR entscheiden.
  rotex.half_shell_keyed_speed:
    en: From 25 m/s, or above the listed speed, hub 7.9 must be balanced dynamically.
    de: Ab 25 m/s oder über der Listendrehzahl muss die Nabe 7.9 dynamisch gewuchtet werden.
  rotex.split_hub_speed:
    en: No speed is stated for split hubs. Above the 25 m/s of the other screwed hubs, ask KTR.
    de: Für SPLIT-Naben ist keine Drehzahl genannt. Oberhalb der 25 m/s der anderen verschraubten Naben ist KTR zu fragen.
  rotex.spacer_speed:
    en: Type ZS-DKM-SH may run up to 20 m/s; anything faster needs KTR's word.
    de: Die Bauart ZS-DKM-SH darf bis 20 m/s laufen; darüber ist Rücksprache mit KTR nötig.
  rotex.hubs_for_98_sha:
    en: For a 98 ShA spider KTR recommends hubs of steel, GJL or GJS.
    de: Zum Zahnkranz 98 ShA empfiehlt KTR Naben aus Stahl, GJL oder GJS.
  rotex.hubs_for_64_shd:
    en: For a 64 ShD spider KTR recommends hubs of steel or GJS.
    de: Zum Zahnkranz 64 ShD empfiehlt KTR Naben aus Stahl oder GJS.
  rotex.hubs_for_special_spiders:
    en: For a PA or PEEK spider KTR recommends steel hubs.
    de: Zu Zahnkränzen aus PA oder PEEK empfiehlt KTR Stahlnaben.
  rotex.hubs_for_heavy_shocks:
    en: Steel hubs are the ones meant for heavy shocks.
    de: Für schwere Stöße sind Stahlnaben vorgesehen.
  rotex.aluminium_spider:
    en: Al-H hubs come with a GS spider, which has other temperature limits and factors. Order the spider named here expressly.
    de: Naben aus Al-H werden mit GS-Zahnkranz geliefert, der andere Temperaturgrenzen und Faktoren hat. Der hier genannte Zahnkranz ist ausdrücklich zu bestellen.
  rotex.special_spider_damping:
    en: PA and PEEK spiders are stiff and damp very little.
    de: Zahnkränze aus PA und PEEK sind steif und dämpfen sehr wenig.
  rotex.warm_displacement:
    en: The displacement limits are stated for +30 °C. This drive is warmer, so align it with some reserve.
    de: Die Verlagerungswerte gelten für +30 °C. Dieser Antrieb ist wärmer und sollte mit Reserve ausgerichtet werden.
  rotex.gap_in_spider:
    en: The shaft ends are closer than the hubs, and thin enough to reach into the spider.
    de: Die Wellenenden stehen enger als die Naben und sind dünn genug, um in den Zahnkranz zu ragen.
  rotex.shafts_in_spider:
    en: Shafts up to {{ spider_opening }} may reach into the spider with their keys, so the gap may be shorter than E.
    de: Wellen bis {{ spider_opening }} dürfen samt Passfeder in den Zahnkranz ragen; der Wellenabstand darf daher kleiner als E sein.
  rotex.reversing:
    en: A hub with keyway and setscrew is not free of backlash in strongly reversing duty. A clamping hub reduces the backlash.
    de: Eine Nabe mit Passfedernut und Feststellschraube ist bei stark reversierendem Betrieb nicht spielfrei. Eine Klemmnabe verringert das Umkehrspiel.
  rotex.ring_hub_clearance:
    en: At high speed the spider expands, so leave 2 mm beyond the outside diameter.
    de: Bei hoher Drehzahl dehnt sich der Zahnkranz; zum Außendurchmesser sind 2 mm zuzugeben.
  rotex.long_hub_room:
    en: With the lengthened hub 1b, both hubs and the gap must fit into the length available.
    de: Mit der verlängerten Nabe 1b müssen beide Naben und der Spalt in die verfügbare Länge passen.
  rotex.flat_keyway:
    en: At this bore the taper sleeve has a flat keyway to DIN 6885 sheet 3.
    de: Bei dieser Bohrung hat die Taper-Klemmbuchse eine flache Passfedernut nach DIN 6885 Blatt 3.
  rotex.spline_code:
    en: KTR must confirm the spline and the hub length that goes with it.
    de: KTR muss die Verzahnung und die zugehörige Nabenlänge bestätigen.
  rotex.fan:
    en: KTR designs the fan to order, and no speed is stated with a fan fitted.
    de: KTR legt den Lüfter auftragsbezogen aus; eine Drehzahl mit Lüfter ist nicht genannt.
  rotex.shifting:
    en: Type SD shifts only at standstill. Its speed limit is that of slip ring {{ slip_ring }}; order it with linkage {{ linkage }}.
    de: Die Bauart SD schaltet nur im Stillstand. Es gilt die Drehzahl des Schleifrings {{ slip_ring }}; dazu gehört das Schaltgestänge {{ linkage }}.
  rotex.single_shaft:
    en: The one hub sits on the load shaft, or on the driver's shaft if only that is given.
    de: Die einzige Nabe sitzt auf der Lastwelle oder, wenn nur diese angegeben ist, auf der Antriebswelle.
  rotex.flange_on_load:
    en: With the flange on the load, the driver's shaft must not exceed the largest bore of the hub.
    de: Sitzt der Flansch an der Last, darf die Antriebswelle die größte Bohrung der Nabe nicht überschreiten.
  rotex.flange_on_load_min_bore:
    en: With the flange on the load, the driver's shaft must reach the smallest bore of the hub.
    de: Sitzt der Flansch an der Last, muss die Antriebswelle die kleinste Bohrung der Nabe erreichen.
  rotex.zr_no_cranes:
    en: Type ZR must not be used in crane or hoist drives.
    de: Die Bauart ZR darf nicht in Kran- und Hubwerksantrieben eingesetzt werden.
  rotex.bending_speed:
    en: KTR must review the critical bending speed of the intermediate shaft from the shaft gap and the highest speed.
    de: KTR muss die biegekritische Drehzahl der Zwischenwelle anhand von Wellenabstand und Höchstdrehzahl prüfen.
  rotex.zr_friction:
    en: The friction torques of the clamping hubs are not in the catalogue. Check them on dimension sheet M583613.
    de: Die Reibschlussmomente der Klemmnaben stehen nicht im Katalog. Sie sind nach Maßblatt M583613 zu prüfen.
  rotex.zr_plain_hub_gap:
    en: With hub 1a, type ZR needs a longer shaft gap than with half shell hubs.
    de: Mit der Nabe 1a braucht die Bauart ZR einen größeren Wellenabstand als mit Halbschalennaben.
  rotex.spacer_gap:
    en: The spacer spans the shaft gap.
    de: Das Zwischenstück überbrückt den Wellenabstand.
  rotex.shortest_fast_spacer:
    en: No shaft gap was given, so the shortest spacer with a radial displacement for 3000 rpm is taken.
    de: Ohne Wellenabstand gilt das kürzeste Zwischenstück, für das eine Radialverlagerung bei 3000 1/min angegeben ist.
  rotex.shortest_spacer:
    en: No shaft gap was given, so the shortest spacer is taken. A longer one allows more radial displacement.
    de: Ohne Wellenabstand gilt das kürzeste Zwischenstück. Ein längeres erlaubt mehr Radialverlagerung.
  rotex.spacer_radial_1500:
    en: Permitted radial displacement of this spacer up to 1500 rpm.
    de: Zulässige Radialverlagerung dieses Zwischenstücks bis 1500 1/min.
  rotex.spacer_radial_3000:
    en: Permitted radial displacement of this spacer up to 3000 rpm.
    de: Zulässige Radialverlagerung dieses Zwischenstücks bis 3000 1/min.
  rotex.zrs_radial:
    en: The radial displacement is stated per metre of tube. Only the length beyond the shortest gap is counted as tube.
    de: Die Radialverlagerung ist je Meter Rohr angegeben. Als Rohr zählt nur die Länge über dem kleinsten Wellenabstand.
  rotex.zr_radial:
    en: The radial displacement follows from the angle of one joint and the shaft gap less two hub lengths.
    de: Die Radialverlagerung folgt aus dem Winkel eines Gelenks und dem Wellenabstand abzüglich zweier Nabenlängen.
  rotex.brake_width:
    en: Each drum or disk diameter has its listed width.
    de: Zu jedem Trommel- oder Scheibendurchmesser gehört eine Listenbreite.
  rotex.brake_balancing:
    en: The drum or disk runs faster than 30 m/s, so balancing is recommended.
    de: Trommel oder Scheibe laufen schneller als 30 m/s; das Wuchten wird empfohlen.
  rotex.brake_on_driver:
    en: The drum or disk turns with the driver's half; its hub is counted like the other one.
    de: Trommel oder Scheibe drehen mit der antriebsseitigen Hälfte; ihre Nabe zählt wie die andere.
  rotex.brake_on_load:
    en: The drum or disk turns with the load's half; its hub is counted like the other one.
    de: Trommel oder Scheibe drehen mit der lastseitigen Hälfte; ihre Nabe zählt wie die andere.
  rotex.brake_side:
    en: The brake belongs on the shaft with the larger inertia, but here it sits on the other one.
    de: Die Bremse gehört auf die Welle mit dem größeren Massenträgheitsmoment, sitzt hier aber auf der anderen.
  rotex.prefer_brake_side:
    en: Where the bores allow it, the side with more inertia carries the brake.
    de: Die Bremse kommt auf die Welle mit dem größeren Massenträgheitsmoment, sofern die Bohrungen es erlauben.
  rotex.withhold_drop_out:
    en: Types with half shell or split hubs are offered when radial removal is required.
    de: Bauarten mit Halbschalen- oder SPLIT-Naben werden angeboten, wenn radialer Ausbau verlangt ist.
  rotex.withhold_afn:
    en: Type AFN is offered for radial removal, a given shaft gap, or shafts above Ø200 mm.
    de: Die Bauart AFN wird bei radialem Ausbau, vorgegebenem Wellenabstand oder Wellen über Ø200 mm angeboten.
  rotex.withhold_friction_hubs:
    en: Clamped hubs are offered for a keyless shaft or a reversing drive.
    de: Geklemmte Naben werden bei Wellen ohne Passfeder oder bei Reversierbetrieb angeboten.
  rotex.prefer_default_spider:
    en: 92 ShA T-PUR is the spider supplied unless another is ordered, so it ranks first.
    de: 92 ShA T-PUR wird geliefert, wenn nichts anderes bestellt ist, und steht daher vorn.
  rotex.prefer_softer_spider:
    en: This spider ranks behind the softer T-PUR spiders.
    de: Dieser Zahnkranz steht hinter den weicheren Zahnkränzen aus T-PUR.
  rotex.prefer_standard_spider:
    en: PA and PEEK are special spiders and rank behind the standard ones.
    de: PA und PEEK sind Sonderzahnkränze und stehen hinter den Standardzahnkränzen.
  rotex.prefer_usual_material:
    en: Aluminium and stainless steel rank behind the usual hub materials.
    de: Aluminium und Edelstahl stehen hinter den üblichen Nabenwerkstoffen.
  rotex.prefer_recommended_material:
    en: The hub materials recommended for this spider rank first.
    de: Die zu diesem Zahnkranz empfohlenen Nabenwerkstoffe stehen vorn.
  rotex.prefer_steel_for_shocks:
    en: Under heavy shocks, hubs of steel or nodular iron rank first.
    de: Bei schweren Stößen stehen Naben aus Stahl oder Sphäroguss vorn.

names:
  spider_opening: {en: "Largest keyed shaft that may enter the spider", de: "Größte Welle mit Passfeder, die in den Zahnkranz ragen darf"}
  spider_gap: {en: "Distance between the hubs", de: "Abstand zwischen den Naben"}
  material_speed: {en: "Highest speed of the hub material", de: "Höchstdrehzahl des Nabenwerkstoffs"}
  inspection_certificate: {en: "Inspection certificate to DIN EN 10204", de: "Abnahmeprüfzeugnis nach DIN EN 10204"}
  sleeve: {en: "Taper sleeve", de: "Taper-Klemmbuchse"}
  flat_keyway_bore: {en: "Bore with a flat keyway", de: "Bohrung mit flacher Passfedernut"}
  radial_at_1500: {en: "Radial displacement at 1500 rpm, by shaft gap", de: "Radialverlagerung bei 1500 1/min, nach Wellenabstand"}
  radial_at_3000: {en: "Radial displacement at 3000 rpm, by shaft gap", de: "Radialverlagerung bei 3000 1/min, nach Wellenabstand"}
  radial_per_metre: {en: "Radial displacement per metre of tube", de: "Radialverlagerung je Meter Rohr"}
  min_gap_plain_hubs: {en: "Shortest shaft gap with hub 1a", de: "Kleinster Wellenabstand mit Nabe 1a"}
  tube_stiffness: {en: "Stiffness of one metre of tube", de: "Drehfedersteife je Meter Rohr"}
  rotex_brake_widths: {en: "Widths of the drums or disks", de: "Breiten der Trommeln oder Scheiben"}
  rotex_brake_weights: {en: "Weights of the drums or disks", de: "Gewichte der Trommeln oder Scheiben"}
  rotex_brake_inertias: {en: "Moments of inertia of the drums or disks", de: "Massenträgheitsmomente der Trommeln oder Scheiben"}
  slip_ring: {en: "Slip ring size", de: "Schleifringgröße"}
  linkage: {en: "Shifting linkage size", de: "Größe des Schaltgestänges"}
  single_shaft: {en: "Shaft of the one hub", de: "Welle der einzigen Nabe"}
  rotex_spacer_gap: {en: "Shaft gap of the spacer", de: "Wellenabstand des Zwischenstücks"}
  rotex_brake_width: {en: "Width of the drum or disk", de: "Breite der Trommel oder Scheibe"}

checks:
  rim_speed: {en: "Circumferential speed", de: "Umfangsgeschwindigkeit"}
  balancing: {en: "Balancing", de: "Wuchten"}
  spider: {en: "Spider", de: "Zahnkranz"}
  reversing: {en: "Reversing duty", de: "Reversierbetrieb"}
  hub_design: {en: "Hub design", de: "Nabenausführung"}
  hub_bore: {en: "Bore of the hub", de: "Bohrung der Nabe"}
  bending_speed: {en: "Critical bending speed", de: "Biegekritische Drehzahl"}
