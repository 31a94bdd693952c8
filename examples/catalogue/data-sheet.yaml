# An invented data sheet, typed in as it is printed.
slewcheck: 1
name: DR 1150-28
supplier: Demo Rings
bearing:
  type: four-point-ball
  pitch_diameter: 1150 mm
  element_diameter: 28 mm
  outer_diameter: 1265 mm
  inner_diameter: 1010 mm
  height: 84 mm
  mass: 205 kg
heat_treatment:
  surface_hardness: 55 ÷ 60 HRC
claims:
  dynamic_rating: 42×10⁴ N
  load_curve: [{axial: 0 kN, moment: 1050 kNm}, {axial: 1800 kN, moment: 560 kNm}, {axial: 3800 kN, moment: 0 kNm}]
  bolt_curve: [{axial: 0 kN, moment: 520 kNm}, {axial: 1500 kN, moment: 610 kNm}]
