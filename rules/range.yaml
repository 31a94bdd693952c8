pack: range
description: >-
  Whether the values lie where the formulas hold. Outside its range a formula still gives a number, and often a
  flattering one. Where the sources state no range, the bounds are wide ones that no real bearing crosses.
ranges: stated-ends
rules:
  - id: range/fill
    title: The elements take a plausible share of the pitch circle
    <<: &in-range
      group: geometry/method-range
      criterion: Inputs
      ranked: false
      help: check the value and its unit; if it is right, this method cannot judge the bearing
    when: stated(geometry.ratio)
    value: geometry.fill
    at_least: 15 %
    at: bearing.elements_per_row
    message: the elements take implausibly little of the pitch circle
    also:
      - {at: bearing.pitch_diameter, label: the pitch circle}
      - {at: bearing.element_diameter, label: each element}
    explanation: The usual cause is a diameter in the wrong unit.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bearing.pitch_diameter: 2400 in}}

  - id: range/slewing-ratio
    title: The elements' size over the pitch diameter is within the guideline's tables
    <<: *in-range
    when: stated(geometry.ratio) && profile.method == "dg03"
    severity: warning
    value: geometry.ratio
    at_least: 0.002
    at_most: 0.1
    at: bearing.element_diameter
    message: the elements' size over the pitch diameter, γ, is outside the guideline's tables
    reference: DG03 draft 2000, tables 1 and 2
    explanation: The closed forms that stand for the tables were compared with them over this range only.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bearing.pitch_diameter: 400 mm, bearing.elements_per_row: 18}}

  - id: range/shaft-ratio
    title: The rollers' size over the pitch diameter is within the rating's range
    <<: *in-range
    when: stated(geometry.ratio) && profile.method != "dg03"
    value: geometry.ratio
    at_least: 0.01
    at_most: 0.5
    at: bearing.element_diameter
    message: the rollers' size over the pitch diameter, γ, is outside the rating's range
    reference: Dominik, table 2
    explanation: The geometry factor of shaft bearings is tabled over this range.
    examples:
      - {expect: pass, spec: tapered-roller}
      - {expect: fail, spec: tapered-roller, set: {bearing.pitch_diameter: 20 m}}

  - id: range/roller-slenderness
    title: The rollers are not too slender for the rating
    <<: *in-range
    when: stated(geometry.ratio) && profile.method != "dg03"
    value: spec.bearing.roller_length
    at_most: 5 * spec.bearing.element_diameter
    at: bearing.roller_length
    message: the rollers are too slender for the rating
    explanation: A long roller skews, and does not carry load evenly.
    examples:
      - {expect: pass, spec: tapered-roller}
      - {expect: fail, spec: tapered-roller, set: {bearing.roller_length: 18 in}}

  - id: range/slewing-contact-angle
    title: The contact angle is near those for which the load formulas were made
    <<: *in-range
    when: stated(geometry.ratio) && profile.method == "dg03"
    value: spec.bearing.contact_angle
    at_least: 25 deg
    at_most: 75 deg
    at: bearing.contact_angle
    message: the contact angle is far from the 45 to 60 deg for which the load formulas were made
    reference: DG03 draft 2000, 7.1
    explanation: The axial rating grows with the tangent of the angle, without bound.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bearing.contact_angle: 85 deg}}

  - id: range/tapered-contact-angle
    title: The contact angle is that of a radial tapered bearing
    <<: *in-range
    when: stated(geometry.ratio) && spec.bearing.type == "tapered-roller"
    value: spec.bearing.contact_angle
    at_least: 2 deg
    at_most: 45 deg
    at: bearing.contact_angle
    message: the contact angle is not that of a radial tapered bearing
    explanation: Past 45 deg it is a thrust bearing, which is rated otherwise.
    examples:
      - {expect: pass, spec: tapered-roller}
      - {expect: fail, spec: tapered-roller, set: {bearing.contact_angle: 60 deg}}

  - id: range/close-groove
    title: The groove leaves a small contact ellipse
    <<: *in-range
    when: stated(geometry.ratio) && spec.bearing.type == "four-point-ball"
    value: spec.bearing.groove_conformity ?? min(spec.bearing.inner_groove_conformity, spec.bearing.outer_groove_conformity)
    at_least: 0.51
    at: bearing.groove_conformity ?? bearing.inner_groove_conformity
    message: the groove is so close that the contact is no longer a small ellipse
    explanation: As the groove nears the ball's own radius, the computed stress falls toward zero.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bearing.groove_conformity: 0.502}}

  - id: range/open-groove
    title: The groove is close enough for the rating formula
    <<: *in-range
    when: stated(geometry.ratio) && spec.bearing.type == "four-point-ball"
    value: geometry.conformity
    at_most: 0.6
    at: bearing.groove_conformity ?? bearing.outer_groove_conformity
    message: the groove is too open for the rating formula
    explanation: The rating formula was fitted to grooves that follow the ball closely.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bearing.groove_conformity: 0.7}}

  - id: range/cross-roller-rows
    title: Crossed rollers are counted as one row
    <<: *in-range
    when: stated(geometry.ratio) && spec.bearing.type == "cross-roller"
    value: geometry.rows
    at_most: 1
    at: bearing.rows
    message: crossed rollers form one row, although they face two ways
    explanation: Counting the two sets as two rows would raise the rating by 71 %.
    examples:
      - {expect: pass, spec: cross-roller}
      - {expect: fail, spec: cross-roller, set: {bearing.rows: 2}}

  - id: range/slewing-hardness
    title: The raceway has a hardened case
    <<: *in-range
    when: (stated(geometry.ratio) || spec.bearing.type == "three-row-roller") && profile.method == "dg03" && stated(spec.heat_treatment.surface_hardness)
    value: spec.heat_treatment.surface_hardness
    at_least: 50 HRC
    at: heat_treatment.surface_hardness
    message: a raceway this soft has no case, whose depth is measured to 50 HRC
    reference: DG03 draft 2000, 7.5 and table 10
    explanation: The guideline's hardness factors end at 50 HRC.
    examples:
      - {expect: pass}
      - {expect: fail, set: {heat_treatment.surface_hardness: 45 HRC}}

  - id: range/shaft-hardness
    title: A shaft bearing is fully hardened
    <<: *in-range
    when: stated(geometry.ratio) && profile.method != "dg03" && stated(spec.heat_treatment.surface_hardness)
    value: spec.heat_treatment.surface_hardness
    at_least: 58 HRC
    at: heat_treatment.surface_hardness
    message: the ratings of shaft bearings hold for fully hardened steel only
    explanation: Their life has no factor for hardness.
    examples:
      - {expect: pass, spec: tapered-roller, set: {heat_treatment.surface_hardness: 60 HRC}}
      - {expect: fail, spec: tapered-roller, set: {heat_treatment.surface_hardness: 45 HRC}}

  - id: range/clearance
    title: The clearance or preload is one with which a bearing works
    <<: *in-range
    when: (stated(geometry.ratio) || spec.bearing.type == "three-row-roller") && stated(spec.bearing.axial_clearance ?? spec.bearing.diametral_clearance)
    value: max(abs(spec.bearing.axial_clearance ?? 0), abs(spec.bearing.diametral_clearance ?? 0))
    at_most: geometry.element_diameter / 5
    at: bearing.axial_clearance ?? bearing.diametral_clearance
    message: no bearing works with this much clearance or preload beside the size of its elements
    explanation: The usual cause is a wrong unit.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bearing.axial_clearance: 0.05 m}}

  - id: range/case-depth
    title: The case is of a plausible depth
    <<: *in-range
    when: (stated(geometry.ratio) || spec.bearing.type == "three-row-roller") && profile.method == "dg03" && stated(spec.heat_treatment.case_depth)
    value: spec.heat_treatment.case_depth
    at_most: geometry.element_diameter / 2
    at: heat_treatment.case_depth
    message: the case is implausibly deep
    explanation: A depth in inches where millimetres are meant would pass any test of the core.
    examples:
      - {expect: pass}
      - {expect: fail, set: {heat_treatment.case_depth: 7 in}}

  - id: range/limit-moment
    title: The limit moment is of a usual size beside the axial load
    <<: *in-range
    when: (stated(geometry.ratio) || spec.bearing.type == "three-row-roller") && profile.method == "dg03" && (max(limit.moment) ?? 0) > 0
    severity: warning
    # In newtons and millimetres: the moment's lever against the axial load, over the pitch diameter.
    assert: 1000 * number(max(limit.moment)) >= 0.02 * number(max(limit.axial)) * number(geometry.pitch_diameter)
    at: loads.limit
    message: the tilting moment is far less than is usual beside such an axial load
    to_buyer:
      - help: check that it is not in Nm where kNm is meant
    explanation: The moment is what loads a pitch or yaw bearing most.
    examples:
      - {expect: pass}
      - {expect: fail, set: {loads.limit.0.moment: 4200 Nm}}

  - id: range/reliability
    title: The reliability is within the range of its life factor
    <<: *in-range
    when: (stated(geometry.ratio) || spec.bearing.type == "three-row-roller")
    value: required.reliability
    at_least: 90 %
    at_most: 99.95 %
    at: requirements.reliability
    message: the reliability is outside the range of its life factor
    reference: Dominik, equation 13
    explanation: Below 90 % the formula would lengthen the life.
    examples:
      - {expect: pass}
      - {expect: fail, set: {requirements.reliability: 50 %}}

  - id: range/cross-roller-angle
    title: Crossed rollers lie at 45 deg
    criterion: Inputs
    ranked: false
    when: spec.bearing.type == "cross-roller" && stated(spec.bearing.contact_angle)
    # A tenth of a degree allows for an angle in radians.
    value: geometry.nominal_angle ?? spec.bearing.contact_angle
    at_least: 44.9 deg
    at_most: 45.1 deg
    at: bearing.contact_angle
    message: this method holds for crossed rollers at 45 deg only, since their two sets lie at right angles
    help: ask for the angle again, and for a calculation of each set if the two do lie at different angles
    reference: DG03 draft 2000, 7.7.3
    explanation: With one set at 60 deg the other lies at 30 deg, and the method would rate both like the first.
    examples:
      - {expect: pass, spec: cross-roller}
      - {expect: fail, spec: cross-roller, set: {bearing.contact_angle: 60 deg}}
      - {expect: pass, spec: cross-roller, set: {bearing.contact_angle: 45 ± 1 deg}}
      - {expect: fail, spec: cross-roller, set: {bearing.contact_angle: 45-60 deg}}

  - id: range/three-rows
    title: The three rows belong to one bearing that can be built
    criterion: Inputs
    ranked: false
    when: spec.bearing.type == "three-row-roller"
    for_each: rows
    row: item.name
    help: check the value and its unit; if it is right, this method cannot judge the bearing
    tests:
      - value: item.pitch_diameter
        at_least: 0.8 * geometry.pitch_diameter
        at_most: 1.2 * geometry.pitch_diameter
        at: row.pitch_diameter
        message: the pitch circle lies far from the main row's
      - value: item.fill
        at_least: 15 %
        at: row.elements_per_row
        message: the rollers take implausibly little of the pitch circle
      - value: item.element_diameter
        at_most: 0.1 * item.pitch_diameter
        at: row.element_diameter
        message: the rollers are too large beside the pitch circle
      - value: item.roller_length
        at_most: 3 * item.element_diameter
        at: row.roller_length
        message: the rollers are too slender to carry their load evenly
    explanation: >-
      The rows sit side by side in one pair of rings. The method loads a roller evenly along its length, which a
      long one on a flat, tilting raceway is not. These bounds are not from the sources.
    examples:
      - {expect: pass, spec: three-row-roller}
      - {expect: fail, spec: three-row-roller, set: {bearing.counter_row.pitch_diameter: 4700 in}}
      - {expect: fail, spec: three-row-roller, set: {bearing.main_row.roller_length: 68 cm}}
