//! What must hold for any bearing and any loads.

use proptest::prelude::*;
use serde_json::Value;

use crate::support::*;

#[derive(Clone, Debug)]
struct Case {
    speed: f64,
    /// Zero for rotation.
    sweep: f64,
    /// Radial, axial and moment over the pitch diameter, as shares of a load that suits the bearing.
    loads: [f64; 3],
}

#[derive(Clone, Debug)]
struct Design {
    is_ball: bool,
    rows: u32,
    is_draft: bool,
    pitch: f64,
    element: f64,
    angle: f64,
    hardness: f64,
    depth: f64,
    duty: Vec<Case>,
    limit: [f64; 3],
}

/// A name and a size in the base unit, for length, force, moment and angle.
type Units = [(&'static str, f64); 4];
const METRIC: Units = [("mm", 1.0), ("N", 1.0), ("Nm", 1.0), ("deg", 1.0)];
const OTHERS: [Units; 2] = [
    [("in", 25.4), ("lbf", 4.448_221_615_260_5), ("ft-lbf", 1.355_817_948_331_4), ("deg", 1.0)],
    [("m", 1e3), ("kip", 4_448.221_615_260_5), ("MNm", 1e6), ("rad", 57.295_779_513_082_32)],
];

impl Design {
    fn text(&self, units: Units) -> String {
        let [length, force, moment, angle] =
            units.map(|(name, size)| move |value: f64| format!("{:e} {name}", value / size));
        let count = (if self.is_ball { 2.8 } else { 1.4 } * self.pitch / self.element).floor();
        let usual = 12.0 * count * self.element * self.element;
        let loads = |[radial, axial, tilting]: [f64; 3]| {
            format!(
                "radial: {}, axial: {}, moment: {}",
                force(0.1 * radial * usual),
                force(0.3 * axial * usual),
                moment(0.25e-3 * tilting * usual * self.pitch)
            )
        };
        let case = |case: &Case| {
            let motion = if case.sweep == 0.0 {
                "rpm".to_owned()
            } else {
                format!("opm, oscillation_angle: {}", angle(case.sweep))
            };
            format!(
                "    - {{time: {:e} %, speed: {:e} {motion}, {}}}\n",
                100.0 / self.duty.len() as f64,
                case.speed,
                loads(case.loads)
            )
        };
        let kind = if self.is_ball {
            format!("four-point-ball, rows: {}, groove_conformity: 0.53", self.rows)
        } else {
            format!("cross-roller, roller_length: {}", length(0.9 * self.element))
        };
        format!(
            "slewcheck: 1\napplication: pitch\nprofile: dg03-{}\nmounting: {{structure: hub}}\n\
             bearing: {{type: {kind}, pitch_diameter: {}, element_diameter: {}, elements_per_row: {count}, contact_angle: {}}}\n\
             heat_treatment:\n  surface_hardness: 56 HRC\n  core_hardness: {:e} HB\n  case_depth: {}\n\
             drive:\n  torque: {}\n\
             lubrication:\n  exercise:\n    angle: {}\n    interval: 2 days\n\
             bolts:\n- ring: inner\n  count: 72\n  size: M30\n  grade: 10.9\n  tightening_factor: 1.6\n  preload: {}\n\
             loads:\n  limit: [{{{}}}]\n  duty_cycle:\n{}",
            if self.is_draft { 2000 } else { 2009 },
            length(self.pitch),
            length(self.element),
            angle(self.angle),
            self.hardness,
            length(self.depth * self.element),
            moment(2e3),
            angle(5.0),
            force(6e3 * self.element),
            loads(self.limit.map(|share| 4.0 * share)),
            self.duty.iter().map(case).collect::<String>(),
        )
    }

    fn assess(&self) -> Value {
        assess(&self.text(METRIC))
    }
}

prop_compose! {
    fn cases()(speed in 0.1..30.0f64, sweep in prop_oneof![Just(0.0), 0.01..2.0f64, 2.0..90.0f64], loads in [0.0..1.0f64, 0.0..1.0f64, 0.05..1.0f64]) -> Case {
        Case { speed, sweep, loads }
    }
}

prop_compose! {
    fn designs()(
        (is_ball, rows, is_draft) in (any::<bool>(), 1..=2u32, any::<bool>()), pitch in 800.0..4000.0f64, element in 20.0..70.0f64,
        angle in 40.0..60.0f64, hardness in 226.0..330.0f64, depth in 0.002..0.2f64,
        duty in prop::collection::vec(cases(), 1..5), limit in [0.0..1.0f64, 0.0..1.0f64, 0.2..1.0f64],
    ) -> Design {
        Design { is_ball, rows, is_draft, pitch, element, angle, hardness, depth, duty, limit }
    }
}

/// `text` with `value` for the last key of `path`, which stands on a line of its own.
fn typed_in(text: &str, path: &str, value: &str) -> String {
    let key = format!("  {}: ", path.rsplit('.').next().unwrap());
    splice(text, &key, "\n", &format!("{key}{value}"))
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn units_never_change_the_facts(design in designs()) {
        for units in OTHERS {
            assert_same_facts(&assess(&design.text(units)), &design.assess());
        }
    }

    #[test]
    fn more_load_never_looks_safer(design in designs(), part in 0..3usize, more in 0.001..1.0f64) {
        let mut heavier = design.clone();
        heavier.limit[part] += more;
        heavier.duty[0].loads[part] += more;
        for path in ["capacity.safety_factor", "life.prorated"] {
            prop_assert!(fact(&heavier.assess(), path) < fact(&design.assess(), path));
        }
    }

    #[test]
    fn a_thinner_case_never_looks_safer(design in designs(), share in 0.01..1.0f64) {
        let (thick, thin) = (design.assess(), Design { depth: design.depth * share, ..design }.assess());
        prop_assert!(fact(&thin, "life.adjusted") <= fact(&thick, "life.adjusted") * (1.0 + 1e-9));
        for path in ["limit.0.core_shear", "duty.0.core_shear", "core.required_hardness"] {
            prop_assert!(fact(&thin, path) >= fact(&thick, path) * (1.0 - 1e-9));
        }
    }

    #[test]
    fn the_order_of_load_cases_does_not_matter(design in designs()) {
        let mut turned = design.clone();
        turned.duty.reverse();
        let mut spec = turned.assess();
        for list in ["/facts/duty", "/facts/distribution/duty"] {
            spec.pointer_mut(list).unwrap().as_array_mut().unwrap().reverse();
        }
        assert_same_facts(&spec, &design.assess());
    }

    #[test]
    fn every_suggested_value_passes_when_typed_in(design in designs(), units in prop::sample::select(vec![METRIC, OTHERS[0], OTHERS[1]])) {
        let text = design.text(units);
        let (spec, mut tried) = (assess(&text), 0);
        for failed in checks(&spec).iter().filter(|check| check["status"] == "fail") {
            for suggestion in failed["suggestions"].as_array().into_iter().flatten().filter(|it| it["key"].is_string()) {
                let mended = assess(&typed_in(&text, suggestion["key"].as_str().unwrap(), suggestion["value"].as_str().unwrap()));
                let same_place = |check: &&Value| check["rule"] == failed["rule"] && check["location"] == failed["location"];
                let again: Vec<&Value> = checks(&mended).iter().filter(same_place).collect();
                prop_assert!(!again.is_empty() && again.iter().all(|check| check["status"] == "pass"), "{suggestion}: {again:?}");
                tried += 1;
            }
        }
        prop_assert!(tried >= 2);
    }
}

#[test]
fn a_suggested_rating_gives_the_required_life() {
    let catalogue = |rating: &str| {
        assess(&format!("{}claims: {{dynamic_rating: {rating}}}\n", edit(COMPLETE, "  element_diameter: 45 mm\n", "")))
    };
    let weak = catalogue("900 kN");
    let enough = catalogue(check(&weak, "life/rating")["suggestions"][0]["value"].as_str().unwrap());
    assert!((0.0..0.04).contains(&check(&enough, "life/rating")["margin"].as_f64().unwrap()));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_damaged_spec_never_panics(at in 0..COMPLETE.len(), length in 0..40usize, junk in "[ -~\n\tä€]{0,6}") {
        let text = format!("{}{junk}{}", &COMPLETE[..at], &COMPLETE[(at + length).min(COMPLETE.len())..]);
        let spec = assess(&text);
        prop_assert_eq!(spec["verdict"] == "invalid", !spec["problems"].as_array().unwrap().is_empty());
    }
}
