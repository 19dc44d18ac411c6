rules:
  monolastic.rim_speed:
    en: The overview states 50 m/s at the rim. The speed listed for the size goes beyond that.
    de: Die Übersicht nennt 50 m/s am Umfang. Die für die Größe genannte Drehzahl geht darüber hinaus.
  monolastic.power:
    en: The overview offers MONOLASTIC for engines up to 250 kW.
    de: Die Übersicht bietet MONOLASTIC für Motoren bis 250 kW an.
