rules:
  bowex_elastic.no_angle:
    en: The radial limit has a formula for any speed, and the axial limit names no speed.
    de: Für die Radialgrenze gibt es eine Formel für jede Drehzahl, und die Axialgrenze nennt keine Drehzahl.
  bowex_elastic.spacer_first:
    en: From 100 mm on, type HE-ZS bridges the gap with its spacer.
    de: Ab 100 mm überbrückt Bauart HE-ZS den Abstand mit ihrem Zwischenstück.
  bowex_elastic.radial_limit:
    en: Above 1500 rpm the radial limit falls with the root of the speed. The printed temperature factor would raise it and is left out.
    de: Über 1500 1/min sinkt die Radialgrenze mit der Wurzel der Drehzahl. Der gedruckte Temperaturfaktor würde sie erhöhen und entfällt.
  bowex_elastic.warm_radial_limit:
    en: Above 60 °C the printed formula lets the radial limit grow with heat, which KTR must confirm.
    de: Über 60 °C lässt die gedruckte Formel die Radialgrenze mit der Wärme wachsen, was KTR bestätigen muss.
  bowex_elastic.cardan_only:
    en: The HEG types carry a cardan shaft and are offered only by name.
    de: Die Bauarten HEG tragen eine Gelenkwelle und werden nur auf Nennung angeboten.
  bowex_elastic.cardan_flange:
    en: This type has no hub but a flange for a cardan shaft, whose size KTR must confirm.
    de: Diese Bauart hat keine Nabe, sondern einen Flansch für eine Gelenkwelle, dessen Größe KTR bestätigen muss.
names:
  T_Kmax_10000: {en: "Maximum torque for 10,000 load cycles", de: Maximaldrehmoment für 10.000 Lastwechsel}
values:
  keyed: {en: keyed, de: mit Passfedernut}
