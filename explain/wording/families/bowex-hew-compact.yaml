rules:
  hew_compact.rim_speed:
    en: The overview states 50 m/s with dynamic balancing. The speed listed for the size goes beyond that.
    de: Die Übersicht nennt 50 m/s mit dynamischem Wuchten. Die für die Größe genannte Drehzahl geht darüber hinaus.
