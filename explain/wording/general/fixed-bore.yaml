rules:
  fixed_bore.exact:
    en: The driver shaft has the diameter of the bore.
    de: Die Antriebswelle hat den Durchmesser der Bohrung.
  fixed_bore.largest:
    en: The bore of a size is fixed, and the shaft must not be larger.
    de: Die Bohrung einer Größe steht fest; die Welle darf nicht größer sein.
  fixed_bore.smallest:
    en: The bore of a size is fixed, and the shaft must not be smaller.
    de: Die Bohrung einer Größe steht fest; die Welle darf nicht kleiner sein.
  fixed_bore.load_exact:
    en: The load shaft has the diameter of the bore.
    de: Die Abtriebswelle hat den Durchmesser der Bohrung.
  fixed_bore.load_largest:
    en: Both ends have the same bore, and the load shaft must not be larger.
    de: Beide Seiten haben dieselbe Bohrung; die Abtriebswelle darf nicht größer sein.
  fixed_bore.load_smallest:
    en: Both ends have the same bore, and the load shaft must not be smaller.
    de: Beide Seiten haben dieselbe Bohrung; die Abtriebswelle darf nicht kleiner sein.
