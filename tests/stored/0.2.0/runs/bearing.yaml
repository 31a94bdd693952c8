slewcheck: 1
application: pitch
mounting: {structure: hub}
bearing:
  type: four-point-ball
  rows: 2
  pitch_diameter: 2400 mm
  element_diameter: 65 mm
  elements_per_row: 102
  contact_angle: 45 deg
  groove_conformity: 0.53
  row_spacing: 80 mm
  axial_clearance: 0 mm
  groove_edge_angle: 80 deg
heat_treatment: {surface_hardness: 58 HRC, core_hardness: 270 HB, case_depth: 7 mm}
