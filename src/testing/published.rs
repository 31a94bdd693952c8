//! Every value that the sources print, against ours. The same rows make docs/published-values.md.

use super::assess;
use crate::facts::Datum;
use crate::mechanics::curve::{Criterion, load_factor};
use crate::mechanics::distribution::{ContactRating, Ring};
use crate::mechanics::examples::*;
use crate::mechanics::hertz::Ellipse;
use crate::mechanics::rating::{self, BallBasis};
use crate::mechanics::subsurface::PointTerms;
use crate::mechanics::wind::{Bin, Climate};
use crate::mechanics::{Loads, life, shaft, statics};
use crate::units::*;

const PAGE: &str = "docs/published-values.md";
const INTRODUCTION: &str = "# Published values

Each figure that the sources print, beside slewcheck's. A test computes this page from `tests/published.csv`, and fails
if a value leaves its tolerance. [The method](method.md) lists the sources, and their misprints, which are not here.

The wider gaps have known causes. The draft interpolates in its tables where slewcheck uses closed forms. Keller and Guo
round their rating factor, and the life goes with its third power. GENROL is a program of its own, whose model the
draft does not give. Li and Wang give no contact angle, so 45° is assumed.
";

fn equation(name: &str, inputs: &[f64]) -> f64 {
    match (name, inputs) {
        ("ball fcm", &[gamma, angle]) => 1.3 * 1.0517 * rating::ball_factor(gamma, 0.53, Angle(angle)),
        ("roller fcm", &[gamma, angle]) => rating::roller_factor(gamma, Angle(angle)),
        ("life hardness factor", &[hardness, exponent]) => life::hardness_factor(Rockwell(hardness), exponent),
        ("a*", &[difference]) => Ellipse::new(difference).major,
        ("b*", &[difference]) => Ellipse::new(difference).minor,
        ("static hardness factor", &[hardness, constant]) => {
            statics::hardness_factor(Rockwell(hardness), constant == 1.5)
        }
        ("shear parameter", &[k, u]) => {
            PointTerms::new(u, 1.0 / k).stresses(0.25).shear() / PointTerms::new(0.0, 1.0 / k).integrals.second
        }
        ("solved ball load in lbf", &[radial, axial, moment]) => {
            Ring::new(PITCH, DRAFT_STEEL, Length(0.0), Length(0.0))
                .solve(inch_loads(radial, axial, moment))
                .unwrap()
                .peak()
                .load
                .0
                / POUND
        }
        ("time share in %", &[mean, low, high]) => 100.0 * Climate::new(mean, 2.0).share(Bin { low, high }),
        ("axial load in kN on the dynamic curve", &[axial, moment, revolutions]) => {
            let rating = ContactRating::new(&TWO_ROWS, BallBasis { least_conformity: 0.535, scale: 1.0 });
            let loads = Loads { radial: Force(0.0), axial: Force(1e3 * axial), moment: Moment(1e3 * moment) };
            let ring = Ring::new(TWO_ROWS, STEEL, Length(-0.01), Length(69.0));
            let criterion = Criterion::Dynamic(rating, Revolutions(revolutions));
            axial * load_factor(&|loads| criterion.usage(&ring, loads), loads).unwrap()
        }
        ("H", &[gamma]) => shaft::geometry_factor(gamma),
        ("rating of several rows", &[rows]) => shaft::rows_factor(rows as u32),
        ("C1 over C90", &[exponent]) => shaft::basis_ratio(exponent),
        ("a1", &[reliability]) => life::reliability_factor(Share(reliability), 0.0),
        _ => panic!("no equation is called {name}"),
    }
}

/// Ours, in the unit of the printed value. `subject` is an equation, or a spec with perhaps a line to add.
fn ours(subject: &str, quantity: &str, unit: &Unit) -> f64 {
    let (file, added) = subject.split_once(" + ").unwrap_or((subject, ""));
    if !file.ends_with(".yaml") {
        let inputs: Vec<f64> =
            quantity.split(' ').map(|input| input.split_once('=').unwrap().1.parse().unwrap()).collect();
        return equation(subject, &inputs);
    }
    let calculation = assess(&format!("specs/{file}"), |text| text + added).calculation.unwrap();
    let Datum::Number(value, kind) = calculation.datum(quantity) else { panic!("{subject} has no {quantity}") };
    assert_eq!(kind, unit.kind);
    unit.express(value)
}

fn is_within(ours: f64, printed: f64, tolerance: &str) -> bool {
    let (bounds, difference) = tolerance
        .strip_suffix(" %")
        .map_or((tolerance, ours - printed), |bounds| (bounds, 100.0 * (ours / printed - 1.0)));
    let number = |text: &str| text.parse::<f64>().unwrap();
    let (low, high) = bounds
        .split_once("..")
        .map_or_else(|| (-number(bounds), number(bounds)), |(low, high)| (number(low), number(high)));
    (low..=high).contains(&difference)
}

#[test]
fn every_published_value_is_met_and_documented() {
    let (mut page, mut last_source) = (INTRODUCTION.to_owned(), String::new());
    for row in csv::Reader::from_path("tests/published.csv").unwrap().deserialize() {
        let [source, subject, quantity, printed, tolerance]: [String; 5] = row.unwrap();
        let reading = guess_quantity(&printed).unwrap();
        let (theirs, ours) = (reading.unit.express(reading.value), ours(&subject, &quantity, reading.unit));
        assert!(is_within(ours, theirs, &tolerance), "{source}, {subject}, {quantity}: {ours} against {printed}");
        let is_spec = subject.contains(".yaml");
        if source != last_source {
            let spec = if is_spec {
                format!("From `specs/{}`.\n\n", subject.replace(" + ", "` with `"))
            } else {
                String::new()
            };
            page += &format!(
                "\n## {source}\n\n{spec}| Quantity | Printed | slewcheck | Difference | Tolerance |\n| --- | ---: | ---: | ---: | ---: |\n"
            );
            last_source = source;
        }
        let what =
            if is_spec { format!("`{quantity}`") } else { format!("{}, {quantity}", subject.replace('*', "\\*")) };
        let (shown, difference) =
            (reading.unit.after(significant(ours, 5)), (1e4 * (ours / theirs - 1.0)).round() / 100.0 + 0.0);
        page +=
            &format!("| {what} | {printed} | {shown} | {difference:+.2} % | {} |\n", tolerance.replace("..", " to +"));
    }
    if std::env::var_os("UPDATE_GENERATED").is_some() {
        std::fs::write(PAGE, &page).unwrap();
    }
    assert!(std::fs::read_to_string(PAGE).unwrap() == page, "{PAGE} is stale: run the tests with UPDATE_GENERATED=1");
}
