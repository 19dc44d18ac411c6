# The usual errors. `en` is the text as it is raised; the first entry that fits gives the translation.
complaints:
  missing: {en: missing, de: fehlt}
  not_a_number: {en: not a number, de: keine Zahl}
  not_finite: {en: not a finite number, de: keine endliche Zahl}
  date: {en: this is a date, de: das ist ein Datum}
  two_values:
    en: two values, or a fraction that is not usual in this unit
    de: zwei Werte oder ein Bruch, der in dieser Einheit unüblich ist
  several: {en: more than one number, de: mehr als eine Zahl}
  one_value: {en: "Give one value: the most severe in service.", de: "Bitte einen Wert angeben: den ungünstigsten im Betrieb."}
  no_unit: {en: "takes a plain number, without a unit", de: erwartet eine Zahl ohne Einheit}
  wrong_unit: {en: "{{ unit }} is not a unit of this key", de: "{{ unit }} ist keine Einheit dieser Größe"}
  unclear_unit: {en: "the unit {{ unit }} is unclear", de: "die Einheit {{ unit }} ist nicht eindeutig"}
  ambiguous: {en: "may mean {{ one }} or {{ other }}", de: "kann {{ one }} oder {{ other }} bedeuten"}
  write_meant: {en: "Write the one you mean, with its unit.", de: Bitte den gemeinten Wert mit Einheit schreiben.}
  too_large: {en: too large for any drive, de: zu groß für jeden Antrieb}
  too_small: {en: too small for any drive, de: zu klein für jeden Antrieb}
  check_unit: {en: Check the number and its unit., de: Bitte Zahl und Einheit prüfen.}
  positive: {en: must be greater than zero, de: muss größer als null sein}
  leave_out: {en: Leave the key out if the value is not known., de: "Ist der Wert unbekannt, bleibt das Feld leer."}
  at_least: {en: "must be at least {{ value }}", de: "muss mindestens {{ value }} sein"}
  at_most: {en: "must be at most {{ value }}", de: "darf höchstens {{ value }} sein"}
  whole: {en: must be a whole number, de: muss eine ganze Zahl sein}
  above: {en: "lies above {{ other }}", de: "liegt über {{ other }}"}
  correct_one: {en: Correct one of the two., de: Bitte einen der beiden Werte berichtigen.}
  unknown_value: {en: not a known value, de: kein bekannter Wert}
  unknown_key: {en: unknown key, de: unbekannte Angabe}
  keys_listed: {en: "The keys are listed in {{ page }}.", de: "Die Angaben stehen in {{ page }}."}
  unknown_frame: {en: not a known motor frame, de: keine bekannte Motorbaugröße}
  write_frame:
    en: "Write it like {{ some }} or {{ last }}, or give driver_shaft instead."
    de: "Schreibweise: {{ some }} oder {{ last }}. Stattdessen genügt auch die Antriebswelle."
  unknown_family: {en: names no known family, de: nennt keine bekannte Baureihe}
  no_match: {en: "no {{ family }} fits all of this", de: "keine Ausführung von {{ family }} passt zu allen Angaben"}
  no_rule: {en: no such rule, de: diese Regel gibt es nicht}
  no_file: {en: no file was chosen, de: keine Datei gewählt}
  oversized: {en: "larger than {{ size }}", de: "größer als {{ size }}"}
  busy: {en: too many are waiting; try again in a minute, de: zu viele warten; bitte in einer Minute erneut versuchen}
  # Flags, lists and dates
  not_a_flag: {en: neither yes nor no, de: weder ja noch nein}
  write_flag: {en: Write true or false., de: Bitte ja oder nein schreiben.}
  not_a_list: {en: "takes one value, not a list", de: "erwartet einen Wert, keine Liste"}
  was_a_fraction:
    en: "A spreadsheet may have turned a fraction or a decimal into it: enter the value again as text."
    de: "Die Tabellenkalkulation hat es womöglich aus einem Bruch oder einer Dezimalzahl gemacht: bitte den Wert erneut als Text eingeben."
  trailing_dash: {en: a dash after the number may be its sign, de: ein Strich nach der Zahl kann ihr Vorzeichen sein}
  minus_first: {en: Put a minus sign in front., de: Bitte das Minus voranstellen.}
  # Files, rows and arguments
  column: {en: "column {{ name }}", de: "Spalte {{ name }}"}
  row_length:
    en: "the row has {{ cells }} cells, but the header has {{ length }}"
    de: "die Zeile hat {{ cells }} Zellen, die Kopfzeile aber {{ length }}"
  no_such_file: {en: "cannot be read: no such file or directory", de: "nicht lesbar: Die Datei gibt es nicht"}
  unreadable: {en: "cannot be read: {{ cause }}", de: "nicht lesbar: {{ cause }}"}
  unwritable: {en: "cannot be written: {{ cause }}", de: "nicht schreibbar: {{ cause }}"}
  empty: {en: is empty, de: ist leer}
  twice: {en: given twice, de: doppelt angegeben}
  twice_as: {en: "given twice, as {{ one }} and as {{ other }}", de: "doppelt angegeben, als {{ one }} und als {{ other }}"}
  keep_one: {en: Keep one of them., de: Bitte nur eine Angabe behalten.}
  give_once:
    en: "Give it once; a list takes commas: {{ example }}."
    de: "Bitte nur einmal angeben; eine Liste hat Kommas: {{ example }}."
  no_assignment: {en: not of the form KEY=VALUE, de: nicht in der Form ANGABE=WERT}
  quotes: {en: "Use quotes: {{ example }}.", de: "Bitte Anführungszeichen setzen: {{ example }}."}
  no_format: {en: no known format, de: kein bekanntes Format}
  end_in: {en: "End the name in one of {{ list }}.", de: "Mögliche Endungen: {{ list }}."}
  is_input: {en: this is the input, de: das ist die Eingabedatei}
  exists: {en: exists already, de: gibt es schon}
  other_name: {en: Choose another name., de: Bitte einen anderen Namen wählen.}
  or: {en: or, de: oder}
  with: {en: with, de: mit}
  # Mends of a general form come last
  meant_one_of: {en: "Did you mean {{ one }} or {{ two }} or {{ three }}?", de: "Meinten Sie {{ one }}, {{ two }} oder {{ three }}?"}
  meant_either: {en: "Did you mean {{ one }} or {{ other }}?", de: "Meinten Sie {{ one }} oder {{ other }}?"}
  meant: {en: "Did you mean {{ word }}?", de: "Meinten Sie {{ word }}?"}
  start_with: {en: "Start with one of: {{ list }}.", de: "Am Anfang steht eine von: {{ list }}."}
  use_one_of: {en: "Use one of: {{ list }}.", de: "Möglich sind: {{ list }}."}
  use: {en: "Use {{ list }}.", de: "Möglich sind {{ list }}."}
  write_like: {en: "Write it like {{ example }}.", de: "Schreibweise: {{ example }}."}
  one_with_unit: {en: "Give one number, in {{ unit }} or with its unit.", de: "Bitte eine Zahl angeben, in {{ unit }} oder mit Einheit."}
  one_number: {en: Give one number., de: Bitte eine Zahl angeben.}
  give: {en: "Give {{ facts }}.", de: "Bitte angeben: {{ facts }}."}
