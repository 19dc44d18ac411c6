tables:
  engines:
    source: {page: "230-235"}
    columns: [size, engine_flanges]
    rows:
      - - "28"
        - Hatz 1D81/1D90: Ø105
      - - "48"
        - Hatz L41/M41/M42: Ø165
          Hatz Z788: Ø96
          VW 028: Ø279
          VW 062/068: Ø252
          Mitsubishi L/K: Ø130
          Lombardini FOCS: Ø128
          Lombardini LDW: Ø140
          KUBOTA Super Mini: Ø150
          KUBOTA Super 3: Ø188
          DEUTZ 1011/2011: "6.5 or 8"
      - - T 55
        - Hatz H50: Hatz H50
          DEUTZ 1011/2011: "8"
      - - "65"
        - Perkins 1104C-44T: Ø338
          DEUTZ 1012/1013: "8 or 10"
      - - T 65
        - Daimler OM904: Ø395
      - - "80"
        - Cummins QSX/QSB: "11.5"
          John Deere: "11.5"
          DEUTZ 1012/1013: "11.5"
          DEUTZ TCD 6.1: "11.5"
      - - "100"
        - DEUTZ 1015/2015: "11.5 or 14"
      - - T 100
        - Caterpillar C10/C12: "14"

  engine_flange_diameters:
    source: {page: "230-235"}
    columns: [size, engine_flange_diameters]
    rows:
      - ["28", {Hatz 1D81/1D90: 105}]
      - - "48"
        - Hatz L41/M41/M42: 165
          Hatz Z788: 96
          VW 028: 279
          VW 062/068: 252
          Mitsubishi L/K: 130
          Lombardini FOCS: 128
          Lombardini LDW: 140
          KUBOTA Super Mini: 150
          KUBOTA Super 3: 188
          DEUTZ 1011/2011: 263.52
      - [T 55, {DEUTZ 1011/2011: 263.52}]
      - ["65", {Perkins 1104C-44T: 338, DEUTZ 1012/1013: 314.32}]
      - [T 65, {Daimler OM904: 395}]
      - ["80", {Cummins QSX/QSB: 352.42, John Deere: 352.42, DEUTZ 1012/1013: 352.42, DEUTZ TCD 6.1: 352.42}]
      - ["100", {DEUTZ 1015/2015: 466.72}]
      - [T 100, {Caterpillar C10/C12: 466.72}]
