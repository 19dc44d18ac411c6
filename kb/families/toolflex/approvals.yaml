tables:
  approvals:
    source: {page: 125}
    values: {marine_approved: [], gost: no_approval}

  atex:
    source:
      page: 125
      basis: inferred
      reason:
        en: The row's marks stand one column too far right. Unlike those of ROTEX GS, RADEX-NC and COUNTEX, the TOOLFLEX pages say nothing on ATEX.
        de: Die Punkte der Zeile stehen eine Spalte zu weit rechts. ROTEX GS, RADEX-NC und COUNTEX haben je einen ATEX-Absatz, TOOLFLEX hat keinen.
    values: {atex_approval: no_approval}
