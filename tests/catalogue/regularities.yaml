# T_Kmax / T_KN as the catalogue states or tabulates it. Printed figures are rounded, so 2 % is allowed.
ratios:
  ROTEX: [2, 1.25]  # 1.25: size 90 with 98 ShA and clamping ring hubs, p. 43
  ROFLEX: [2.75]
  POLY-NORM: [2]
  POLY: [2]
  REVOLEX: [2]
  BoWex: [2, 3]
  GEARex: [2]
  ROTEX GS: [2, 1.89]  # 1.89: size 5 with 98 ShA, 0.9 and 1.7 Nm
  TOOLFLEX: [1.5]
  RADEX-NC: [1.5, 2]
  COUNTEX: [2]
  RADEX-N: [2]
  RIGIFLEX-N: [2]
  RIGIFLEX-HP: [1.3]
  EVOLASTIC: [2]
  BoWex HEW Compact: [2]
  BoWex FLE-PA: [2.5]
  BoWex FLE-PAC: [2]
  MONOLASTIC: [2, 2.5]
  BoWex-ELASTIC: [1.5, 2]
  SINULASTIC: [1.5]
  DATAFLEX: [1.5]

# Sizes that are printed with a lower T_KN than the next smaller one.
weaker_than_the_size_before:
  ROTEX GS: ["8"]
  RADEX-N: ["135", "186", "206"]  # the size before has eight holes, or is the heavy series
  RIGIFLEX-N: ["196"]

# Type and size whose printed length is not hub + gap + hub.
lengths_that_do_not_add_up:
  GEARex: [DA 20, DAB 20, DA 120]
  ROTEX GS: [A-H 42]
  TOOLFLEX: [S-H 20, S-H 30, S-H 38, S-H 45, M-H 20, M-H 30, M-H 38, M-H 45]  # the gap is that for radial removal
  BoWex HEW Compact: [HEW2 100]
  BoWex-ELASTIC: [HEW2 80, HEW2 100]
