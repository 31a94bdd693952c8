# An invented offer that meets every rule.
slewcheck: 1
name: Offer A
supplier: Example Bearings
extends: template.yaml

bearing:
  type: cross-roller
  rows: 1
  pitch_diameter: 1600 mm
  element_diameter: 45 mm
  roller_length: 40 mm
  elements_per_row: 50
  contact_angle: 45 deg
  diametral_clearance: 0.05 mm
  outer_diameter: 1770 mm
  inner_diameter: 1430 mm
  height: 110 mm
  mass: 690 kg

heat_treatment:
  surface_hardness: 58-62 HRC
  core_hardness: 270 HB
  case_depth: 5.5 mm

bolts:
  - {ring: inner, count: 64, size: M24, grade: 10.9, preload: 170 kN, tightening_factor: 1.4}
  - {ring: outer, count: 64, size: M24, grade: 10.9, preload: 170 kN, tightening_factor: 1.4}

lubrication:
  grease: Lithium complex, NLGI 2
  additives: [anti-wear, extreme-pressure]
  rated_for_oscillation: true

seals: {type: integral, material: NBR, compatible_with_grease: true}
separators: {type: spacers, material: PA66, compatible_with_grease: true}

claims:
  dynamic_rating: 1800 kN
  rating_basis: C1
