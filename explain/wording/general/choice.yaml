rules:
  method.of_family:
    en: Each family is sized by the method that the catalogue gives for it.
    de: Jede Baureihe wird nach dem Verfahren ausgelegt, das der Katalog für sie nennt.
  method.backlash_allowed:
    en: Where backlash does not matter, a servo coupling is sized to DIN 740.
    de: Kommt es auf Spielfreiheit nicht an, wird eine Servokupplung nach DIN 740 ausgelegt.
  method.servo_hydraulic:
    en: Servo-hydraulic drives have a method of their own.
    de: Für servohydraulische Antriebe gilt ein eigenes Verfahren.
  method.encoder:
    en: An encoder coupling is chosen by the shaft diameters.
    de: Eine Drehgeberkupplung wird nach den Wellendurchmessern gewählt.
  method.rated_torque:
    en: The coupling carries the driver's rated torque.
    de: Die Kupplung überträgt das Nenndrehmoment der Antriebsseite.
  method.rated_torque_of_load:
    en: The larger of the driver's and the load's rated torque counts.
    de: Es zählt das größere der Nenndrehmomente von Antriebs- und Lastseite.
  method.temperature_factor:
    en: The temperature factor is that of the first column at or above {{ temperature }}.
    de: Der Temperaturfaktor ist der der ersten Spalte ab {{ temperature }}.
  method.last_temperature_factor:
    en: The temperature factors end below {{ temperature }}; the last one is the least that can apply.
    de: Die Temperaturfaktoren enden unter {{ temperature }}; der letzte ist das Mindeste, was gelten kann.
  method.periodic_excitation:
    en: Engines, piston machines and generators excite torsional vibration. This is a preselection until KTR has run a vibration calculation.
    de: Verbrennungsmotoren, Kolbenmaschinen und Generatoren regen Drehschwingungen an. Bis zur Drehschwingungsrechnung durch KTR ist dies eine Vorauswahl.
  method.flywheel_excitation:
    en: A flywheel coupling sits on a combustion engine. This is a preselection until KTR has run a vibration calculation.
    de: Eine Schwungradkupplung sitzt an einem Verbrennungsmotor. Bis zur Drehschwingungsrechnung durch KTR ist dies eine Vorauswahl.
  method.no_shock_factor:
    en: This coupling's method has no factor for heavy shocks. State the peak torques that they cause, or a higher operating factor.
    de: Das Verfahren dieser Kupplung hat keinen Faktor für schwere Stöße. Bitte die dabei auftretenden Spitzenmomente oder einen höheren Betriebsfaktor angeben.
