errata:
  - table: natural_rubber
    where: {size: "28..180", element: UN}
    basis: inferred
    reason:
      en: "From size 38 each label stands on the UN row of the size before. The EPDM table confirms the torques."
      de: "Ab Größe 38 steht jede Größenangabe in der Zeile UN der vorigen Größe. Die EPDM-Tabelle bestätigt die Drehmomente."

  - table: silicone
    columns: [T_Kmax, T_Kmax1, T_KW]
    basis: inferred
    reason:
      en: "The printed figures already hold the temperature factor 1.3. They are multiplied by it, so that S_t is applied only once."
      de: "Die gedruckten Werte enthalten bereits den Temperaturfaktor 1,3. Sie sind damit multipliziert, damit S_t nur einmal wirkt."

  - table: temperature
    where: {element: [SE, ME, HE, UE, SC, MC]}
    columns: [temperature_factors]
    basis: inferred
    reason:
      en: "No factor is printed below 60 °C, so the one for 60 °C is taken."
      de: "Unter 60 °C ist kein Faktor gedruckt, daher gilt der für 60 °C."

  - table: flywheels
    where: {size: "96..180"}
    basis: inferred
    reason:
      en: "Only types T and B, up to size 53, have clean marks. The larger sizes follow from the number of flange rows and the marks left in type V."
      de: "Nur die Bauarten T und B bis Größe 53 haben saubere Markierungen. Die größeren folgen aus der Zahl der Flanschzeilen und den bei Bauart V erhaltenen Markierungen."

  - table: [a, b, v]
    where: {size: "28..180"}
    columns: [lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight]
    basis: inferred
    reason:
      en: "The sizes have 2, 3, 3, 3, 3, 3, 2 and 2 flange rows, which are assigned in order."
      de: "Die Größen haben 2, 3, 3, 3, 3, 3, 2 und 2 Flanschzeilen, die der Reihe nach zugeordnet sind."

  - table: ac
    where: {size: "28..53"}
    columns: [lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight]
    basis: inferred
    reason:
      en: "The rows are assigned by J_A, which equals that of type T."
      de: "Die Zeilen sind nach J_A zugeordnet, das dem der Bauart T gleicht."

  - table: v
    where: {size: "53..180"}
    columns: [length]
    printed: "229, 229, 249, 263, 314"
    basis: inferred
    reason:
      en: "The lengths have drifted by one size. The step from 96 to 114 matches that of the element width; size 140 is lost."
      de: "Die Längen sind um eine Größe verrutscht. Der Schritt von 96 zu 114 passt zu dem der Elementbreite; Größe 140 fehlt."

  - table: v_hubs
    where: {size: "140"}
    columns: [max_bore]
    printed: "160"
    basis: inferred
    reason:
      en: "The row repeats the diameters of size 114. Its bore is kept as the lower reading."
      de: "Die Zeile wiederholt die Durchmesser der Größe 114. Ihre Bohrung bleibt als die niedrigere Lesart."

  - table: flywheels
    where: {type: [AK, AL, AKC, ALC, V], size: "28..53"}
    columns: [flywheels, smallest_flywheel]
    basis: inferred
    reason:
      en: "The marks have drifted. Row by row, J_A of type A equals that of type T, and J_A of type V that of type B, so the flanges are the same."
      de: "Die Markierungen sind verrutscht. Zeile für Zeile gleicht J_A der Bauart A dem der Bauart T und J_A der Bauart V dem der Bauart B; die Flansche sind also dieselben."
