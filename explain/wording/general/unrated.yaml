rules:
  unrated.ordinary_temperature:
    en: The catalogue gives no temperature limits, which is no concern at ordinary ambient temperatures.
    de: Der Katalog nennt keine Temperaturgrenzen, was bei üblichen Umgebungstemperaturen unbedenklich ist.
  unrated.temperature:
    en: The catalogue gives no temperature limits, so KTR must confirm use in heat or deep cold.
    de: Der Katalog nennt keine Temperaturgrenzen; den Einsatz bei Hitze oder großer Kälte muss daher KTR bestätigen.
  unrated.property:
    en: "The catalogue does not say whether it has this: {{ wanted }}."
    de: "Der Katalog sagt nicht, ob dies erfüllt ist: {{ wanted }}."
  unrated.spline:
    en: The catalogue lists no version for a splined shaft.
    de: Der Katalog führt keine Ausführung für verzahnte Wellen.
  unrated.shaft_gap:
    en: The catalogue does not list a shaft gap of {{ shaft_gap }} for this product.
    de: Der Katalog nennt für dieses Produkt keinen Wellenabstand von {{ shaft_gap }}.
  unrated.vertical:
    en: On a vertical shaft the weight of the parts acts as an axial force, which has not been checked.
    de: Bei senkrechter Welle wirkt das Gewicht der Teile als Axialkraft, die nicht geprüft ist.
  unrated.two_shafts:
    en: It sits between two shafts.
    de: Das Produkt sitzt zwischen zwei Wellen.
