rules:
  room.diameter:
    en: The widest rotating part counts, be it hub, screw head, drum or disk.
    de: Es zählt das größte umlaufende Teil, ob Nabe, Schraubenkopf, Trommel oder Scheibe.
  room.diameter_fits:
    en: The product must fit the room around the shafts.
    de: Das Produkt muss in den Bauraum um die Wellen passen.
  room.length:
    en: The overall length is the listed one.
    de: Die Gesamtlänge ist die angegebene.
  room.spacer_length:
    en: The overall length includes the shaft gap, or else the shortest spacer.
    de: Die Gesamtlänge schließt den Wellenabstand ein, sonst das kürzeste Zwischenstück.
  room.length_fits:
    en: The product must fit the room along the shafts.
    de: Das Produkt muss in den Bauraum längs der Wellen passen.
  mounting.vertical:
    en: This type is built for horizontal shafts; KTR must confirm vertical mounting.
    de: Diese Bauart ist für waagerechte Wellen gebaut; senkrechten Einbau muss KTR bestätigen.
  brake.torque:
    en: The braking torque must not exceed the coupling's maximum torque at the ambient temperature.
    de: Das Bremsmoment darf das Maximaldrehmoment der Kupplung bei Umgebungstemperatur nicht übersteigen.
  brake.smallest_size:
    en: The drum or disk is taken to be the smallest listed for this size.
    de: Als Trommel oder Scheibe gilt die kleinste für diese Größe aufgeführte.
  brake.stated_size:
    en: The drum or disk has the stated diameter.
    de: Trommel oder Scheibe hat den angegebenen Durchmesser.
  brake.listed_size:
    en: Each size is listed with certain drums or disks; others are on request.
    de: Jede Größe ist mit bestimmten Trommeln oder Scheiben aufgeführt; andere gibt es auf Anfrage.
  brake.speed:
    en: The drum or disk has a speed limit of its own.
    de: Trommel oder Scheibe hat eine eigene Drehzahlgrenze.
