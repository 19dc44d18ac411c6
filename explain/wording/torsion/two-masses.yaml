rules:
  two_masses.wanted:
    en: With both inertias known, the drive is calculated as two masses and a spring.
    de: Mit beiden Trägheitsmomenten wird der Antrieb als Zwei-Massen-System gerechnet.
  two_masses.excited:
    en: Orders and speeds are known, so resonances can be placed.
    de: Ordnungen und Drehzahlen sind bekannt, also lassen sich die Resonanzen einordnen.
  two_masses.two_elements:
    en: Two elements in series are half as stiff as one.
    de: Zwei Elemente in Reihe sind halb so steif wie eines.
  two_masses.metal_stiffness:
    en: A metal spring is as stiff in vibration as at rest.
    de: Eine Metallfeder ist schwingend so steif wie in Ruhe.
  two_masses.stiffness:
    en: The catalogue gives one dynamic stiffness.
    de: Der Katalog nennt eine dynamische Drehfedersteife.
  two_masses.load_share:
    en: The stiffness depends on how much of the rated torque is used.
    de: Die Drehfedersteife hängt davon ab, wie weit das Nenndrehmoment genutzt wird.
  two_masses.stiffness_at_load:
    en: The stiffness is read in the next column at or above the load.
    de: Die Drehfedersteife gilt für die nächste Spalte ab der Belastung.
  two_masses.softest:
    en: The coupling may be softer by its tolerance.
    de: Die Kupplung kann um ihre Toleranz weicher sein.
  two_masses.softest_warm:
    en: The warm element is softer, and may be softer still by its tolerance.
    de: Das warme Element ist weicher und kann um seine Toleranz noch weicher sein.
  two_masses.softest_at_load:
    en: The soft end is the column at or below the load, less the tolerance.
    de: Das weiche Ende ist die Spalte bis zur Belastung, abzüglich der Toleranz.
  two_masses.softest_at_idle:
    en: At idle there is little load, so the soft end is the lowest column, less the tolerance.
    de: Im Leerlauf ist die Last gering; das weiche Ende ist die kleinste Spalte, abzüglich der Toleranz.
  two_masses.stiffest:
    en: The coupling may be stiffer by its tolerance.
    de: Die Kupplung kann um ihre Toleranz steifer sein.
  two_masses.driving_side:
    en: The first mass is the driver, with its coupling half where that is known.
    de: Die erste Masse ist der Antrieb, mit seiner Kupplungshälfte, soweit sie bekannt ist.
  two_masses.load_side:
    en: The second mass is the load, with its coupling half where that is known.
    de: Die zweite Masse ist die Last, mit ihrer Kupplungshälfte, soweit sie bekannt ist.
  two_masses.light_driving_side:
    en: Where several flanges are listed, the lightest gives the highest frequency and load.
    de: Von mehreren Flanschen ergibt der leichteste die höchste Frequenz und Belastung.
  two_masses.without_halves:
    en: The catalogue lacks the inertia of a coupling half. Without it the natural frequency is {{ f_e }}; the true one is lower.
    de: Im Katalog fehlt das Trägheitsmoment einer Kupplungshälfte. Ohne es beträgt die Eigenfrequenz {{ f_e }}; die wahre liegt tiefer.
  two_masses.natural_frequency:
    en: The two inertias and the coupling between them resonate at this frequency.
    de: Die beiden Trägheiten und die Kupplung dazwischen schwingen mit dieser Eigenfrequenz.
  two_masses.lowest_frequency:
    en: The softest coupling gives the lowest natural frequency.
    de: Die weichste Kupplung ergibt die tiefste Eigenfrequenz.
  two_masses.highest_frequency:
    en: The stiffest coupling with the lightest flange gives the highest natural frequency.
    de: Die steifste Kupplung mit dem leichtesten Flansch ergibt die höchste Eigenfrequenz.
  two_masses.calculated:
    en: Driver and load swing against each other at {{ f_e }}.
    de: Antrieb und Last schwingen mit {{ f_e }} gegeneinander.
  two_masses.no_stiffness:
    en: There is no figure for the dynamic stiffness of this coupling, so its resonances and vibratory loads are unknown.
    de: Für die dynamische Drehfedersteife dieser Kupplung gibt es keinen Wert; ihre Resonanzen und Wechselbelastungen sind unbekannt.
  two_masses.unchecked:
    en: Its stiffness is unknown, so it cannot be shown to be clear of resonance.
    de: Die Drehfedersteife ist unbekannt; Resonanzfreiheit lässt sich daher nicht zeigen.
  resonance.speeds:
    en: An order resonates at the speed at which it meets the natural frequency.
    de: Eine Ordnung ist bei der Drehzahl in Resonanz, bei der sie die Eigenfrequenz trifft.
  resonance.lowest_order:
    en: Lower orders resonate safely above the highest speed.
    de: Niedrigere Ordnungen haben ihre Resonanz sicher über der höchsten Drehzahl.
  resonance.highest_order:
    en: Higher orders resonate safely below the operating range.
    de: Höhere Ordnungen haben ihre Resonanz sicher unter dem Betriebsbereich.
  resonance.highest_order_at_speed:
    en: Higher orders resonate safely below the rated speed.
    de: Höhere Ordnungen haben ihre Resonanz sicher unter der Nenndrehzahl.
  resonance.orders:
    en: These orders can resonate in the operating range or close to it.
    de: Diese Ordnungen können im Betriebsbereich oder nahe daran in Resonanz geraten.
  resonance.speeds_in_range:
    en: These resonances lie in the operating range or close to it.
    de: Diese Resonanzen liegen im Betriebsbereich oder nahe daran.
  resonance.clear:
    en: No order examined resonates in or near the operating range, even with the tolerance of the stiffness.
    de: Keine untersuchte Ordnung hat ihre Resonanz im oder nahe am Betriebsbereich, auch nicht mit der Toleranz der Drehfedersteife.
  resonance.in_range:
    en: A resonance lies in or near the operating range (order {{ n_Rin }}). Running there can destroy the coupling.
    de: Eine Resonanz liegt im oder nahe am Betriebsbereich (Ordnung {{ n_Rin }}). Dauerbetrieb dort kann die Kupplung zerstören.
  resonance.rank_in_range:
    en: A resonance lies in or near the operating range (order {{ n_Rin }}).
    de: Eine Resonanz liegt im oder nahe am Betriebsbereich (Ordnung {{ n_Rin }}).
  resonance.rank_at_speed:
    en: A resonance lies at or near the working speed of {{ speed }} itself.
    de: Eine Resonanz liegt bei oder nahe der Arbeitsdrehzahl von {{ speed }} selbst.
  resonance.above_range:
    en: The drive runs below all resonances examined. Flexible shafts and a light load bring them down, and higher orders resonate sooner.
    de: Der Antrieb läuft unter allen untersuchten Resonanzen. Nachgiebige Wellen und geringe Last senken sie, und höhere Ordnungen erreichen sie früher.
  resonance.must_be_passed:
    en: This coupling is meant to run above resonance, but the main order {{ i_main }} resonates above the operating range.
    de: Diese Kupplung soll überkritisch laufen, die Resonanz der Hauptordnung {{ i_main }} liegt aber über dem Betriebsbereich.
  resonance.misfire:
    en: A misfiring cylinder excites order {{ i_cyl }}, which resonates near the working speed.
    de: Ein aussetzender Zylinder regt die Ordnung {{ i_cyl }} an, deren Resonanz nahe der Arbeitsdrehzahl liegt.
  resonance.rank_misfire:
    en: A misfiring cylinder would excite a resonance near the working speed.
    de: Ein aussetzender Zylinder würde eine Resonanz nahe der Arbeitsdrehzahl anregen.
  servo_dynamics.twist:
    en: The motor's peak twists the coupling by this angle.
    de: Die Spitze des Motors verdreht die Kupplung um diesen Winkel.
  servo_dynamics.margin:
    en: The natural frequency should be at least twice the exciting frequency, taken here as one cycle a revolution at the highest speed.
    de: Die Eigenfrequenz soll mindestens doppelt so hoch sein wie die Erregerfrequenz, hier eine Schwingung je Umdrehung bei höchster Drehzahl.
  servo_dynamics.without_speed:
    en: Motor and load swing against each other at {{ f_e }}. Whatever excites the drive should stay below half of that.
    de: Motor und Last schwingen mit {{ f_e }} gegeneinander. Jede Anregung sollte unter der Hälfte davon bleiben.

