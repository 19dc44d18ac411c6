errata:
  - table: [large_ratings, double_ratings]
    where: {size: "150..G 200"}
    basis: inferred
    reason:
      en: "The rows pair as T50 and T70, and HE-D is exactly twice its HE. They are assigned in the order of the table of dimensions."
      de: "Die Zeilen bilden Paare aus T50 und T70, und HE-D ist genau das Doppelte von HE. Sie sind in der Reihenfolge der Maßtabelle zugeordnet."

  - table: large_ratings
    where: {size: "125", element: T50}
    columns: [T_Kmax_10000]
    printed: "11400"
    basis: printed
    reason:
      en: "Kept as printed, although three times the rated torque would be 14400 Nm."
      de: "Wie gedruckt übernommen, obwohl das dreifache Nenndrehmoment 14400 Nm wäre."

  - table: large_limits
    where: {size: [G 150, G 200]}
    basis: inferred
    reason:
      en: "The figures follow their rows of torques."
      de: "Die Werte folgen ihren Drehmomentzeilen."

  - table: double_limits
    where: {size: [G 150, "200"]}
    basis: inferred
    reason:
      en: "The figures of the single element are taken. The other double types have its speed and twice its damping power."
      de: "Es gelten die Werte des Einzelelements. Die übrigen Doppelbauarten haben dessen Drehzahl und die doppelte Dämpfungsleistung."

  - table: damping
    basis: inferred
    reason:
      en: "Damping depends on the grade alone, as the older edition shows for every size."
      de: "Die Dämpfung hängt allein von der Härte ab, wie die ältere Ausgabe für jede Größe zeigt."

  - table: stiffness
    where: {element: T50}
    basis: inferred
    reason:
      en: "One row survives for each size, often from another size. Only those that the older edition confirms are used."
      de: "Je Größe ist eine Zeile erhalten, oft die einer anderen Größe. Verwendet werden nur die von der älteren Ausgabe bestätigten."

  - table: flywheels
    columns: [flywheels, smallest_flywheel]
    basis: inferred
    reason:
      en: "The SAE marks are lost. The likely sizes follow from type HEG, from the bolt circles of type HEW and from the number of flange rows."
      de: "Die SAE-Markierungen fehlen. Die wahrscheinlichen Größen folgen aus Bauart HEG, den Lochkreisen der Bauart HEW und der Zahl der Flanschzeilen."

  - table: [he1_masses, he3_masses, he_d, he_zs]
    columns: [lightest_flange_inertia, driver_side_inertia, load_side_inertia, weight]
    basis: inferred
    reason:
      en: "Rows with the same J_L belong to one size; they are assigned in order."
      de: "Zeilen mit gleichem J_L gehören zu einer Größe; sie sind der Reihe nach zugeordnet."

  - table: [he3, he4]
    where: {size: G 125}
    columns: [length]
    printed: "192, 109"
    basis: inferred
    reason:
      en: "These are the lengths of size 125 with its second flange, like the weight and inertia in that row. The older edition shows this."
      de: "Das sind die Längen der Größe 125 mit ihrem zweiten Flansch, wie Gewicht und Trägheitsmoment dieser Zeile. Die ältere Ausgabe zeigt es."
