//! The calculation sheet, followed with a calculator.

use std::collections::HashMap;

use super::assess;
use crate::facts::Calculation;
use crate::facts::Datum;

/// Works out a printed formula. It shares no code with the product.
struct Calculator(std::iter::Peekable<std::vec::IntoIter<char>>);

impl Calculator {
    fn work_out(text: &str) -> f64 {
        let mut calculator = Calculator(text.replace(' ', "").chars().collect::<Vec<_>>().into_iter().peekable());
        let value = calculator.sum();
        assert_eq!(calculator.0.next(), None, "{text}");
        value
    }

    fn take(&mut self, signs: &str) -> Option<char> {
        self.0.next_if(|c| signs.contains(*c))
    }

    fn sum(&mut self) -> f64 {
        let mut value = self.product();
        while let Some(sign) = self.take("+−") {
            value += self.product() * if sign == '+' { 1.0 } else { -1.0 };
        }
        value
    }

    fn product(&mut self) -> f64 {
        let mut value = self.power();
        while let Some(sign) = self.take("×/") {
            value *= self.power().powi(if sign == '×' { 1 } else { -1 });
        }
        value
    }

    fn power(&mut self) -> f64 {
        if self.take("−").is_some() {
            return -self.power();
        }
        let base = self.atom();
        if self.take("^").is_some() { base.powf(self.power()) } else { base }
    }

    fn atom(&mut self) -> f64 {
        let word: String =
            std::iter::from_fn(|| self.0.next_if(|c| c.is_alphanumeric() || ".-√".contains(*c))).collect();
        if self.take("(").is_none() {
            return if word == "π" { std::f64::consts::PI } else { word.parse().expect(&word) };
        }
        let mut arguments = vec![self.sum()];
        while self.take(",)") == Some(',') {
            arguments.push(self.sum());
        }
        let first = arguments[0];
        match word.as_str() {
            "" => first,
            "√" => first.sqrt(),
            "ln" => first.ln(),
            "sin" => first.to_radians().sin(),
            "cos" => first.to_radians().cos(),
            "tan" => first.to_radians().tan(),
            "asin" => first.asin().to_degrees(),
            "atan" => first.atan().to_degrees(),
            "min" => arguments.into_iter().fold(first, f64::min),
            "max" => arguments.into_iter().fold(first, f64::max),
            other => panic!("a calculator has no {other}"),
        }
    }
}

/// One heavily loaded element in each case of a pitch bearing's starter.
fn claimed(row: &str) -> String {
    let contact =
        |case| format!("{{case: {case}, row: {row}, position: 30 deg, load: 400 kN, contact_angle: -50 deg}}");
    format!("element_loads: [{}]", ["below rated", "above rated", "extreme gust"].map(contact).join(", "))
}

