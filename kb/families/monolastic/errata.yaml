errata:
  - table: three_hole_ratings
    where: {size: ["28", "32"]}
    columns: [T_KN, T_Kmax, T_KW]
    basis: inferred
    reason:
      en: "Each label stands on the second row of its size. Size 22 has only T65."
      de: "Jede Größenangabe steht in der zweiten Zeile ihrer Größe. Größe 22 gibt es nur in T65."

  - table: three_hole_ratings
    where: {size: ["28", "32"]}
    columns: [stiffness, radial_stiffness]
    basis: older_edition
    reason:
      en: "The rows of T65 and T70 are fused. The older edition has both and agrees with what survives."
      de: "Die Zeilen für T65 und T70 sind verschmolzen. Die ältere Ausgabe hat beide und stimmt mit dem Erhaltenen überein."

  - table: three_hole_ratings
    where: {size: ["50-170", "60-165"]}
    columns: [stiffness, radial_stiffness]
    basis: inferred
    reason:
      en: "The last row belongs to size 60-165. Size 50-170 equals 50-165, as in the older edition."
      de: "Die letzte Zeile gehört zu Größe 60-165. Größe 50-170 gleicht wie in der älteren Ausgabe 50-165."

  - table: three_hole_sizes
    where: {size: ["50-170", "60-165"]}
    columns: [P_KW, driver_side_inertia, load_side_inertia]
    basis: inferred
    reason:
      en: "The last row belongs to size 60-165. Size 50-170 equals 50-165, as in the older edition."
      de: "Die letzte Zeile gehört zu Größe 60-165. Größe 50-170 gleicht wie in der älteren Ausgabe 50-165."

  - table: three_hole_hubs
    where: {size: "28"}
    columns: [max_bore]
    printed: "32"
    basis: inferred
    reason:
      en: "The labelled row carries the dimensions of size 32. Page 232 confirms the row above, with Ø124."
      de: "Die beschriftete Zeile trägt die Maße der Größe 32. Seite 232 bestätigt die Zeile darüber mit Ø124."

  - table: sae_ratings
    where: {size: "65", element: T65}
    columns: [T_KN, T_Kmax, T_KW]
    basis: inferred
    reason:
      en: "The technical data list only T70 for G50, and 1500 Nm repeats size 75."
      de: "Die technischen Daten nennen für G50 nur T70, und 1500 Nm wiederholt Größe 75."

  - table: sae_sizes
    columns: [lightest_flange_inertia, driver_side_inertia]
    basis: inferred
    reason:
      en: "The column J_A holds the flange size, and the column J_L holds J_A of that flange."
      de: "Die Spalte J_A enthält die Flanschgröße und die Spalte J_L das J_A dieses Flansches."

  - table: three_hole_sizes
    where: {size: "28"}
    columns: [outside_diameter, length]
    printed: "150, 43"
    basis: inferred
    reason:
      en: "The labelled row carries the dimensions of size 32. Page 232 confirms the row above, with Ø124."
      de: "Die beschriftete Zeile trägt die Maße der Größe 32. Seite 232 bestätigt die Zeile darüber, mit Ø124."
