rules:
  stiff_servo.insertion_depth:
    en: The coupling lifts out radially only if each shaft is inserted by {{ insertion_depth }}.
    de: Die Kupplung lässt sich nur radial ausbauen, wenn jede Welle {{ insertion_depth }} eingesteckt ist.
  stiff_servo.aluminium_hubs:
    en: The coupling is all metal, but the hubs of this size are aluminium, not steel.
    de: Die Kupplung ist ganz aus Metall, die Naben dieser Größe sind aber aus Aluminium, nicht aus Stahl.
  stiff_servo.bonded_hub:
    en: Hub 1.2 has neither key nor setscrew and must be bonded or pressed onto the shaft.
    de: Nabe 1.2 hat weder Passfeder noch Feststellschraube und muss auf die Welle geklebt oder gepresst werden.
  stiff_servo.no_small_keyway:
    en: There is no standard keyway for a shaft below {{ smallest_keyed_shaft }}.
    de: Für Wellen unter {{ smallest_keyed_shaft }} gibt es keine genormte Passfedernut.
names:
  insertion_depth: {en: Insertion depth of the shaft, de: Einstecktiefe der Welle}
  joint_length: {en: Length of one joint with its hubs, de: Länge eines Gelenks mit Naben}
  tube_inertia: {en: Moment of inertia of one metre of tube, de: Massenträgheitsmoment je Meter Rohr}
  stiffness_at_one_metre: {en: Static stiffness with one metre of tube, de: Statische Drehfedersteife bei einem Meter Rohr}
checks:
  insertion_depth: {en: Insertion depth, de: Einstecktiefe}
  bending_speed: {en: Critical bending speed, de: Biegekritische Drehzahl}