/// Specs that between them take every branch of the calculation.
fn examples() -> Vec<Calculation> {
    const PAIR: &str = "paired_bearing: {pitch_diameter: 90 mm, element_diameter: 10 mm, roller_length: 15 mm, elements_per_row: 22, contact_angle: 20 deg}\n";
    const RATINGS: &str = "radial_static_rating: 5 MN, moment_rating: 20 MNm, static_rating: 30 MN, \
        load_curve: [{axial: 1 MN, moment: 18 MNm}, {axial: 30 MN, moment: 1 MNm}], bolt_curve: [{axial: 9 MN, moment: 9 MNm}]";
    const ONE_CASE: &str =
        "element_loads: [{case: below rated, row: 1, position: 0 deg, load: 90 kN, contact_angle: 50 deg}]";
    let (ball, tapered) = ("rules/starters/four-point-ball.yaml", "specs/tapered-roller.yaml");
    let edits: [(&str, &[(&str, &str)]); 27] = [
        (ball, &[("# claims: {", &format!("claims: {{{RATINGS}, ")), ("  elements_per_row: 110\n", "")]),
        (ball, &[("# claims: {", &format!("claims: {{{RATINGS}, {ONE_CASE}, "))]),
        ("specs/three-row.yaml", &[("mounting:", &format!("claims: {{{RATINGS}}}\nmounting:"))]),
        (
            "specs/complete.yaml",
            &[
                ("  contact_angle:", "  outer_diameter: 1620 mm\n  inner_diameter: 1280 mm\n  contact_angle:"),
                (
                    "inner, count: 60, size: M24, grade: 10.9, preload: 170",
                    "inner, circle: 1350 mm, count: 60, size: M24, grade: 10.9, preload: 170-240",
                ),
                (
                    "outer, count: 60, size: M24, grade: 10.9, preload",
                    "outer, circle: 1550 mm, count: 60, size: M24, grade: 10.9, fitting_preload",
                ),
            ],
        ),
        (
            "specs/complete.yaml",
            &[("drive:", "method: {proven_by: {file: yaw-cross-roller.yaml, service: 200 years}}\ndrive:")],
        ),
        (
            "specs/complete.yaml",
            &[("drive:", "claims: {dynamic_rating: 400 kN, rating_basis: C90, static_rating: 9 MN}\ndrive:")],
        ),
        (
            "specs/complete.yaml",
            &[("5.5 mm", "0.3 mm"), ("drive:", "method: {loads: distribution, yield_shear: 900 MPa}\ndrive:")],
        ),
        (
            "specs/complete.yaml",
            &[("  element_diameter: 45 mm\n", ""), ("drive:", "claims: {dynamic_rating: 1600 kN}\ndrive:")],
        ),
        ("specs/pitch-eight-point.yaml", &[]),
        ("specs/three-row.yaml", &[]),
        (
            "specs/three-row.yaml",
            &[("  thrust_on: main_row\n", ""), ("dg03-2009", "dg03-2000"), ("0 mm\n  dia", "-0.02 mm\n  dia")],
        ),
        (
            "rules/starters/three-row-roller.yaml",
            &[("# gear", "gear"), ("# claims: {", &format!("claims: {{{}, ", claimed("counter_row")))],
        ),
        (
            ball,
            &[
                ("# gear", "gear"),
                ("slot: false", "slot: true"),
                ("# claims: {", &format!("claims: {{{}, ", claimed("2"))),
            ],
        ),
        ("rules/starters/cross-roller.yaml", &[("# gear", "gear"), ("0.05 mm", "1 mm")]),
        ("specs/pitch-four-point.yaml", &[]),
        ("specs/two-row-preloaded.yaml", &[]),
        ("specs/yaw-cross-roller.yaml", &[("speed: 0.285 rpm", "speed: 3 opm, oscillation_angle: 30 deg")]),
        (ball, &[("reliability: 90", "reliability: 97")]),
        (
            ball,
            &[
                ("60 mm", "24 mm"),
                ("groove_conformity: 0.53", "inner_groove_conformity: 0.52\n  outer_groove_conformity: 0.55"),
                ("4 deg", "40 deg"),
            ],
        ),
        ("rules/starters/cylindrical-roller.yaml", &[("through-hardened", "case-carburized")]),
        (
            "rules/starters/cylindrical-roller.yaml",
            &[("  element_diameter: 20 mm\n", ""), ("# claims: {", "claims: {static_rating: 250 kN, ")],
        ),
        (tapered, &[]),
        (tapered, &[("rows: 2", "rows: 4")]),
        (tapered, &[("rows: 2", "rows: 1")]),
        (tapered, &[("timken-1984", "abma-11")]),
        (
            tapered,
            &[
                ("rows: 2", "rows: 1"),
                ("loads:", &format!("{PAIR}loads:")),
                ("axial: ", "paired_radial: 9 kN, axial: -"),
            ],
        ),
        (
            tapered,
            &[
                ("rows: 2", "rows: 1"),
                ("timken-1984", "abma-11"),
                ("loads:", &format!("{PAIR}loads:")),
                ("axial: ", "paired_radial: 9 kN, axial: "),
            ],
        ),
    ];
    let judge = |(path, edits): (&str, &[(&str, &str)])| {
        let assessment = assess(path, |text| edits.iter().fold(text, |text, (old, new)| text.replace(old, new)));
        *assessment.calculation.unwrap_or_else(|| panic!("{path}: {:?}", assessment.problems))
    };
    edits.into_iter().map(judge).collect()
}

#[test]
fn the_numbers_put_in_give_each_result() {
    for calculation in examples() {
        for step in calculation
            .sheet
            .sections
            .iter()
            .flat_map(|section| &section.steps)
            .filter(|step| !step.formula().is_empty())
        {
            let by_hand = Calculator::work_out(&step.numbers());
            // Six digits go in. The stresses under a ball are small differences of large terms, but of the order of one.
            let tolerance = 1e-4 * step.value.abs().max(if step.symbol.starts_with('σ') { 1.0 } else { 1e-2 });
            assert!(
                (by_hand - step.value).abs() <= tolerance,
                "{}: {} gives {by_hand}, not {}",
                step.name,
                step.numbers(),
                step.value
            );
        }
    }
}

fn numbers(datum: Datum, path: String, found: &mut HashMap<String, f64>) {
    let join = |step: &dyn std::fmt::Display| format!("{path}.{step}").trim_start_matches('.').to_owned();
    match datum {
        Datum::Number(number, _) => drop(found.insert(path, number)),
        Datum::List(list) => (0..list.len()).for_each(|index| numbers(list.item(index), join(&index), found)),
        Datum::Record(record) => record.keys().iter().for_each(|key| numbers(record.member(key), join(key), found)),
        _ => {}
    }
}

#[test]
fn every_fact_has_its_step_and_every_step_its_fact() {
    for calculation in examples() {
        let mut facts = HashMap::new();
        numbers(Datum::Record(&calculation.facts), String::new(), &mut facts);
        for step in calculation.sheet.sections.iter().flat_map(|section| &section.steps) {
            assert!(!step.source.is_empty());
            if let Some(path) = &step.fact {
                assert_eq!(facts.remove(path), Some(step.value), "{path}");
            }
        }
        assert_eq!(facts, HashMap::new());
    }
}
