rules:
  radex_n.radial_limit:
    en: The permissible radial displacement follows from the distance between the laminae sets and their angle, rounded down to a tenth of a millimetre.
    de: Die zulässige Radialverlagerung folgt aus Abstand und Winkel der Lamellenpakete, abgerundet auf ein Zehntel Millimeter.
  radex_n.single_stiffness:
    en: Type NN is as stiff as its one laminae set.
    de: Die Bauart NN ist so drehsteif wie ihr einziges Lamellenpaket.
  radex_n.no_room_for_inner_hubs:
    en: Type NNW needs room in the gap for two laminae sets and the two hubs of its intermediate shaft.
    de: Die Bauart NNW braucht im Wellenabstand Platz für zwei Lamellenpakete und die beiden Naben der Zwischenwelle.
  radex_n.speed_above_overview:
    en: The table of this size allows {{ top_speed }}, but the family's overview ends at {{ radex_n_overview_speed }}. Mention it when ordering.
    de: Die Tabelle dieser Größe erlaubt {{ top_speed }}, die Übersicht der Baureihe endet jedoch bei {{ radex_n_overview_speed }}. Bei der Bestellung darauf hinweisen.
  radex_n.composite_speed:
    en: The lengths of the composite tube hold up to {{ composite_speed }}; higher speeds go to KTR.
    de: Die Längen des Verbundrohrs gelten bis {{ composite_speed }}; über höhere Drehzahlen entscheidet KTR.
  radex_n.composite_temperature:
    en: The catalogue gives the composite tube no temperature limit, so KTR must confirm {{ temperature }}.
    de: Der Katalog nennt für das Verbundrohr keine Temperaturgrenze, daher muss KTR {{ temperature }} bestätigen.
  radex_n.pump_spacer:
    en: For pumps and turbo machines the catalogue names NANA 3, whose spacers match the standard pump dimensions.
    de: Für Pumpen und Turbomaschinen nennt der Katalog NANA 3, deren Zwischenstücke zu den Pumpennormmaßen passen.
names:
  laminae_weight: {en: Weight of one laminae set, de: Gewicht eines Lamellenpakets}
  laminae_inertia: {en: Moment of inertia of one laminae set, de: Massenträgheitsmoment eines Lamellenpakets}
  composite_speed: {en: Listed speed of the composite tube, de: Angegebene Drehzahl des Verbundrohrs}
  composite_tube_temperature: {en: Temperature accepted for the composite tube, de: Für das Verbundrohr angesetzte Temperatur}
  radex_n_overview_speed: {en: Highest speed in the overview, de: Höchste Drehzahl laut Übersicht}
