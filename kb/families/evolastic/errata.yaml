errata:
  - table: ratings
    where: {size: "12", element: SN}
    columns: [continuous_speed, n_max]
    basis: inferred
    reason:
      en: "The row is shifted and both speeds are lost. All other sizes allow their softest compound less speed than MN, so its speeds are not copied."
      de: "Die Zeile ist verschoben, beide Drehzahlen fehlen. Die weichste Mischung ist in jeder anderen Größe langsamer, daher gelten die Werte von MN nicht."

  - table: ratings
    where: {size: ["360", "560"], element: WN}
    basis: inferred
    reason:
      en: "The WN row stands above its size label. The stiffness table shows that size 280 has only W and M."
      de: "Die Zeile WN steht über ihrer Größenangabe. Laut Steifigkeitstabelle hat Größe 280 nur W und M."

  - table: displacements
    columns: [radial_limit, angular_limit]
    basis: inferred
    reason:
      en: "Counted from size 12, the 3° fall on the sizes with three bolts. Size 560 stays unknown."
      de: "Ab Größe 12 gezählt fallen die 3° auf die Größen mit drei Schrauben. Größe 560 bleibt unbekannt."

  - table: flywheels
    columns: [flywheels, smallest_flywheel]
    basis: inferred
    reason:
      en: "The SAE marks have drifted. The sizes follow from the diameter D5 of each flange row."
      de: "Die SAE-Markierungen sind verrutscht. Die Größen folgen aus dem Durchmesser D5 jeder Flanschzeile."

  - table: [efh, efhp]
    where: {size: "48..560"}
    columns: [lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight]
    basis: inferred
    reason:
      en: "The rows are assigned by their flange diameter D5 and their J_L."
      de: "Die Zeilen sind nach Flanschdurchmesser D5 und J_L zugeordnet."

  - table: efhp
    where: {size: "24"}
    columns: [driver_side_inertia]
    printed: "0.249"
    basis: inferred
    reason:
      en: "A misprint: type EFH has 0.023 kg·m² and size 32 has 0.024 kg·m²."
      de: "Druckfehler: Bauart EFH hat 0,023 kg·m² und Größe 32 hat 0,024 kg·m²."

  - table: ep
    where: {size: "60"}
    columns: [weight]
    printed: "1.52"
    basis: inferred
    reason:
      en: "A misprint: type E already weighs 2.28 kg, and the pins add about a tenth."
      de: "Druckfehler: Schon Bauart E wiegt 2,28 kg, und die Bolzen kommen mit etwa einem Zehntel hinzu."

  - table: ehp
    where: {size: "125"}
    columns: [load_side_inertia]
    printed: "0.024"
    basis: inferred
    reason:
      en: "A misprint: types EH, E2H and E2HP give 0.034 kg·m²."
      de: "Druckfehler: Die Bauarten EH, E2H und E2HP nennen 0,034 kg·m²."

  - table: e2hp
    where: {size: "360"}
    columns: [load_side_inertia]
    printed: "0.104"
    basis: inferred
    reason:
      en: "A misprint: types EHP and EFHP give 0.13 kg·m²."
      de: "Druckfehler: Die Bauarten EHP und EFHP nennen 0,13 kg·m²."

  - table: e2hp_inner_inertia
    where: {size: "360"}
    columns: [hub_inertia]
    printed: "0.104"
    basis: inferred
    reason:
      en: "A misprint: types EHP and EFHP give 0.13 kg·m²."
      de: "Druckfehler: Die Bauarten EHP und EFHP nennen 0,13 kg·m²."

  - table: e2hp
    where: {size: ["32", "280", "360", "560"]}
    columns: [length, gap]
    basis: inferred
    reason:
      en: "The row is shifted. The lengths are those of type E2H, as in every other size."
      de: "Die Zeile ist verschoben. Die Längen sind wie in allen anderen Größen die der Bauart E2H."
