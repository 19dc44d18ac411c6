rules:
  nut.thread:
    en: The nut must have the bolt's thread.
    de: Die Mutter muss das Gewinde der Schraube haben.
  nut.weaker_bolt:
    en: The bolt is taken to be of the lower of the two listed property classes.
    de: Für die Schraube wird die niedrigere der beiden aufgeführten Festigkeitsklassen angenommen.
  nut.listed_preload:
    en: The nut's preload depends on the bolt's property class.
    de: Die Vorspannkraft der Mutter hängt von der Festigkeitsklasse der Schraube ab.
  nut.listed_tightening:
    en: Each pressure screw is tightened to this torque.
    de: Jede Druckschraube wird mit diesem Moment angezogen.
  nut.preload:
    en: The nut must reach the preload that is asked for.
    de: Die Mutter muss die verlangte Vorspannkraft erreichen.
  nut.gives_preload:
    en: The nut gives a preload of {{ nut_preload }} with {{ pressure_screw_torque }} on each pressure screw.
    de: Die Mutter erreicht {{ nut_preload }} Vorspannkraft mit {{ pressure_screw_torque }} an jeder Druckschraube.
  nut.tightening:
    en: Tighten each of the {{ pressure_screw_count }} pressure screws to {{ pressure_screw_torque }} for a preload of {{ nut_preload }}.
    de: Jede der {{ pressure_screw_count }} Druckschrauben ist mit {{ pressure_screw_torque }} anzuziehen; das ergibt {{ nut_preload }} Vorspannkraft.
  nut.unlisted_class:
    en: The catalogue gives no preload for bolts of this property class.
    de: Für Schrauben dieser Festigkeitsklasse nennt der Katalog keine Vorspannkraft.
