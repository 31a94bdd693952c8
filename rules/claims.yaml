pack: claims
description: The supplier's own figures against those from the geometry.
ranges: stated-ends
rules:
  - id: claims/dynamic-rating
    title: The claimed dynamic rating is borne out by the geometry
    criterion: Claims
    if_missing: warning
    when: stated(spec.claims.dynamic_rating)
    ranked: false
    value: spec.claims.dynamic_rating
    at_most: 1.05 * claims.computed_rating
    at: claims.dynamic_rating
    label: the geometry gives {claims.computed_rating} on this basis
    also:
      - {at: claims.rating_basis, label: the basis}
    help: ask for the calculation, with its basis and the rows it counts
    reference: '{profile.title}'
    tests:
      - when: (claims.mix_up ?? "") == ""
        message: the claimed dynamic rating is over 5 % above the {claims.computed_rating} that the geometry gives{claims.dynamic_conformity}
      - when: (claims.mix_up ?? "") != ""
        message: the claimed dynamic rating is far above the {claims.computed_rating} that the geometry gives; {claims.mix_up}{claims.dynamic_conformity}
    explanation: >-
      A roller bearing's rating for one million revolutions is 3.86 times that for ninety million, and two rows rate
      about 1.7 times as high as one. A figure on the wrong basis makes an offer look far stronger than it is. The
      claim is never used where the rating can be computed.
    examples:
      - {expect: pass, spec: tapered-roller, set: {claims: {dynamic_rating: 222.6 kN, rating_basis: C1}}}
      - {expect: fail, spec: tapered-roller, set: {claims: {dynamic_rating: 222.6 kN, rating_basis: C90}}}
      - {expect: fail, set: {claims.dynamic_rating: 3200 kN}}
      - {expect: unchecked, set: {claims.dynamic_rating: 2000 kN, bearing.element_diameter: }}

  - id: claims/rating-basis
    title: A low claimed rating is not one on another basis
    criterion: Claims
    severity: warning
    when: stated(claims.mix_up) && spec.claims.dynamic_rating < claims.computed_rating
    assert: claims.mix_up == ""
    at: claims.dynamic_rating
    message: the claimed dynamic rating is far below the {claims.computed_rating} that the geometry gives; {claims.mix_up}
    help: ask on which basis it is quoted
    to_buyer:
      - help: check that the geometry is that of the bearing on offer
    reference: Dominik, equations 7 and 8
    explanation: >-
      A claim that is too low by a known factor is mislabelled, or else the spec's geometry flatters the bearing.
      Either way the two do not describe the same thing.
    examples:
      - {expect: pass, spec: tapered-roller, set: {claims.dynamic_rating: 210 kN}}
      - {expect: fail, spec: tapered-roller, set: {claims.dynamic_rating: 57.7 kN}}
      - {expect: fail, spec: tapered-roller, set: {claims.dynamic_rating: 128 kN}}

  - id: claims/static-rating
    title: The claimed static rating is borne out by the geometry
    criterion: Claims
    if_missing: warning
    when: stated(spec.claims.static_rating)
    ranked: false
    value: spec.claims.static_rating
    at_most: 1.05 * claims.computed_static_rating
    at: claims.static_rating
    message: the claimed static rating is over 5 % above the {claims.computed_static_rating} that the geometry gives{claims.static_conformity}
    help: ask for the calculation, with the rows it counts
    reference: ISO 76
    explanation: The static rating is recomputed as the load that gives 4200 MPa on balls, or 4000 MPa on rollers.
    examples:
      - {expect: pass, set: {claims.static_rating: 30 MN}}
      - {expect: fail, set: {claims.static_rating: 60 MN}}

  - id: claims/life
    title: The claimed life is borne out
    criterion: Claims
    if_missing: warning
    when: stated(spec.claims.life)
    ranked: false
    value: spec.claims.life
    at_most: 1.05 * (clearance.life ?? life.adjusted)
    at: claims.life
    message: the claimed life is over 5 % above the computed {clearance.life ?? life.adjusted}{claims.dynamic_conformity}
    help: ask which life factors were used; here they come to {life.factors}
    reference: '{profile.title}'
    explanation: >-
      Suppliers often quote the basic life, without the factors for lubrication, hardness and structure. Under
      dg03-2009 that alone is more than a factor of ten.
    examples:
      - {expect: pass, set: {claims.life: 15 years}}
      - {expect: fail, set: {claims.life: 2000000 h}}

  - id: claims/static-safety-factor
    title: The claimed static safety factor is borne out
    criterion: Claims
    if_missing: warning
    when: stated(spec.claims.static_safety_factor)
    ranked: false
    value: spec.claims.static_safety_factor
    at_most: 1.05 * capacity.safety_factor
    at: claims.static_safety_factor
    message: the claimed static safety factor is over 5 % above the computed {capacity.safety_factor}
    help: ask for the loads and the contact stress behind it
    reference: '{profile.title}'
    explanation: The factor is recomputed for the heaviest limit case of this spec.
    examples:
      - {expect: pass, set: {claims.static_safety_factor: 2}}
      - {expect: fail, set: {claims.static_safety_factor: 8}}

  - id: claims/torque
    title: The claimed friction torque is not too low
    criterion: Claims
    if_missing: warning
    ranked: false
    reference: DG03 draft 2000, 7.7.1
    tests:
      - when: stated(spec.claims.torque)
        value: spec.claims.torque
        at_least: 0.95 * friction.starting_torque
        at: claims.torque
        message: the claimed starting torque is over 5 % below the computed {friction.starting_torque}
        help: ask for a measurement under load
        to_buyer:
          - help: a running torque belongs under claims.running_torque
      - when: stated(spec.claims.running_torque)
        value: spec.claims.running_torque
        at_least: 0.95 * friction.running_torque
        at: claims.running_torque
        message: the claimed running torque is over 5 % below the computed {friction.running_torque}
        help: ask for a measurement under load
    explanation: >-
      For torque the flattering side is the low one, since a drive sized to it stalls. Both figures are for the
      heaviest duty case. There is no formula for shaft bearings.
    examples:
      - {expect: pass, set: {claims.torque: 40 kNm}}
      - {expect: fail, set: {claims.torque: 5 kNm}}
      - {expect: fail, set: {claims.running_torque: 5 kNm}}

  - id: claims/element-loads
    title: The supplier's element loads balance the load cases that they are for
    criterion: Claims
    if_missing: warning
    when: stated(spec.claims.element_loads) && item.given
    ranked: false
    at: claims.element_loads
    also:
      - {at: item, label: the load case}
    reference: DG03 draft 2000, 7.1.4
    tests:
      - &balance
        for_each: element_loads.limit
        value: item.imbalance
        at_most: 5 %
        message: the offer's element loads do not balance the load
        label: add up to {item.radial} radial, {item.axial} axial and a moment of {item.moment}
        help: ask for the loads of every loaded contact, all round the ring, under this very case and with its safety factor
      - {<<: *balance, for_each: element_loads.duty}
      - &count
        for_each: element_loads.limit
        value: item.occupancy
        at_most: 100 %
        message: the offer's table has more loaded contacts in a row than the row has elements
        help: ask for one line for each loaded contact of the bearing on offer
      - {<<: *count, for_each: element_loads.duty}
    explanation: >-
      Only a finite-element model shows what a flexible hub or blade does to the load on each element. Its loads count
      if they add up to the buyer's case: the axial load, the radial load and twice the moment over the pitch diameter
      must each agree within 5 % of the greatest of the three. Static safety, the core and the groove's edge are then
      tested on them too, and they can lower the structure factor. They never make a result better.
    examples:
      - expect: pass
        spec: cross-roller
        set:
          loads.limit.0: {name: even, radial: 0 kN, axial: 212 kN, moment: 0 kNm}
          claims.element_loads: &three-rollers
            - {case: even, position: 0 deg, load: 100 kN, contact_angle: 45 deg}
            - {case: even, position: 120 deg, load: 100 kN, contact_angle: 45 deg}
            - {case: even, position: 240 deg, load: 100 kN, contact_angle: 45 deg}
      - expect: fail
        spec: cross-roller
        set:
          loads.limit.0: {name: even, radial: 0 kN, axial: 240 kN, moment: 0 kNm}
          claims.element_loads: *three-rollers

  - id: claims/cases-left-out
    title: No load case that lacks the supplier's element loads could decide the verdict
    criterion: Claims
    when: stated(spec.claims.element_loads)
    raises_doubt: true
    ranked: false
    at: claims.element_loads
    help: ask for the element loads of every load case
    reference: DG03 draft 2000, 7.1.4
    tests:
      - when: stated(element_loads.heaviest_left_out)
        assert: '!stated(element_loads.heaviest_left_out)'
        message: the element loads leave out "{element_loads.heaviest_left_out}", which weighs more than any case that has them
      - when: stated(element_loads.assumed_life_ratio) && stated(life.adjusted) && life.adjusted >= required.life
        value: (clearance.life ?? life.adjusted) * min(1, element_loads.assumed_life_ratio / life.structure_factor)
        at_least: required.life
        message: if the duty cases without element loads fare like those with them, the fatigue life is too short
      - for_each: element_loads.limit
        when: stated(element_loads.limit) && stated(item.assumed_safety_factor) && capacity.safety_factor >= required.safety_factor
        value: item.assumed_safety_factor
        at_least: required.safety_factor
        message: if this case fares like those with element loads, the static safety factor is too low
      - for_each: element_loads.limit
        when: stated(element_loads.limit) && stated(item.assumed_core_shear) && max(limit.core_shear) <= core.yield_allowable
        value: item.assumed_core_shear
        at_most: core.yield_allowable
        message: if this case fares like those with element loads, the core yields
      - for_each: element_loads.duty
        when: stated(element_loads.duty) && stated(item.assumed_core_shear) && max(duty.core_shear) <= core.fatigue_allowable
        value: item.assumed_core_shear
        at_most: core.fatigue_allowable
        message: if this case fares like those with element loads, the core fatigues
    explanation: >-
      A supplier must gain nothing by leaving a case out. So each case without element loads is taken to fare, against
      rigid rings, like the worst of those with them. If life, static safety or the core would then miss its demand,
      the spec is incomplete. So it is if some duty or limit cases have them, and the heaviest of that list does not.
    examples:
      - expect: pass
        spec: cross-roller
        set:
          loads.limit: [&even {name: even, radial: 0 kN, axial: 212 kN, moment: 0 kNm}, {name: light, radial: 0 kN, axial: 100 kN, moment: 0 kNm}]
          loads.duty_cycle: &light [{name: turning, time: 100 %, speed: 0.3 rpm, radial: 0 kN, axial: 50 kN, moment: 0 kNm}]
          claims.element_loads: *three-rollers
      - expect: unchecked
        spec: cross-roller
        set:
          loads.limit: [*even, {name: heavy, radial: 0 kN, axial: 2000 kN, moment: 0 kNm}]
          loads.duty_cycle: *light
          claims.element_loads: *three-rollers
