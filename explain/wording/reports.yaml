# The standing words of the reports.
reports:
  select: {en: Selection sheet, de: Auslegungsblatt}
  why: {en: Calculation sheet, de: Berechnungsblatt}
  compare: {en: Comparison, de: Vergleich}
  auditor: {en: Audit view, de: Prüfansicht}
  customer: {en: Your enquiry, de: Ihre Anfrage}
  catalogue: {en: Catalogue, de: Katalog}
  rules: {en: Rules, de: Regeln}

verdicts:
  suitable: {en: suitable, de: geeignet}
  consult: {en: consult KTR, de: Rücksprache mit KTR}
  rejected: {en: rejected, de: ungeeignet}

statuses:
  pass: {en: passes, de: erfüllt}
  warn: {en: warning, de: Hinweis}
  consult: {en: consult KTR, de: Rücksprache mit KTR}
  fail: {en: fails, de: nicht erfüllt}
  not_checked: {en: not checked, de: nicht geprüft}

sections:
  drive: {en: How the input was read, de: So wurde die Eingabe gelesen}
  checks: {en: Checks, de: Nachweise}
  mends: {en: What would mend it, de: Was Abhilfe schafft}
  headroom: {en: Headroom, de: Reserven}
  sizes: {en: The sizes of this type, de: Die Größen dieser Bauart}
  assumptions: {en: Assumptions, de: Annahmen}
  repairs: {en: Figures that are not as printed, de: "Werte, die nicht so gedruckt sind"}
  questions: {en: Ask next, de: Als Nächstes zu klären}
  families: {en: Best of each family, de: Die beste Wahl je Baureihe}
  fallen: {en: Fell out, de: Ausgeschieden}
  candidates: {en: Every candidate, de: Alle Kandidaten}
  others: {en: Others that fit the designation, de: Weitere Ausführungen dieser Bezeichnung}
  rules: {en: Rules applied, de: Angewandte Regeln}
  figures: {en: Tabulated figures read, de: Gelesene Tabellenwerte}
  withheld: {en: Special types not offered, de: Nicht angebotene Sonderbauarten}
  record: {en: Record, de: Protokoll}
  reads: {en: Facts that it reads, de: Gelesene Größen}
  compared_checks: {en: "Checks (demand / limit)", de: "Nachweise (Anforderung / Grenze)"}
  compared_figures: {en: Ratings and dimensions, de: Kennwerte und Abmessungen}
  compared_properties: {en: Properties and approvals, de: Eigenschaften und Zulassungen}

actions:
  derive: {en: derives, de: leitet ab}
  assume: {en: assumes, de: nimmt an}
  check: {en: checks, de: prüft}
  prefer: {en: ranks, de: reiht}
  withhold: {en: withholds, de: hält zurück}
  warn: {en: warns, de: warnt}

formulas:
  derive: {en: Value, de: Wert}
  assume: {en: Value, de: Wert}
  check: {en: Requires, de: Verlangt}
  prefer: {en: Points, de: Punkte}

# Why a check fails, by its name: where the product's figure is an upper limit, and where it is a lower one.
ceilings:
  rated_torque:
    en: "Rated torque too low: at most {{ available }}, and {{ required }} is needed."
    de: "Nenndrehmoment zu klein: höchstens {{ available }}, nötig sind {{ required }}."
  peak_torque:
    en: "Too weak for the peak torque: at most {{ available }}, and {{ required }} is needed."
    de: "Zu schwach für das Spitzendrehmoment: höchstens {{ available }}, nötig sind {{ required }}."
  speed:
    en: "Too fast: {{ required }}, and the limit is {{ available }}."
    de: "Zu schnell: {{ required }}, die Grenze liegt bei {{ available }}."
  temperature:
    en: "Too hot: {{ required }}, and the limit is {{ available }}."
    de: "Zu warm: {{ required }}, die Grenze liegt bei {{ available }}."
  "{side}_bore":
    en: "{{ check }} too small: at most {{ available }} for a shaft of {{ required }}."
    de: "{{ check }} zu klein: höchstens {{ available }} für eine Welle von {{ required }}."
  "{side}_friction_torque":
    en: "{{ check }} too low: {{ available }}, and {{ required }} is needed."
    de: "{{ check }} zu klein: {{ available }}, nötig sind {{ required }}."
  max_diameter:
    en: "Too wide: {{ required }}, and there is room for {{ available }}."
    de: "Zu groß im Durchmesser: {{ required }}, Platz ist für {{ available }}."
  max_length:
    en: "Too long: {{ required }}, and there is room for {{ available }}."
    de: "Zu lang: {{ required }}, Platz ist für {{ available }}."

