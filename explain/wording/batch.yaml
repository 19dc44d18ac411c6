# Motor lists. An earlier run's columns are known by these headings, so a changed one is added again.

phrases:
  batch_verdict: {en: Verdict, de: Ergebnis}
  batch_designation: {en: Designation, de: Produktbezeichnung}
  batch_order_code: {en: Order code, de: Bestellbezeichnung}
  batch_tightest_check: {en: Tightest check, de: Knappste Prüfung}
  batch_reason: {en: Reason, de: Begründung}
  batch_assumptions: {en: Assumptions, de: Annahmen}
  batch_not_checked: {en: Not checked, de: Nicht geprüft}
  batch_warnings: {en: Warnings, de: Warnungen}
  batch_read_as: {en: Read as, de: Gelesen als}
  batch_report: {en: Report, de: Bericht}

  batch_suitable: {en: suitable, de: geeignet}
  batch_consult: {en: consult, de: Rücksprache}
  batch_rejected: {en: rejected, de: abgelehnt}
  batch_error: {en: error, de: Fehler}
  batch_skipped: {en: skipped, de: übersprungen}

  batch_passes: {en: Passes every check that was made., de: Besteht jede durchgeführte Prüfung.}
  batch_consult_because: {en: "Consult KTR. {{ reasons }}", de: "Rücksprache mit KTR. {{ reasons }}"}
  batch_nothing_fits:
    en: "Nothing fits. The nearest is {{ designation }}: {{ reasons }}"
    de: "Nichts passt. Am nächsten kommt {{ designation }}: {{ reasons }}"
  batch_nothing_offered:
    en: No product is offered for these demands.
    de: Für diese Anforderungen wird kein Produkt angeboten.
  batch_no_drive:
    en: This row holds no figures of a drive.
    de: Diese Zeile enthält keine Antriebsdaten.
  batch_totals: {en: This is a row of totals., de: Dies ist eine Summenzeile.}
  batch_fault:
    en: "couplewise failed on this row ({{ fault }}). Please report it."
    de: "couplewise ist an dieser Zeile gescheitert ({{ fault }}). Bitte melden."

  batch_unread_column:
    en: "NOT READ: column {{ column }} looks like a demand, but did not count in the selection. If it is one, head it with a key and a known unit."
    de: "NICHT GELESEN: Spalte {{ column }} sieht nach einer Anforderung aus, ging aber nicht in die Auswahl ein. Falls sie eine ist, bitte mit einem Schlüssel und einer bekannten Einheit überschreiben."
  batch_service_factor:
    en: "NOT READ: column {{ column }} was taken for the motor's overload margin. If it is the coupling's factor, head it operating_factor."
    de: "NICHT GELESEN: Spalte {{ column }} gilt als Überlastreserve des Motors. Falls der Faktor der Kupplung gemeint ist, bitte mit Betriebsfaktor überschreiben."
  batch_by_unit:
    en: "CHECK: column {{ column }} was read as {{ key }} because of its unit alone."
    de: "BITTE PRÜFEN: Spalte {{ column }} wurde allein wegen ihrer Einheit als {{ key }} gelesen."
  batch_unread_cell:
    en: "NOT READ: “{{ text }}” in column {{ column }} looks like a demand, but did not count in the selection."
    de: "NICHT GELESEN: „{{ text }}“ in Spalte {{ column }} sieht nach einer Anforderung aus, ging aber nicht in die Auswahl ein."
  batch_unread_title:
    en: "NOT READ: “{{ text }}” in row {{ row }} looks like a demand. If it holds for every drive, give it as KEY=VALUE."
    de: "NICHT GELESEN: „{{ text }}“ in Zeile {{ row }} sieht nach einer Anforderung aus. Gilt sie für jeden Antrieb, bitte als KEY=VALUE angeben."
  batch_unread_sheet:
    en: "NOT READ: sheet “{{ sheet }}” holds a list too. Choose it with --sheet."
    de: "NICHT GELESEN: Blatt „{{ sheet }}“ enthält ebenfalls eine Liste. Mit --sheet wählen."
  batch_hidden_row: {en: This row is hidden in the sheet., de: Diese Zeile ist im Blatt ausgeblendet.}
  batch_overruled:
    en: "{{ key }}: {{ taken }} counts, not {{ other }}."
    de: "{{ key }}: Es gilt {{ taken }}, nicht {{ other }}."
  batch_from_cell: {en: "“{{ value }}” from column {{ column }}", de: "„{{ value }}“ aus Spalte {{ column }}"}
  batch_from_all: {en: "“{{ value }}” given for all rows", de: "„{{ value }}“ aus der Angabe für alle Zeilen"}

  batch_header: {en: "Header in row {{ row }}", de: "Kopfzeile in Zeile {{ row }}"}
  batch_sheet: {en: "Sheet “{{ sheet }}”", de: "Blatt „{{ sheet }}“"}
  batch_sheet_without_list:
    en: "Sheet “{{ sheet }}” holds no list that could be recognised."
    de: "Blatt „{{ sheet }}“ enthält keine erkennbare Liste."
  batch_unused: {en: "kept, not read", de: "übernommen, nicht gelesen"}
  batch_no_unit: {en: "{{ unit }} unless the cell has a unit", de: "{{ unit }}, sofern die Zelle keine Einheit hat"}
  batch_fallback: {en: where no other column gives it, de: sofern keine andere Spalte dies angibt}
  batch_for_all: {en: "For all rows: {{ values }}", de: "Für alle Zeilen: {{ values }}"}
  batch_code_page:
    en: "The file is not in Unicode and was read as {{ encoding }}."
    de: "Die Datei ist nicht in Unicode und wurde als {{ encoding }} gelesen."
  batch_counts: {en: "Rows: {{ counts }}", de: "Zeilen: {{ counts }}"}
  batch_warned:
    en: "Rows with warnings: {{ count }}. See the column “Warnings”."
    de: "Zeilen mit Warnungen: {{ count }}. Siehe Spalte „Warnungen“."
  batch_row_error: {en: "Row {{ row }}: {{ error }}", de: "Zeile {{ row }}: {{ error }}"}
  batch_progress: {en: "{{ done }} of {{ total }} drives", de: "{{ done }} von {{ total }} Antrieben"}
  batch_list: {en: Drives, de: Antriebe}
