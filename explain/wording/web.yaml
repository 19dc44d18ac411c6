# The words of the browser app.
groups:
  main: {en: Drive, de: Antrieb}
  duty: {en: Loads and duty, de: Belastung und Betrieb}
  servo: {en: Servo drives, de: Servoantriebe}
  shafts: {en: Shafts and connection, de: Wellen und Anschluss}
  installation: {en: Installation, de: Einbau}
  brake: {en: Brake, de: Bremse}
  environment: {en: Environment, de: Umgebung}
  approvals: {en: Approvals, de: Zulassungen}
  demands: {en: Requirements, de: Anforderungen}

# The sections of a result, where their titles are too long for the bar that leads to them.
contents:
  mends: {en: Mends, de: Abhilfe}
  families: {en: Shortlist, de: Auswahl}
  questions: {en: Questions, de: Fragen}
  drive: {en: Input, de: Eingabe}
  checks: {en: Checks, de: Nachweise}
  figures: {en: Ratings, de: Kennwerte}
  properties: {en: Properties, de: Eigenschaften}
  sizes: {en: Sizes, de: Größen}
  repairs: {en: Not as printed, de: Abweichende Werte}
  others: {en: Others, de: Weitere}
  reply: {en: Reply, de: Antwort}

# What an empty field shows, where that is not its unit.
hints:
  application: {en: "e.g. centrifugal pump", de: "z. B. Kreiselpumpe"}
  name: {en: "project or tag number", de: "Projekt oder Positionsnummer"}
  motor_frame: {en: "e.g. IEC 315L", de: "z. B. IEC 315L"}
  only: {en: "e.g. ROTEX, POLY-NORM", de: "z. B. ROTEX, POLY-NORM"}
  starts: {en: per hour, de: pro Stunde}
  peak_ratio: {en: "× rated torque", de: "× Nenndrehmoment"}

# By file in facts/examples.
examples:
  ball-screw: {en: Ball screw with servo motor, de: Kugelgewindetrieb mit Servomotor}
  main-spindle: {en: Main spindle, de: Hauptspindel}
  radial-pump: {en: Radial pump, de: Radialpumpe}
  screw-compressor: {en: Screw compressor, de: Schraubenverdichter}
  screw-compressor-us: {en: "Screw compressor, US units", de: "Schraubenverdichter, US-Einheiten"}

