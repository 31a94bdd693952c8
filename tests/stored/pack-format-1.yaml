# Stored by a user of format 1. Every later release must read it as it is.
format: 1
pack: stored
when: spec.application in ["pitch", "yaw"]
custom:
  coating: {unit: µm, unfavourable: low}
rules:
  - id: stored/limits
    title: The stress is low and the coating thick
    severity: warning
    if_missing: error
    reference: Stored standard 1
    tests:
      - {for_each: limit, when: item.loaded, value: item.contact_stress, at_most: 0.9 * profile.limit_stress, at: item}
      - value: spec.custom.coating
        at_least: 200 µm
        at: custom.coating
        message: the coating is only {value}
        ask: [{for: a coating, key: custom.coating, at_least: 200 µm}]
      - assert: max(duty.moment) < quantity("2 MNm") && stated(spec.supplier)
