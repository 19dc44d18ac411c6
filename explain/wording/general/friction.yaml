rules:
  friction.between_bores:
    en: No friction torque is listed for {{ shaft }}; the lower of the two bores beside it counts.
    de: Für {{ shaft }} ist kein Reibschlussmoment angegeben; es zählt das niedrigere der beiden Nachbarbohrungen.
  friction.at_bore:
    en: The friction torque is the one listed for a bore of {{ shaft }}.
    de: Das Reibschlussmoment ist das für die Bohrung {{ shaft }} angegebene.
  friction.between_bores_k6:
    en: No friction torque is listed for {{ shaft }} with this fit; the lower of the two bores beside it counts.
    de: Für {{ shaft }} mit dieser Passung ist kein Reibschlussmoment angegeben; es zählt das niedrigere der beiden Nachbarbohrungen.
  friction.at_bore_k6:
    en: The friction torque is the one listed for a bore of {{ shaft }} with the tighter fit.
    de: Das Reibschlussmoment ist das für die Bohrung {{ shaft }} mit der engeren Passung angegebene.
  friction.doubtful_row:
    en: It is in doubt which bore each friction torque of this hub belongs to, so only the lowest counts.
    de: Die Zuordnung der Reibschlussmomente dieser Nabe zu den Bohrungen ist unsicher, daher zählt nur das niedrigste.
  friction.best_bore:
    en: No bore or fit of this hub is listed with a higher friction torque.
    de: Keine Bohrung oder Passung dieser Nabe ist mit einem höheren Reibschlussmoment angegeben.
  friction.holds:
    en: A keyless hub must hold the machine's peak torque without slipping.
    de: Eine Nabe ohne Passfeder muss das Spitzendrehmoment der Anlage ohne Rutschen halten.
  friction.no_torque:
    en: Without a torque it is not checked that the hub holds.
    de: Ohne Drehmoment ist nicht geprüft, ob die Nabe hält.
  friction.doubtful:
    en: Some bores of this hub hold the peak torque, but KTR must say whether this one does.
    de: Manche Bohrungen dieser Nabe halten das Spitzendrehmoment; ob diese dazugehört, muss KTR sagen.
  friction.no_bore_holds:
    en: Whatever the bore, a keyless hub must hold the machine's peak torque without slipping.
    de: Bei jeder Bohrung muss eine Nabe ohne Passfeder das Spitzendrehmoment der Anlage ohne Rutschen halten.
  friction.outside_row:
    en: The friction torque depends on the shaft, and the catalogue lists it only for certain diameters and fits.
    de: Das Reibschlussmoment hängt von der Welle ab, und der Katalog nennt es nur für bestimmte Durchmesser und Passungen.
  friction.loose_fit:
    en: Friction torques fall with clearance, and none is listed for a shaft as loose as {{ shaft_fit }}.
    de: Reibschlussmomente sinken mit dem Passungsspiel, und für eine so lose Welle wie {{ shaft_fit }} ist keines angegeben.
  friction.not_listed:
    en: This hub has no key, and the catalogue does not say what torque it holds.
    de: Diese Nabe hat keine Passfeder, und der Katalog sagt nicht, welches Drehmoment sie hält.
