# Mends, headroom, conflicts, the ranking, and what to ask next.
changes:
  size: {en: Another size, de: Andere Größe}
  element: {en: Another element, de: Anderes Übertragungselement}
  hub_material: {en: Another hub material, de: Anderer Nabenwerkstoff}
  variant: {en: Another variant, de: Andere Variante}
  hub: {en: Another hub, de: Andere Nabe}
  type: {en: The best of the family, de: Die beste Wahl der Baureihe}

# How a candidate stands at the limit of an input.
outcomes:
  suitable: {en: It is then suitable., de: Das Produkt ist dann geeignet.}
  consult: {en: KTR must then still confirm it., de: KTR muss das Produkt dann noch bestätigen.}
  rejected: {en: That alone is not enough., de: Das allein genügt noch nicht.}

criteria:
  verdict: {en: KTR would have to confirm that one., de: Dort wäre eine Bestätigung durch KTR nötig.}
  offered: {en: That is a special type., de: Jenes ist eine Sonderbauart.}
  points: {en: It fits this kind of drive better., de: Es passt besser zu dieser Art von Antrieb.}
  open_points: {en: That one leaves more for KTR to confirm., de: Dort müsste KTR mehr bestätigen.}
  size: {en: "Both fit equally well, and this one is smaller.", de: "Beide passen gleich gut, und dieses Produkt ist kleiner."}
  catalogue_order: {en: "Both fit equally well, and this one is listed first.", de: "Beide passen gleich gut, und dieses Produkt steht weiter vorn."}

