rules:
  poly.balancing:
    en: Dynamic balancing is advised above a circumferential speed of 30 m/s.
    de: Über 30 m/s Umfangsgeschwindigkeit wird dynamisches Wuchten empfohlen.
  poly.balancing_required:
    en: Size {{ size }} must be balanced dynamically on a two-pole motor, where it runs at more than 30 m/s.
    de: Größe {{ size }} muss am zweipoligen Motor dynamisch gewuchtet werden, da sie dort mit mehr als 30 m/s läuft.
  poly.driving_side:
    en: The pocket half of type PKZ, or the cam half of type PKD, is preferred on the driving side; here it sits on the load side.
    de: Das Taschenteil der Bauart PKZ und das Nockenteil der Bauart PKD gehören bevorzugt auf die Antriebsseite; hier sitzt es auf der Lastseite.
  poly.displacement_sum:
    en: Radial offset and gap difference share one limit, and the axial limit stands apart. The larger of the two fractions counts.
    de: Radialversatz und Spaltdifferenz teilen sich einen Grenzwert, der axiale gilt für sich. Der größere der beiden Anteile zählt.
  poly.spacer_weight:
    en: The weight is that listed for the drop-out length.
    de: Es gilt das Gewicht der Ausbaulänge.
