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
