# Words that mean the same at every key. Letter case, spaces and punctuation do not count.
default_product: coupling
yes: ["true", yes, y, ja, j, wahr, on, "1", x]
no: ["false", no, n, nein, falsch, off, "0"]
# At a list: that nothing of the kind is demanded.
none: [none, no, "false", nil, not required, keine, kein, nein, ohne, nicht erforderlich]
# The key counts as not given. These must match exactly, but for letter case.
blank: ["", "-", "--", "---", n/a, n.a., k.a., "k. a.", entfällt]
