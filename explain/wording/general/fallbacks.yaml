rules:
  fallback.atex:
    en: The catalogue does not say whether this product may run in this explosive atmosphere.
    de: Der Katalog sagt nicht, ob dieses Produkt in diesem explosionsgefährdeten Bereich laufen darf.
  fallback.marine:
    en: The catalogue does not say whether this product has the marine approval.
    de: Der Katalog sagt nicht, ob dieses Produkt die Schiffbauzulassung hat.
  fallback.standard:
    en: The catalogue does not say whether this product meets the standard.
    de: Der Katalog sagt nicht, ob dieses Produkt die Norm erfüllt.
  fallback.flywheel:
    en: The catalogue does not say whether this product fits the flywheel.
    de: Der Katalog sagt nicht, ob dieses Produkt an das Schwungrad passt.
  fallback.brake:
    en: The catalogue does not say whether this product can carry a brake.
    de: Der Katalog sagt nicht, ob dieses Produkt eine Bremse tragen kann.
  fallback.connection:
    en: The catalogue does not say whether this product makes this kind of connection.
    de: Der Katalog sagt nicht, ob dieses Produkt diese Art der Verbindung herstellt.
