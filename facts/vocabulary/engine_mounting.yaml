# What an engine and its pump offer to a flange coupling.
keys:
  engine:  # the engines that Drive Technology 2023/24 shows on pages 230 to 239
    type: choice
    group: shafts
    products: [coupling]
    aliases: [engine model, engine type, Motorbaureihe, Motormodell, Dieselmotortyp]
    choices:
      Hatz 1D81/1D90: [Hatz 1D81, Hatz 1D90]
      Hatz L41/M41/M42: [Hatz 2L41C, Hatz 3L41C, Hatz 4L41C, Hatz 2M41, Hatz 3M41, Hatz 4M41, Hatz 4M42, Hatz 4L42C]
      Hatz Z788: [Hatz Z789, Hatz Z790]
      Hatz H50: [Hatz 2H50, Hatz 3H50, Hatz 4H50]
      VW 028: [VW 028.B, VW M344]
      VW 062/068: [VW 062.2, VW 068.5, VW 068.6, VW 068.A, VW 068.D]
      Mitsubishi L/K: [Mitsubishi L, Mitsubishi K, Mitsubishi series L, Mitsubishi series K]
      Lombardini FOCS: []
      Lombardini LDW: []
      Perkins 1104C-44T: []
      Perkins 403-13/15: [Perkins 403-13, Perkins 403-15]
      Caterpillar C10/C12: [Caterpillar C10, Caterpillar C12, CAT C10, CAT C12]
      Daimler OM904: [OM904, Mercedes OM904]
      Cummins QSX/QSB: [Cummins QSX, Cummins QSB]
      John Deere: []
      KUBOTA Super Mini: [KUBOTA Z400, KUBOTA Z442, KUBOTA Z442-B, KUBOTA Z482, KUBOTA Z482-B, KUBOTA D600,
                          KUBOTA D662, KUBOTA D662-B, KUBOTA D902, KUBOTA D902-B, KUBOTA V800]
      KUBOTA Super 3: [KUBOTA D1403, KUBOTA D1703, KUBOTA V1903, KUBOTA V2203, KUBOTA V2003-T]
      KUBOTA Super 5: [KUBOTA D905, KUBOTA D1005, KUBOTA D1105, KUBOTA D1105-T, KUBOTA V1205, KUBOTA V1305,
                       KUBOTA V1505]
      DEUTZ 1011/2011: [DEUTZ 1011, DEUTZ 2011, DEUTZ TCD 2.9, DEUTZ TD 2.9, DEUTZ D 2.9, DEUTZ TCD 2.9 L4,
                        DEUTZ TCD 3.6, DEUTZ TD 3.6, DEUTZ TCD 3.6 L4]
      DEUTZ 1012/1013: [DEUTZ 1012, DEUTZ 1013, DEUTZ 2012, DEUTZ 2013, DEUTZ TCD 2012, DEUTZ TCD 2013,
                        DEUTZ TCD 4.1, DEUTZ TCD 4.1 L4]
      DEUTZ TCD 6.1: [DEUTZ TCD 6.1 L6]
      DEUTZ 1015/2015: [DEUTZ 1015, DEUTZ 2015, DEUTZ TCD 2015, DEUTZ TCD 12.0, DEUTZ TCD 12.0 V6]
      # Named or pictured, but with no rated size; a maker alone says too little.
      other: [unlisted, sonstiger, anderer, diesel, Hatz, VW, Mitsubishi, Lombardini, Perkins, Caterpillar, Daimler,
              Cummins, KUBOTA, DEUTZ, Yanmar, Isuzu, Yanmar TNV, Mitsubishi SL, Hatz 2G30, Perkins 403D,
              Perkins 404D, KUBOTA D1803, KUBOTA V2403]
  pump_spline:  # inch splines by diametral pitch and teeth
    type: choice
    group: shafts
    products: [coupling]
    aliases: [spline profile, load spline, Pumpenverzahnung, Verzahnungsprofil, Zahnwellenprofil]
    prefixes: [SAE, ANSI, ANSI B92.1]
    choices:
      DIN 5480 25x1.25x18: [25x1.25x18, W25x1.25x18, N25x1.25x18, DIN 5480 W25x1.25x18]
      DIN 5480 30x2x14: [30x2x14, W30x2x14, N30x2x14, DIN 5480 W30x2x14]
      DIN 5480 35x2x16: [35x2x16, W35x2x16, N35x2x16, DIN 5480 W35x2x16]
      DIN 5480 40x2x18: [40x2x18, W40x2x18, N40x2x18, DIN 5480 W40x2x18]
      DIN 5480 45x2x21: [45x2x21, W45x2x21, N45x2x21, DIN 5480 W45x2x21]
      DIN 5480 50x2x24: [50x2x24, W50x2x24, N50x2x24, DIN 5480 W50x2x24]
      DIN 5480 60x2x28: [60x2x28, W60x2x28, N60x2x28, DIN 5480 W60x2x28]
      16/32 z9: [16/32 DP z9, 16/32 9T, 16/32 DP 9T, 9T 16/32, 9T 16/32 DP, SAE A, PH-S]
      16/32 z11: [16/32 DP z11, 16/32 11T, 16/32 DP 11T, 11T 16/32, 11T 16/32 DP, PI-S]
      16/32 z13: [16/32 DP z13, 16/32 13T, 16/32 DP 13T, 13T 16/32, 13T 16/32 DP, SAE B, PB-S]
      16/32 z15: [16/32 DP z15, 16/32 15T, 16/32 DP 15T, 15T 16/32, 15T 16/32 DP, SAE BB, PB-BS]
      16/32 z21: [16/32 DP z21, 16/32 21T, 16/32 DP 21T, 21T 16/32, 21T 16/32 DP, PA-S]
      16/32 z23: [16/32 DP z23, 16/32 23T, 16/32 DP 23T, 23T 16/32, 23T 16/32 DP, PD-S]
      16/32 z27: [16/32 DP z27, 16/32 27T, 16/32 DP 27T, 27T 16/32, 27T 16/32 DP, PE-S]
      12/24 z14: [12/24 DP z14, 12/24 14T, 12/24 DP 14T, 14T 12/24, 14T 12/24 DP, SAE C, PC-S]
      12/24 z17: [12/24 DP z17, 12/24 17T, 12/24 DP 17T, 17T 12/24, 17T 12/24 DP, SAE CC]
      8/16 z13: [8/16 DP z13, 8/16 13T, 8/16 DP 13T, 13T 8/16, 13T 8/16 DP, SAE D]
      8/16 z15: [8/16 DP z15, 8/16 15T, 8/16 DP 15T, 15T 8/16, 15T 8/16 DP, SAE F]
      other: [unlisted, sonstige, andere]
