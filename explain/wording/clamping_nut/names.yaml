names:
  thread: {en: Thread, de: Gewinde}
  bolt_class: {en: Property class of the bolt, de: Festigkeitsklasse der Schraube}
  preload: {en: Preload needed, de: Erforderliche Vorspannkraft}
  pressure_screw: {en: Pressure screw, de: Druckschraube}
  pressure_screw_count: {en: Number of pressure screws, de: Anzahl der Druckschrauben}
  tightening_torques: {en: Tightening torque by property class, de: Anziehdrehmoment nach Festigkeitsklasse}
  preloads: {en: Preload by property class, de: Vorspannkraft nach Festigkeitsklasse}
  nut_preload: {en: Preload of the nut, de: Vorspannkraft der Mutter}
  pressure_screw_torque: {en: Tightening torque of each pressure screw, de: Anziehdrehmoment je Druckschraube}
checks:
  thread: {en: Thread, de: Gewinde}
  preload: {en: Preload, de: Vorspannkraft}