names:
  two_masses: {en: Two-mass calculation, de: Zwei-Massen-Rechnung}
  resonance_wanted: {en: Search for resonances, de: Suche nach Resonanzen}
  stiffness_tolerance: {en: Tolerance of the stiffness, de: Toleranz der Drehfedersteife}
  resonance_clearance: {en: Clearance from a resonance, de: Sicherheitsabstand zur Resonanz}
  cool_element_temperature:
    en: Temperature of the figures for the cool element
    de: Temperatur der Werte für das kühle Element
  series_share: {en: Share of one element's stiffness, de: Anteil der Drehfedersteife eines Elements}
  load_share: {en: Share of the rated torque in use, de: Genutzter Anteil des Nenndrehmoments}
  C_dyn: {en: Stiffness in this drive, de: Wirksame Drehfedersteife}
  C_low: {en: Lowest stiffness, de: Kleinste Drehfedersteife}
  C_high: {en: Highest stiffness, de: Größte Drehfedersteife}
  J_1: {en: Inertia of the driving side, de: Trägheitsmoment der Antriebsseite}
  J_2: {en: Inertia of the load side, de: Trägheitsmoment der Lastseite}
  J_1min: {en: Lowest inertia of the driving side, de: Kleinstes Trägheitsmoment der Antriebsseite}
  f_e: {en: Natural frequency of the two masses, de: Eigenfrequenz des Zwei-Massen-Systems}
  f_low: {en: Lowest natural frequency, de: Tiefste Eigenfrequenz}
  f_high: {en: Highest natural frequency, de: Höchste Eigenfrequenz}
  n_R: {en: "Resonance speed by order, 60 · f_e / i", de: "Resonanzdrehzahl je Ordnung, 60 · f_e / i"}
  n_Rin: {en: Resonance speeds in the operating range, de: Resonanzdrehzahlen im Betriebsbereich}
  i_low:
    en: Lowest order that can resonate in the range
    de: Niedrigste Ordnung mit möglicher Resonanz im Bereich
  i_high:
    en: Highest order that can resonate in the range
    de: Höchste Ordnung mit möglicher Resonanz im Bereich
  i_run:
    en: Highest order that can resonate at working speed
    de: Höchste Ordnung mit möglicher Resonanz bei Arbeitsdrehzahl
  resonant_orders: {en: Orders that resonate in the range, de: Ordnungen mit Resonanz im Bereich}
  peak_twist: {en: Twist at the peak torque, de: Verdrehwinkel beim Spitzendrehmoment}

symbols:
  stiffness_tolerance: δ_C
  resonance_clearance: δ_n
  series_share: k_C
  stiffness_by_load: C_dyn
  warm_stiffness: C_warm
  resonant_orders: i_R
  peak_twist: φ

functions:
  merged: {en: all of, de: alle aus}
  without: {en: first without second, de: erste ohne zweite}
  between: {en: those between, de: davon zwischen}
  resonance_speeds: {en: resonances, de: Resonanzen}

checks:
  natural_frequency: {en: Natural frequency, de: Eigenfrequenz}
  resonance: {en: Resonance, de: Resonanz}
  resonance_margin: {en: Distance from resonance, de: Abstand zur Resonanz}
