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

/// INA has a method of its own, so these are set beside ours and not held to a tolerance.
fn inas_examples() -> String {
    let figure = |bearing: &str, loads: &str, rest: &str, fact: &str| {
        let text = format!("slewcheck: 1\napplication: yaw\nbearing: {{{bearing}}}\nloads: {{{loads}}}\n{rest}\n");
        let calculation = assess("specs/complete.yaml", |_| text.clone()).calculation.unwrap();
        let Datum::Number(value, _) = calculation.datum(fact) else { panic!("there is no {fact}") };
        value
    };
    let radial_factor = figure(
        "type: four-point-ball, pitch_diameter: 744 mm",
        "limit: [{radial: 15 kN, axial: 30 kN, moment: 70 kNm}]",
        "claims: {load_curve: [{axial: 0 kN, moment: 200 kNm}, {axial: 1000 kN, moment: 0 kNm}]}",
        "rated.limit.0.curve_moment",
    ) / 70e3;
    let [life, stricter] = [2.0, 2.5].map(|factor| {
        figure(
            "type: cross-roller, pitch_diameter: 544 mm",
            "duty_cycle: [{time: 100 %, speed: 2 rpm, radial: 40 kN, axial: 80 kN, moment: 32 kNm}]",
            &format!("claims: {{dynamic_rating: 270 kN}}\nmethod: {{moment_factor: {factor}}}"),
            "duty.0.life",
        )
    });
    for (ours, by_hand) in [(radial_factor, 1.074), (life, 14_717.0), (stricter, 9815.0)] {
        super::assert_close(ours, by_hand, 2e-4);
    }
    let (radial_factor, life, stricter) = (significant(radial_factor, 4), grouped(life, 5), grouped(stricter, 4));
    format!(
        "
## INA, catalogue 404

INA rates by a method of its own, so its two examples have no tolerance.

| Example | Printed | slewcheck |
| --- | ---: | ---: |
| The factor for 15 kN of radial load, beside 30 kN and 70 kNm on 744 mm | 1.1 | {radial_factor} |
| The basic life of XSU 14 0544 (Ca 270 kN) under 40 kN, 80 kN and 32 kNm at 2 rpm | 8980 h | {life} h |
| The same, with `method.moment_factor: 2.5` | 8980 h | {stricter} h |

INA's factor is read off a diagram. Its equivalent load is 16 % above DG03's, which weighs the moment with 2, and the life
goes with that load to the power 10/3. So **DG03 is the more lenient there**: a life from a maker's rating can exceed what
that maker would calculate. A moment factor of 2.5 closes most of the gap.
"
    )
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
    page += &inas_examples();
    if std::env::var_os("UPDATE_GENERATED").is_some() {
        std::fs::write(PAGE, &page).unwrap();
    }
    assert!(std::fs::read_to_string(PAGE).unwrap() == page, "{PAGE} is stale: run the tests with UPDATE_GENERATED=1");
}
