rules:
  roflex.rim_speed:
    en: The family is limited to a circumferential speed of 35 m/s. The speed listed for this size is higher, so KTR must confirm the range between them.
    de: Die Baureihe ist auf 35 m/s Umfangsgeschwindigkeit begrenzt. Die Tabellendrehzahl dieser Größe liegt höher; den Bereich dazwischen muss KTR bestätigen.
checks:
  rim_speed: {en: Circumferential speed, de: Umfangsgeschwindigkeit}