phrases:
  # The frame
  web.skip: {en: Skip to the content, de: Zum Inhalt springen}
  web.pages: {en: Pages, de: Seiten}
  web.tab_select: {en: Select, de: Auslegen}
  web.tab_list: {en: Motor list, de: Motorliste}
  web.tab_catalogue: {en: Catalogue, de: Katalog}
  web.tab_rules: {en: Rules, de: Regeln}
  web.tab_audit: {en: Audit, de: Audit}
  web.lang: {en: Language, de: Sprache}
  web.lang_en: English
  web.lang_de: Deutsch
  web.units: {en: Units, de: Einheiten}
  web.units_si: {en: SI units, de: SI-Einheiten}
  web.units_us: {en: US units, de: US-Einheiten}
  web.not_found: {en: There is no such page, de: Diese Seite gibt es nicht}
  web.failed: {en: That did not work, de: Das hat nicht geklappt}
  web.home: {en: Back to the selection, de: Zurück zur Auslegung}
  web.search: {en: Search, de: Suchen}
  web.all: {en: all, de: alle}

  # The form
  web.drive: {en: Drive data, de: Antriebsdaten}
  web.any_unit:
    en: "Type any unit: 160 kW, 300 hp, 1-3/8\". Leave out what you do not know."
    de: "Jede Einheit geht: 160 kW, 220 PS, 1-3/8\". Unbekanntes bleibt leer."
  web.not_stated: {en: not stated, de: keine Angabe}
  web.filled: {en: "{{ count }} given", de: "{{ count }} angegeben"}
  web.submit: {en: Select, de: Auslegen}
  web.recheck: {en: Check again, de: Erneut prüfen}
  web.clear: {en: Clear, de: Leeren}
  web.headline: {en: "The right coupling, with the working shown", de: "Die passende Kupplung, mit Rechenweg"}
  web.intro:
    en: Describe the drive, and couplewise checks it against KTR's catalogue Drive Technology 2023/24. Every recommendation and every rejection comes with its formula, its figures and its page.
    de: Beschreiben Sie den Antrieb, und couplewise prüft ihn am KTR-Katalog Drive Technology 2023/24. Zu jeder Empfehlung und jeder Ablehnung gehören Formel, Werte und Seite.
  web.examples: {en: Try a worked example from the catalogues, de: Ein Rechenbeispiel aus den Katalogen laden}
  web.verdicts: {en: What the verdicts mean, de: Was die Urteile bedeuten}
  web.means_suitable:
    en: It passes every check that your data allow. Whatever could not be checked stands beside the verdict.
    de: Jeder Nachweis, den Ihre Angaben erlauben, ist erfüllt. Was nicht geprüft werden konnte, steht neben dem Urteil.
  web.means_consult:
    en: No check fails, but the catalogue leaves a point open. couplewise does not guess.
    de: Kein Nachweis scheitert, aber der Katalog lässt einen Punkt offen. couplewise rät nicht.
  web.means_rejected:
    en: A check fails. You see which, by how much, and what would mend it.
    de: Ein Nachweis scheitert. Sie sehen, welcher, um wie viel und was Abhilfe schafft.

  # The answer
  web.your_drive: {en: Your drive, de: Ihr Antrieb}
  web.contents: {en: On this page, de: Auf dieser Seite}
  web.change: {en: Change the data, de: Daten ändern}
  web.reply: {en: Reply to the customer, de: Antwort an den Kunden}
  web.copy_reply: {en: Copy customer reply, de: Kundenantwort kopieren}
  web.copied: {en: ✓ Reply copied, de: ✓ Antwort kopiert}
  web.download: {en: Download, de: Herunterladen}
  web.report.pdf: {en: Report (PDF), de: Bericht (PDF)}
  web.report.html: {en: Report (HTML), de: Bericht (HTML)}
  web.audit.html: {en: Audit view (HTML), de: Prüfansicht (HTML)}
  web.record.json: {en: Audit record (JSON), de: Prüfprotokoll (JSON)}
  web.why_not: {en: "Why not …?", de: "Warum nicht …?"}
  web.designation_hint: {en: "e.g. ROTEX 75 92 ShA", de: "z. B. ROTEX 75 92 ShA"}
  web.explain: {en: Explain, de: Erklären}
  web.compare: {en: Compare, de: Vergleichen}
  web.compare_with: {en: "Compare with …", de: "Vergleichen mit …"}
  web.compare_ticked: {en: Compare the ticked ones, de: Angekreuzte vergleichen}
  web.apply_questions: {en: Apply the answers, de: Antworten übernehmen}
  web.apply_assumptions: {en: Override the assumptions, de: Annahmen ersetzen}
  web.more_fit:
    en: More fit the designation. Name a size, type or element to see them.
    de: Weitere passen zur Bezeichnung. Mit Größe, Bauart oder Element erscheinen auch sie.
  web.whole_working: {en: "The whole working for {{ name }}", de: "Der ganze Rechenweg für {{ name }}"}

  # Catalogue and rules
  web.catalogue_lead:
    en: Ratings, limits and approvals, each with its page. Open a family, or paste an order code.
    de: Kennwerte, Grenzen und Zulassungen, jeweils mit Seite. Öffnen Sie eine Baureihe, oder fügen Sie eine Bestellangabe ein.
  web.designation_or_code: {en: Designation or order code, de: Bezeichnung oder Bestellangabe}
  web.rules_lead:
    en: Every verdict follows from these rules. Each names its source, and the facts that it reads and sets.
    de: Jedes Urteil folgt aus diesen Regeln. Jede nennt ihre Quelle und die Größen, die sie liest und setzt.
  web.rules_search: {en: "Words, a symbol or a rule's name", de: "Wörter, Formelzeichen oder Name einer Regel"}
  web.rules_hint: {en: "e.g. peak torque, S_t, din740", de: "z. B. Anläufe, S_t, din740"}
  web.rules_found: {en: "Rules found: {{ count }}", de: "Gefundene Regeln: {{ count }}"}

  # Audit
  web.matrix: {en: Approval matrix, de: Zulassungsmatrix}
  web.matrix_lead:
    en: Which product holds which approval, on what conditions, and by which rule and page.
    de: Welches Produkt welche Zulassung hat, unter welchen Bedingungen und nach welcher Regel und Seite.
  web.family_or_designation: {en: Family or designation, de: Baureihe oder Bezeichnung}
  web.status: {en: Status, de: Status}
  web.filter: {en: Filter, de: Filtern}
  web.download_csv: {en: Download as CSV, de: Als CSV herunterladen}
  web.replay: {en: Replay a record, de: Protokoll nachrechnen}
  web.replay_lead:
    en: The recorded drive is run again. The record is confirmed, or you see what differs and why.
    de: Der protokollierte Antrieb wird neu gerechnet. Das Protokoll wird bestätigt, oder Sie sehen, was abweicht und warum.
  web.run_replay: {en: Replay, de: Nachrechnen}

  # A motor list
  web.list_lead:
    en: Upload a list with a drive in each row. It comes back with a coupling, a verdict and the reason beside each.
    de: Laden Sie eine Liste mit einem Antrieb je Zeile hoch. Sie kommt mit Kupplung, Urteil und Begründung in jeder Zeile zurück.
  web.list_file: {en: List (xlsx or CSV), de: Liste (xlsx oder CSV)}
  web.list_format: {en: Format of the answer, de: Format der Antwort}
  web.list_same_format: {en: as uploaded, de: wie hochgeladen}
  web.list_sheet: {en: Sheet, de: Tabellenblatt}
  web.list_for_all: {en: "For every row (optional), one fact a line", de: "Für alle Zeilen (optional), eine Angabe je Zeile"}
  web.list_for_all_hint: {en: "temperature = 40 °C", de: "Temperatur = 40 °C"}
  web.list_run: {en: Select for every row, de: Alle Zeilen auslegen}
  web.list_empty: {en: "An empty list to fill in:", de: "Eine leere Liste zum Ausfüllen:"}
  web.progress: {en: Progress, de: Fortschritt}
  web.list_waiting: {en: "Starting. Please keep this page open.", de: "Startet. Bitte lassen Sie diese Seite offen."}
  web.list_columns: {en: How the columns were read, de: So wurden die Spalten gelesen}
  web.list_download: {en: "Download {{ name }}", de: "{{ name }} herunterladen"}
  web.list_not_kept: {en: The server keeps no copy., de: Der Server behält keine Kopie.}
  web.list_again: {en: Another list, de: Noch eine Liste}
