rules:
  standard.variant_on_request:
    en: >-
      This variant is made on request, so what the catalogue says of the family and {{ norm }} cannot be taken to
      cover it.
    de: >-
      Diese Variante wird auf Anfrage gefertigt; was der Katalog über die Baureihe und {{ norm }} sagt, gilt für sie
      nicht ohne Weiteres.
  standard.gost_on_request:
    en: GOST R / GOST TR is on request only.
    de: GOST R / GOST TR gibt es nur auf Anfrage.
  standard.gost_contradicted:
    en: The summary of products marks GOST R / GOST TR, but the chapter's own table does not.
    de: Die Produktübersicht nennt GOST R / GOST TR, die Tabelle des Kapitels aber nicht.
  standard.gost:
    en: >-
      The 2023/24 catalogue lists GOST R / GOST TR as standard for {{ family }}. The mark is for the family as a
      whole and names no type or size. The certificate itself must be checked.
    de: >-
      Der Katalog 2023/24 nennt GOST R / GOST TR als Standard für {{ family }}. Die Angabe gilt für die Baureihe als
      Ganzes und nennt weder Bauart noch Größe. Die Bescheinigung selbst ist zu prüfen.
  standard.no_gost:
    en: The catalogue lists GOST R / GOST TR for other families, but not for {{ family }}.
    de: Der Katalog nennt GOST R / GOST TR für andere Baureihen, nicht aber für {{ family }}.
  standard.api_exceptions:
    en: This type meets {{ norm }} with exceptions that the catalogue does not print.
    de: Diese Bauart erfüllt {{ norm }} mit Ausnahmen, die der Katalog nicht nennt.
  standard.api_610_spacer:
    en: >-
      API 610 asks for a spacer of at least {{ api_610_spacer }}. A shorter one must be agreed with the purchaser
      and KTR.
    de: >-
      API 610 verlangt ein Zwischenstück von mindestens {{ api_610_spacer }}. Ein kürzeres ist mit dem Besteller und
      KTR zu vereinbaren.
  standard.api_671_spacer:
    en: >-
      API 671 asks for a spacer of at least {{ api_671_spacer }}. A shorter one must be agreed with the purchaser
      and KTR.
    de: >-
      API 671 verlangt ein Zwischenstück von mindestens {{ api_671_spacer }}. Ein kürzeres ist mit dem Besteller und
      KTR zu vereinbaren.
  standard.api_610:
    en: >-
      The 2023/24 catalogue offers {{ family }} {{ type }} to API 610, without naming the standard's edition. The
      spacer must be at least {{ api_610_spacer }} long, and the order must state the standard and any balancing.
      The certificate itself must be checked.
    de: >-
      Der Katalog 2023/24 bietet {{ family }} {{ type }} nach API 610 an, ohne die Ausgabe der Norm zu nennen. Das
      Zwischenstück muss mindestens {{ api_610_spacer }} lang sein; Norm und Auswuchtung sind in der Bestellung
      anzugeben. Die Bescheinigung selbst ist zu prüfen.
  standard.api_671:
    en: >-
      The 2023/24 catalogue offers {{ family }} to API 671, without naming the standard's edition. The spacer must
      be at least {{ api_671_spacer }} long; the standard's own service factor and balancing are not checked here.
      The certificate itself must be checked.
    de: >-
      Der Katalog 2023/24 bietet {{ family }} nach API 671 an, ohne die Ausgabe der Norm zu nennen. Das
      Zwischenstück muss mindestens {{ api_671_spacer }} lang sein; Betriebsfaktor und Auswuchtung nach der Norm
      werden hier nicht geprüft. Die Bescheinigung selbst ist zu prüfen.
  standard.api_671_option:
    en: >-
      The 2023/24 catalogue offers {{ family }} to API 671 as an option, which the order must name. The spacer must
      be at least {{ api_671_spacer }} long; the standard's own service factor and balancing are not checked here.
      The certificate itself must be checked.
    de: >-
      Der Katalog 2023/24 bietet {{ family }} nach API 671 als Option an, die in der Bestellung zu nennen ist. Das
      Zwischenstück muss mindestens {{ api_671_spacer }} lang sein; Betriebsfaktor und Auswuchtung nach der Norm
      werden hier nicht geprüft. Die Bescheinigung selbst ist zu prüfen.
  standard.no_api_610:
    en: The catalogue offers only RADEX-N NANA 3, RIGIFLEX-N and RIGIFLEX-HP to API 610.
    de: Nach API 610 bietet der Katalog nur RADEX-N NANA 3, RIGIFLEX-N und RIGIFLEX-HP an.
  standard.no_api_671:
    en: The catalogue offers only RIGIFLEX-N and RIGIFLEX-HP to API 671.
    de: Nach API 671 bietet der Katalog nur RIGIFLEX-N und RIGIFLEX-HP an.
  standard.ul_hub:
    en: The UL listing is for hub 1 only, not for hub {{ hub }}.
    de: Die UL-Listung gilt nur für Nabe 1, nicht für Nabe {{ hub }}.
  standard.ul_bore_too_large:
    en: The UL listing has its own largest bore.
    de: Die UL-Listung hat eine eigene größte Bohrung.
  standard.ul_bore_too_small:
    en: The UL listing has its own smallest bore.
    de: Die UL-Listung hat eine eigene kleinste Bohrung.
  standard.ul_element:
    en: >-
      The UL table names a 92 ShA spider without its material. The standard one is T-PUR; KTR must confirm any
      other.
    de: >-
      Die UL-Tabelle nennt einen Zahnkranz 92 ShA ohne Werkstoff. Standard ist T-PUR; jeden anderen muss KTR
      bestätigen.
  standard.ul_448a:
    en: >-
      The 2023/24 catalogue lists this ROTEX size to UL 448A and NFPA 20 for fire pumps, with steel hubs 1, the 92
      ShA spider and bores from {{ ul_min_bore }} to {{ ul_max_bore }}. Order it as UL listed. The certificate
      itself must be checked.
    de: >-
      Der Katalog 2023/24 listet diese ROTEX-Größe nach UL 448A und NFPA 20 für Feuerlöschpumpen, mit Stahlnaben 1,
      Zahnkranz 92 ShA und Bohrungen von {{ ul_min_bore }} bis {{ ul_max_bore }}. Sie ist als UL-gelistet zu
      bestellen. Die Bescheinigung selbst ist zu prüfen.
  standard.no_ul_448a:
    en: Only ROTEX 42, 55, 65, 75 and 90 with standard steel hubs and the 92 ShA spider are listed to UL 448A.
    de: Nach UL 448A sind nur ROTEX 42, 55, 65, 75 und 90 mit Standardnaben aus Stahl und Zahnkranz 92 ShA gelistet.
  standard.ul_type_first:
    en: The UL listed type is the one to order for a fire pump.
    de: Für eine Feuerlöschpumpe ist die UL-gelistete Bauart zu bestellen.
