# Stored by a user of format 1. Every later release must read it as it is.
slewcheck: 1
name: Stored pitch bearing
supplier: Example Bearings
profile: stored
application: pitch
bearing:
  type: four-point-ball
  rows: 2
  pitch_diameter: 2,4 m
  element_diameter: 60mm
  elements_per_row: 110
  contact_angle: 45°
  inner_groove_conformity: 0.52
  outer_groove_conformity: 0.53
  groove_edge_angle: 80 deg
  row_spacing: 80 mm
  axial_clearance: -0.01 mm
heat_treatment: {surface_hardness: 58-62 HRC, core_hardness: 270 HBW, case_depth: 0.275 in}
mounting: {structure: hub}
loads:
  duty_cycle: {file: table-format-1.csv}
  limit:
    - {name: gust, Fx: 200 kN, Fy: 90 kN, Fz: -500 kN, Mx: 1.2 MNm, My: 4 MNm}
requirements: {life: 10 years, reliability: 90 %, static_safety_factor: 2}
drive: {torque: 10 kNm}
bolts:
  - &bolts {ring: inner, count: 96, size: M30, grade: 10.9, preload: 280 kN, tightening_factor: 1.4}
  - {<<: *bolts, ring: outer}
lubrication:
  grease: Lithium complex
  additives: [AW, EP]
  rated_for_oscillation: yes
  exercise: {angle: 30 deg, interval: 1 day}
seals: {type: integral, material: NBR, compatible_with_grease: true}
separators: {type: spacers, material: PA66, compatible_with_grease: true, reinforced: true}
method: {friction_coefficient: 0.005, loads: distribution}
claims: {dynamic_rating: 2100 kN, rating_basis: C1, static_safety_factor: 3}
custom: {coating: 150 µm}
