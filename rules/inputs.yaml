pack: inputs
description: Whether the spec's values make sense, and lie where the formulas hold.
ranges: stated-ends
rules:
  - id: geometry/elements-fit
    title: The elements fit on the pitch circle
    criterion: Inputs
    ranked: false
    tests:
      - when: spec.bearing.type == "three-row-roller"
        for_each: rows
        value: item.fill
        at_most: 100 %
        row: item.name
        at: row.elements_per_row
        message: the rollers do not fit on the pitch circle
        label: take {value} of it
        help: check the units, and the number of rollers
      - when: spec.bearing.type != "three-row-roller"
        value: geometry.fill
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
      - {expect: fail, spec: three-row-roller, set: {bearing.radial_row.elements_per_row: 700}}
      - {expect: fail, set: {bearing.row_spacing: 3 mm}}
      - {expect: fail, spec: tapered-roller, set: {bearing.bore: 170 mm}}

  - id: geometry/clearance
    title: The clearance or preload is stated, and of a usual size
    criterion: Inputs
    severity: warning
    when: profile.method == "dg03"
    ranked: false
    at_most: geometry.element_diameter / 50
    message: the clearance or preload is unusually large
    help: check its unit
    help_if_missing: play or preload can decide the life and the static safety; state it as axial_clearance or diametral_clearance, for three rows both, and negative for preload
    tests:
      - when: stated(spec.bearing.axial_clearance) || !stated(spec.bearing.diametral_clearance) || spec.bearing.type == "three-row-roller"
        value: abs(spec.bearing.axial_clearance)
        at: bearing.axial_clearance
      - when: stated(spec.bearing.diametral_clearance) || spec.bearing.type == "three-row-roller"
        value: abs(spec.bearing.diametral_clearance)
        at: bearing.diametral_clearance
    explanation: >-
      A tenth of a millimetre of preload can cost most of the life, so a spec that states no clearance is incomplete.
      More than 2 % of the element diameter is usually a wrong unit.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bearing.axial_clearance: 0.1 in}}
      - {expect: unchecked, set: {bearing.axial_clearance: }}
      - {expect: unchecked, spec: three-row-roller, set: {bearing.diametral_clearance: }}

  - id: geometry/spacer-room
    title: The elements leave room for what keeps them apart
    criterion: Inputs
    severity: warning
    ranked: false
    when: profile.method == "dg03" && (spec.separators.type ?? "spacers") != "none"
    at_most: 96 %
    at: row.elements_per_row
    message: the elements leave no room for spacers or a cage
    label: take {value} of the pitch circle
    help: ask for the number of elements again; if they do touch, state `none` as the separators' type
    tests:
      - {when: (geometry.fill ?? 2) <= 1, value: geometry.fill}
      - {for_each: rows, when: stated(rows) && (item.fill ?? 2) <= 1, value: item.fill, row: item.name}
    explanation: >-
      Every added element raises the ratings. The bearings in the sources fill 78 to 91 % of their pitch circle. The
      limit is not theirs: it leaves 2 mm between elements of 50 mm.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bearing.elements_per_row: 124}}
      - {expect: not-applicable, set: {bearing.elements_per_row: 124, separators.type: none}}

  - id: heat-treatment/plausible-hardness
    title: The raceway's hardness is one that makers deliver
    criterion: Inputs
    severity: warning
    ranked: false
    when: stated(spec.heat_treatment.surface_hardness)
    value: spec.heat_treatment.surface_hardness
    at_most: 66 HRC
    at: heat_treatment.surface_hardness
    message: no maker delivers a raceway this hard
    help: ask for the hardness that is guaranteed after tempering
    explanation: Bearing steel is no harder than this as it is quenched, and tempering takes some of that away.
    examples:
      - {expect: pass}
      - {expect: fail, set: {heat_treatment.surface_hardness: 68 HRC}}
      - {expect: fail, set: {heat_treatment.surface_hardness: 58-68 HRC}}

  - id: mounting/structure
    title: The supporting structure matches the application
    criterion: Inputs
    severity: warning
    when: stated(spec.mounting.structure)
    assert: (spec.application == "pitch") == (spec.mounting.structure == "hub")
    at: mounting.structure
    also:
      - {at: application, label: the application}
    message: a {spec.application} bearing does not sit on a {spec.mounting.structure}
    help: a pitch bearing sits on the hub, and a yaw bearing on a tubular or a lattice tower
    reference: DG03 draft 2000, 7.1.4
    explanation: The structure sets a life factor, which on a lattice tower is under a third of that on a hub.
    examples:
      - {expect: pass}
      - {expect: fail, spec: cross-roller, set: {mounting.structure: hub}}
      - {expect: fail, set: {mounting.structure: tubular-tower}}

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
        to_buyer:
          - help: look for a case that is there twice, or for a row of totals
      - when: sum(duty.time) >= 0.02
        severity: warning
        at_least: 99.5 %
        message: the time shares fall short, and the rest counts as standstill, which lengthens the life
        to_buyer:
          - help: add the missing cases, or one with a speed of zero if the bearing does stand still
      - when: sum(duty.time) < 0.02
        at_least: 99.5 %
        message: the time shares look like fractions that were written as percentages
        to_buyer:
          - help: write a half as 50 %; if the bearing does stand still for the rest, add a case with a speed of zero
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
    to_buyer:
      - help: check the units, and that the limit cases hold the extremes of every load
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
        help: ask for the evidence behind it
        to_buyer:
          - help: or remove it
      - when: item.key == "profile"
        severity: warning
        message: this offer picks the profile {item.stated} for itself, which is more lenient than {item.standard}
        label: the spec that it extends names no profile
        to_buyer:
          - help: name the profile in the template, or pin it in the config
      - when: item.added_by_offer && item.key != "profile"
        message: 'this offer eases the terms it extends: {item.key} is {item.stated}, where the profile has {item.standard}'
        to_buyer:
          - help: remove it, or if you accept it, move it into the template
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
