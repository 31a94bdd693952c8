//! A load, a life or a demanded value with exactly three decimals may mean thousands.

use std::collections::HashMap;

use super::doubt::{Doubt, SpecDoubt};
use crate::document::Assumption;
use crate::facts::{Calculation, Sheet};
use crate::input::{Data, Node, Span};
use crate::spec::{Loaded, keys_stating, scale_loads_at};
use crate::units::{Kind, Unit, counted, significant};

/// Nobody offers a bearing with less static safety, so such a reading is not the one meant.
const ABSURD_SAFETY: f64 = 0.2;
/// In kg. No bearing is heavier, so `2.400 t` is a decimal.
const ABSURD_MASS: f64 = 1e5;
/// Each takes a calculation of its own. The rest are tried together.
const TRIED_ALONE: usize = 8;

/// A value that was read as a decimal.
struct Value {
    span: Span,
    number: f64,
    unit: &'static Unit,
    /// The other reading over this one.
    factor: f64,
}

/// The doubts, and what is assumed about the values that raise none.
pub(super) fn doubts(calculation: &Calculation) -> (Vec<SpecDoubt>, Option<Assumption>) {
    if calculation.loaded.in_doubt.thousands.is_empty() {
        return (Vec::new(), None);
    }
    let (loads, probes) = loads_in_doubt(calculation);
    let safeties = static_safeties(calculation, probes);
    let (mut values, mut absurd) = (Vec::new(), Vec::new());
    for (index, value) in loads.into_iter().enumerate() {
        let is_absurd = safeties.get(index).is_some_and(|safety| safety.is_some_and(|it| it < ABSURD_SAFETY));
        if is_absurd { absurd.push(value) } else { values.push(value) }
    }
    let mut doubts: Vec<SpecDoubt> = in_batches(&values).map(load_doubt).collect();
    doubts.extend(in_batches(&others_in_doubt(calculation)).map(other_doubt));
    let assumption = absurd.first().map(|first| Assumption {
        text: format!("{}; as thousands, the static safety would be under {ABSURD_SAFETY}", taken(&absurd)),
        span: Some(first.span),
        key: None,
    });
    (doubts, assumption)
}

fn in_batches(values: &[Value]) -> impl Iterator<Item = &[Value]> {
    let (alone, rest) = values.split_at(values.len().min(TRIED_ALONE));
    alone.chunks(1).chain(Some(rest).filter(|rest| !rest.is_empty()))
}

/// Each with a copy of its case in which it is read as thousands.
fn loads_in_doubt(calculation: &Calculation) -> (Vec<Value>, Vec<Node>) {
    let loaded = &calculation.loaded;
    let mut factors: HashMap<Span, f64> = loaded.in_doubt.thousands.iter().map(|it| (it.span, it.factor)).collect();
    let lists = ["loads.limit", "loads.duty_cycle"].into_iter().filter_map(|path| loaded.root.at(path));
    let (mut values, mut probes) = (Vec::new(), Vec::new());
    for case in lists.flat_map(Node::items).filter(|case| !is_from_a_simulation(case)) {
        for node in case.entries().iter().map(|entry| &entry.value) {
            if let Some((number, unit)) = node.number().filter(|(_, it)| matches!(it.kind, Kind::Force | Kind::Moment))
                && let Some(factor) = factors.remove(&node.span)
            {
                let mut probe = case.clone();
                scale_loads_at(&mut probe, &HashMap::from([(node.span, factor)]));
                probes.push(probe);
                values.push(Value { span: node.span, number, unit, factor });
            }
        }
    }
    (values, probes)
}

/// `duty` of 0.1.0 named each case after its file and wrote six digits, of which three are now and then decimals.
fn is_from_a_simulation(case: &Node) -> bool {
    let names_file = |name: &str| [".out", ".csv", ".tsv", ".txt"].iter().any(|end| name.to_lowercase().contains(end));
    let has_six_digits = |(number, unit): (f64, &Unit)| {
        let text = significant(unit.express(number), 12);
        text.contains('.') && text.trim_start_matches(['0', '.']).len() == 7
    };
    case.get("name").and_then(Node::text).is_some_and(names_file)
        && case.entries().iter().filter_map(|entry| entry.value.number()).any(has_six_digits)
}

