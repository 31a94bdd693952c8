# An invented offer in inches, whose hardened case is too thin.
slewcheck: 1
name: Offer B
supplier: Sample Slewing Rings
extends: template.yaml

bearing:
  type: cross-roller
  rows: 1
  pitch_diameter: 63 in
  element_diameter: 1.75 in
  roller_length: 1.6 in
  elements_per_row: 51
  contact_angle: 45 deg
  diametral_clearance: 0.002 in
  outer_diameter: 69.75 in
  inner_diameter: 56.25 in
  height: 4.5 in

heat_treatment:
  surface_hardness: 58 HRC
  core_hardness: 250 HB
  case_depth: 0.125 in

bolts:
  - {ring: inner, count: 64, size: M24, grade: 10.9, preload: 170 kN, tightening_factor: 1.4}
  - {ring: outer, count: 64, size: M24, grade: 10.9, preload: 170 kN, tightening_factor: 1.4}

lubrication:
  grease: Lithium complex, NLGI 2
  additives: [anti-wear, extreme-pressure]
  rated_for_oscillation: true

seals: {type: integral, material: NBR, compatible_with_grease: true}
separators: {type: spacers, material: PA66, compatible_with_grease: true}
