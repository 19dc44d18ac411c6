rules:
  fallback.atex:
    en: The catalogue does not say whether this product may run in this explosive atmosphere.
    de: Der Katalog sagt nicht, ob dieses Produkt in diesem explosionsgefährdeten Bereich laufen darf.
  fallback.marine:
    en: The catalogue does not say whether this product is approved by {{ society }}.
    de: Der Katalog sagt nicht, ob dieses Produkt von {{ society }} zugelassen ist.
  fallback.standard:
    en: The catalogue does not say whether this product meets {{ norm }}.
    de: Der Katalog sagt nicht, ob dieses Produkt {{ norm }} erfüllt.
  fallback.flywheel:
    en: The catalogue does not say whether this product fits the flywheel.
    de: Der Katalog sagt nicht, ob dieses Produkt an das Schwungrad passt.
  fallback.brake:
    en: The catalogue does not say whether this product can carry a brake.
    de: Der Katalog sagt nicht, ob dieses Produkt eine Bremse tragen kann.
  fallback.connection:
    en: The catalogue does not say whether this product makes this kind of connection.
    de: Der Katalog sagt nicht, ob dieses Produkt diese Art der Verbindung herstellt.
  fallback.other_loads:
    en: The coupling is checked for torque and displacement only, not for the stated force, bending moment or bend angle.
    de: Die Kupplung ist nur auf Drehmoment und Verlagerung geprüft, nicht auf die angegebene Kraft, das Biegemoment oder den Beugewinkel.
