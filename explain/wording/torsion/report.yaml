sections:
  torsion: {en: Torsional vibration, de: Drehschwingungen}

phrases:
  torsion_band:
    en: "{{ value }} (with tolerances {{ low }} to {{ high }})"
    de: "{{ value }} (mit Toleranzen {{ low }} bis {{ high }})"
  torsion_order: {en: Order, de: Ordnung}
  torsion_order_line: {en: "order {{ order }}", de: "Ordnung {{ order }}"}
  torsion_speed: {en: Resonance speed, de: Resonanzdrehzahl}
  torsion_speed_band: {en: With tolerances, de: Mit Toleranzen}
  torsion_place: {en: Against the operating range, de: Lage zum Betriebsbereich}
  torsion_inside: {en: "in it, or too close", de: darin oder zu nahe}
  torsion_below: {en: "below: passed on starting and stopping", de: "darunter: beim An- und Auslauf durchfahren"}
  torsion_above: {en: "above: not reached", de: "darüber: nicht erreicht"}
  torsion_range: {en: operating range, de: Betriebsbereich}
  torsion_frequency: {en: Frequency, de: Frequenz}
  torsion_natural: {en: natural frequency, de: Eigenfrequenz}
  torsion_nominal: {en: all orders, de: alle Ordnungen}
  torsion_tolerance: {en: with tolerances, de: mit Toleranzen}
  torsion_limit_vibratory_torque: {en: limit in service, de: Grenze im Betrieb}
  torsion_limit_resonance_passage: {en: limit on run-up, de: Grenze beim Hochlauf}
  torsion_campbell:
    en: Campbell diagram. An order resonates where its line crosses the natural frequency, whose band shows the tolerances.
    de: Campbell-Diagramm. Eine Ordnung ist in Resonanz, wo ihre Linie die Eigenfrequenz schneidet; das Band zeigt deren Toleranzen.
  torsion_response:
    en: Vibratory torque in the coupling over speed. The limits are T_KW and T_Kmax, divided by the factors of their checks.
    de: Wechseldrehmoment in der Kupplung über der Drehzahl. Die Grenzen sind T_KW und T_Kmax, geteilt durch die Faktoren ihrer Nachweise.
  torsion_omits_lead: {en: What two masses leave out, de: Was zwei Massen nicht erfassen}
  torsion_omits:
    en: The flexibility of crankshaft, shafts and gears, and their own resonances; backlash; misfiring, short circuits and the governor; exciting torques that change with speed and load; ageing, cold and self-heating of the rubber. A pass here is a preselection, not an approval.
    de: Die Nachgiebigkeit von Kurbelwelle, Wellen und Getrieben und deren Resonanzen; Spiel; Zündaussetzer, Kurzschlüsse und den Regler; Erregermomente, die sich mit Drehzahl und Last ändern; Alterung, Kälte und Eigenerwärmung des Gummis. Ein bestandener Nachweis ist hier eine Vorauswahl, keine Freigabe.
  torsion_ask_driver_lead: {en: "KTR will ask, of the driver", de: KTR fragt zum Antrieb}
  torsion_ask_driver:
    en: "Make and type; rated and peak torque; idle, lowest and highest operating speed; inertia. For an engine also: in-line or V with its angle, two or four strokes, cylinders, bore and stroke, and the inertias of flywheel and crank gear."
    de: "Hersteller und Typ; Nenn- und Spitzendrehmoment; Leerlauf-, niedrigste und höchste Betriebsdrehzahl; Trägheitsmoment. Beim Verbrennungsmotor außerdem: Reihe oder V mit Winkel, Zwei- oder Viertakt, Zylinderzahl, Bohrung und Hub sowie die Trägheitsmomente von Schwungrad und Triebwerk."
  torsion_ask_load_lead: {en: "KTR will ask, of the load", de: KTR fragt zur Last}
  torsion_ask_load:
    en: "Kind, make and type of machine; rated and peak torque; inertia. For a piston machine also: number and arrangement of cylinders, and the tangential force diagram. KTR standard 20004 has the full list."
    de: "Art, Hersteller und Typ der Maschine; Nenn- und Spitzendrehmoment; Trägheitsmoment. Bei Kolbenmaschinen außerdem: Zahl und Anordnung der Zylinder sowie das Tangentialkraftdiagramm. Die vollständige Liste steht in der KTR-Norm 20004."
