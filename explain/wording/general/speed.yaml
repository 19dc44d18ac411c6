rules:
  speed.limit:
    en: The speed limit is the listed maximum speed.
    de: Die Drehzahlgrenze ist die angegebene Höchstdrehzahl.
  speed.rim:
    en: The circumferential speed is taken on the outside diameter.
    de: Die Umfangsgeschwindigkeit gilt am Außendurchmesser.
  speed.within_limit:
    en: The drive must not run faster than the product is rated for.
    de: Der Antrieb darf nicht schneller laufen, als für das Produkt zulässig ist.
  speed.higher_on_request:
    en: The drive must not run faster than the coupling is rated for. KTR offers higher speeds on request.
    de: Der Antrieb darf nicht schneller laufen, als für die Kupplung zulässig ist. Höhere Drehzahlen bietet KTR auf Anfrage.
