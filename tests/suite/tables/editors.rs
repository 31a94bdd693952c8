//! The schema that editors use agrees with the reading of specs.

use serde_json::Value;

use crate::support::*;

#[test]
fn editors_accept_what_is_read_and_refuse_nonsense() {
    let schema = jsonschema::draft7::new(&run("schema spec").json()).unwrap();
    let fault =
        |text: &str| schema.validate(&serde_yaml::from_str::<Value>(text).unwrap()).err().map(|it| it.to_string());
    for (path, text) in files_in("specs", "yaml").into_iter().chain(files_in("tests/cases/files", "yaml")) {
        assert_eq!(fault(&text), None, "{path}");
    }
    for (old, new) in [
        ("radial: 150 kN, axial: 225 kN, moment: 2200", "Fr: 150 kN, FA: 225 kN, Max. tilting moment: 2200"),
        ("type: cross-roller", "type: Cross Roller"),
        ("elements_per_row: 44", "elements_per_row: '44'"),
        ("static_safety_factor: 1.5", "static_safety_factor: min. 1,5"),
        ("grade: 10.9", "grade: '10,9'"),
        ("rated_for_oscillation: true", "rated_for_oscillation: Yes"),
        ("[anti-wear, extreme-pressure]", "[anti-wear, 2]"),
        ("  torque: 30 kNm", ""),
        ("case_depth: 5.5 mm", "case_depth:"),
        ("slewcheck: 1", "slewcheck: 1\n$schema: spec.json"),
    ] {
        let text = edit(COMPLETE, old, new);
        assert_ne!(assess(&text)["verdict"], "invalid", "{new}");
        assert_eq!(fault(&text), None, "{new}");
    }
    for (old, new) in [
        ("1450 mm", "banana"),
        ("1450 mm", "1450"),
        ("radial: 150 kN", "Fr: banana"),
        ("radial: 150 kN", "radical: 150 kN"),
        ("type: cross-roller", "type: banana"),
        ("rated_for_oscillation: true", "rated_for_oscillation: banana"),
        ("elements_per_row: 44", "elements_per_row: banana"),
    ] {
        assert!(fault(&edit(COMPLETE, old, new)).is_some(), "{new}");
    }
}
