tables:
  nana_3:  # the angle between the shafts is that of two laminae sets
    source: {page: 192}
    where: {type: NANA 3}
    columns: [size, length_without_gap, angular_limit, axial_plus, axial_minus, standard_gaps]
    rows:
      - ["42", 90, 2, 2.8, 2.8, [100]]
      - ["50", 110, 2, 3.2, 3.2, [140, 180]]
      - ["60", 110, 2, 2, 2, [100, 140, 180, 250]]
      - ["70", 130, 2, 2.2, 2.2, [100, 140, 180]]
      - ["80", 150, 2, 2.6, 2.6, [100, 140, 180, 250]]
      - ["85", 160, 2, 2.3, 2.3, [100, 140, 180, 250]]
      - ["90", 160, 2, 2, 2, [140, 180, 250]]
      - ["105", 180, 2, 2.4, 2.4, [250]]
      - ["115", 200, 2, 2.8, 2.8, [250]]
      - ["135", 270, 2, 3.5, 3.5, [250]]
  nana_3_to_length:
    source: {page: 192}
    where: {type: NANA 3}
    columns: [size, length_without_gap, angular_limit, axial_plus, axial_minus, made_to_length]
    rows:
      - ["136", 270, 1.4, 3.7, 3.7, true]
      - ["156", 300, 1.4, 4.2, 4.2, true]
      - ["166", 330, 1.4, 4.5, 4.5, true]
      - ["186", 370, 1.4, 4.8, 4.8, true]
      - ["206", 400, 1.4, 5.2, 5.2, true]
      - ["246", 480, 1.4, 6, 6, true]
      - ["286", 560, 1.4, 6.7, 6.7, true]
      - ["336", 660, 1.4, 7.5, 7.5, true]
      - ["138", 270, 1, 2.6, 2.6, true]
      - ["158", 300, 1, 2.8, 2.8, true]
      - ["168", 330, 1, 3, 3, true]
      - ["188", 370, 1, 3.2, 3.2, true]
      - ["208", 400, 1, 3.5, 3.5, true]
      - ["248", 480, 1, 4, 4, true]
      - ["288", 560, 1, 4.5, 4.5, true]
      - ["338", 660, 1, 5, 5, true]
  nana_3_other_gaps:
    source: {page: 192}
    where: {type: NANA 3}
    values: {gap_on_request: true}
  customised:
    source: {page: 190}
    where: {type: [NANA 4, NNW]}
    columns: [size, length_without_gap]
    rows:
      - ["20", 40]
      - ["25", 50]
      - ["35", 80]
      - ["38", 90]
      - ["42", 90]
      - ["50", 110]
      - ["60", 110]
      - ["70", 130]
      - ["80", 150]
      - ["85", 160]
      - ["90", 160]
      - ["105", 180]
      - ["115", 200]
      - ["135", 270]
      - ["136", 270]
      - ["156", 300]
      - ["166", 330]
      - ["186", 370]
      - ["206", 400]
      - ["246", 480]
      - ["286", 560]
      - ["336", 660]
      - ["138", 270]
      - ["158", 300]
      - ["168", 330]
      - ["188", 370]
      - ["208", 400]
      - ["248", 480]
      - ["288", 560]
      - ["338", 660]
  customised_gaps:
    source: {page: 190}
    where: {type: [NANA 4, NNW, NANA 4 CFK]}
    values: {made_to_length: true}
  longest_tube:  # printed as "approx. 6 m"
    source: {page: 185}
    where: {type: NANA 4}
    values: {max_gap: 6000}
  composite:  # the same size numbers as the steel types, with far lower torques
    source: {page: 191}
    where: {type: NANA 4 CFK}
    columns: [size, T_KN, T_Kmax, outside_diameter, length_without_gap, laminae_width, tube_diameter, max_gap]
    rows:
      - ["70", 800, 1600, 149, 130, 11, 95, 3500]
      - ["85", 1800, 3600, 184, 160, 15, 117, 3900]
      - ["90", 2500, 5000, 200, 160, 15, 128, 4100]
      - ["115", 4500, 9000, 253, 200, 23, 160, 4600]
  composite_limits:
    source: {page: 191}
    where: {type: NANA 4 CFK}
    values: {composite_speed: 1500, gap_on_request: true}
