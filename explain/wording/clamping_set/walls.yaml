rules:
  clamping.hub_yield:
    en: The hub material has this average yield point.
    de: Der Nabenwerkstoff hat diese mittlere Streckgrenze.
  clamping.hub_shape:
    en: The least favourable hub shape is assumed. The catalogue gives 0.6 for a set in the middle of a wide hub and 0.8 for one off the middle.
    de: Angenommen ist die ungünstigste Nabenform. Der Katalog nennt 0,6 für einen mittig in breiter Nabe sitzenden Spannsatz und 0,8 für einen außermittigen.
  clamping.hub_pressure:
    en: The pressure on the hub counts with the hub's shape factor.
    de: Die Pressung auf die Nabe geht mit dem Nabenformfaktor ein.
  clamping.hub_pressure_under_bending:
    en: Under bending the pressure on the hub is that of the second table.
    de: Bei Biegung gilt für die Nabe die Pressung der zweiten Tabelle.
  clamping.smallest_hub:
    en: A hub of this outside diameter just bears the pressure.
    de: Eine Nabe mit diesem Außendurchmesser erträgt die Pressung gerade noch.
  clamping.hub_bears_pressure:
    en: The pressure must stay below the hub's yield point, or no wall is thick enough.
    de: Die Pressung muss unter der Streckgrenze der Nabe bleiben, sonst reicht keine Wanddicke.
  clamping.hub_wall:
    en: The hub needs at least the outside diameter that follows from its yield point. A lower screw torque can relieve a thin hub.
    de: Die Nabe braucht mindestens den Außendurchmesser, der aus ihrer Streckgrenze folgt. Ein kleineres Anziehdrehmoment kann eine dünne Nabe entlasten.
  clamping.hub_to_design:
    en: Give the hub an outside diameter of at least {{ D_N }}.
    de: Die Nabe braucht einen Außendurchmesser von mindestens {{ D_N }}.
  clamping.hub_too_small:
    en: The hub must be larger than the set in its bore.
    de: Die Nabe muss größer sein als der Spannsatz in ihrer Bohrung.
  clamping.external_hub:
    en: The hollow shaft under an external set needs this yield point; under bending, a tempered steel such as 42CrMo4.
    de: Die Hohlwelle unter einem Außenspannsatz braucht diese Streckgrenze, bei Biegung einen Vergütungsstahl wie 42CrMo4.
  clamping.hub_of_external_set:
    en: An external set sits on the hub, whose outside diameter there must be {{ hollow_shaft_seat }}.
    de: Ein Außenspannsatz sitzt auf der Nabe, deren Außendurchmesser dort {{ hollow_shaft_seat }} betragen muss.
  clamping.bored_shaft:
    en: KTR must confirm a set on a shaft with a bore.
    de: Einen Spannsatz auf einer Welle mit Bohrung muss KTR bestätigen.
  clamping.shaft_stress:
    en: The pressure on the shaft causes this stress even at the smallest bore.
    de: Die Pressung auf die Welle erzeugt schon an der kleinsten Bohrung diese Spannung.
  clamping.shaft_stress_under_bending:
    en: Under bending the pressure on the shaft is that of the second table.
    de: Bei Biegung gilt für die Welle die Pressung der zweiten Tabelle.
  clamping.largest_shaft_bore:
    en: A shaft with this bore just bears the pressure. Zero means that only a solid shaft does.
    de: Eine Welle mit dieser Bohrung erträgt die Pressung gerade noch. Null heißt, dass es nur eine Vollwelle tut.
  clamping.shaft_wall:
    en: The shaft's bore must leave a wall that bears the pressure.
    de: Die Bohrung der Welle muss eine Wand lassen, die die Pressung erträgt.
