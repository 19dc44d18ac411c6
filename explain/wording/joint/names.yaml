names:
  bend_angle: {en: Bend angle between the shafts, de: Beugungswinkel zwischen den Wellen}
  uniform_rotation: {en: Uniform rotation needed, de: Gleichförmige Drehbewegung nötig}
  quick_locking: {en: Quick lock needed, de: Schnellverschluss nötig}
  extendable: {en: Length compensation needed, de: Längenausgleich nötig}
  joint_bearing: {en: Bearing, de: Lagerung}
  joint_count: {en: Number of crosses, de: Anzahl der Gelenkkreuze}
  joint_spacing: {en: Distance between the crosses, de: Abstand der Gelenkkreuze}
  largest_bend: {en: Largest bend angle, de: Größter Beugungswinkel}
  angle_factors: {en: Correction factors by angle, de: Korrekturwerte nach Winkel}
  locks_quickly: {en: Quick lock, de: Schnellverschluss}
  extends: {en: Extendable, de: Ausziehbar}
  joint_angle: {en: Angle between the shafts, de: Winkel zwischen den Wellen}
  cross_angle: {en: Bend angle of one cross, de: Beugungswinkel je Gelenkkreuz}
  angle_factor: {en: Correction factor for the angle, de: Korrekturwert für den Winkel}
  T_joint: {en: Selection torque, de: Auswahldrehmoment}
  angle_speed_limit: {en: Limit of angle times speed, de: Grenzwert für Winkel mal Drehzahl}
  double_joint_share: {en: Capacity of a double joint against a single one, de: Belastbarkeit des Doppelgelenks gegenüber dem Einfachgelenk}
checks:
  bend_angle: {en: Bend angle, de: Beugungswinkel}
  angle_speed: {en: Angle times speed, de: Winkel mal Drehzahl}
values:
  plain_bearing: {en: plain bearing, de: Gleitlager}
  needle_bearing: {en: needle bearing, de: Nadellager}
