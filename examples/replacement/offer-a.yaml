# An invented offer.
slewcheck: 1
name: Offer A
supplier: Example Bearings
bearing:
  type: four-point-ball
  rows: 2
  pitch_diameter: 2400 mm
  element_diameter: 60 mm
  elements_per_row: 110
  contact_angle: 45 deg
  groove_conformity: 0.53
  groove_edge_angle: 80 deg
  row_spacing: 80 mm
  axial_clearance: -0.01 mm
heat_treatment: {surface_hardness: 58 HRC, core_hardness: 270 HB, case_depth: 7 mm}
bolts:
  - {ring: inner, count: 96, size: M30, grade: 10.9, preload: 280 kN, tightening_factor: 1.4}
  - {ring: outer, count: 96, size: M30, grade: 10.9, preload: 280 kN, tightening_factor: 1.4}
lubrication:
  grease: Lithium complex, NLGI 1.5
  additives: [anti-wear, extreme-pressure]
  rated_for_oscillation: true
seals: {type: integral, material: NBR, compatible_with_grease: true}
separators: {type: spacers, material: PA66, compatible_with_grease: true, reinforced: true}
