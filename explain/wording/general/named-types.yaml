rules:
  named.called_for:
    en: The catalogue names this type for what the drive calls for, but gives no figures.
    de: Der Katalog nennt diese Bauart für das, was der Antrieb verlangt, gibt aber keine Kennwerte an.
  named.ranks_last:
    en: A type without figures goes behind every type that has them.
    de: Eine Bauart ohne Kennwerte steht hinter jeder Bauart mit Kennwerten.
  named.rated_torque_limit:
    en: No rated type of the family has a higher rated torque at this speed.
    de: Keine Bauart der Baureihe mit Kennwerten hat bei dieser Drehzahl ein höheres Nenndrehmoment.
  named.max_torque_limit:
    en: No rated type of the family has a higher maximum torque at this speed.
    de: Keine Bauart der Baureihe mit Kennwerten hat bei dieser Drehzahl ein höheres Maximaldrehmoment.
  named.known_factors:
    en: Without size and element, a factor that is not known counts as 1.
    de: Ohne Größe und Element zählt ein unbekannter Faktor als 1.
  named.known_factors_with_direction:
    en: The operating and direction factors count in full, and a temperature factor that is not known counts as 1.
    de: Betriebs- und Richtungsfaktor zählen voll, ein unbekannter Temperaturfaktor zählt als 1.
  named.rated_torque:
    en: A type without figures is not taken to carry more than the strongest of its family at this speed.
    de: Einer Bauart ohne Kennwerte wird nicht mehr zugetraut als der stärksten ihrer Baureihe bei dieser Drehzahl.
  named.servo_peak:
    en: The peak with its factors must stay within the family's highest rated torque at this speed.
    de: Die Spitze samt Faktoren muss innerhalb des höchsten Nenndrehmoments der Baureihe bei dieser Drehzahl bleiben.
  named.peak_torque:
    en: The peak with its factors must stay within the family's highest maximum torque at this speed.
    de: Die Spitze samt Faktoren muss innerhalb des höchsten Maximaldrehmoments der Baureihe bei dieser Drehzahl bleiben.
  named.speed:
    en: A type without figures is not taken to run faster than the fastest of its family.
    de: Einer Bauart ohne Kennwerte wird keine höhere Drehzahl zugetraut als der schnellsten ihrer Baureihe.
  named.driver_bore:
    en: The driver's shaft must fit the largest bore of the family.
    de: Die Antriebswelle muss in die größte Bohrung der Baureihe passen.
  named.load_bore:
    en: The load's shaft must fit the largest bore of the family.
    de: Die Abtriebswelle muss in die größte Bohrung der Baureihe passen.
  named.too_hot:
    en: A type without figures is not taken to stand more heat than any other of its family.
    de: Einer Bauart ohne Kennwerte wird nicht mehr Wärme zugetraut als jeder anderen ihrer Baureihe.
  named.too_cold:
    en: A type without figures is not taken to stand more cold than any other of its family.
    de: Einer Bauart ohne Kennwerte wird nicht mehr Kälte zugetraut als jeder anderen ihrer Baureihe.
names:
  named_type_called_for: {en: Type on request that the drive calls for, de: Vom Antrieb verlangte Bauart auf Anfrage}
  shortest_named_spacer: {en: Shortest gap for a spacer on request, de: Kleinster Abstand für ein Zwischenstück auf Anfrage}
  T_KN_family: {en: Highest rated torque of the family, de: Höchstes Nenndrehmoment der Baureihe}
  T_Kmax_family: {en: Highest maximum torque of the family, de: Höchstes Maximaldrehmoment der Baureihe}
  S_known: {en: Product of the known factors, de: Produkt der bekannten Faktoren}
  family_rated_torques: {en: Highest rated torques of the family by speed, de: Höchste Nenndrehmomente der Baureihe nach Drehzahl}
  family_max_torques: {en: Highest maximum torques of the family by speed, de: Höchste Maximaldrehmomente der Baureihe nach Drehzahl}
  family_max_bore: {en: Largest bore of the family, de: Größte Bohrung der Baureihe}
  family_t_max: {en: Highest temperature of the family, de: Höchste Temperatur der Baureihe}
  family_t_min: {en: Lowest temperature of the family, de: Tiefste Temperatur der Baureihe}
