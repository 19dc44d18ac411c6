phrases:
  audit.kicker: {en: Audit, de: Prüfung}
  audit.footer:
    en: "couplewise {{ version }}, knowledge {{ digest }}"
    de: "couplewise {{ version }}, Wissensstand {{ digest }}"
  audit.nothing_recommended: {en: nothing recommended, de: keine Empfehlung}

  audit.matrix: {en: Products against approvals, de: Produkte und Zulassungen}
  audit.matrix_legend:
    en: ✓ pass, ? consult KTR, ✗ fail. The numbers lead to the conditions, rule and page below each family. Z is the ATEX zone.
    de: ✓ erfüllt, ? Rücksprache mit KTR, ✗ nicht erfüllt. Die Zahlen führen zu Bedingungen, Regel und Seite unter jeder Baureihe. Z ist die ATEX-Zone.
  audit.matrix_scope:
    en: >-
      Each cell is what the rules decide for a drive that states this one demand. A real drive can fare worse, through
      its torque, temperature, shafts, explosion group or temperature class. With two different hubs, the worse row counts.
    de: >-
      Jedes Feld zeigt, was die Regeln für einen Antrieb mit nur dieser Anforderung entscheiden. Ein wirklicher Antrieb kann
      durch Drehmoment, Temperatur, Wellen, Explosionsgruppe oder Temperaturklasse schlechter abschneiden. Bei zwei
      verschiedenen Naben gilt die ungünstigere Zeile.
  audit.matrix_certificate:
    en: A pass rests on the catalogues. The certificate itself must be checked.
    de: Erfüllt heißt durch die Kataloge belegt. Die Bescheinigung selbst ist zu prüfen.
  audit.matrix_empty: {en: No product fits these filters., de: Kein Produkt passt zu diesen Filtern.}
  audit.column_atex_zone: {en: "Z{{ name }}", de: "Z{{ name }}"}
  audit.column_marine: {en: "{{ name }}", de: "{{ name }}"}
  audit.column_standards: {en: "{{ name }}", de: "{{ name }}"}
  audit.variants: {en: Variants, de: Varianten}
  audit.all: {en: every variant, de: alle Varianten}
  audit.all_but: {en: "other than {{ names }}", de: "außer {{ names }}"}

  replay.title: {en: Replay of a record, de: Nachrechnung eines Protokolls}
  replay.confirmed:
    en: Confirmed. The record is unedited, and the same input gives the same result.
    de: Bestätigt. Das Protokoll ist unverändert, und dieselbe Eingabe ergibt dasselbe Ergebnis.
  replay.not_confirmed: {en: Not confirmed, de: Nicht bestätigt}
  replay.cause: {en: Cause, de: Ursache}
  replay.edited:
    en: "The record was edited after it was written: its checksum does not fit its content, or a key stands twice."
    de: "Das Protokoll wurde nachträglich geändert: Die Prüfsumme passt nicht zum Inhalt, oder ein Schlüssel steht doppelt."
  replay.knowledge_changed:
    en: The knowledge changed since the record was written.
    de: Das Wissen hat sich geändert, seit das Protokoll geschrieben wurde.
  replay.version_changed:
    en: The record was written by another version of couplewise.
    de: Das Protokoll stammt von einer anderen Version von couplewise.
  replay.wording_changed:
    en: The wording of the reports changed since the record was written.
    de: Der Wortlaut der Berichte hat sich geändert, seit das Protokoll geschrieben wurde.
  replay.does_not_follow:
    en: The record no longer follows from its input, although knowledge and version are the same.
    de: Das Protokoll folgt nicht mehr aus seiner Eingabe, obwohl Wissen und Version dieselben sind.
  replay.repeated_keys: {en: Keys that stand twice, de: Doppelte Schlüssel}
  replay.obstacle: {en: Cannot be run again, de: Nicht nachzurechnen}
  replay.decision: {en: Decision, de: Entscheidung}
  replay.decision_same:
    en: The same recommendation, and the same verdict on every candidate.
    de: Dieselbe Empfehlung und dasselbe Urteil über jeden Kandidaten.
  replay.decision_same_best:
    en: The same recommendation, but other candidates or verdicts differ.
    de: Dieselbe Empfehlung, aber andere Kandidaten oder Urteile weichen ab.
  replay.decision_other: {en: The recommendation differs., de: Die Empfehlung weicht ab.}
  replay.recorded: {en: In the record, de: Im Protokoll}
  replay.now: {en: Now, de: Jetzt}
  replay.version: {en: Version, de: Version}
  replay.digest: {en: Knowledge, de: Wissensstand}
  replay.differences: {en: What differs, de: Abweichungen}
  replay.changed: {en: "recorded {{ recorded }}, now {{ replayed }}", de: "im Protokoll {{ recorded }}, jetzt {{ replayed }}"}
  replay.reordered:
    en: "in another order: recorded {{ recorded }}, now {{ replayed }}"
    de: "in anderer Reihenfolge: im Protokoll {{ recorded }}, jetzt {{ replayed }}"
  replay.only_recorded: {en: "only in the record: {{ recorded }}", de: "nur im Protokoll: {{ recorded }}"}
  replay.only_replayed: {en: "not in the record: {{ replayed }}", de: "nicht im Protokoll: {{ replayed }}"}
  replay.more: {en: "{{ count }} more; --json lists up to 200.", de: "{{ count }} weitere; --json nennt bis zu 200."}

  lint.title: {en: Check of the knowledge, de: Prüfung des Wissens}
  lint.clean: {en: No findings, de: Keine Befunde}
  lint.faults: {en: Findings, de: Befunde}
  lint.summary:
    en: "Findings: {{ findings }}. Inferred: {{ inferred }}. From an older edition: {{ older_edition }}. Policy: {{ policy }}."
    de: "Befunde: {{ findings }}. Erschlossen: {{ inferred }}. Aus älterer Ausgabe: {{ older_edition }}. Eigene Festlegung: {{ policy }}."
  lint.inferred: {en: Inferred from damaged text, de: Aus beschädigtem Text erschlossen}
  lint.older_edition: {en: From an older edition, de: Aus einer älteren Ausgabe}
  lint.policy: {en: Policy, de: Eigene Festlegungen}
  lint.printed: {en: "Printed: {{ printed }}.", de: "Gedruckt: {{ printed }}."}
  lint.no_source:
    en: "cites {{ detail }} without a page or section."
    de: "nennt {{ detail }} ohne Seite oder Abschnitt."
  lint.no_family:
    en: unreachable, since no family is both among its families and of its products.
    de: unerreichbar, da keine Baureihe zugleich zu ihren Baureihen und zu ihren Produktarten gehört.
  lint.no_candidate:
    en: "unreachable, since no candidate in its scope meets {{ detail }}."
    de: "unerreichbar, da kein Kandidat in ihrem Geltungsbereich {{ detail }} erfüllt."
  lint.contradictory:
    en: "unreachable, since {{ detail }} can never hold."
    de: "unerreichbar, da {{ detail }} nie gelten kann."
  lint.shadowed:
    en: "unreachable, since {{ detail }} always applies first."
    de: "unerreichbar, da {{ detail }} immer zuerst greift."
  lint.never_set:
    en: "reads {{ detail }}, which no table or rule gives to any family in its scope."
    de: "liest {{ detail }}, das in ihrem Geltungsbereich keine Tabelle und keine Regel liefert."
  lint.never_read: {en: "no rule reads {{ detail }}.", de: "keine Regel liest {{ detail }}."}
  lint.conflicting:
    en: "conflicts with {{ detail }}: both apply at once and decide differently."
    de: "widerspricht {{ detail }}: Beide greifen zugleich und entscheiden verschieden."
  lint.repeated: {en: "repeats {{ detail }}.", de: "wiederholt {{ detail }}."}
  lint.no_wording: {en: "has no wording ({{ detail }}).", de: "hat keinen Wortlaut ({{ detail }})."}
  lint.wording_names_unknown:
    en: "its wording names {{ detail }}, which is no fact."
    de: "ihr Wortlaut nennt {{ detail }}, das es nicht gibt."
  lint.wording_unused: {en: is worded but is no rule., de: "hat einen Wortlaut, ist aber keine Regel."}
  lint.reserved_name: {en: this name is reserved for house rules., de: Dieser Name ist Hausregeln vorbehalten.}

audit_dimensions:
  type: {en: type, de: Bauart}
  hub_material: {en: hub material, de: Nabenwerkstoff}
  hub: {en: hub, de: Nabe}
  element: {en: element, de: Element}
  variant: {en: variant, de: Variante}
  size: {en: size, de: Größe}

audit_kinds:
  rule: {en: Rule, de: Regel}
  house_rule: {en: House rule, de: Hausregel}
  factor: {en: Factor, de: Faktor}
  table: {en: Table, de: Tabelle}
  type: {en: Type, de: Bauart}
  erratum: {en: Erratum, de: Berichtigung}
