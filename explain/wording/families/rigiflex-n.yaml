rules:
  rigiflex_n.radial_limit:
    en: The permissible radial displacement is that of this shaft gap, or of the next shorter listed one.
    de: Die zulässige Radialverlagerung ist die dieses Wellenabstands oder des nächstkürzeren aufgeführten.
  rigiflex_n.radial_limit_to_length:
    en: The permissible radial displacement follows from the clear distance between the laminae sets and their angle.
    de: Die zulässige Radialverlagerung folgt aus dem lichten Abstand der Lamellenpakete und ihrem Winkel.
  rigiflex_n.laminae_deflection:
    en: Each laminae set takes half the angle between the shafts, and the angle that the radial offset causes.
    de: Jedes Lamellenpaket nimmt den halben Winkel zwischen den Wellen auf und dazu den Winkel aus dem Radialversatz.
  rigiflex_n.remaining_axial_travel:
    en: The axial displacement must stay within the travel that remains at the next higher listed angle.
    de: Die Axialverlagerung muss in dem Weg bleiben, der beim nächsthöheren angegebenen Winkel verbleibt.
  rigiflex_n.stiffness:
    en: The torsional stiffness is the one listed for this shaft gap.
    de: Die Drehfedersteife ist die für diesen Wellenabstand angegebene.
  rigiflex_n.doubtful_stiffness:
    en: The printed stiffness of this size is more than two laminae sets in series can have. Ask KTR before using it for a resonance.
    de: Die gedruckte Drehfedersteife dieser Größe ist höher, als zwei Lamellenpakete in Reihe zulassen. Vor einer Resonanzrechnung bei KTR nachfragen.
  rigiflex_n.preassembled_spacer:
    en: The pre-assembled spacer unit is built for API 671 and is more elaborate than this drive needs.
    de: Die vormontierte Zwischenstückeinheit ist für API 671 gebaut und aufwendiger, als dieser Antrieb es verlangt.
  rigiflex_n.radial_limit_longer_gap:
    en: The permissible radial displacement is converted from the longest listed shaft gap to this one.
    de: Die zulässige Radialverlagerung wird vom längsten aufgeführten Wellenabstand auf diesen umgerechnet.
  rigiflex_n.displacement_sum:
    en: The radial and angular shares add up. The axial share stands apart, since the table of remaining travel combines it with them.
    de: Radial- und Winkelanteil werden addiert. Der Axialanteil zählt getrennt, da die Tabelle des verbleibenden Wegs ihn mit beiden verknüpft.
  rigiflex_n.family_speed:
    en: No RIGIFLEX-N is listed for more than 23000 rpm.
    de: Keine RIGIFLEX-N ist für mehr als 23000 1/min angegeben.
  rigiflex_n.family_rim_speed:
    en: The summary of products limits RIGIFLEX-N to a circumferential speed of 100 m/s.
    de: Die Produktübersicht begrenzt RIGIFLEX-N auf 100 m/s Umfangsgeschwindigkeit.
  rigiflex_n.no_speed_rating:
    en: The catalogue gives type A-H no speed, so a type with a listed speed comes first.
    de: Der Katalog nennt für Bauart A-H keine Drehzahl, daher hat eine Bauart mit angegebener Drehzahl Vorrang.
names:
  laminae_bending_stiffness: {en: Angular stiffness of one laminae set, de: Winkelsteife je Lamellenpaket}
  laminae_deflection: {en: Angle of one laminae set, de: Winkel je Lamellenpaket}
  spacer_flange_length: {en: Length of a spacer flange, de: Länge eines Zwischenstückflansches}
  radial_by_gap: {en: Radial displacement by shaft gap, de: Radialverlagerung nach Wellenabstand}
  axial_by_angle: {en: Remaining axial travel by angle, de: Verbleibender Axialweg nach Winkel}
  stiffness_by_gap: {en: Torsional stiffness by shaft gap, de: Drehfedersteife nach Wellenabstand}
  stiffness_doubtful: {en: Printed stiffness in doubt, de: Gedruckte Drehfedersteife zweifelhaft}
  spacer_weights: {en: Weight of the spacer by shaft gap, de: Gewicht des Zwischenstücks nach Wellenabstand}
  spacer_inertias: {en: Moment of inertia of the spacer by shaft gap, de: Massenträgheitsmoment des Zwischenstücks nach Wellenabstand}
checks:
  stiffness: {en: Torsional stiffness, de: Drehfedersteife}
