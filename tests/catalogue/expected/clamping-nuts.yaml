# A nut transmits no torque; its thread has one pitch.
- fits: KTR clamping nut {thread}
  columns: [thread, size, rated_torque]
  rows:
    - ["M24", "M24 x 3", null]
    - ["M27", "M27 x 3", null]
    - ["M30", "M30 x 3.5", null]
    - ["M33", "M33 x 3.5", null]
    - ["M36", "M36 x 4", null]
    - ["M42", "M42 x 4.5", null]
    - ["M48", "M48 x 5", null]
    - ["M52", "M52 x 5", null]
    - ["M56", "M56 x 5.5", null]
    - ["M60", "M60 x 5.5", null]
    - ["M64", "M64 x 6", null]
    - ["M72", "M72 x 6", null]
    - ["M80", "M80 x 6", null]