# By key; facts that are asked together are joined by `+` in alphabetical order.
questions:
  application: {en: "What machine is driven?", de: "Welche Maschine wird angetrieben?"}
  speed: {en: "How fast does the drive run?", de: "Mit welcher Drehzahl läuft der Antrieb?"}
  torque: {en: "What is the rated torque of the driver?", de: "Wie hoch ist das Nenndrehmoment des Antriebs?"}
  temperature: {en: "How warm does it get around the shafts?", de: "Wie warm wird es an der Einbaustelle?"}
  peak_torque: {en: "What is the driver's peak torque, on starting for instance?", de: "Wie hoch ist das Spitzendrehmoment des Antriebs, etwa beim Anlauf?"}
  peak_under_load: {en: "Do peaks come on top of the running torque?", de: "Treten Stöße zusätzlich zum Betriebsmoment auf?"}
  driver_inertia: {en: "What is the driver's moment of inertia?", de: "Wie groß ist das Trägheitsmoment des Antriebs?"}
  load_inertia: {en: "What is the load's moment of inertia?", de: "Wie groß ist das Trägheitsmoment der Last?"}
  driver_inertia+load_inertia:
    en: "What are the moments of inertia of driver and load?"
    de: "Wie groß sind die Trägheitsmomente von Antrieb und Last?"
  shock: {en: "Are the shocks moderate, medium or heavy?", de: "Sind die Stöße leicht, mittel oder schwer?"}
  starts: {en: "How often does the drive start?", de: "Wie oft läuft der Antrieb an?"}
  reversing: {en: "Does the torque change direction?", de: "Wechselt das Drehmoment die Richtung?"}
  driver_shaft: {en: "What is the diameter of the driver's shaft?", de: "Welchen Durchmesser hat die Antriebswelle?"}
  load_shaft: {en: "What is the diameter of the load's shaft?", de: "Welchen Durchmesser hat die Abtriebswelle?"}
  shaft_gap: {en: "How far apart are the shaft ends?", de: "Wie groß ist der Abstand der Wellenenden?"}
  keyed: {en: "Do the shafts have feather keys?", de: "Haben die Wellen Passfedern?"}
  radial_offset: {en: "How far are the shafts offset radially?", de: "Wie groß ist der radiale Versatz der Wellen?"}
  gear_ratio: {en: "What is the gear ratio?", de: "Wie groß ist die Übersetzung?"}
  operating_factor: {en: "Is an operating factor prescribed?", de: "Ist ein Betriebsfaktor vorgegeben?"}
  gas_group: {en: "Which gas or dust group applies?", de: "Welche Gas- oder Staubgruppe gilt?"}
  temperature_class: {en: "Which temperature class applies?", de: "Welche Temperaturklasse gilt?"}
  atex_zone: {en: "Which ATEX zone applies?", de: "Welche Ex-Zone gilt?"}
  cylinders: {en: "How many cylinders has the engine or piston machine?", de: "Wie viele Zylinder hat der Motor oder die Kolbenmaschine?"}
  strokes: {en: "Is it a four-stroke or a two-stroke engine?", de: "Ist es ein Viertakt- oder ein Zweitaktmotor?"}
  idle_speed: {en: "At what speed does the engine idle?", de: "Wie hoch ist die Leerlaufdrehzahl?"}
  orders: {en: "Which orders excite the drive?", de: "Welche Ordnungen regen den Antrieb an?"}
  exciting_torques:
    en: "Which exciting torques does the machine's maker state, by order?"
    de: "Welche Erregermomente nennt der Hersteller der Maschine je Ordnung?"
  exciting_side:
    en: "Do the cylinders and exciting torques belong to the driver or to the load?"
    de: "Gehören Zylinder und Erregermomente zum Antrieb oder zur Last?"
  power: {en: "What power does the driver deliver?", de: "Welche Leistung hat der Antrieb?"}
  driver:
    en: "What drives the machine: an electric motor, a servo motor, an engine?"
    de: "Was treibt die Maschine an: Elektromotor, Servomotor, Verbrennungsmotor?"
  max_speed: {en: "What is the highest speed that the drive reaches?", de: "Welche Höchstdrehzahl erreicht der Antrieb?"}
  load_torque: {en: "What torque does the driven machine need?", de: "Welches Drehmoment braucht die Arbeitsmaschine?"}
  load_peak_torque: {en: "What peak torque comes from the driven machine?", de: "Welches Spitzendrehmoment kommt von der Arbeitsmaschine?"}
  min_temperature: {en: "How cold does it get around the shafts?", de: "Wie kalt wird es an der Einbaustelle?"}
  motion: {en: "Is the motion uniform, irregular or with shocks?", de: "Ist die Bewegung gleichförmig, ungleichförmig oder stoßend?"}
  hydraulic_load: {en: "Is the hydraulic load pulsating or vibratory?", de: "Ist die hydraulische Belastung schwellend oder wechselnd?"}
  shaft_fit: {en: "What fit do the shafts have, k6 or h6 for instance?", de: "Welche Passung haben die Wellen, etwa k6 oder h6?"}
  connection: {en: "What is to be joined: shafts, flanges or a hollow shaft?", de: "Was wird verbunden: Wellen, Flansche oder eine Hohlwelle?"}
  orientation: {en: "Are the shafts horizontal or vertical?", de: "Liegen die Wellen waagerecht oder stehen sie senkrecht?"}
  axial_offset: {en: "How far do the shafts move axially?", de: "Wie weit verschieben sich die Wellen axial?"}
  angular_offset: {en: "At what angle are the shafts misaligned?", de: "Wie groß ist der Winkelversatz der Wellen?"}
  brake: {en: "Is it a drum brake or a disk brake?", de: "Ist es eine Trommel- oder eine Scheibenbremse?"}
  engine: {en: "Which engine model is it?", de: "Um welchen Motortyp handelt es sich?"}
  pump_spline: {en: "What spline does the pump shaft have?", de: "Welche Verzahnung hat die Pumpenwelle?"}
  set_torque: {en: "At what torque should the limiter trip?", de: "Bei welchem Drehmoment soll die Überlastkupplung auslösen?"}
  max_machine_torque: {en: "What torque can the machine take without damage?", de: "Welches Drehmoment verträgt die Maschine ohne Schaden?"}
  overload_behaviour:
    en: "What should happen on overload: should it slip, ratchet or disengage?"
    de: "Was soll bei Überlast geschehen: rutschen, durchrasten oder trennen?"
  reset: {en: "How should the limiter re-engage after an overload?", de: "Wie soll die Überlastkupplung nach einer Überlast wieder einrasten?"}
  output_form:
    en: "What does the limiter drive: a flange, a sprocket, a pulley or a second shaft?"
    de: "Was treibt die Überlastkupplung an: Flansch, Kettenrad, Riemenscheibe oder eine zweite Welle?"
  large_inertia: {en: "Does the drive run on for long after it is switched off?", de: "Läuft der Antrieb nach dem Abschalten lange nach?"}
  frequent_overloads: {en: "Are overloads frequent?", de: "Kommt Überlast häufig vor?"}
  drive_width: {en: "How wide is the sprocket or pulley?", de: "Wie breit ist das Kettenrad oder die Riemenscheibe?"}
  teeth: {en: "How many teeth has the sprocket or pulley?", de: "Wie viele Zähne hat das Kettenrad oder die Riemenscheibe?"}
  hub_diameter: {en: "What is the outside diameter of the hub?", de: "Welchen Außendurchmesser hat die Nabe?"}
  hub_grade: {en: "What is the hub made of?", de: "Aus welchem Werkstoff ist die Nabe?"}
  hub_yield: {en: "What is the yield point of the hub's material?", de: "Welche Streckgrenze hat der Werkstoff der Nabe?"}
  self_centring: {en: "Must the clamping set centre the hub?", de: "Muss der Spannsatz die Nabe zentrieren?"}
  fixed_hub: {en: "Must the hub stay in place while the set is tightened?", de: "Muss die Nabe beim Spannen an ihrer Stelle bleiben?"}
  screw_torque_share:
    en: "Are the screws tightened to the full listed torque, or to what share of it?"
    de: "Werden die Schrauben mit dem vollen Anziehdrehmoment angezogen, oder mit welchem Anteil davon?"
  set_count: {en: "How many clamping sets sit in a row?", de: "Wie viele Spannsätze sitzen hintereinander?"}
  thread: {en: "What thread does the bolt have?", de: "Welches Gewinde hat die Schraube?"}
  preload: {en: "What preload is needed?", de: "Welche Vorspannkraft wird gebraucht?"}
  bend_angle: {en: "At what angle do the shafts meet?", de: "Unter welchem Winkel stehen die Wellen zueinander?"}
  uniform_rotation: {en: "Must the driven shaft turn uniformly?", de: "Muss sich die Abtriebswelle gleichförmig drehen?"}
  quick_locking: {en: "Is a quick lock needed?", de: "Wird ein Schnellverschluss gebraucht?"}
  extendable: {en: "Must the length be able to change?", de: "Wird ein Längenausgleich gebraucht?"}
  measured_torque: {en: "What is the largest torque to be measured?", de: "Wie groß ist das größte zu messende Drehmoment?"}
  speed_signal: {en: "Is a speed signal needed?", de: "Wird ein Drehzahlsignal gebraucht?"}
  current_output: {en: "Is an output of 4 to 20 mA needed?", de: "Wird ein Ausgang mit 4 bis 20 mA gebraucht?"}
  driver_keyed: {en: "Does the driver's shaft have a feather key?", de: "Hat die Antriebswelle eine Passfeder?"}
  load_keyed: {en: "Does the load's shaft have a feather key?", de: "Hat die Abtriebswelle eine Passfeder?"}
  flywheel: {en: "What size is the flywheel?", de: "Welche Größe hat das Schwungrad?"}

