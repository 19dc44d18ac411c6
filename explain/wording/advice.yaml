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
  effect_unchecked_check: {en: "The check “{{ check }}” waits for it.", de: "Der Nachweis „{{ check }}“ wartet darauf."}
  effect_rules_out: {en: "{{ tried }}, no size of this type is sure to do.", de: "{{ tried }} genügt keine Größe dieser Bauart sicher."}
  effect_larger: {en: "{{ tried }}, it takes {{ sizes }} larger.", de: "{{ tried }} braucht es {{ sizes }} mehr."}
  effect_smaller: {en: "{{ tried }}, {{ sizes }} smaller may do.", de: "{{ tried }} genügt womöglich {{ sizes }} weniger."}
  effect_family: {en: It decides the operating factor and the family that fits best., de: Davon hängen Betriebsfaktor und passende Baureihe ab.}
  effect_assumed: {en: "Assumed so far: {{ value }}.", de: "Bisher angenommen: {{ value }}."}
