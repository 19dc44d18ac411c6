errata:
  - table: s_friction
    where: {size: "65"}
    columns: [friction_torques]
    printed: "720 … 930 Nm, from Ø32"
    basis: inferred
    reason:
      en: "The row stands one column too far right and overruns the header. From Ø30 it spans the bores of the hub and rises by exactly 6 Nm per mm."
      de: "Die Zeile steht eine Spalte zu weit rechts und ragt über den Tabellenkopf. Ab Ø30 deckt sie den Bohrungsbereich und steigt um genau 6 Nm je mm."
  - table: s_data
    where: {size: ["55", "65"]}
    printed: "each figure one column to the left"
    basis: inferred
    reason:
      en: "The cell for the bellows joint is missing. Read in order, torque and speed agree with the summary on page 156."
      de: "Die Zelle für die Balgverbindung fehlt. Der Reihe nach gelesen stimmen Drehmoment und Drehzahl mit der Übersicht auf Seite 156 überein."
  - table: m_friction
    where: {size: "65"}
    columns: [friction_torques]
    printed: "720 … 930 Nm, from Ø32"
    basis: inferred
    reason:
      en: "The row stands one column too far right and overruns the header. From Ø30 it spans the bores of the hub and rises by exactly 6 Nm per mm."
      de: "Die Zeile steht eine Spalte zu weit rechts und ragt über den Tabellenkopf. Ab Ø30 deckt sie den Bohrungsbereich und steigt um genau 6 Nm je mm."
  - table: m_data
    where: {size: ["55", "65"]}
    printed: "each figure one column to the left"
    basis: inferred
    reason:
      en: "The cell for the bellows joint is missing. Read in order, torque and speed agree with the summary on page 156."
      de: "Die Zelle für die Balgverbindung fehlt. Der Reihe nach gelesen stimmen Drehmoment und Drehzahl mit der Übersicht auf Seite 156 überein."
  - table: m_friction
    where: {size: "30"}
    columns: [friction_torques]
    printed: "33.1 … 45.9 Nm, Ø12 to Ø32"
    basis: inferred
    reason:
      en: "The row ends beyond the largest bore. Type S has the same hub and lists these figures for Ø11 to Ø30."
      de: "Die Zeile endet jenseits der größten Bohrung. Bauart S hat dieselbe Nabe und nennt diese Werte für Ø11 bis Ø30."
  - table: m_data
    columns: [inertia]
    printed: "× 10⁻⁸ kg·m²"
    basis: inferred
    reason:
      en: "Type S and the older German edition give figures of this size in 10⁻⁶ kg·m²."
      de: "Bauart S und die ältere deutsche Ausgabe nennen Werte dieser Größe in 10⁻⁶ kg·m²."
  - table: temperatures
    where: {size: ["16", "20"]}
    columns: [t_max]
    printed: "bonded, 100 °C"
    basis: inferred
    reason:
      en: "A merged cell on page 156 takes in these sizes. The text there and the factors on page 23 put the flanged bellows, good for 200 °C, at size 16 and above."
      de: "Eine verbundene Zelle auf Seite 156 schließt diese Größen ein. Der Text dort und die Faktoren auf Seite 23 nennen den gebördelten Balg für 200 °C ab Größe 16."
  - table: pi_friction
    where: {size: "20"}
    columns: [friction_torques]
    printed: "no figure at Ø11, the rest up to Ø24"
    basis: inferred
    reason:
      en: "An empty cell pushes the row beyond the largest bore. Page 160 lists the same figures for Ø8 to Ø20."
      de: "Eine leere Zelle schiebt die Zeile über die größte Bohrung hinaus. Seite 160 nennt dieselben Werte für Ø8 bis Ø20."
  - table: pi_friction
    where: {size: ["38", "45", "55"]}
    columns: [friction_torques]
    printed: "each figure one bore smaller"
    basis: inferred
    reason:
      en: "The rows stand one column too far left. Page 160 lists the same figures at the bores used here."
      de: "Die Zeilen stehen eine Spalte zu weit links. Seite 160 nennt dieselben Werte bei den hier verwendeten Bohrungen."
  - table: pi_friction
    where: {size: "42"}
    columns: [friction_torques]
    printed: "79.2 … 105 Nm, Ø12 to Ø32"
    basis: inferred
    reason:
      en: "The row starts below the smallest bore and belongs at Ø14 to Ø35. It repeats the figures of size 38; they are kept, being lower than those of size 42 on page 160."
      de: "Die Zeile beginnt unter der kleinsten Bohrung und gehört zu Ø14 bis Ø35. Sie wiederholt die Werte der Größe 38; diese bleiben, da sie unter denen der Größe 42 auf Seite 160 liegen."
  - table: s_pi_dimensions
    where: {size: "42"}
    columns: [gap]
    printed: "21.0"
    basis: inferred
    reason:
      en: "The length less both hubs is 24 mm, as in the type with clamping hubs and the older German edition."
      de: "Die Länge abzüglich beider Naben ergibt 24 mm, wie bei der Bauart mit Klemmnaben und in der älteren deutschen Ausgabe."
  - table: m_pi_dimensions
    where: {size: "42"}
    columns: [gap]
    printed: "32.0"
    basis: inferred
    reason:
      en: "The length less both hubs is 35 mm, as in the type with clamping hubs and the older German edition."
      de: "Die Länge abzüglich beider Naben ergibt 35 mm, wie bei der Bauart mit Klemmnaben und in der älteren deutschen Ausgabe."
  - table: kn_data
    columns: [n_max]
    printed: "under type PI"
    basis: inferred
    reason:
      en: "From size 30 the speeds of the summary stand one column too far left. The pages of the clamping, half shell and plug-in types confirm their order."
      de: "Ab Größe 30 stehen die Drehzahlen der Übersicht eine Spalte zu weit links. Die Seiten der Klemm-, Halbschalen- und Steckbauarten bestätigen ihre Reihenfolge."
  - table: cf_data
    columns: [n_max]
    printed: "under type KN"
    basis: inferred
    reason:
      en: "From size 30 the speeds of the summary stand one column too far left. The pages of the clamping, half shell and plug-in types confirm their order."
      de: "Ab Größe 30 stehen die Drehzahlen der Übersicht eine Spalte zu weit links. Die Seiten der Klemm-, Halbschalen- und Steckbauarten bestätigen ihre Reihenfolge."
  - table: zr_speed
    where: {size: ["30", "38", "45"]}
    columns: [n_max]
    printed: "under type S-H / M-H"
    basis: inferred
    reason:
      en: "From size 30 the speeds of the summary stand one column too far left. The pages of the clamping, half shell and plug-in types confirm their order."
      de: "Ab Größe 30 stehen die Drehzahlen der Übersicht eine Spalte zu weit links. Die Seiten der Klemm-, Halbschalen- und Steckbauarten bestätigen ihre Reihenfolge."
  - table: maximum_torques
    where: {size: "65"}
    columns: [T_Kmax]
    printed: "900 under T_KN"
    basis: inferred
    reason:
      en: "The row is shifted to the left. Page 160 gives 600 Nm as the rated torque, and every other size has 1.5 times that as its maximum."
      de: "Die Zeile ist nach links verschoben. Seite 160 nennt 600 Nm als Nenndrehmoment, und bei jeder anderen Größe ist das Maximum das 1,5-Fache."
