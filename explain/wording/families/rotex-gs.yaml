rules:
  rotex_gs.soft_spider:
    en: The usual spider is 98 ShA; {{ element }} is meant for measuring and control drives.
    de: Der übliche Zahnkranz ist 98 ShA; {{ element }} ist für Mess- und Steuerungsantriebe gedacht.
  rotex_gs.encoder_spider:
    en: Measuring systems usually take a softer spider than 98 ShA.
    de: Messsysteme erhalten üblicherweise einen weicheren Zahnkranz als 98 ShA.
  rotex_gs.hard_spider:
    en: The usual element is 98 ShA; {{ element }} is kept for high loads, stiffness or heat.
    de: Das übliche Element ist 98 ShA; {{ element }} bleibt hoher Last, Steifigkeit oder Wärme vorbehalten.
  rotex_gs.hardest_spider:
    en: The 72 ShD spider damps least and allows the least misalignment, so it comes last.
    de: Der Zahnkranz 72 ShD dämpft am wenigsten und erlaubt die kleinste Verlagerung; er kommt daher zuletzt.
  rotex_gs.lost_rating:
    en: The rating of this spider is lost, but it cannot exceed that of the next harder one.
    de: Das Nenndrehmoment dieses Zahnkranzes ist verloren, kann aber das des nächsthärteren nicht übersteigen.
  rotex_gs.warm_displacement:
    en: The permitted displacements are stated for +30 °C. At {{ temperature }} align as closely as possible.
    de: Die zulässigen Verlagerungen gelten für +30 °C. Bei {{ temperature }} möglichst genau ausrichten.
  rotex_gs.radial_offset_needs_dkm:
    en: A radial offset of {{ radial_offset }} calls for the double-cardanic type DKM.
    de: Eine Radialverlagerung von {{ radial_offset }} verlangt die doppelkardanische Bauart DKM.
  rotex_gs.steel_for_72_shd:
    en: KTR recommends steel hubs with the 72 ShD spider.
    de: KTR empfiehlt zum Zahnkranz 72 ShD Naben aus Stahl.
  rotex_gs.mixed_metals:
    en: Beside its steel parts this coupling has an aluminium hub or spacer, so the limits for aluminium apply.
    de: Neben den Stahlteilen hat diese Kupplung eine Nabe oder ein Zwischenstück aus Aluminium; es gelten die Grenzen für Aluminium.
  rotex_gs.hard_spider_on_aluminium:
    en: A {{ element }} spider on an aluminium part must carry rated and peak torque with an operating factor of {{ hard_spider_factor }}.
    de: Ein Zahnkranz {{ element }} an einem Aluminiumteil muss Nenn- und Spitzendrehmoment mit dem Betriebsfaktor {{ hard_spider_factor }} übertragen.
  rotex_gs.hard_spider_on_aluminium_under_load:
    en: A {{ element }} spider on an aluminium part must carry the peak with an operating factor of {{ hard_spider_factor }}, on top of the running torque.
    de: Ein Zahnkranz {{ element }} an einem Aluminiumteil muss die Spitze mit dem Betriebsfaktor {{ hard_spider_factor }} zusätzlich zum Lastmoment übertragen.
  rotex_gs.hydraulic_hard_spider_on_aluminium:
    en: In a servo-hydraulic drive too, a {{ element }} spider on an aluminium part needs an operating factor of {{ hard_spider_factor }}.
    de: Auch im servohydraulischen Antrieb braucht ein Zahnkranz {{ element }} an einem Aluminiumteil den Betriebsfaktor {{ hard_spider_factor }}.
  rotex_gs.hydraulic_on_aluminium:
    en: With an aluminium part, temperature and operating factor together count as at least {{ aluminium_hydraulic_factor }}.
    de: Mit einem Aluminiumteil zählen Temperatur- und Betriebsfaktor zusammen mindestens {{ aluminium_hydraulic_factor }}.
  rotex_gs.vibratory_load_on_other_parts:
    en: A vibratory load needs steel, and type {{ type }} has parts that are not stated to be steel. Consult KTR.
    de: Wechselbelastung verlangt Stahl, und Bauart {{ type }} hat Teile, die nicht als Stahl ausgewiesen sind. Rücksprache mit KTR.
  rotex_gs.unclamped_hub:
    en: Hub {{ hub }} has neither key nor clamp and serves only very low torques, taken here as up to {{ very_low_torque }}.
    de: Nabe {{ hub }} hat weder Passfeder noch Klemmung und dient nur sehr kleinen Drehmomenten, hier bis {{ very_low_torque }}.
  rotex_gs.small_bore:
    en: The current catalogue gives no smallest bore. Below that of the older edition KTR must confirm the hub.
    de: Der aktuelle Katalog nennt keine kleinste Bohrung. Unterhalb des Werts der älteren Ausgabe muss KTR die Nabe bestätigen.
  rotex_gs.large_bore_fit:
    en: From Ø55 mm the friction torques of clamping ring hubs hold for an m6 shaft. State that fit, or consult KTR.
    de: Ab Ø55 mm gelten die Reibschlussmomente der Spannringnaben für eine Welle m6. Diese Passung angeben oder Rücksprache mit KTR.
  rotex_gs.light_shaft_material:
    en: Under hub 6.0 light the shaft must be steel or nodular iron that yields at about 250 N/mm² or more.
    de: Die Nabe 6.0 light braucht eine Welle aus Stahl oder Sphäroguss mit einer Streckgrenze ab etwa 250 N/mm².
  rotex_gs.hp_friction_and_speed:
    en: The friction torque of type HP depends on the speed, and the catalogue does not say how. Have it confirmed for {{ top_speed }}.
    de: Das Reibschlussmoment der Bauart HP hängt von der Drehzahl ab; der Katalog sagt nicht, wie. Für {{ top_speed }} bestätigen lassen.
  rotex_gs.etp_fit:
    en: The friction torques of the ETP hub hold for an h6 shaft. Consult KTR about {{ shaft_fit }}.
    de: Die Reibschlussmomente der ETP-Nabe gelten für eine Welle h6. Für {{ shaft_fit }} Rücksprache mit KTR.
  rotex_gs.expansion_hub:
    en: The expansion hub goes inside the hollow shaft. Its friction torque holds for a steel shaft with a bore of {{ max_bore }} and the listed lengths.
    de: Die Spreiznabe sitzt in der Hohlwelle. Ihr Reibschlussmoment gilt für eine Stahlwelle mit {{ max_bore }} Bohrung und die gelisteten Längen.
  rotex_gs.expansion_hub_on_request:
    en: This expansion hub is listed for a hollow shaft with a bore of {{ max_bore }}; other dimensions are on request.
    de: Diese Spreiznabe ist für eine Hohlwelle mit {{ max_bore }} Bohrung gelistet; andere Maße auf Anfrage.
  rotex_gs.insertion_depth:
    en: The coupling lifts out radially only if the shaft enters the hub by {{ hub_length }}.
    de: Die Kupplung lässt sich nur radial ausbauen, wenn die Welle {{ hub_length }} in die Nabe eintaucht.
  rotex_gs.spider_growth:
    en: At high speed the spider grows, so allow 2 mm more than the outside diameter.
    de: Bei hoher Drehzahl weitet sich der Zahnkranz; 2 mm mehr als den Außendurchmesser vorsehen.
  rotex_gs.long_light_hub:
    en: In size 14 hub 6.0 light is longer than the standard hub, so gap and both hubs must fit the room.
    de: In Größe 14 ist die Nabe 6.0 light länger als die Standardnabe; Wellenabstand und beide Naben müssen in den Bauraum passen.
  rotex_gs.dkm_stiffness:
    en: Two spiders in series have half the stiffness of one.
    de: Zwei Zahnkränze in Reihe haben die halbe Steifigkeit eines einzelnen.
  rotex_gs.shaft_length:
    en: The overall length is the shaft gap, or else the shortest that can be built, plus both shaft ends.
    de: Die Gesamtlänge ist der Wellenabstand, sonst der kürzeste ausführbare, zuzüglich beider Wellenenden.
  rotex_gs.shaft_stiffness:
    en: Both spiders and the tube act as springs in series.
    de: Beide Zahnkränze und das Rohr wirken als Federn in Reihe.
  rotex_gs.shaft_radial_limit:
    en: The permitted radial offset follows from the distance between the two joints and the angle of each.
    de: Die zulässige Radialverlagerung folgt aus dem Abstand der beiden Gelenke und dem Winkel je Gelenk.
  rotex_gs.tube_clamp:
    en: Type ZR1 carries no more than the friction torque of the clamps on its tube.
    de: Bauart ZR1 überträgt höchstens das Reibschlussmoment der Klemmnaben auf dem Rohr.
  rotex_gs.support_washer:
    en: A vertical intermediate shaft needs a support washer; state it in the order.
    de: Eine senkrechte Zwischenwelle braucht eine Abstützscheibe; bitte bei der Bestellung angeben.
  rotex_gs.charted_speed:
    en: The catalogue's example permits this speed for ZR3 size 19 over a gap of up to 1700 mm.
    de: Das Katalogbeispiel erlaubt diese Drehzahl für ZR3 Größe 19 bei bis zu 1700 mm Wellenabstand.
  rotex_gs.charted_length:
    en: At 1500 rpm ZR3 size 19 may span 1700 mm, which keeps a factor of 1.4 to its critical bending speed.
    de: Bei 1500 1/min darf ZR3 Größe 19 1700 mm überbrücken; so bleibt der Faktor 1,4 zur biegekritischen Drehzahl.
  rotex_gs.bending_speed:
    en: KTR must review the critical bending speed. Give the shaft gap and the highest speed.
    de: KTR muss die biegekritische Drehzahl prüfen. Wellenabstand und höchste Drehzahl angeben.
  rotex_gs.steel_shaft_speed:
    en: The older edition limits types ZR1 and ZR2 to 1500 rpm, and the current one gives no limit. Consult KTR above it.
    de: Die ältere Ausgabe begrenzt ZR1 und ZR2 auf 1500 1/min, die aktuelle nennt keine Grenze. Darüber Rücksprache mit KTR.

