phrases:
  interview_start:
    en: Answer in any unit. Press Enter if you do not know; type "done" for the result.
    de: Antworten Sie in beliebigen Einheiten. Die Eingabetaste heißt „weiß nicht“, „fertig“ zeigt das Ergebnis.
  interview_so_far: {en: "So far: {{ name }}", de: "Bisher: {{ name }}"}
  interview_stop: {en: "done, stop, quit, q", de: "fertig, ende, done, stop, quit, q"}
  interview_unknown:
    en: "?, don't know, dont know, do not know, i don't know, unknown, no idea, skip"
    de: "?, weiß nicht, weiss nicht, weiß ich nicht, unbekannt, keine ahnung, don't know"
  interview_save:
    en: File name to save the drive under, or Enter for none
    de: Dateiname zum Speichern des Antriebs, oder Eingabetaste
