pack: dg03
description: The raceways of pitch and yaw bearings.
when: profile.method == "dg03"
ranges: stated-ends
rules:
  - id: life/surface-hardness
    title: The raceway is hard enough for the full rating
    criterion: Fatigue life
    severity: warning
    if_missing: error
    ranked: false
    # The 653 HV that the tables give for 58 HRC convert to 57.99.
    # A maker's rating, where the life rests on it, includes the hardness.
    when: (spec.heat_treatment.surface_hardness < 57.95 && life.hardness_factor < 1) || spec.heat_treatment.surface_hardness >= 58
    value: spec.heat_treatment.surface_hardness
    at_least: 58 HRC
    at: heat_treatment.surface_hardness
    message: a soft raceway shortens the life
    label: multiplies the life by {life.hardness_factor}
    ask:
      - {for: a surface hardness, key: heat_treatment.surface_hardness, at_least: 58 HRC}
    reference: DG03 draft 2000, 7.1.4
    explanation: >-
      Ratings assume a raceway of 58 HRC or more. At 56 HRC a third of the life is gone, and at 54 HRC over half.
      The computed life already allows for that; this rule shows what the supplier could win back.
    examples:
      - {expect: pass}
      - {expect: fail, set: {heat_treatment.surface_hardness: 56 HRC}}

  - id: case-core/yield
    title: The core does not yield under the limit loads
    criterion: Case and core
    value: item.core_shear
    row: item.core_row
    at_most: core.yield_allowable
    at: heat_treatment.case_depth
    message: the core yields
    label: leaves {value} of shear where the core starts
    also: &core-label
      - {at: heat_treatment.core_hardness, label: 'allows {limit}'}
    ask: &deeper-or-harder
      - for: a case depth
        key: heat_treatment.case_depth
        at_least: core.required_case_depth
        when: core.required_case_depth > 0
      - for: a core
        key: heat_treatment.core_hardness
        at_least: max(core.required_hardness, quantity("226 HB"))
        when: core.required_hardness <= quantity("370 HB")
    reference: DG03 draft 2000, 7.5.3
    tests:
      - for_each: limit
      - for_each: element_loads.limit
        when: stated(element_loads.limit) && item.given
        message: by the offer's own element loads the core yields
        ask: []
        help: ask for a deeper case or a harder core
    explanation: >-
      The shear stress under an element reaches through the hardened case into the soft core. If the core yields,
      the case loses its support and is crushed into it. The core is taken to start at 1.1 times the case depth, and
      the greatest shear from there down is tested.
    examples:
      - {expect: pass}
      - {expect: fail, set: {heat_treatment.case_depth: 3 mm}}
      - {expect: unchecked, set: {heat_treatment.case_depth: }}

  - id: case-core/fatigue
    title: The core endures the duty loads
    criterion: Case and core
    value: item.core_shear
    row: item.core_row
    at_most: core.fatigue_allowable
    at: heat_treatment.case_depth
    message: the core fatigues
    label: leaves {value} of shear where the core starts
    also: *core-label
    ask: *deeper-or-harder
    reference: DG03 draft 2000, 7.5.3
    tests:
      - for_each: duty
      - for_each: element_loads.duty
        when: stated(element_loads.duty) && item.given
        message: by the offer's own element loads the core fatigues
        ask: []
        help: ask for a deeper case or a harder core
    explanation: >-
      Shear that the core bears once can still crack it when it comes again and again. The crack starts under the
      case, out of sight, and lifts it off in plates.
    examples:
      - {expect: pass}
      - {expect: fail, set: {heat_treatment.case_depth: 3 mm}}

  - id: case-core/core-hardness
    title: The core's hardness is one for which the allowable shear is known
    criterion: Case and core
    when: '!(stated(spec.method.yield_shear) && stated(spec.method.fatigue_shear))'
    ranked: false
    value: spec.heat_treatment.core_hardness
    at_least: 226 HB
    at_most: 370 HB
    at: heat_treatment.core_hardness
    message: the allowable shear of a core of this hardness is not known
    help: ask for a core of 226 to 370 HB, or for tested values of its shear strength
    to_buyer:
      - help: state tested values as method.yield_shear and method.fatigue_shear
    reference: DG03 draft 2000, 7.5.1
    explanation: >-
      The guideline's allowable shear stresses cover cores of 226 to 370 HB. Rings are usually made at 250 to 300 HB,
      which is strong and can still be machined.
    examples:
      - {expect: pass}
      - {expect: fail, set: {heat_treatment.core_hardness: 200 HB}}
      - {expect: fail, set: {heat_treatment.core_hardness: 420 HB}}

  - id: life/contact-level
    title: The life holds when every element's load is solved
    criterion: Load distribution
    severity: warning
    when: '!distribution.decides && life.adjusted >= required.life'
    value: distribution.life
    at_least: required.life
    at: bearing.element_diameter
    message: the hand formula meets the required life, but the contact-level life does not
    label: lasts {life.adjusted} by the hand formula, and {value} by the load on each element
    help: ask for a life calculated from the load distribution
    to_buyer:
      - help: '`loads: distribution` under `method` makes this figure decide'
    reference: Li and Wang; Keller and Guo, 3.2.2
    explanation: >-
      The guideline's equivalent load leaves out clearance, preload and the change of the contact angle, and gives
      the moment too little weight. For its own pitch bearing it doubles the life. This rule warns when the verdict
      rests on that.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bearing.axial_clearance: 0.4 mm}}
      - {expect: not-applicable, set: {method.loads: distribution}}

  - id: static/contact-level
    title: The static safety holds when every element's load is solved
    criterion: Load distribution
    severity: warning
    when: '!distribution.decides && capacity.safety_factor >= required.safety_factor'
    for_each: distribution.limit
    at: bearing.element_diameter
    message: the hand formula meets the required static safety, but the solved load does not
    label: the most loaded element carries {item.element_load} at {item.contact_angle}
    help: ask for less clearance, or for larger elements
    reference: Li and Wang
    tests:
      - {when: item.element_load > 0, value: item.safety_factor, at_least: required.safety_factor}
    explanation: >-
      Clearance puts the load on fewer elements than the hand formula assumes, and preload adds to it. This rule
      warns when that takes the safety factor below the required one.
    examples:
      - {expect: pass}
      - expect: fail
        spec: cross-roller
        set: {bearing.diametral_clearance: 0.6 mm, requirements.static_safety_factor: 1.8}

  - id: case-core/contact-level
    title: The core holds when every element's load is solved
    criterion: Load distribution
    severity: warning
    when: '!distribution.decides && stated(core.yield_allowable)'
    value: item.core_shear
    at: heat_treatment.case_depth
    label: leaves {value} of shear under the {item.element_load} of the most loaded element
    help: ask for a deeper case or a harder core
    reference: Li and Wang
    tests:
      - for_each: distribution.limit
        when: stated(limit.core_shear) && max(limit.core_shear) <= core.yield_allowable && item.element_load > 0
        at_most: core.yield_allowable
        message: the core holds by the hand formula, but yields under the solved load
      - for_each: distribution.duty
        when: stated(duty.core_shear) && max(duty.core_shear) <= core.fatigue_allowable && item.element_load > 0
        at_most: core.fatigue_allowable
        message: the core holds by the hand formula, but fatigues under the solved load
    explanation: >-
      The most loaded element can carry more than the hand formula gives it. This rule warns when that takes the shear
      in the core past what case-core/yield or case-core/fatigue allows.
    examples:
      - {expect: pass}
      - {expect: fail, spec: cross-roller, set: {bearing.diametral_clearance: 1 mm, heat_treatment.case_depth: 4.6 mm}}
      - {expect: not-applicable, set: {method.loads: distribution}}

  - id: contact/truncation
    title: Every contact ellipse stays inside its groove
    criterion: Load distribution
    if_missing: warning
    when: spec.bearing.type == "four-point-ball"
    value: item.ellipse_reach
    at_most: spec.bearing.groove_edge_angle
    at: bearing.groove_edge_angle ?? bearing.contact_angle
    message: a contact ellipse runs over the groove's edge
    label: the ellipse reaches {value}, under a ball at {item.contact_angle}
    ask:
      - for: a groove edge
        key: bearing.groove_edge_angle
        at_least: distribution.ellipse_reach
        when: distribution.ellipse_reach <= 90
    help: less clearance or a smaller contact angle also keeps the balls off the edge
    reference: Hertz contact needs the whole ellipse
    tests:
      - for_each: distribution.limit
      - for_each: distribution.duty
      - &past-any-groove
        for_each: distribution.limit
        when: '!stated(spec.bearing.groove_edge_angle) && item.ellipse_reach > 90'
        at_most: 90 deg
        message: a contact ellipse reaches past the edge of any groove
      - {<<: *past-any-groove, for_each: distribution.duty}
      - &claimed
        for_each: element_loads.limit
        when: stated(element_loads.limit) && stated(item.ellipse_reach) && (stated(spec.bearing.groove_edge_angle) || item.ellipse_reach > 90)
        at_most: spec.bearing.groove_edge_angle ?? quantity("90 deg")
        message: by the offer's own element loads a contact ellipse runs over the groove's edge
        label: the ellipse reaches {value}
        ask: []
      - <<: *claimed
        for_each: element_loads.duty
        when: stated(element_loads.duty) && stated(item.ellipse_reach) && (stated(spec.bearing.groove_edge_angle) || item.ellipse_reach > 90)
    explanation: >-
      Under thrust and moment a ball climbs its groove. Where its contact ellipse is cut off by the edge, the stress
      there is far above the computed one and the edge breaks away. So a ball bearing must state the edge's angle.
      No groove goes past 90 deg, and an ellipse that does fails whatever is stated.
    examples:
      - {expect: pass}
      - {expect: fail, set: {bearing.groove_edge_angle: 60 deg}}
      - {expect: unchecked, set: {bearing.groove_edge_angle: }}
      - {expect: fail, set: {bearing.groove_edge_angle: , bearing.contact_angle: 72 deg, bearing.groove_conformity: 0.51}}
      - {expect: not-applicable, spec: cross-roller}

  - id: fretting/limit-stress
    title: Contact stress under the limit loads stays under the fretting limit
    criterion: Fretting stress
    severity: warning
    for_each: limit
    value: item.contact_stress
    at_most: profile.limit_stress
    message: the contact stress invites fretting
    label: gives {value}
    row: item.row
    help: &lower-stress ask for larger elements or more of them, or for a coated raceway
    tests: &unless-coated
      - when: '!names_coating(spec.bearing.coating ?? "none")'
      - when: names_coating(spec.bearing.coating ?? "none")
        severity: note
        help: ask what the coating of the raceways, which protects against that, has withstood in service
    reference: DG03 draft 2000, 7.6
    explanation: >-
      High contact stress squeezes the grease out, and small movements then corrode the bare raceway. The limits are
      one maker's experience and not a standard, so they warn and do not fail. On a raceway with a stated coating,
      which is what the guideline advises then, they are notes.
    examples:
      - {expect: pass}
      - {expect: fail, set: {loads.limit.0.moment: 12 MNm}}

  - id: fretting/peak-stress
    title: Contact stress in every duty case stays under the fretting limit
    criterion: Fretting stress
    severity: warning
    for_each: duty
    value: item.contact_stress
    at_most: profile.peak_stress
    message: the contact stress in operation invites fretting
    label: gives {value}
    row: item.row
    help: *lower-stress
    tests: *unless-coated
    reference: DG03 draft 2000, 7.6
    explanation: The limit for the heaviest operating load. See fretting/limit-stress.
    examples:
      - {expect: pass}
      - {expect: fail, set: {loads.duty_cycle.0.moment: 8 MNm}}

  - id: fretting/mean-stress
    title: Contact stress in the equivalent case stays under the fretting limit
    criterion: Fretting stress
    severity: warning
    value: equivalent.contact_stress
    at_most: profile.mean_stress
    at: loads.duty_cycle
    message: the mean contact stress invites fretting
    label: gives {value} in the equivalent case
    row: equivalent.row
    help: *lower-stress
    tests: *unless-coated
    reference: DG03 draft 2000, 7.6
    explanation: The limit for the load that stands for the whole duty cycle. See fretting/limit-stress.
    examples:
      - {expect: pass}
      - {expect: fail, set: {loads.duty_cycle.1.moment: 6 MNm}}

  - id: fretting/dither
    title: Every oscillation uncovers the contact
    criterion: Fretting motion
    severity: warning
    for_each: duty
    when: item.oscillating
    value: item.oscillation_angle
    at_least: item.dither_angle
    at: item.oscillation_angle
    message: fretting is likely
    label: under the dither angle of {limit}, so the contact is never uncovered
    help: ask for a coated raceway
    to_buyer:
      - help: or have the controller avoid such small movements
    row: item.dither_row
    tests: *unless-coated
    reference: DG03 draft 2000, 7.2; Keller and Guo, 3.3.2
    explanation: >-
      Below the dither angle an element never leaves its own footprint, so no grease gets back under it. Such cases
      still count toward the fatigue life. On a coated raceway this is a note.
    examples:
      - {expect: pass}
      - {expect: fail, set: {loads.duty_cycle.1.oscillation_angle: 0.03 deg}}
      - {expect: not-applicable, spec: cross-roller}

  - id: fretting/small-oscillation
    title: Every oscillation sweeps half the critical angle
    criterion: Fretting motion
    severity: warning
    ranked: false
    for_each: duty
    when: item.oscillating
    value: item.oscillation_angle
    at_least: motion.critical_angle / 2
    at: item.oscillation_angle
    message: fretting is possible
    label: under half the critical angle of {motion.critical_angle}
    help: ask for a grease that is proven in oscillation
    to_buyer:
      - help: turn the bearing through a large angle every day
    reference: Keller and Guo, 3.3.2
    explanation: >-
      In small oscillations each element works a patch of its own, and pushes the grease away from it. Most pitch
      bearings run like this, which is why their grease and their daily exercise matter.
    examples:
      - {expect: pass}
      - {expect: fail, set: {loads.duty_cycle.1.oscillation_angle: 1 deg}}