phrases:
  run_with: {en: "{{ sizes }} with {{ element }}", de: "{{ sizes }} mit {{ element }}"}
  variant_suitable: {en: "{{ change }}: {{ name }} is suitable.", de: "{{ change }}: {{ name }} ist geeignet."}
  variant_consult:
    en: "{{ change }}: {{ name }} may do, if KTR confirms it."
    de: "{{ change }}: {{ name }} kommt in Frage, wenn KTR es bestätigt."
  limit_upper:
    en: "{{ name }} up to {{ value }} (now {{ present }}): passes the check “{{ check }}”. {{ then }}"
    de: "{{ name }} bis {{ value }} (jetzt {{ present }}): Der Nachweis „{{ check }}“ gelingt. {{ then }}"
  limit_lower:
    en: "{{ name }} from {{ value }} (now {{ present }}): passes the check “{{ check }}”. {{ then }}"
    de: "{{ name }} ab {{ value }} (jetzt {{ present }}): Der Nachweis „{{ check }}“ gelingt. {{ then }}"
  headroom:
    en: "{{ name }} can rise from {{ present }} to {{ value }}; beyond that, the check “{{ check }}” stops it."
    de: "{{ name }} darf von {{ present }} auf {{ value }} steigen; darüber scheitert der Nachweis „{{ check }}“."
  headroom_open:
    en: "{{ name }} can rise from {{ present }} to at least {{ value }}."
    de: "{{ name }} darf von {{ present }} auf mindestens {{ value }} steigen."
  headroom_none: {en: "{{ name }} has no room above {{ present }}.", de: "{{ name }} hat über {{ present }} keine Reserve."}
  headroom_briefly: {en: "{{ name }} up to {{ value }}", de: "{{ name }} bis {{ value }}"}
  headroom_none_briefly: {en: "{{ name }} at its limit", de: "{{ name }} an der Grenze"}
  without_suitable: {en: "Without this, {{ name }} would do.", de: "Ohne diese Anforderung wäre {{ name }} geeignet."}
  without_consult:
    en: "Without this, {{ name }} may do, if KTR confirms it."
    de: "Ohne diese Anforderung käme {{ name }} in Frage, wenn KTR es bestätigt."
  ranking: {en: "The runner-up is {{ name }}. {{ because }}", de: "Auf Platz zwei steht {{ name }}. {{ because }}"}
  ranking_alone: {en: All the others are rejected., de: Alle anderen sind ungeeignet.}
  ranking_against: {en: "Against the runner-up, {{ name }}: {{ because }}", de: "Gegen Platz zwei, {{ name }}, spricht: {{ because }}"}

  question: {en: "What is the {{ name }}?", de: "Bitte angeben: {{ name }}."}
  question_flag: {en: "Does this hold: {{ name }}?", de: "Trifft dies zu: {{ name }}?"}
  if_known: {en: With these known, de: Mit diesen Angaben}
  if_yes: {en: If so, de: In diesem Fall}
  if_no: {en: If not, de: Andernfalls}
  if_value: {en: "At {{ value }}", de: "Bei {{ value }}"}
  if_word: {en: "If {{ value }}", de: "Bei „{{ value }}“"}
  one_size: {en: one size, de: eine Größe}
  sizes: {en: "{{ count }} sizes", de: "{{ count }} Größen"}
  effect_settles: {en: "{{ tried }}, the verdict may improve.", de: "{{ tried }} fällt das Urteil womöglich besser aus."}
  effect_settles_check: {en: "It may settle the check “{{ check }}”.", de: "Das kann den Nachweis „{{ check }}“ klären."}
  effect_unchecked_check:
    en: "Without it, we cannot check the {{ subject }}."
    de: "Ohne diese Angabe lässt sich der Nachweis „{{ subject }}“ nicht führen."
  effect_rules_out: {en: "{{ tried }}, no size of this type is sure to do.", de: "{{ tried }} genügt keine Größe dieser Bauart sicher."}
  effect_larger: {en: "{{ tried }}, it takes {{ sizes }} larger.", de: "{{ tried }} braucht es {{ sizes }} mehr."}
  effect_smaller: {en: "{{ tried }}, {{ sizes }} smaller may do.", de: "{{ tried }} genügt womöglich {{ sizes }} weniger."}
  effect_family: {en: It decides the operating factor and the family that fits best., de: Davon hängen Betriebsfaktor und passende Baureihe ab.}
  effect_assumed: {en: "Assumed so far: {{ value }}.", de: "Bisher angenommen: {{ value }}."}
