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
  stiff_servo.twist:
    en: The motor's peak twists the coupling by this angle.
    de: Die Spitze des Motors verdreht die Kupplung um diesen Winkel.
  stiff_servo.natural_frequency:
    en: The two inertias and the coupling between them resonate at this frequency.
    de: Die beiden Trägheiten und die Kupplung dazwischen schwingen mit dieser Eigenfrequenz.
  stiff_servo.resonance_margin:
    en: The natural frequency should be at least twice the exciting frequency, taken here as one cycle a revolution at the highest speed.
    de: Die Eigenfrequenz soll mindestens doppelt so hoch sein wie die Erregerfrequenz, hier eine Schwingung je Umdrehung bei höchster Drehzahl.
names:
  insertion_depth: {en: Insertion depth of the shaft, de: Einstecktiefe der Welle}
  joint_length: {en: Length of one joint with its hubs, de: Länge eines Gelenks mit Naben}
  tube_inertia: {en: Moment of inertia of one metre of tube, de: Massenträgheitsmoment je Meter Rohr}
  stiffness_at_one_metre: {en: Static stiffness with one metre of tube, de: Statische Drehfedersteife bei einem Meter Rohr}
  peak_twist: {en: Twist at the peak torque, de: Verdrehwinkel beim Spitzendrehmoment}
  f_e: {en: Natural frequency of the two masses, de: Eigenfrequenz des Zwei-Massen-Systems}
checks:
  insertion_depth: {en: Insertion depth, de: Einstecktiefe}
  resonance_margin: {en: Distance from resonance, de: Abstand zur Resonanz}
  bending_speed: {en: Critical bending speed, de: Biegekritische Drehzahl}