floors:
  temperature:
    en: "Too cold: {{ required }}, and the limit is {{ available }}."
    de: "Zu kalt: {{ required }}, die Grenze liegt bei {{ available }}."
  "{side}_bore":
    en: "{{ check }} too large: at least {{ available }} for a shaft of {{ required }}."
    de: "{{ check }} zu groß: mindestens {{ available }} für eine Welle von {{ required }}."

# Assumptions in a few words, by rule. A default that is worded here is listed even if no working reads it.
briefly:
  default.driver: "{{ value }}"
  default.temperature: {en: "ambient {{ value }}", de: "Umgebung {{ value }}"}
  default.min_temperature: {en: constant temperature, de: gleichbleibende Temperatur}
  default.starts: {en: "starts {{ value }}", de: "Anläufe {{ value }}"}
  default.shock: {en: medium shocks, de: mittlere Stöße}
  default.peak_ratio: {en: "peak {{ value }} × rated torque", de: "Spitze {{ value }} × Nenndrehmoment"}
  default.peak_under_load: {en: peak not on top of the load, de: Spitze nicht zusätzlich zur Last}
  default.reversing: {en: not reversing, de: nicht reversierend}
  default.orientation: {en: horizontal, de: waagerecht}
  default.keyed: {en: keyed shafts, de: Wellen mit Passfeder}
  clamping.no_keyway: {en: shaft without a keyway, de: Welle ohne Passfedernut}
  clamping.full_screw_torque: {en: screws tightened to the full listed torque, de: Schrauben mit vollem Anziehdrehmoment angezogen}
  limiter.flange_output: {en: output through a flange, de: Abtrieb über einen Flansch}
  limiter.shaft_output: {en: output to a second shaft, de: Abtrieb auf eine zweite Welle}
  default.keyless: {en: shafts without keys, de: Wellen ohne Passfeder}
  inertia.unknown_driver_share:
    en: the driver's whole shock reaches the coupling
    de: der ganze Stoß des Antriebs erreicht die Kupplung
  inertia.unknown_load_share:
    en: the load's whole shock reaches the coupling
    de: der ganze Stoß der Last erreicht die Kupplung
  operating.highest_factor:
    en: "operating factor {{ value }}, the table's highest"
    de: "Betriebsfaktor {{ value }}, der höchste der Tabelle"
  operating.factor:
    en: "operating factor {{ value }}, the upper end of its range"
    de: "Betriebsfaktor {{ value }}, das obere Ende seines Bereichs"

