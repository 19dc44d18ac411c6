rules:
  sinulastic.rated_types_first:
    en: This version is made on request and has no ratings, so the flywheel types come first.
    de: Diese Ausführung gibt es auf Anfrage und ohne Kennwerte; die Schwungradbauarten gehen daher vor.
  sinulastic.special_material:
    en: Whether EPDM or silicone can be had depends on size and type.
    de: Ob EPDM oder Silikon lieferbar ist, hängt von Größe und Bauart ab.
  sinulastic.natural_rubber_first:
    en: Natural rubber is the usual material.
    de: Naturkautschuk ist der übliche Werkstoff.
names:
  T_KN_80: {en: Rated torque at 80 °C, de: Nenndrehmoment bei 80 °C}
  T_Kmax_80: {en: Maximum torque at 80 °C, de: Maximaldrehmoment bei 80 °C}
  T_KW_80: {en: Vibratory torque at 80 °C, de: Wechseldrehmoment bei 80 °C}
values:
  taper: {en: taper clamping sleeve, de: Taper-Spannbuchse}
