rules:
  excitation.piston_load:
    en: The driven machine has pistons.
    de: Die Arbeitsmaschine ist eine Kolbenmaschine.
  excitation.periodic:
    en: The drive is excited periodically.
    de: Der Antrieb wird periodisch angeregt.
  excitation.stated:
    en: A periodic excitation is stated. This is a preselection until KTR has run a vibration calculation.
    de: Eine periodische Anregung ist angegeben. Bis zur Drehschwingungsrechnung durch KTR ist dies eine Vorauswahl.
  excitation.by_piston_machine:
    en: Cylinders and exciting torques are taken as those of the driven piston machine.
    de: Zylinder und Erregermomente gelten als die der angetriebenen Kolbenmaschine.
  excitation.by_engine:
    en: Cylinders and exciting torques are taken as those of the engine.
    de: Zylinder und Erregermomente gelten als die des Motors.
  excitation.both_sides:
    en: "Engine and piston machine both excite, but only one is counted here: the {{ exciting_side }}."
    de: Motor und Kolbenmaschine regen beide an, gerechnet ist aber nur die {{ exciting_side }}.
  excitation.four_strokes:
    en: The cylinders are taken as those of a four-stroke engine.
    de: Die Zylinder gelten als die eines Viertaktmotors.
  excitation.cylinder_order:
    en: A cylinder fires every revolution in a two-stroke engine, and every second one in a four-stroke engine.
    de: Ein Zylinder zündet beim Zweitakter bei jeder Umdrehung, beim Viertakter bei jeder zweiten.
  excitation.firing_order:
    en: The main order of an engine is the number of firings in a revolution.
    de: Die Hauptordnung eines Motors ist die Zahl der Zündungen je Umdrehung.
  excitation.delivery_order:
    en: The main order of a piston machine is its number of cylinders.
    de: Die Hauptordnung einer Kolbenmaschine ist ihre Zylinderzahl.
  excitation.main_orders:
    en: Evenly spaced cylinders excite mostly the main order and its double.
    de: Gleichmäßig versetzte Zylinder regen vor allem die Hauptordnung und ihr Doppeltes an.
  excitation.orders:
    en: Every order counts that follows from the cylinders, is stated or has an exciting torque.
    de: Es zählt jede Ordnung, die aus den Zylindern folgt, angegeben ist oder ein Erregermoment hat.
  excitation.from_cylinders:
    en: The main order is {{ i_main }}. The orders examined are {{ excited_orders }}.
    de: Die Hauptordnung ist {{ i_main }}. Untersucht werden die Ordnungen {{ excited_orders }}.
  excitation.from_orders:
    en: The orders examined are {{ excited_orders }}.
    de: Untersucht werden die Ordnungen {{ excited_orders }}.
  excitation.torques:
    en: Every order has its exciting torque, taken as the same at all speeds.
    de: Jede Ordnung hat ihr Erregermoment; es gilt bei allen Drehzahlen als gleich.
  excitation.orders_without_torque:
    en: These orders are excited, but their torque is not stated.
    de: Diese Ordnungen werden angeregt, ihr Moment ist aber nicht angegeben.
  excitation.torques_incomplete:
    en: No exciting torque is given for order {{ orders_without_torque }}, so vibratory torque and damping power leave it out.
    de: Für Ordnung {{ orders_without_torque }} fehlt das Erregermoment; Wechseldrehmoment und Dämpfungsleistung enthalten sie nicht.
  excitation.lowest_speed:
    en: The operating range starts at idle speed, or without one at the rated speed.
    de: Der Betriebsbereich beginnt bei der Leerlaufdrehzahl, ohne sie bei der Nenndrehzahl.
  excitation.engine_speeds:
    en: The engine may run steadily at any speed from {{ n_low }} to {{ top_speed }}.
    de: Der Motor kann bei jeder Drehzahl von {{ n_low }} bis {{ top_speed }} dauernd laufen.
  excitation.motor_speeds:
    en: The drive is taken to run steadily no slower than {{ n_low }} and no faster than {{ top_speed }}.
    de: Der Antrieb läuft dauernd nicht langsamer als {{ n_low }} und nicht schneller als {{ top_speed }}.

names:
  cylinders: {en: Number of cylinders, de: Zylinderzahl}
  strokes: {en: Strokes per cycle, de: Taktzahl}
  idle_speed: {en: Idle speed, de: Leerlaufdrehzahl}
  orders: {en: Exciting orders, de: Erregerordnungen}
  exciting_torques: {en: Exciting torque by order, de: Erregermoment je Ordnung}
  exciting_side: {en: Exciting side, de: Erregende Seite}
  piston_load: {en: Piston machine as load, de: Kolbenmaschine als Last}
  vibrating_drive: {en: Periodic excitation, de: Periodische Anregung}
  firings_per_turn: {en: Firings of one cylinder in a revolution, de: Zündungen eines Zylinders je Umdrehung}
  i_cyl: {en: Order of one cylinder, de: Ordnung eines Zylinders}
  i_main: {en: Main order, de: Hauptordnung}
  main_orders: {en: Main order and its double, de: Hauptordnung und ihr Doppeltes}
  excited_orders: {en: Orders examined, de: Untersuchte Ordnungen}
  orders_without_torque: {en: Orders without an exciting torque, de: Ordnungen ohne Erregermoment}
  n_low: {en: Lowest steady speed, de: Niedrigste Dauerdrehzahl}

symbols:
  cylinders: z
  exciting_torques: T_i
  excited_orders: i
  main_orders: i_z

checks:
  excitation: {en: Exciting orders, de: Erregerordnungen}
  exciting_torques: {en: Exciting torques, de: Erregermomente}
  speed_range: {en: Operating range, de: Betriebsbereich}

groups:
  vibration: {en: Torsional vibration, de: Drehschwingungen}
