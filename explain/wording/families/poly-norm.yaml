rules:
  poly_norm.balancing:
    en: Dynamic balancing is advised above a circumferential speed of 20 m/s.
    de: Über 20 m/s Umfangsgeschwindigkeit wird dynamisches Wuchten empfohlen.
  poly_norm.viton:
    en: For more heat than NBR stands, KTR offers a Viton ring on request. The catalogue gives it no ratings.
    de: Für mehr Wärme, als NBR verträgt, bietet KTR auf Anfrage einen Viton-Ring an. Der Katalog nennt dafür keine Kennwerte.
  poly_norm.driving_side:
    en: The standard hub is preferred on the driving side; here the flange hub sits there.
    de: Die Standardnabe gehört bevorzugt auf die Antriebsseite; hier sitzt dort die Flanschnabe.
  poly_norm.sleeve_bores_unlisted:
    en: Taper sleeves come in fixed bores, and the catalogue lists none for sleeve {{ variant }}. KTR must confirm this bore.
    de: Taper-Spannbuchsen gibt es nur mit festen Bohrungen, und für die Buchse {{ variant }} nennt der Katalog keine. KTR muss diese Bohrung bestätigen.
  poly_norm.brake_width:
    en: Each drum or disk diameter comes in one width.
    de: Zu jedem Trommel- oder Scheibendurchmesser gehört eine Breite.
  poly_norm.brake_rim_speed:
    en: With a drum or disk, the circumferential speed is taken on the largest diameter.
    de: Mit Trommel oder Scheibe gilt die Umfangsgeschwindigkeit am größten Durchmesser.
  poly_norm.brake_balancing:
    en: Have the coupling balanced dynamically with its drum or disk above 20 m/s. The listed brake speeds hold only with balancing.
    de: Über 20 m/s ist die Kupplung mit Trommel oder Scheibe dynamisch zu wuchten. Die genannten Bremsendrehzahlen gelten nur gewuchtet.
  poly_norm.paired_flanges:
    en: The drop-out length of {{ nearest_gap }} is made of two driving flanges of different lengths. Say so in the order.
    de: Die Ausbaulänge von {{ nearest_gap }} entsteht aus zwei verschieden langen Mitnehmerflanschen. Geben Sie das in der Bestellung an.
  poly_norm.spacer_inertia:
    en: The moment of inertia is that listed for the drop-out length.
    de: Es gilt das Massenträgheitsmoment der Ausbaulänge.
  poly_norm.spacer_weight:
    en: The weight is that listed for the drop-out length.
    de: Es gilt das Gewicht der Ausbaulänge.
  poly_norm.unlisted_brake_speed:
    en: The listed drums and disks are limited to 60 m/s, and so is one of another diameter.
    de: Die aufgeführten Trommeln und Scheiben sind auf 60 m/s begrenzt; das gilt auch für andere Durchmesser.
names:
  brake_widths: {en: Width of drum or disk by diameter, de: Trommel- oder Scheibenbreite nach Durchmesser}
  brake_width: {en: Width of drum or disk, de: Trommel- oder Scheibenbreite}
  brake_rim_speed: {en: Circumferential speed of drum or disk, de: Umfangsgeschwindigkeit der Trommel oder Scheibe}
  paired_gaps: {en: Drop-out lengths from two unequal flanges, de: Ausbaulängen aus zwei ungleichen Flanschen}
  inertia_by_gap: {en: Moment of inertia by shaft gap, de: Massenträgheitsmoment nach Wellenabstand}
  weight_by_gap: {en: Weight by shaft gap, de: Gewicht nach Wellenabstand}
checks:
  balancing: {en: Balancing, de: Wuchten}
  driving_side: {en: Hub on the driving side, de: Nabe der Antriebsseite}
  elastomer: {en: Elastomer, de: Elastomer}
  spacer_flanges: {en: Spacer flanges, de: Mitnehmerflansche}
