tables:
  sleeves:
    source: {page: 68}
    where: {type: AR-TB, hub: [TB1, TB2]}
    columns: [size, variant, max_bore, hub_length]
    rows:
      - ["32", "1108", 25, 25.5]
      - ["42", "1210", 32, 31.0]
      - ["48", "1610", 40, 30.0]
      - ["48", "1615", 40, 42.5]
      - ["60", "2012", 50, 38.5]
      - ["65", "2517", 60, 62.5]
      - ["75", "2517", 60, 52.5]
      - ["85", "2517", 60, 46.5]
      - ["85", "3030", 75, 82]
      - ["90", "3020", 75, 52.0]
      - ["100", "3535", 90, 98.0]
      - ["125", "4040", 100, 111.5]

  sleeve_bores:  # up to the largest bore on page 68; sleeves 1210, 3030 and 4040 have no list
    source: {page: 42}
    where: {type: AR-TB, hub: [TB1, TB2]}
    columns: [variant, listed_bores]
    rows:
      - ["1108", [10, 11, 12, 14, 16, 18, 19, 20, 22, 24, 25]]
      - ["1610", [14, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40]]
      - ["1615", [14, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40]]
      - ["2012", [14, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50]]
      - ["2517", [16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60]]
      - ["3020", [25, 28, 30, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75]]
      - ["3535", [35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 85, 90]]

  sleeve_gaps:
    source:
      page: 67
      basis: inferred
      reason:
        en: Page 68 gives no gap. The ring and cams are those of type AR.
        de: Seite 68 nennt kein Abstandsmaß. Ring und Nocken sind die der Bauart AR.
    where: {type: AR-TB}
    columns: [size, gap]
    rows:
      - ["32", 4]
      - ["42", 4]
      - ["48", 5]
      - ["60", 5]
      - ["65", 5]
      - ["75", 5]
      - ["85", 5]
      - ["90", 5]
      - ["100", 6]
      - ["125", 6]