/// Of each of `cases`, taken as a limit case.
fn static_safeties(calculation: &Calculation, cases: Vec<Node>) -> Vec<Option<f64>> {
    if cases.is_empty() {
        return Vec::new();
    }
    let cases = Data::List(cases.into());
    let as_only_cases = |root: &mut Node| {
        let Some(lists) = root.get_mut("loads").and_then(Node::entries_mut) else { return };
        lists.truncate(1);
        for list in lists {
            list.key = "limit".into();
            list.value.data = cases.clone();
        }
    };
    let probed = calculation.varied(&as_only_cases, Sheet::default());
    probed.iter().flat_map(|it| it.facts.limit.iter().flatten()).map(|case| case.safety_factor.ok()).collect()
}

/// Lives and demanded values, and any other whose last zero gives it away.
fn others_in_doubt(calculation: &Calculation) -> Vec<Value> {
    let loaded = &calculation.loaded;
    let judged = lives_and_demanded(loaded);
    let logged = loaded.in_doubt.thousands.iter();
    let factors: HashMap<Span, f64> =
        logged.filter(|it| it.looks_grouped || judged.contains(&it.span)).map(|it| (it.span, it.factor)).collect();
    let mut values = Vec::new();
    for section in loaded.root.entries().iter().filter(|entry| &*entry.key != "loads") {
        section.value.each_leaf(&mut |leaf| {
            let Some(((number, unit), &factor)) = leaf.number().zip(factors.get(&leaf.span)) else { return };
            let could_be_thousands = match unit.kind {
                _ if &*section.key == "custom" => true,
                Kind::Mass => number * factor <= ABSURD_MASS,
                // The spec's own plain numbers are factors near one.
                kind => kind != Kind::Number,
            };
            values.extend(could_be_thousands.then_some(Value { span: leaf.span, number, unit, factor }));
        });
    }
    values.sort_by_key(|value| !judged.contains(&value.span));
    values
}

fn lives_and_demanded(loaded: &Loaded) -> Vec<Span> {
    let demanded = loaded.terms.demands.iter().flat_map(|demand| keys_stating(&demand.key, &loaded.root));
    let keys = ["requirements.life", "claims.life"].map(str::to_owned).into_iter().chain(demanded);
    keys.filter_map(|key| Some(loaded.root.at(&key)?.span)).collect()
}

impl Value {
    fn as_decimal(&self) -> String {
        self.unit.after(significant(self.unit.express(self.number), 6))
    }

    fn as_thousands(&self) -> String {
        self.unit.after(significant(self.unit.express(self.number * self.factor), 6))
    }
}

fn taken(values: &[Value]) -> String {
    match values {
        [only] => format!("a value with three decimals is taken as {}", only.as_decimal()),
        _ => format!(
            "{} with three decimals are taken as decimals, the first as {}",
            counted(
                values.len(),
                if matches!(values[0].unit.kind, Kind::Force | Kind::Moment) { "load" } else { "value" }
            ),
            values[0].as_decimal()
        ),
    }
}

fn doubt(values: &[Value], change: Box<dyn Fn(&mut Node)>) -> SpecDoubt {
    let first = &values[0];
    let doubt = Doubt {
        what: taken(values),
        other_answer: if values.len() == 1 {
            format!("as {}", first.as_thousands())
        } else {
            "as thousands".to_owned()
        },
        change,
        question: "drop the separator if thousands are meant; if decimals are, give more or fewer than three"
            .to_owned(),
    };
    SpecDoubt { doubt, span: first.span, counts: |_| true, suggestions: Vec::new() }
}

fn load_doubt(values: &[Value]) -> SpecDoubt {
    let factors: HashMap<Span, f64> = values.iter().map(|value| (value.span, value.factor)).collect();
    let change = move |root: &mut Node| {
        let lists = root.get_mut("loads").and_then(Node::entries_mut).into_iter().flatten();
        lists.flat_map(|list| list.value.items_mut()).for_each(|case| scale_loads_at(case, &factors));
    };
    doubt(values, Box::new(change))
}

fn other_doubt(values: &[Value]) -> SpecDoubt {
    let factors: Vec<(Span, f64)> = values.iter().map(|value| (value.span, value.factor)).collect();
    doubt(values, Box::new(move |root| factors.iter().for_each(|&(span, factor)| scale_at(root, span, factor))))
}

fn scale_at(node: &mut Node, span: Span, factor: f64) {
    if let (Data::Number(number, _), true) = (&mut node.data, node.span == span) {
        *number *= factor;
    }
    node.items_mut().iter_mut().for_each(|item| scale_at(item, span, factor));
    for entry in node.entries_mut().into_iter().flatten().filter(|entry| &*entry.key != "loads") {
        scale_at(&mut entry.value, span, factor);
    }
}
