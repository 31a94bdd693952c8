pack: gear
description: The teeth on a pitch or yaw bearing, where the spec states a gear or pinions.
when: stated(spec.gear) || stated(spec.drive.pinions)
ranges: stated-ends
rules:
  - id: gear/running-force
    title: The teeth bear the force that starts the bearing
    criterion: Gear
    if_missing: warning
    value: gear.running_force
    at_most: spec.gear.running_force
    at: gear.running_force
    message: the force on a tooth at the starting torque is more than is permitted in running
    ask:
      - {for: a permitted running force, key: gear.running_force, at_least: gear.running_force}
    help: a larger module or wider or hardened teeth bear more
    to_buyer:
      - help: more pinions share the force
    reference: the offer's own figure
    explanation: >-
      The force is the starting torque over the gear's pitch radius, shared evenly by the pinions. Makers' figures for
      one gear differ twofold, so the permitted force is taken as stated and none is computed. The aerodynamic and
      inertial torque, which the teeth also carry, is not in it.
    examples:
      - {expect: pass, set: {gear: &gear {location: internal, module: 16 mm, teeth: 138, running_force: 60 kN, greatest_force: 120 kN}}}
      - {expect: fail, set: {gear: *gear, gear.running_force: 15 kN}}
      - {expect: pass, set: {gear: *gear, gear.running_force: 15 kN, drive.pinions: 2}}
      - {expect: unchecked, set: {gear: *gear, gear.running_force: }}
      - {expect: unchecked, set: {drive.pinions: 2}}
      - {expect: not-applicable}

  - id: gear/greatest-force
    title: The teeth bear the drive's whole torque
    criterion: Gear
    if_missing: warning
    value: gear.greatest_force
    at_most: spec.gear.greatest_force
    at: gear.greatest_force
    also:
      - {at: drive.torque, label: 'puts {value} on a tooth'}
    message: the force on a tooth at the drive's torque is more than is permitted at all
    ask:
      - {for: a permitted greatest force, key: gear.greatest_force, at_least: gear.greatest_force}
    help: a larger module or wider or hardened teeth bear more
    to_buyer:
      - help: more pinions share the force
    reference: the offer's own figure
    explanation: When the bearing jams or a gust holds it, the drive's whole torque is on the teeth.
    examples:
      - {expect: pass, set: {gear: *gear}}
      - {expect: fail, set: {gear: *gear, gear.greatest_force: 50 kN}}
      - {expect: fail, set: {gear: *gear, drive.torque: 60-600 kNm}}
      - {expect: unchecked, set: {gear: *gear, drive.torque: min 60 kNm}}

  - id: gear/fit
    title: The gear fits beside the raceways
    criterion: Gear
    if_missing: warning
    ranked: false
    value: gear.pitch_diameter
    at: gear.teeth
    also:
      - {at: gear.module, label: 'gives a pitch circle of {value}'}
    help: check the module, the number of teeth and their location
    tests:
      - when: spec.gear.location == "internal"
        at_most: gear.elements_reach
        message: the internal gear's pitch circle does not lie inside the elements
      - when: spec.gear.location == "external"
        at_least: gear.elements_reach
        message: the external gear's pitch circle does not lie outside the elements
      - at_least: 0.5 * geometry.pitch_diameter
        at_most: 1.5 * geometry.pitch_diameter
        message: the gear's pitch circle lies too far from the elements' to be on the same rings
      - when: stated(spec.bearing.outer_diameter)
        at_most: spec.bearing.outer_diameter
        message: the gear's pitch circle lies outside the bearing
      - when: stated(spec.bearing.inner_diameter)
        at_least: spec.bearing.inner_diameter
        message: the gear's pitch circle lies within the bearing's opening
    explanation: >-
      The gear's pitch diameter is its module times its teeth, and a larger one lowers the force on a tooth. The rule
      allows nothing for the ring's wall, so it finds only what is impossible.
    examples:
      - {expect: pass, set: {gear: *gear}}
      - {expect: fail, set: {gear: *gear, gear.teeth: 148}}
      - {expect: fail, set: {gear: *gear, gear.location: external}}
      - {expect: fail, set: {gear: *gear, gear.location: external, gear.module: 16 in}}
      - {expect: unchecked, set: {gear: *gear, gear.location: }}
