rules:
  atex.friction_joint:
    en: >-
      The hub holds the shaft by friction alone, so s = 2 applies. The catalogue prints this for ROTEX GS, RADEX-NC
      and RADEX-N; it is applied to the other power couplings too.
    de: >-
      Die Nabe hält die Welle nur durch Reibschluss; daher gilt s = 2. Der Katalog nennt das für ROTEX GS, RADEX-NC
      und RADEX-N; es wird auch auf die übrigen Leistungskupplungen angewandt.
  atex.friction_listed:
    en: The catalogue lists a friction torque for this hub.
    de: Der Katalog nennt für diese Nabe ein Reibschlussmoment.
  atex.torque:
    en: Twice the machine's peak torque, with the temperature and start factors as its operating parameters.
    de: Das doppelte Anlagenspitzenmoment, mit Temperatur- und Anlauffaktor als Betriebsparametern.
  atex.torque_without_starts:
    en: Twice the machine's peak torque with the temperature factor; this method has no start factor.
    de: Das doppelte Anlagenspitzenmoment mit Temperaturfaktor; dieses Verfahren kennt keinen Anlauffaktor.
  atex.friction_at_best:
    en: The friction torque at this bore, or the hub's highest where the bore is not given or the row is in doubt.
    de: >-
      Das Reibschlussmoment bei dieser Bohrung oder das höchste der Nabe, wenn die Bohrung fehlt oder die Zeile
      unsicher ist.
  atex.torque_limit:
    en: The lower of rated torque and friction torque, as far as they are known.
    de: Das kleinere von Nenn- und Reibschlussmoment, soweit bekannt.
  atex.rated_torque:
    en: >-
      With a friction hub in an explosive atmosphere, the rated torque must be at least twice the peak torque (s =
      2).
    de: >-
      Mit reibschlüssiger Nabe im explosionsgefährdeten Bereich muss das Nenndrehmoment mindestens das doppelte
      Spitzenmoment betragen (s = 2).
  atex.friction_torque:
    en: In an explosive atmosphere the friction torque must be at least twice the peak torque (s = 2).
    de: >-
      Im explosionsgefährdeten Bereich muss das Reibschlussmoment mindestens das doppelte Spitzenmoment betragen (s
      = 2).
  atex.no_bore_holds:
    en: At no bore does the friction torque reach twice the peak torque (s = 2).
    de: Bei keiner Bohrung erreicht das Reibschlussmoment das doppelte Spitzenmoment (s = 2).
  atex.friction_not_checked:
    en: >-
      The ATEX approval holds only if rated torque and friction torque at the bore are at least twice the peak
      torque (s = 2). That takes both the torque and the shaft diameter to check.
    de: >-
      Die ATEX-Freigabe gilt nur, wenn Nenndrehmoment und Reibschlussmoment bei der Bohrung mindestens das doppelte
      Spitzenmoment betragen (s = 2). Zur Prüfung sind Drehmoment und Wellendurchmesser nötig.
  atex.friction_unknown:
    en: >-
      The friction torque must be at least twice the peak torque (s = 2), and the catalogue gives no sure figure for
      this hub and bore.
    de: >-
      Das Reibschlussmoment muss mindestens das doppelte Spitzenmoment betragen (s = 2); für diese Nabe und Bohrung
      nennt der Katalog keinen gesicherten Wert.
