errata:
  - table: ceramic
    where: {size: SB 110/16..SE 165/24}
    columns: [T_Kmax]
    printed: "70, 100, 110, 155, 210, 220, 300, 390"
    basis: inferred
    reason:
      en: "The page prints two sets of torques. The lower one, from the table of materials, is taken."
      de: "Die Seite nennt zwei Reihen von Drehmomenten. Es gilt die niedrigere aus der Werkstofftabelle."

  - table: [hastelloy_bores, peek_bores, ceramic_bores]
    columns: [min_bore, max_bore]
    basis: inferred
    reason:
      en: "The bores are printed once for all sizes of one magnet diameter."
      de: "Die Bohrungen sind einmal für alle Größen eines Magnetdurchmessers gedruckt."

  - table: hastelloy
    columns: [length]
    basis: inferred
    reason:
      en: "The lengths share cells. Each size takes the greatest length of its diameter."
      de: "Die Längen teilen sich Zellen. Jede Größe erhält die größte Länge ihres Durchmessers."

  - table: magnets
    where: {type: ceramic, element: NdFeB}
    columns: [t_max]
    basis: inferred
    reason:
      en: "The table lists only Sm2Co17, but the ordering example on the same page has NdFeB."
      de: "Die Tabelle nennt nur Sm2Co17, das Bestellbeispiel derselben Seite aber NdFeB."

  - table: stainless
    where: {size: SB 60/8}
    columns: [length]
    printed: "105.2"
    basis: inferred
    reason:
      en: "One of the two lengths is lost, and the other may be the smaller."
      de: "Eine der beiden Längen fehlt, und die andere kann die kleinere sein."
