pack: shaft
description: The limits within which the ratings of tapered and cylindrical roller bearings hold.
when: profile.method != "dg03"
ranges: stated-ends
rules:
  - id: shaft/load
    title: No row carries more than three times its C90
    criterion: Validity of the rating
    when: profile.method == "timken"
    for_each: duty
    value: item.load_ratio
    at_most: 3
    message: the load over C90 is beyond the life equation
    help: ask for a larger bearing, or for the maker's own life estimate
    reference: Dominik, rating reference conditions
    explanation: The life equation was fitted to tests at loads of up to three times the C90 rating.
    examples:
      - {expect: pass, spec: tapered-roller}
      - {expect: fail, spec: tapered-roller, set: {loads.duty_cycle.1.radial: 250 kN}}
      - {expect: not-applicable}

  - id: shaft/contact-stress
    title: Contact stress in duty stays within the range of the life exponent
    criterion: Validity of the rating
    if_missing: warning
    when: profile.method == "timken"
    for_each: duty
    value: item.contact_stress
    at_most: 2800 MPa
    message: the contact stress is beyond the life equation
    help: ask for a larger bearing, or for the maker's own life estimate
    reference: Dominik, rating life
    explanation: Life falls with the load to the power 10/3 only up to 2800 MPa on the most loaded roller.
    examples:
      - {expect: pass, spec: tapered-roller}
      - {expect: fail, spec: tapered-roller, set: {loads.duty_cycle.1.radial: 250 kN}}

  - id: shaft/bore
    title: The bearing is of a size that the rating covers
    criterion: Validity of the rating
    if_missing: warning
    when: profile.method == "timken"
    ranked: false
    at_most: 180 mm
    at: bearing.bore
    message: the bearing is larger than those for which the rating was established
    to_buyer:
      - help: rate it under the profile abma-11
    reference: Dominik, introduction
    tests:
      # A pitch circle within the limit has a bore within it.
      - when: stated(spec.bearing.bore) || (spec.bearing.pitch_diameter ?? 1000) > 180
        value: spec.bearing.bore
      - when: stated(spec.paired_bearing) && (stated(spec.paired_bearing.bore) || (spec.paired_bearing.pitch_diameter ?? 1000) > 180)
        value: spec.paired_bearing.bore
        at: paired_bearing.bore
    explanation: The 1982 rating was published for bores of up to 180 mm, for want of tests on larger bearings.
    examples:
      - {expect: pass, spec: tapered-roller}
      - {expect: fail, spec: tapered-roller, set: {bearing.bore: 200 mm, bearing.pitch_diameter: 240 mm}}
      - {expect: unchecked, spec: tapered-roller, set: {bearing.bore: , bearing.pitch_diameter: 240 mm}}

  - id: shaft/misalignment
    title: The rings are aligned as the rating assumes
    criterion: Validity of the rating
    if_missing: warning
    ranked: false
    value: spec.mounting.misalignment
    at_most: geometry.allowed_misalignment
    at: mounting.misalignment
    message: the misalignment loads the ends of the rollers
    help: ask for the life at this misalignment
    to_buyer:
      - help: or stiffen the shaft or housing
    reference: Dominik, rating reference conditions; NTN, allowable misalignment
    explanation: >-
      Ratings allow for 0.001 rad between the rings, and for 0.0005 rad in the wide cylindrical series 2200 and 2300.
      More shifts the load to the rollers' ends and shortens the life.
    examples:
      - {expect: pass, spec: tapered-roller}
      - {expect: fail, spec: tapered-roller, set: {mounting.misalignment: 0.002 rad}}
      - {expect: fail, spec: cylindrical-roller, set: {bearing.series: 2200, mounting.misalignment: 0.0008 rad}}

  - id: shaft/viscosity
    title: The oil is thick enough to form a film
    criterion: Validity of the rating
    if_missing: warning
    when: profile.method == "abma"
    ranked: false
    value: spec.lubrication.viscosity
    at_least: 20 cSt
    at: lubrication.viscosity
    message: the oil is too thin for the full life
    help: ask for the life factor with this oil
    to_buyer:
      - help: state it as method.lubrication_factor
      - help: or use a thicker oil
    reference: NTN, life adjustment factor for operating conditions
    tests:
      - when: life.lubrication_factor >= 1
      - when: life.lubrication_factor < 1
        severity: warning
        message: the oil is thin, and only the stated life factor allows for that
        help: ask for a confirmation of that factor
    explanation: >-
      Below 20 mm²/s at the operating temperature the life factor a3 is less than 1. Once the spec states such a factor,
      this is a warning, since only the maker can say whether it is low enough.
    examples:
      - {expect: pass, spec: cylindrical-roller}
      - {expect: fail, spec: cylindrical-roller, set: {lubrication.viscosity: 12 cSt}}
      - {expect: fail, spec: cylindrical-roller, set: {lubrication.viscosity: 12 cSt, method.lubrication_factor: 0.5}}

  - id: shaft/speed
    title: The bearing turns fast enough to form a film
    criterion: Validity of the rating
    if_missing: warning
    ranked: false
    for_each: duty
    when: profile.method == "abma" && item.moving
    value: number(item.speed) * number(min(spec.bearing.pitch_diameter, spec.paired_bearing.pitch_diameter ?? spec.bearing.pitch_diameter))
    at_least: 10000
    at: item.speed
    message: n·dm, the rpm times the pitch diameter in mm, is too low for the full life
    help: ask for the life factor at this speed
    to_buyer:
      - help: state it as method.lubrication_factor
    reference: NTN, life adjustment factor for operating conditions
    tests:
      - when: life.lubrication_factor >= 1
      - when: life.lubrication_factor < 1
        severity: warning
        message: n·dm is low, and only the stated life factor allows for that
        help: ask for a confirmation of that factor
    explanation: >-
      Below an n·dm of 10,000 the life factor a3 is less than 1. Once the spec states such a factor, this is a warning.
    examples:
      - {expect: pass, spec: cylindrical-roller}
      - {expect: fail, spec: cylindrical-roller, set: {loads.duty_cycle.0.speed: 20 rpm}}

  - id: shaft/cylindrical-thrust
    title: A cylindrical roller bearing carries little thrust
    criterion: Validity of the rating
    if_missing: warning
    when: spec.bearing.type == "cylindrical-roller"
    value: item.axial
    at: item.axial
    to_buyer:
      - help: have another bearing take the thrust, or use tapered rollers
    reference: NTN, combined loading
    tests:
      - {for_each: duty, at_most: item.radial, message: the thrust exceeds the radial load}
      - {for_each: duty, when: item.axial > 0, at_most: spec.bearing.thrust_limit, message: the thrust is too much for the ribs}
      - {for_each: limit, when: item.axial > 0, at_most: spec.bearing.thrust_limit, message: the thrust is too much for the ribs}
    explanation: >-
      Thrust is carried by the rollers' ends sliding on the ribs. It leaves the life unchanged as long as it is less
      than the radial load and within the catalogue's limit.
    examples:
      - {expect: pass, spec: cylindrical-roller}
      - {expect: fail, spec: cylindrical-roller, set: {loads.duty_cycle.0.axial: 30 kN}}
      - {expect: unchecked, spec: cylindrical-roller, set: {bearing.thrust_limit: }}
