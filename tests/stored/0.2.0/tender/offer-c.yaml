# An invented offer that is too small for the life, overstates its rating, and names no bolts.
slewcheck: 1
name: Offer C
supplier: Placeholder Rolling Works
extends: template.yaml

bearing:
  type: four-point-ball
  rows: 1
  pitch_diameter: 1600 mm
  element_diameter: 50 mm
  elements_per_row: 88
  contact_angle: 45 deg
  groove_conformity: 0.53
  axial_clearance: 0.1 mm
  outer_diameter: 1780 mm
  height: 100 mm

heat_treatment:
  surface_hardness: 58 HRC
  core_hardness: 280 HB
  case_depth: 5.5 mm

lubrication:
  grease: Lithium complex, NLGI 2
  additives: [anti-wear, extreme-pressure]
  rated_for_oscillation: true

seals: {type: integral, material: NBR, compatible_with_grease: true}
separators: {type: spacers, material: PA66, compatible_with_grease: true}

claims:
  dynamic_rating: 1250 kN
  rating_basis: C1
