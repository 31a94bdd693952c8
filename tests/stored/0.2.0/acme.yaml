# The purchasing rules of an invented company. docs/plugins.md explains the format.
pack: acme
description: Acme's demands on pitch and yaw bearings, beyond the guideline.
when: spec.application != "shaft"

custom:
  coating_thickness:
    unit: µm
    unfavourable: low
    description: The corrosion protection of the outer surfaces.
  certificate:
    choices: ["2.2", "3.1", "3.2"]
    description: The type of the rings' inspection document.

rules:
  - id: acme/limit-stress
    title: Contact stress at limit load stays under the company limit
    when: spec.application == "pitch"
    for_each: limit
    value: item.contact_stress
    at_most: 3000 MPa
    at: bearing.element_diameter
    reference: Acme standard 12, section 4
    help: Ask for larger balls or a second row.
    explanation: Acme's hubs are flexible, so its pitch bearings keep a reserve against the guideline's 3200 MPa.
    examples:
      - {expect: pass}
      - {expect: fail, set: {loads.limit.0.moment: 9 MNm}}
      - {expect: not-applicable, spec: cross-roller}

  - id: acme/coating
    title: The corrosion protection is thick enough for a coastal site
    if_missing: warning
    value: spec.custom.coating_thickness
    at_least: 120 µm
    at: custom.coating_thickness
    message: the coating is too thin
    ask:
      - {for: a coating, key: custom.coating_thickness, at_least: 120 µm}
    reference: Acme standard 12, section 7
    explanation: The outer ring of a pitch bearing stands in salt spray.
    examples:
      - {expect: pass, set: {custom.coating_thickness: 0.005 in}}
      - {expect: fail, set: {custom.coating_thickness: 100-150 µm}}
      - {expect: unchecked}

  - id: acme/certificate
    title: The rings come with test results from their own melt
    severity: warning
    assert: spec.custom.certificate in ["3.1", "3.2"]
    at: custom.certificate
    message: a {spec.custom.certificate} document holds no results from the delivered rings
    help: ask for a 3.1 certificate
    reference: Acme standard 12, section 9
    explanation: The core hardness in a spec is only a promise until it has been measured.
    examples:
      - {expect: pass, set: {custom.certificate: 3.1}}
      - {expect: fail, set: {custom.certificate: 2.2}}