names:
  spider_suffix: {en: Spider code in an order, de: Zahnkranzkürzel in der Bestellung}
  spider_weight: {en: Weight of the spider, de: Gewicht des Zahnkranzes}
  spider_inertia: {en: Moment of inertia of the spider, de: Massenträgheitsmoment des Zahnkranzes}
  spider_static_stiffness: {en: Static torsional stiffness of one spider, de: Statische Drehfedersteife eines Zahnkranzes}
  spider_stiffness: {en: Dynamic torsional stiffness of one spider, de: Dynamische Drehfedersteife eines Zahnkranzes}
  spider_radial_stiffness: {en: Radial stiffness of one spider, de: Radialfedersteife eines Zahnkranzes}
  T_KN_ceiling: {en: Rated torque of the next harder spider, de: Nenndrehmoment des nächsthärteren Zahnkranzes}
  former_min_bore: {en: Smallest bore in the older edition, de: Kleinste Bohrung in der älteren Ausgabe}
  very_low_torque: {en: Limit for a hub without key or clamp, de: Grenze für eine Nabe ohne Passfeder und Klemmung}
  spider_gap: {en: Gap at each spider, de: Abstandsmaß je Zahnkranz}
  outer_hub_length: {en: Length of the outer hub, de: Länge der äußeren Nabe}
  end_length: {en: Length of the coupling at each end of the tube, de: Kupplungslänge je Rohrende}
  radial_at_one_metre: {en: Radial displacement at a length of one metre, de: Radialverlagerung bei einem Meter Länge}
  tube_stiffness: {en: Stiffness of one metre of tube, de: Drehfedersteife je Meter Rohr}
  tube_inertia: {en: Moment of inertia of one metre of tube, de: Massenträgheitsmoment je Meter Rohr}
  tube_hub_inertia: {en: Moment of inertia of the hub on the tube, de: Massenträgheitsmoment der Rohrnabe}
  tube_friction_torque: {en: Friction torque on the tube, de: Reibschlussmoment auf dem Rohr}
  aluminium_part: {en: Aluminium part in a steel type, de: Aluminiumteil in einer Stahlbauart}
  L_ZR: {en: Overall length with the intermediate shaft, de: Gesamtlänge mit Zwischenwelle}

checks:
  shaft_material: {en: Shaft material, de: Wellenwerkstoff}
  tube_friction_torque: {en: Friction torque on the tube, de: Reibschlussmoment auf dem Rohr}
  bending_speed: {en: Critical bending speed, de: Biegekritische Drehzahl}

values:
  expansion hub: {en: expansion hub, de: Spreiznabe}
