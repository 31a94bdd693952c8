pack: inputs
description: Whether the spec's values make sense, and lie where the formulas hold.
ranges: judged-end
rules:
  - id: geometry/elements-fit
    title: The elements fit on the pitch circle
    criterion: Inputs
    ranked: false
    tests:
      - value: geometry.fill
        at_most: 100 %
        at: bearing.elements_per_row
        message: the elements do not fit on the pitch circle
        label: take {value} of it
        also: &diameters
          - {at: bearing.pitch_diameter, label: the pitch circle}
          - {at: bearing.element_diameter, label: each element}
        help: check the units; count the elements of one row only, and of cross rollers only those that face one way
      - when: spec.bearing.type == "cross-roller" && stated(geometry.ratio)
        value: spec.bearing.roller_length
        at_most: spec.bearing.element_diameter
        at: bearing.roller_length
        message: a crossed roller must be shorter than its diameter, or its neighbours' raceway has no room for it
        help: check the units
      - when: stated(spec.bearing.row_spacing) && stated(geometry.ratio)
        value: spec.bearing.row_spacing
        at_least: spec.bearing.element_diameter
        at: bearing.row_spacing
        message: the two rows overlap
        help: check the units; the spacing is from centre to centre
      - when: stated(spec.bearing.bore) && stated(geometry.ratio)
        value: spec.bearing.bore
        at_most: spec.bearing.pitch_diameter - spec.bearing.element_diameter
        at: bearing.bore
        message: the bore leaves no room for the inner ring
        also: *diameters
        help: check the bore and the pitch diameter
    explanation: >-
      Too many elements raise every rating, and no such bearing can be built. The usual causes are a wrong unit, both
      rows counted as one, or all the cross rollers counted where only half carry a given thrust.
    examples:
      - {expect: pass}
      - {expect: fail, spec: cross-roller, set: {bearing.elements_per_row: 88}}
      - {expect: fail, spec: cross-roller, set: {bearing.roller_length: 40 cm}}
      - {expect: fail, set: {bearing.row_spacing: 3 mm}}
      - {expect: fail, spec: tapered-roller, set: {bearing.bore: 170 mm}}

  - id: geometry/method-range
    title: The values lie where the formulas hold
    criterion: Inputs
    ranked: false
    when: stated(geometry.ratio)
    help: check the value and its unit; if it is right, this method cannot judge the bearing
    tests:
      - value: geometry.fill
        at_least: 15 %
        at: bearing.elements_per_row
        message: the elements take implausibly little of the pitch circle
        also: *diameters
      - when: profile.method == "dg03"
        severity: warning
        value: geometry.ratio
        at_least: 0.002
        at_most: 0.1
        at: bearing.element_diameter
        message: the elements' size over the pitch diameter, γ, is outside the guideline's tables
        reference: DG03 draft 2000, tables 1 and 2
      - when: profile.method != "dg03"
        value: geometry.ratio
        at_least: 0.01
        at_most: 0.5
        at: bearing.element_diameter
        message: the rollers' size over the pitch diameter, γ, is outside the rating's range
        reference: Dominik, table 2
      - when: profile.method != "dg03"
        value: spec.bearing.roller_length
        at_most: 5 * spec.bearing.element_diameter
        at: bearing.roller_length
        message: the rollers are too slender for the rating
      - when: profile.method == "dg03"
        value: spec.bearing.contact_angle
        at_least: 25 deg
        at_most: 75 deg
        at: bearing.contact_angle
        message: the contact angle is far from the 45 to 60 deg for which the load formulas were made
        reference: DG03 draft 2000, 7.1
      - when: spec.bearing.type == "tapered-roller"
        value: spec.bearing.contact_angle
        at_least: 2 deg
        at_most: 45 deg
        at: bearing.contact_angle
        message: the contact angle is not that of a radial tapered bearing
      - when: spec.bearing.type == "four-point-ball"
        value: spec.bearing.groove_conformity ?? min(spec.bearing.inner_groove_conformity, spec.bearing.outer_groove_conformity)
        at_least: 0.51
        at: bearing.groove_conformity
        message: the groove is so close that the contact is no longer a small ellipse
      - when: spec.bearing.type == "four-point-ball"
        value: geometry.conformity
        at_most: 0.6
        at: bearing.groove_conformity
        message: the groove is too open for the rating formula
      - when: spec.bearing.type == "cross-roller"
        value: geometry.rows
        at_most: 1
        at: bearing.rows
        message: crossed rollers form one row, although they face two ways
      - when: profile.method == "dg03" && stated(spec.heat_treatment.surface_hardness)
        value: spec.heat_treatment.surface_hardness
        at_least: 50 HRC
        at: heat_treatment.surface_hardness
        message: a raceway this soft has no case, whose depth is measured to 50 HRC
        reference: DG03 draft 2000, 7.5 and table 10
      - when: profile.method != "dg03" && stated(spec.heat_treatment.surface_hardness)
        value: spec.heat_treatment.surface_hardness
        at_least: 58 HRC
        at: heat_treatment.surface_hardness
        message: the ratings of shaft bearings hold for fully hardened steel only
      - when: stated(spec.bearing.axial_clearance ?? spec.bearing.diametral_clearance)
        value: max(abs(spec.bearing.axial_clearance ?? 0), abs(spec.bearing.diametral_clearance ?? 0))
        at_most: spec.bearing.element_diameter / 5
        at: bearing.element_diameter
        message: no bearing works with this much clearance or preload beside the size of its elements
      - when: profile.method == "dg03" && stated(spec.heat_treatment.case_depth)
        value: spec.heat_treatment.case_depth
        at_most: spec.bearing.element_diameter / 2
        at: heat_treatment.case_depth
        message: the case is implausibly deep
      - when: profile.method == "dg03" && stated(geometry.ratio) && (max(limit.moment) ?? 0) > 0
        severity: warning
        # In newtons and millimetres: the moment's lever against the axial load, over the pitch diameter.
        assert: 1000 * number(max(limit.moment)) >= 0.02 * number(max(limit.axial)) * number(spec.bearing.pitch_diameter)
        at: loads.limit
        message: the tilting moment is far less than is usual beside such an axial load
        help: check that it is not in Nm where kNm is meant
      - value: required.reliability
        at_least: 90 %
        at_most: 99.95 %
        at: requirements.reliability
        message: the reliability is outside the range of its life factor
        reference: Dominik, equation 13
    explanation: >-
      A formula still gives a number outside its range, and often a flattering one. Where the sources state no range,
      the bounds are wide ones that no real bearing of the type crosses, and that a wrong unit does.
    examples:
      - {expect: pass}
      - {expect: pass, spec: tapered-roller}
      - {expect: fail, set: {bearing.pitch_diameter: 2400 in}}
      - {expect: fail, set: {bearing.contact_angle: 85 deg}}
      - {expect: fail, set: {loads.limit.0.moment: 4200 Nm}}
      - {expect: fail, set: {bearing.axial_clearance: 0.05 m}}
      - {expect: fail, spec: tapered-roller, set: {heat_treatment.surface_hardness: 45 HRC}}
      - {expect: fail, set: {bearing.groove_conformity: 0.502}}
      - {expect: fail, set: {heat_treatment.case_depth: 7 in}}
      - {expect: fail, set: {heat_treatment.surface_hardness: 45 HRC}}
      - {expect: fail, set: {requirements.reliability: 50 %}}
      - {expect: fail, spec: cross-roller, set: {bearing.rows: 2}}
      - {expect: fail, spec: tapered-roller, set: {bearing.roller_length: 18 in}}

  - id: geometry/clearance
    title: The load distribution rests on a stated clearance
    criterion: Inputs
    severity: warning
    when: >-
      profile.method == "dg03" &&
      (distribution.decides || stated(spec.bearing.axial_clearance ?? spec.bearing.diametral_clearance))
    ranked: false
    at_most: spec.bearing.element_diameter / 50
    message: the clearance or preload is unusually large
    help: check its unit
    tests:
      - when: stated(spec.bearing.axial_clearance) || !stated(spec.bearing.diametral_clearance)
        value: abs(spec.bearing.axial_clearance)
        at: bearing.axial_clearance
      - when: stated(spec.bearing.diametral_clearance)
        value: abs(spec.bearing.diametral_clearance)
        at: bearing.diametral_clearance
    explanation: >-
      The solved loads depend on the clearance, so it must be stated when they decide the verdict. More than 2 % of
      the element diameter is usually a wrong unit.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bearing.axial_clearance: 0.1 in}}
      - {expect: unchecked, set: {bearing.axial_clearance: , method.loads: distribution}}

  - id: duty/time-shares
    title: The time shares add up to 100 %
    criterion: Inputs
    ranked: false
    value: sum(duty.time)
    at: loads.duty_cycle
    label: add up to {value}
    tests:
      - at_most: 100.5 %
        message: the time shares add up to more than the whole
        help: look for a case that is there twice, or for a row of totals
      - when: sum(duty.time) >= 0.02
        severity: warning
        at_least: 99.5 %
        message: the time shares fall short, and the rest counts as standstill, which lengthens the life
        help: add the missing cases, or one with a speed of zero if the bearing does stand still
      - when: sum(duty.time) < 0.02
        at_least: 99.5 %
        message: the time shares look like fractions that were written as percentages
        help: write a half as 50 %; if the bearing does stand still for the rest, add a case with a speed of zero
    explanation: >-
      Shares are never rescaled. What is short of 100 % is taken as standstill, which does no damage, so a forgotten
      case flatters the life. Half a percent either way is put down to rounding.
    examples:
      - {expect: pass}
      - {expect: fail, set: {loads.duty_cycle.0.time: 10 %}}
      - {expect: fail, set: {loads.duty_cycle.0.time: 90 %}}

  - id: duty/limit-covers-duty
    title: The limit loads are at least the duty loads
    criterion: Inputs
    ranked: false
    severity: warning
    at: loads.limit
    help: check the units, and that the limit cases hold the extremes of every load
    tests:
      - when: stated(limit.contact_stress) && stated(duty.contact_stress)
        severity: error
        value: max(limit.contact_stress)
        at_least: max(duty.contact_stress)
        message: a duty case stresses the raceway more than any limit case does
      - value: max(limit.radial)
        at_least: max(duty.radial)
        message: no limit case has as much radial load as a duty case
      - when: stated(limit.axial) && stated(duty.axial)
        value: max(limit.axial)
        at_least: max(duty.axial)
        message: no limit case has as much axial load as a duty case
      - when: profile.method == "dg03"
        value: max(limit.moment)
        at_least: max(duty.moment)
        message: no limit case has as much moment as a duty case
    explanation: >-
      Static safety and core yield are tested under the limit cases alone. If normal operation is heavier, those
      tests miss the worst load.
    examples:
      - {expect: pass}
      - {expect: fail, set: {loads.limit.0.moment: 4200 Nm}}
      - {expect: fail, set: {loads.limit.0.axial: 10 kN}}

  - id: method/relaxed
    title: Neither method nor requirements are more lenient than the profile
    criterion: Inputs
    for_each: departures
    assert: '!item.lenient'
    label: the profile has {item.standard}
    reference: '{profile.title}'
    tests:
      - when: '!item.added_by_offer'
        severity: warning
        message: '{item.key} is {item.stated}, which is more lenient than the profile''s {item.standard}'
        help: ask for the evidence behind it, or remove it
      - when: item.key == "profile"
        severity: warning
        message: this offer picks the profile {item.stated} for itself, which is more lenient than {item.standard}
        label: the spec that it extends names no profile
        help: name the profile in the template, or pin it in the config
      - when: item.added_by_offer && item.key != "profile"
        message: 'this offer eases the terms it extends: {item.key} is {item.stated}, where the profile has {item.standard}'
        help: remove it, or if you accept it, move it into the template
    explanation: >-
      A higher life factor or a lower demand can turn a failure into a pass without any change to the bearing. It is
      a warning in a spec that stands alone, whose author may be the buyer, and an error when an offer adds it to the
      buyer's template.
    examples:
      - {expect: pass, set: {method.moment_factor: 2.5}}
      - {expect: fail, set: {method.lubrication_factor: 1}}
      - {expect: fail, set: {method.yield_shear: 500 MPa}}
      - {expect: fail, set: {requirements.life: 5 years}}
      - {expect: fail, spec: cylindrical-roller, set: {method.material_factor: 3}}