phrases:
  # Beside a verdict
  order_code: {en: Order code, de: Bestellangabe}
  open_in_code: {en: dots mark what is still to be stated, de: Punkte stehen für fehlende Angaben}
  hubs: {en: Hubs, de: Naben}
  tightest: {en: Tightest margin, de: Knappster Nachweis}
  margin:
    en: "{{ check }}, {{ required }} against a limit of {{ available }} ({{ share }} used)"
    de: "{{ check }}, {{ required }} bei einer Grenze von {{ available }} ({{ share }} genutzt)"
  margin_share: {en: "{{ check }}, {{ share }} used", de: "{{ check }}, {{ share }} genutzt"}
  against: {en: "({{ required }}; limit {{ available }})", de: "({{ required }}; Grenze {{ available }})"}
  not_checked: {en: Not checked, de: Nicht geprüft}
  assumed: {en: Assumed, de: Angenommen}
  repaired: {en: Not as printed, de: Nicht so gedruckt}
  printed_as: {en: "In the source: {{ printed }}.", de: "In der Quelle: {{ printed }}."}
  from_older_edition: {en: "Taken from {{ title }}.", de: "Übernommen aus {{ title }}."}
  room: {en: Headroom, de: Reserve}
  mend: {en: Mend, de: Abhilfe}
  why_first: {en: Why first, de: Warum zuerst}
  special_type: {en: Special type, de: Sonderbauart}
  warning: {en: Warning, de: Warnung}
  certificate_itself: {en: certificate itself, de: Bescheinigung selbst}
  check_certificate:
    en: Approvals are as the catalogue states them. Check the certificate itself, its scope and its validity, before ordering.
    de: Zulassungen sind nach dem Katalog angegeben. Vor der Bestellung die Bescheinigung selbst, ihren Geltungsbereich und ihre Gültigkeit prüfen.
  nothing_fits: {en: Nothing in the catalogue fits this drive, de: Nichts im Katalog passt zu diesem Antrieb}
  no_candidates: {en: The input leaves no candidate to judge., de: Die Eingabe lässt keinen Kandidaten übrig.}
  conflict: {en: These conflict, de: Zusammen unerfüllbar}
  unmet: {en: Nothing meets, de: Unerfüllbar}
  nearest_miss: {en: Nearest miss, de: Am nächsten kommt}
  nearest_misses: {en: Nearest misses, de: Am nächsten kommt}
  checks_of: {en: "Checks of the nearest miss, {{ name }}", de: "Nachweise für den nächstliegenden Kandidaten, {{ name }}"}
  passes_all: {en: Passes every check that could be made., de: Besteht jeden möglichen Nachweis.}
  ceiling:
    en: "{{ check }}: {{ required }}, and the limit is {{ available }}."
    de: "{{ check }}: {{ required }}, die Grenze liegt bei {{ available }}."
  floor:
    en: "{{ check }}: {{ required }}, and the least is {{ available }}."
    de: "{{ check }}: {{ required }}, die Untergrenze liegt bei {{ available }}."

  # Tables and the chart
  input: {en: Input, de: Eingabe}
  read_as: {en: Read as, de: Gelesen als}
  written_as: {en: From, de: Aus}
  quoted: {en: "“{{ text }}”", de: "„{{ text }}“"}
  from_input: {en: "from the {{ name }}", de: "aus {{ name }}"}
  taken_as: {en: "{{ text }}, counted as {{ rows }}", de: "{{ text }}, gewertet als {{ rows }}"}
  taken_as_worst:
    en: "{{ text }}, counted as the most severe of {{ count }} machines that it may mean"
    de: "{{ text }}, gewertet als die schwerste von {{ count }} in Frage kommenden Maschinen"
  figure: {en: Figure, de: Größe}
  value: {en: Value, de: Wert}
  reason: {en: Reason, de: Grund}
  also: {en: Also, de: Außerdem}
  source: {en: Source, de: Quelle}
  candidate: {en: Product, de: Produkt}
  utilisation: {en: Used, de: Genutzt}
  tightest_or_reason: {en: "Tightest check, or what stands in the way", de: Knappster Nachweis oder Hindernis}
  derivation: {en: Where the figures come from, de: Herkunft der Werte}
  more_candidates:
    en: "{{ count }} more fit the designation. Name more of it, or add --all."
    de: "{{ count }} weitere passen zur Bezeichnung. Genauer angeben oder --all anfügen."
  chart:
    en: "{{ check }}: what each size allows, in {{ unit }} on a logarithmic scale. Colour and sign give its verdict over all checks."
    de: "{{ check }}: was jede Größe zulässt, in {{ unit }} auf logarithmischer Skala. Farbe und Zeichen zeigen ihr Urteil über alle Nachweise."
  chart_demand: {en: "The line is the demand, {{ value }}.", de: "Die Linie ist die Anforderung, {{ value }}."}

  # Small print
  joint:
    en: The shaft-hub joint is the customer's to verify.
    de: Die Welle-Nabe-Verbindung ist kundenseitig nachzuweisen.
  pages:
    en: Pages refer to KTR, Drive Technology 2023/24. A source is as printed there unless it is marked as inferred, older edition or our ruling, or names a standard.
    de: Seitenangaben beziehen sich auf KTR, Drive Technology 2023/24. Eine Quelle gilt wie dort gedruckt, sofern sie nicht als erschlossen, ältere Ausgabe oder eigene Festlegung gekennzeichnet ist oder eine Norm nennt.
  independent:
    en: couplewise is not affiliated with KTR, and this is not a confirmation by KTR.
    de: couplewise ist nicht mit KTR verbunden; dies ist keine Bestätigung durch KTR.
  independent_briefly:
    en: Pages refer to KTR, Drive Technology 2023/24, as printed unless marked. couplewise is not affiliated with KTR.
    de: Seiten nach KTR, Drive Technology 2023/24, wie gedruckt, sofern nicht vermerkt. couplewise ist nicht mit KTR verbunden.
  more: {en: "For the whole working, add --for engineer.", de: "Den ganzen Rechenweg zeigt --for engineer."}
  stamp: {en: "Version {{ version }}, knowledge {{ digest }}.", de: "Version {{ version }}, Wissensstand {{ digest }}."}

  # For the auditor
  rule: {en: Rule, de: Regel}
  statement: {en: Statement, de: Aussage}
  conclusion: {en: Conclusion, de: Ergebnis}
  points: {en: "ranks lower by {{ points }}", de: "Abzug im Rang: {{ points }}"}
  table: {en: table, de: Tabelle}
  types: {en: Types, de: Bauarten}
  house: {en: house rule, de: Hausregel}
  program: {en: Program, de: Programm}
  digest: {en: Knowledge (SHA-256), de: Wissensstand (SHA-256)}
  documents: {en: Documents, de: Dokumente}
  basis: {en: Basis of a source, de: Grundlage einer Quelle}
  bases_explained:
    en: "Printed: as in the current catalogue. Inferred: reconstructed from damaged text, with a reason. Older edition: from an earlier KTR catalogue. Standard: from the standard or document named. Our ruling: set by couplewise where the catalogue is silent or unclear."
    de: "Gedruckt: wie im aktuellen Katalog. Erschlossen: aus beschädigtem Text rekonstruiert, mit Begründung. Ältere Ausgabe: aus einem früheren KTR-Katalog. Norm: aus der genannten Norm oder Unterlage. Eigene Festlegung: von couplewise gesetzt, wo der Katalog schweigt oder unklar ist."

  # For the customer
  letter_proposal_suitable:
    en: "For your drive we recommend {{ name }}."
    de: "Für Ihren Antrieb empfehlen wir {{ name }}."
  letter_proposal_consult:
    en: "For your drive we propose {{ name }}. KTR must confirm it before you order."
    de: "Für Ihren Antrieb schlagen wir {{ name }} vor. KTR muss die Auswahl vor der Bestellung bestätigen."
  letter_suitable: {en: "{{ name }} suits your drive.", de: "{{ name }} ist für Ihren Antrieb geeignet."}
  letter_consult:
    en: "{{ name }} may suit your drive, but KTR must confirm it before you order."
    de: "{{ name }} kommt für Ihren Antrieb in Frage, muss aber vor der Bestellung von KTR bestätigt werden."
  letter_rejected: {en: "{{ name }} does not suit your drive.", de: "{{ name }} ist für Ihren Antrieb nicht geeignet."}
  letter_nothing:
    en: Nothing in the catalogue fits your drive. Please ask KTR for a special design.
    de: Nichts im Katalog passt zu Ihrem Antrieb. Bitte fragen Sie KTR nach einer Sonderausführung.
  letter_conflict: {en: "These demands cannot be met together:", de: "Diese Anforderungen sind nicht zugleich erfüllbar:"}
  letter_unmet: {en: "This demand cannot be met:", de: "Diese Anforderung ist nicht erfüllbar:"}
  letter_nearest: {en: "The nearest is {{ name }}. {{ reason }}", de: "Am nächsten kommt {{ name }}. {{ reason }}"}
  letter_only_this:
    en: "This does not hold for every version of that name. Take {{ name }}: {{ reason }}"
    de: "Das gilt nicht für jede Ausführung dieser Bezeichnung. Zum Beispiel {{ name }}: {{ reason }}"
  letter_mends: {en: "What would do instead:", de: "Stattdessen kommt in Frage:"}
  letter_alternatives: {en: "Also suitable: {{ names }}.", de: "Ebenfalls geeignet: {{ names }}."}
  letter_warnings: {en: "Please note:", de: "Bitte beachten Sie:"}
  letter_read: {en: "We worked from these details:", de: "Wir sind von diesen Angaben ausgegangen:"}
  letter_assumed:
    en: "We assumed the following; please tell us if any of it is wrong: {{ list }}."
    de: "Folgendes haben wir angenommen; bitte melden Sie sich, falls etwas nicht zutrifft: {{ list }}."
  letter_repairs:
    en: "Our copy of the catalogue is unclear or silent on the following, so we inferred it or took it from an older edition: {{ list }}."
    de: "Zu Folgendem ist unser Exemplar des Katalogs unklar oder ohne Angabe; wir haben es erschlossen oder einer älteren Ausgabe entnommen: {{ list }}."
  letter_questions: {en: "Please let us know:", de: "Bitte teilen Sie uns noch mit:"}
  letter_joint:
    en: The joint between shaft and hub is yours to verify. Figures are from KTR, Drive Technology 2023/24.
    de: Die Verbindung zwischen Welle und Nabe ist von Ihnen nachzuweisen. Die Werte stammen aus KTR, Drive Technology 2023/24.

  # The catalogue and the rules
  size_count: {en: Sizes, de: Größen}
  torques: {en: Torque, de: Drehmoment}
  speed_up_to: {en: Speed up to, de: Drehzahl bis}
  bore_up_to: {en: Bore up to, de: Bohrung bis}
  catalogue_hint:
    en: Name a family, size or type for its ratings.
    de: Mit Baureihe, Größe oder Bauart erscheinen die Kennwerte.
  detail_hint:
    en: Where hubs differ, a rating is that of the best hub. Name one product in full for all its figures.
    de: Wo sich Naben unterscheiden, gilt der Wert der besten. Mit der vollen Bezeichnung erscheinen alle Werte.
  rules_hint: {en: Name a rule for its formula and its facts., de: Mit dem Namen einer Regel erscheinen Formel und Größen.}
  action: {en: Does, de: Wirkung}
  scope: {en: Applies to, de: Gilt für}
  everything: {en: every product, de: jedes Produkt}
  for_each: {en: For each, de: Für jedes}
  when: {en: When, de: Wenn}
  otherwise: {en: Otherwise, de: Sonst}
  priority: {en: Priority, de: Vorrang}
  place: {en: File, de: Datei}
  read_by: {en: Read by, de: Gelesen von}
  fact: {en: Fact, de: Größe}
  meaning: {en: Meaning, de: Bedeutung}
  set_by: {en: Set by, de: Gesetzt von}
