rules:
  fle.former_speed:
    en: This edition has no speed by size, so that of the older edition is taken as far as it reaches.
    de: Diese Ausgabe nennt keine Drehzahl je Größe, daher gilt die der älteren Ausgabe, soweit sie reicht.
  fle.family_speed:
    en: No size of this family runs faster than 6000 rpm.
    de: Keine Größe dieser Familie läuft schneller als 6000 1/min.
  fle.above_former_speed:
    en: The older edition did not allow this speed for the size, and the present one states only the best of the family.
    de: Die ältere Ausgabe ließ diese Drehzahl für die Größe nicht zu, und die jetzige nennt nur den Bestwert der Familie.
  fle.size_28:
    en: Size 28 is shown for one engine only, and is offered only for that.
    de: Größe 28 ist nur für einen Motor gezeigt und wird nur für diesen angeboten.
  fle.size_28_rating:
    en: The ratings of size 28 stand only in the older edition. KTR must confirm them.
    de: Die Kennwerte der Größe 28 stehen nur in der älteren Ausgabe. KTR muss sie bestätigen.
  fle.spline_hub_code:
    en: A splined hub is ordered by its code.
    de: Eine verzahnte Nabe wird über ihren Code bestellt.
  fle.keyed_hub_code:
    en: A keyed hub is ordered by its bore alone.
    de: Eine Nabe mit Passfedernut wird allein über ihre Bohrung bestellt.
names:
  hub_code: {en: Code of the hub, de: Nabencode}
