pack: doubts
description: Questions that a spec leaves open. One whose other answer would change the verdict makes it incomplete.
ranges: stated-ends
rules:
  - id: loads/slip-of-unit
    title: The loads and the required life are of a size that a real purchase has
    criterion: Inputs
    ranked: false
    raises_doubt: true
    to_buyer:
      - help: check the units, such as N for kN or Nm for kNm; if they are right, a waiver of this rule says so
    tests:
      - when: stated(capacity.safety_factor)
        value: capacity.safety_factor
        at_most: 20
        at: loads.limit
        message: the static safety factor is so high that the limit loads are probably in the wrong unit
      - when: stated(life.adjusted) && stated(required.life)
        value: life.adjusted
        at_most: 1000 * required.life
        at: loads.duty_cycle
        message: the life is over 1,000 times the required one, so a duty load, a speed or that life is probably in the wrong unit
      - when: stated(life.experience_factor)
        value: life.experience_factor
        at_most: 1000
        at: method.proven_by
        message: the proven bearing has served over 1,000 times its calculated life, so a value of its spec is probably in the wrong unit
      - when: stated(duty.moment) && stated(limit.moment)
        value: max(duty.moment)
        at_least: 0.01 * max(limit.moment)
        at: loads.duty_cycle
        message: the duty moments are under 1 % of the limit moment, so they are probably in the wrong unit
    explanation: >-
      A load that is a thousand times too small passes every test. Nobody buys a bearing with a static safety factor
      over 20 or a thousand times the life that is needed, and no turbine runs at under 1 % of its extreme moment.
      The spec is incomplete until the units are corrected, or a waiver confirms them.
    examples:
      - {expect: pass}
      - {expect: unchecked, set: {loads.limit: [{radial: 220 N, axial: 500 N, moment: 4200 Nm}]}}
      - {expect: unchecked, set: {loads.duty_cycle.0.moment: 1300 Nm, loads.duty_cycle.1.moment: 1500 Nm}}
      - {expect: unchecked, set: {requirements.life: 20 h}}

  - id: duty/missing-time
    title: The time that no duty case describes cannot decide the verdict
    criterion: Inputs
    severity: warning
    settles: time-shares
    explanation: >-
      What the time shares leave short of 100 % counts as standstill. The spec is calculated again with the shares
      scaled up to 100 %. If it then misses a demand that it meets as stated, the missing time must be stated as a case.
      A case that `duty` has marked `movement not shown` does not describe its time either, and always leaves the spec
      incomplete.
    examples:
      - {expect: not-applicable}
      - {expect: pass, set: {loads.duty_cycle.0.time: 56 %}}
      - {expect: unchecked, set: {loads.duty_cycle.0.time: 6 %, loads.duty_cycle.1.time: 4 %, requirements.life: 600000 h}}

  - id: loads/safety-factors
    title: Whether a table's loads include its safety factors cannot decide the verdict
    criterion: Inputs
    severity: warning
    settles: safety-factors
    explanation: >-
      A table may give its loads with or without their safety factors. A column of factors raises that question, and so
      does a percentage, a lone number from 1 to 3 or a word for a factor near a limit table. Unless `safety_factors`
      answers it, the loads are taken as they stand, and the spec is calculated again with the factor that the table
      names, or else 1.35. If it then misses a demand that it meets as stated, the spec is incomplete.

  - id: loads/thousands
    title: No value with three decimals would decide the verdict as thousands
    criterion: Inputs
    severity: warning
    settles: thousands
    explanation: >-
      In much of the world 4.125 kNm is 4125 kNm. A load or life with exactly three decimals is taken as a decimal, and
      the spec is calculated again with thousands. If it then misses a demand that it meets as stated, the value must be
      written so that it has one reading. Thousands that would give a static safety factor under 0.2 are not meant.
      The same holds for a force, moment, time, mass or price that a tender makes a demand on, or that ends in a zero.
    examples:
      - {expect: not-applicable}
      - {expect: pass, set: {loads.duty_cycle.0.moment: 1.125 kNm}}
      - {expect: unchecked, set: {loads.duty_cycle.0.moment: 4.125 kNm}}

  - id: geometry/both-ends
    title: The inner geometry is stated as values, or as ranges with both their ends
    criterion: Inputs
    severity: warning
    settles: open-ends
    explanation: >-
      A wide groove shortens the life, and a tight one lets the contact run over its edge. Large elements raise the
      ratings, and may not fit. Such a value is judged at both ends of its range, so a limit on one side can fail a
      bearing and cannot pass it.
    examples:
      - {expect: not-applicable, set: {bearing.groove_conformity: 0.525-0.53}}
      - {expect: unchecked, set: {bearing.groove_conformity: max 0.53}}
      - {expect: unchecked, set: {bearing.contact_angle: min 45 deg}}

  - id: inputs/unread-text
    title: No load table or form has text that nobody has read
    criterion: Inputs
    severity: warning
    settles: unread-text
    explanation: >-
      Text under or beside a load table, comments, text boxes and a supplier's remarks in a form are quoted, and never
      interpreted. Where the text names a larger unit, a multiplier or a second value for a form's key, the spec is
      calculated again with that, and is incomplete if it then misses a demand that it meets as stated. `notes: read`
      beside a table's `file` settles its text, and a waiver of this rule settles a form's.

  - id: method/flattering
    title: No method key that the offer adds to its template flatters it
    criterion: Inputs
    settles: added-method
    explanation: >-
      The method is the buyer's to choose, and the same for every offer. For each `method` key that an offer adds to
      the spec it extends, the offer is calculated again without it. If any rule fares worse then, the key is an
      error, even where both results pass. A key that is more lenient than the profile is left to method/relaxed.
