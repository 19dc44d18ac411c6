required:
  clamping_nut:
    - {keys: [thread]}

keys:
  thread:
    type: choice
    group: main
    products: [clamping_nut]
    aliases: [thread size, bolt size, Gewinde]
    choices:  # metric coarse threads, also those for which there is no nut
      M12 x 1.75: [M12, "12"]
      M16 x 2: [M16, "16", M16 x 2.0]
      M20 x 2.5: [M20, "20"]
      M22 x 2.5: [M22, "22"]
      M24 x 3: [M24, "24", M24 x 3.0]
      M27 x 3: [M27, "27", M27 x 3.0]
      M30 x 3.5: [M30, "30"]
      M33 x 3.5: [M33, "33"]
      M36 x 4: [M36, "36", M36 x 4.0]
      M39 x 4: [M39, "39", M39 x 4.0]
      M42 x 4.5: [M42, "42"]
      M45 x 4.5: [M45, "45"]
      M48 x 5: [M48, "48", M48 x 5.0]
      M52 x 5: [M52, "52", M52 x 5.0]
      M56 x 5.5: [M56, "56"]
      M60 x 5.5: [M60, "60"]
      M64 x 6: [M64, "64", M64 x 6.0]
      M68 x 6: [M68, "68", M68 x 6.0]
      M72 x 6: [M72, "72", M72 x 6.0]
      M76 x 6: [M76, "76", M76 x 6.0]
      M80 x 6: [M80, "80", M80 x 6.0]
      M90 x 6: [M90, "90", M90 x 6.0]
      M100 x 6: [M100, "100", M100 x 6.0]
  bolt_class:
    type: choice
    group: main
    products: [clamping_nut]
    aliases: [property class, bolt grade, Festigkeitsklasse]
    choices: {"8.8": [], "10.9": [], "12.9": []}
  preload:
    type: number
    quantity: force
    group: main
    products: [clamping_nut]
    plausible: [5000, 10000000]
    aliases: [preload force, Vorspannkraft]
