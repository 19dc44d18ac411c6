names:
  axial_restoring_force: {en: Axial restoring force, de: Axiale Rückstellkraft}
