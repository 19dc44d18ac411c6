errata:
  - table: ktr_620_unrated
    columns: [ratings_lost]
    printed: two shaft rows for each size
    reason:
      en: From 26 x 51.5 to 120 x 197 the shaft diameters and torques have slipped against the sizes, so none of them is used.
      de: Von 26 x 51.5 bis 120 x 197 sind Wellendurchmesser und Drehmomente gegen die Größen verrutscht; keiner dieser Werte wird verwendet.
  - table: ktr_620_doubtful
    printed: 694000 Nm on 290 mm
    reason:
      en: The torque is 17 % above that on 280 mm, and the neighbouring sizes step by 20 mm here. It may belong to a 300 mm shaft.
      de: Das Drehmoment liegt 17 % über dem für 280 mm, und die Nachbargrößen stufen hier um 20 mm. Es gehört womöglich zu einer Welle von 300 mm.
  - table: ktr_400
    where: {size: "300 x 375"}
    columns: [weight]
    printed: "69.7"
    reason:
      en: The neighbouring sizes weigh 46.8 and 60.5 kg, so the weight is left unknown.
      de: Die Nachbargrößen wiegen 46,8 und 60,5 kg; das Gewicht bleibt daher offen.
  - table: ktr_700
    where: {size: "32 x 75"}
    columns: [weight]
    printed: "0.1"
    reason:
      en: The other sizes with this outside diameter weigh 1.2 to 1.3 kg, so the weight is left unknown.
      de: Die übrigen Größen mit diesem Außendurchmesser wiegen 1,2 bis 1,3 kg; das Gewicht bleibt daher offen.
