rules:
  gearex.shift_speed:
    en: Type SD is limited to a circumferential speed of {{ shift_speed_limit }} on the diameter D_n.
    de: Bauart SD ist auf eine Umfangsgeschwindigkeit von {{ shift_speed_limit }} am Durchmesser D_n begrenzt.
  gearex.not_continuous:
    en: Type SD is shifted at standstill and must not run continuously. A version for continuous duty is on request.
    de: Bauart SD wird im Stillstand geschaltet und ist nicht für Dauerbetrieb ausgelegt. Eine Ausführung dafür gibt es auf Anfrage.
  gearex.linkage_room:
    en: The shifting linkage stands out beyond the coupling's diameter. Check the room for it against KTR's drawing.
    de: Das Schaltgestänge ragt über den Kupplungsdurchmesser hinaus. Den Einbauraum anhand der KTR-Zeichnung prüfen.
  gearex.above_basic_speed:
    en: Type {{ type }} has no printed speed. It is held to that of the basic type FA or DA, whose teeth and sleeve it shares.
    de: Für Bauart {{ type }} ist keine Drehzahl angegeben. Als Obergrenze gilt die der Grundbauart FA oder DA mit gleicher Verzahnung und Hülse.
  gearex.spacer_radial:
    en: With a spacer the radial displacement follows from the angle of one hub and the shaft gap, and is at least the tabulated figure.
    de: Mit Zwischenstück folgt die Radialverlagerung aus dem Winkel einer Nabe und dem Wellenabstand; sie beträgt mindestens den Tabellenwert.
  gearex.brake_maker:
    en: The brake's maker may allow the disk a lower speed than the catalogue does.
    de: Der Bremsenhersteller kann für die Scheibe eine niedrigere Drehzahl vorgeben als der Katalog.
  gearex.vertical_type:
    en: Vertical shafts need type VD instead of {{ type }}. The catalogue names it without data.
    de: Senkrechte Wellen erfordern Bauart VD statt {{ type }}. Der Katalog nennt sie ohne Daten.
  gearex.prefer_standard_steel:
    en: Standard steel (C45) is preferred to 42CrMo4 where it carries the torque.
    de: Standardstahl (C45) hat Vorrang vor 42CrMo4, solange er das Drehmoment überträgt.
  gearex.prefer_hub_configuration_a:
    en: Hub configuration A is the shorter one and is preferred to B.
    de: Nabenanordnung A ist die kürzere und hat Vorrang vor B.
names:
  basic_type_speed: {en: Highest speed of the basic type, de: Höchstdrehzahl der Grundbauart}
  weight_without_disk: {en: Weight without the brake disk, de: Gewicht ohne Bremsscheibe}
values:
  toothed: {en: toothed hub, de: verzahnte Nabe}
  rigid: {en: rigid hub, de: starre Nabe}
