//! Whether today's calculation gives a report's verdicts and figures. New facts, rules, steps and wording do not count.

use serde_json::Value;

use super::figures::{Figure, agree, figures, from_first_difference, split};
use super::intact::check_shown_in;
use super::stored::{Cell, Check, Spec, items, steps, text, texts};
use crate::units::shortened;

/// The parts of a first page that are sentences.
const PROSE: [&str; 6] = ["about", "findings", "unchecked", "waived", "assumptions", "departures"];

/// One offer, as the report has it or as it is today.
#[derive(Clone, Copy)]
pub(super) struct Offer<'a> {
    pub results: &'a Spec,
    /// Its part of the page's content.
    pub part: &'a Value,
    /// Its column in the comparison, which may be empty.
    pub column: &'a [Cell<'a>],
}

pub(super) struct ThenAndNow<'a> {
    pub stored: Offer<'a>,
    pub today: Offer<'a>,
    /// The rules whose tests or limits have changed since the report's release.
    pub reworked: &'a [&'a str],
    /// The rules by whose margins offers are ranked, which a report does not record.
    pub ranked: Vec<&'a str>,
}

/// The numbers and truth values among `stored` facts, each with its path and today's.
fn paired_facts<'a>(path: &str, stored: &'a Value, today: &'a Value) -> Vec<(String, &'a Value, &'a Value)> {
    let below = |step: &dyn std::fmt::Display, stored, today| paired_facts(&format!("{path}.{step}"), stored, today);
    match stored {
        // Departures are sentences.
        Value::Object(fields) => (fields.iter().filter(|(key, _)| *key != "departures"))
            .flat_map(|(key, value)| below(key, value, &today[key]))
            .collect(),
        Value::Array(list) => list.iter().enumerate().flat_map(|(at, item)| below(&at, item, &today[at])).collect(),
        Value::String(_) | Value::Null => Vec::new(),
        _ => vec![(path.to_owned(), stored, today)],
    }
}

fn mismatch(what: &str, stored: &str, today: &str) -> String {
    let [stored, today] = from_first_difference(stored, today);
    format!("{what} is {} in the report, and {} when recomputed", shortened(&stored), shortened(&today))
}

fn agree_if_numbers(a: Option<f64>, b: Option<f64>) -> bool {
    a.zip(b).map_or(a == b, |(a, b)| agree(a, b))
}

impl<'a> ThenAndNow<'a> {
    pub fn differences(&self) -> Vec<String> {
        let (stored, today) = (self.stored.results, self.today.results);
        let facts = paired_facts("facts", &stored.facts, &today.facts);
        let numbers = || facts.iter().filter_map(|(_, stored, today)| stored.as_f64().zip(today.as_f64()));
        // A printed figure may only round another way if the calculation has moved.
        let facts_have_moved = numbers().any(|(stored, today)| (stored - today).abs() > 1e-5 * today.abs().max(1e-2));

        let is_same = |a: &Value, b: &Value| a == b || a.as_f64().zip(b.as_f64()).is_some_and(|(a, b)| agree(a, b));
        let changed = facts.iter().filter(|(_, stored, today)| !is_same(stored, today));
        let mut found: Vec<String> =
            changed.map(|(path, a, b)| mismatch(path, &a.to_string(), &b.to_string())).collect();
        let names = |it: &Spec| [Some(it.path.clone()), Some(it.name.clone()), it.supplier.clone(), it.profile.clone()];
        let pairs =
            ["path", "name", "supplier", "profile"].into_iter().zip(names(stored).into_iter().zip(names(today)));
        for (what, (then, now)) in pairs.filter(|(_, (then, now))| then != now) {
            let [then, now] =
                [then, now].map(|it| it.map_or("not stated".to_owned(), |it| format!("`{}`", shortened(&it))));
            found.push(format!("the offer's {what} is {then} in the report, and {now} when recomputed"));
        }
        found.extend(self.checks());
        found.extend(self.results_of_rules());
        found.extend(self.weakest_margin());
        found.extend(self.suggestions(facts_have_moved));
        found.extend(self.offered(facts_have_moved));
        found.extend(self.sentences(facts_have_moved));
        found.extend(self.other_edition(facts_have_moved));
        found.extend(self.sheet());
        found
    }

    fn is_reworked(&self, check: &Check) -> bool {
        self.reworked.contains(&check.rule.as_str())
    }

    /// A report lists each rule of its release, among its checks or as not applicable.
    fn is_new_rule(&self, rule: &str) -> bool {
        let is_listed = self.stored.results.checks_of(rule).next().is_some()
            || texts(&self.stored.part["not_applicable"]).contains(&rule);
        !is_listed || self.reworked.contains(&rule)
    }

    /// A check that today's rules no longer make only counts if a first page shows its figures.
    fn checks(&self) -> Vec<String> {
        let (stored, today) = (self.stored.results, self.today.results);
        let on_first_page: Vec<&Check> =
            items(&self.stored.part["criteria"]).iter().filter_map(|row| check_shown_in(row, stored)).collect();
        let difference = |check: &Check| {
            let (value, limit) = check.value.zip(check.limit)?;
            let candidates = today.checks_of(&check.rule).filter(|it| it.load_case == check.load_case);
            let mut candidates: Vec<&Check> = candidates.filter(|it| it.value.is_some()).collect();
            let has_value = |other: &Check| agree_if_numbers(other.value, Some(value));
            let has_limit = |other: &Check| agree_if_numbers(other.limit, Some(limit));
            candidates.sort_by_key(|it| (!has_value(it), !has_limit(it)));
            let is_shown = !check.passes() || on_first_page.iter().any(|shown| std::ptr::eq(*shown, check));
            let recomputed = match candidates.first().filter(|_| !self.is_reworked(check)) {
                Some(twin) if has_value(twin) && has_limit(twin) => return None,
                _ if !is_shown => return None,
                Some(twin) => format!("{} against {}", twin.value?, twin.limit?),
                None if today.checks.iter().any(has_value) || self.is_fact_today(value) => return None,
                None => "not measured".to_owned(),
            };
            Some(mismatch(&check.rule, &format!("{value} against {limit}"), &recomputed))
        };
        stored.checks.iter().filter_map(difference).collect()
    }

    fn is_fact_today(&self, value: f64) -> bool {
        let facts = &self.today.results.facts;
        paired_facts("", facts, facts).iter().any(|(_, fact, _)| agree_if_numbers(fact.as_f64(), Some(value)))
    }

    /// A rule of the report must fail where it fails today, may not pass where it warns today, and keeps its waiver.
    fn results_of_rules(&self) -> Vec<String> {
        let rules = self.stored.results.checks.chunk_by(|a, b| a.rule == b.rule);
        let difference = |stored: &[Check]| {
            let today: Vec<&Check> = self.today.results.checks_of(&stored[0].rule).collect();
            let worst = today.first().map_or("not applied", |check| check.result());
            let fails = stored.iter().any(|check| check.result() == "fail");
            let is_granted = |check: &Check| check.waiver.is_none() || today.iter().any(|it| it.waiver == check.waiver);
            let differs = fails != today.iter().any(|check| check.result() == "fail")
                || (stored.iter().all(Check::passes) && worst == "warning")
                || (worst != "pass" && !today.is_empty() && !stored.iter().all(is_granted));
            differs.then(|| mismatch(&format!("the result of {}", stored[0].rule), stored[0].result(), worst))
        };
        let mut found: Vec<String> = rules.filter(|it| !self.is_reworked(&it[0])).filter_map(difference).collect();
        // Which criterion a rule belongs to is not among the results.
        for today in items(&self.today.part["criteria"]).iter().filter(|row| row[4] == "fail") {
            let failed_then = self.stored.results.checks_of(text(&today[5])).any(|check| check.result() == "fail");
            let row = items(&self.stored.part["criteria"]).iter().find(|row| row[0] == today[0] && row[4] != "fail");
            found.extend(row.filter(|_| failed_then).map(|row| mismatch(text(&row[0]), text(&row[4]), "fail")));
        }
        found
    }

    /// The comparison may not pass over a smaller margin on the offer's own first page.
    fn weakest_margin(&self) -> Option<String> {
        let margin = |text: &str| figures(text).first().map_or(f64::INFINITY, |figure| figure.number);
        let shown = self.stored.column.iter().find(|cell| cell.role == "weakest")?.text;
        let is_ranked = |rule: &str| self.ranked.contains(&rule) && !self.reworked.contains(&rule);
        let rows = items(&self.stored.part["criteria"]);
        let weaker = rows.iter().find(|row| is_ranked(text(&row[5])) && margin(text(&row[3])) < margin(shown))?;
        Some(mismatch("the weakest margin", shown, text(&weaker[3])))
    }

    fn suggestions(&self, facts_have_moved: bool) -> Vec<String> {
        let mut found = Vec::new();
        for check in self.stored.results.checks.iter().filter(|check| !self.is_reworked(check)) {
            for stored in check.suggestions.iter().filter(|it| it.key.is_some()) {
                let all = self.today.results.checks_of(&check.rule).flat_map(|check| &check.suggestions);
                let today: Vec<&str> = all.filter(|it| it.key == stored.key).map(|it| it.value.as_str()).collect();
                if !today.is_empty() && !today.iter().any(|it| same_figures(&stored.value, it, facts_have_moved)) {
                    found.push(mismatch(&format!("the value that {} asks for", check.rule), &stored.value, today[0]));
                }
            }
        }
        found
    }

    /// What is offered, and the ratings. A value whose label is gone must be there under another.
    fn offered(&self, facts_have_moved: bool) -> Vec<String> {
        let labelled = |offer: Offer<'a>| -> Vec<(&str, &str)> {
            let cells = offer.column.iter().filter(|cell| matches!(cell.role, "offered" | "rating"));
            let own = items(&offer.part["offered"]).iter().map(|row| (text(&row[0]), text(&row[1])));
            own.chain(cells.map(|cell| (cell.label, cell.text))).filter(|(_, value)| !value.is_empty()).collect()
        };
        let today = labelled(self.today);
        let difference = |(label, value): (&str, &str)| {
            let now = today.iter().find(|it| it.0 == label).map(|it| it.1);
            let is_same = |other: &str| other == value || same_figures(value, other, facts_have_moved);
            let is_known = today.iter().any(|it| (now.is_none() || it.0 == label) && is_same(it.1));
            (!is_known).then(|| mismatch(label, value, now.unwrap_or("not given")))
        };
        labelled(self.stored).into_iter().filter_map(difference).collect()
    }

    /// A sentence that today's report has in the same words must have the same quantities.
    fn sentences(&self, facts_have_moved: bool) -> Vec<String> {
        let today: Vec<_> = prose(self.today.part).map(|sentence| (sentence, split(sentence))).collect();
        let difference = |sentence: &str| {
            let (stored, words) = split(sentence);
            let alike = || today.iter().filter(|(_, (_, other))| *other == words);
            let is_same = |(a, b): (&Figure, &Figure)| !a.has_unit() || a.agrees_with(b, facts_have_moved);
            let agrees = alike().any(|(_, (figures, _))| stored.iter().zip(figures).all(is_same));
            alike().next().filter(|_| !agrees).map(|(now, _)| mismatch("a sentence", sentence, now))
        };
        prose(self.stored.part).filter_map(difference).collect()
    }

    fn other_edition(&self, facts_have_moved: bool) -> Vec<String> {
        // The rows are the header, the verdicts, the rules that fail, and then the figures.
        let today = items(&self.today.part["edition"]);
        let errors_today = text(&self.today.part["edition"][2][2]);
        let difference = |(index, row): (usize, &Value)| {
            let now = today.iter().find(|it| it[0] == row[0])?;
            let [stored, recomputed] = [row, now].map(|row| texts(row)[1..].join(", "));
            let agrees = match index {
                0 | 2 => true,
                1 if row[2] == "fail" => now[2] == "fail",
                1 => now[2] != "fail" || errors_today.split(", ").all(|rule| self.is_new_rule(rule)),
                _ => stored == recomputed || same_figures(&stored, &recomputed, facts_have_moved),
            };
            (!agrees).then(|| mismatch(&format!("{} in both editions", text(&row[0])), &stored, &recomputed))
        };
        let rows = items(&self.stored.part["edition"]).iter().enumerate();
        rows.filter(|(_, row)| row[0].is_string()).filter_map(difference).collect()
    }

    /// A step that today's sheet still has must have that result and, if its formula is the same, those numbers.
    fn sheet(&self) -> Vec<String> {
        let mut found = Vec::new();
        for section in items(&self.stored.part["sections"]) {
            let today = items(&self.today.part["sections"]).iter().filter(|it| it["title"] == section["title"]);
            for step in steps(section) {
                let is_twin = |it: &&Value| it["name"] == step["name"] && it["symbol"] == step["symbol"];
                let twins: Vec<&Value> = today.clone().flat_map(steps).filter(is_twin).collect();
                let differing_part = |twin: &Value| {
                    let has_same_numbers = twin["formula"] == step["formula"] && !is_tie(step, section);
                    let differs = |key: &&str| {
                        step[*key] != twin[*key] && !same_figures(text(&step[*key]), text(&twin[*key]), false)
                    };
                    ["result"].into_iter().chain(has_same_numbers.then_some("numbers")).find(differs)
                };
                let parts: Option<Vec<&str>> = twins.iter().map(|twin| differing_part(twin)).collect();
                if let Some(&key) = parts.as_deref().and_then(<[_]>::first) {
                    let name = format!("the step `{}`", text(&step["name"]));
                    found.push(mismatch(&name, text(&step[key]), text(&twins[0][key])));
                }
            }
        }
        found
    }

    /// What a reader of the report would miss, and what it says that today's does not.
    pub fn notes(&self) -> Vec<String> {
        let (stored, today) = (self.stored.results, self.today.results);
        let worst_of_each_rule = today.checks.chunk_by(|a, b| a.rule == b.rule).map(|checks| &checks[0]);
        let new = worst_of_each_rule.filter(|it| !it.passes() && stored.checks_of(&it.rule).all(Check::passes));
        let new = new.map(|it| {
            format!("Today's rules also find, in {}: {} {}: {}", stored.path, it.result(), it.rule, it.message)
        });
        let words: Vec<String> = prose(self.today.part).map(|sentence| split(sentence).1).collect();
        let gone = prose(self.stored.part).filter(|it| it.contains(' ') && !words.contains(&split(it).1));
        new.chain(gone.map(|it| format!("Reworded or dropped since, in {}: {it}", stored.path))).collect()
    }
}

fn prose(part: &Value) -> impl Iterator<Item = &str> {
    PROSE.iter().flat_map(|key| texts(&part[key]))
}

/// Whether both texts have figures, and these agree one by one.
fn same_figures(stored: &str, today: &str, facts_have_moved: bool) -> bool {
    let (stored, today) = (figures(stored), figures(today));
    !stored.is_empty()
        && stored.len() == today.len()
        && stored.iter().zip(&today).all(|(stored, today)| stored.agrees_with(today, facts_have_moved))
}

/// Under a symmetric load several elements are the most loaded, and rounding chooses the one whose place is put in.
fn is_tie(step: &Value, section: &Value) -> bool {
    let is_zero = |it: &Value| figures(text(&it["result"])).first().is_some_and(|figure| agree(figure.number, 0.0));
    ["Δx", "Δr"].contains(&text(&step["symbol"]))
        && steps(section).any(|it| ["δa", "δr"].contains(&text(&it["symbol"])) && is_zero(it))
}

/// For a report of this very version, where nothing is new: each value that is not today's, named by its path.
pub(super) fn exact_differences(path: &str, stored: &Value, today: &Value) -> Vec<String> {
    let below =
        |step: &dyn std::fmt::Display, stored, today| exact_differences(&format!("{path}.{step}"), stored, today);
    // Maths libraries differ in the last digits between systems, and iterations carry that a little further.
    let is_close = |(stored, today): (f64, f64)| (stored - today).abs() <= 1e-7 * today.abs().max(1e-3);
    match (stored, today) {
        _ if stored == today || stored.as_f64().zip(today.as_f64()).is_some_and(is_close) => Vec::new(),
        (Value::Object(old), Value::Object(new)) => {
            let added = new.keys().filter(|key| !old.contains_key(*key));
            old.keys().chain(added).flat_map(|key| below(key, &stored[key], &today[key])).collect()
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            let step = |at: usize| old[at]["rule"].as_str().map_or(at.to_string(), |rule| format!("{at} ({rule})"));
            (0..old.len()).flat_map(|at| below(&step(at), &old[at], &new[at])).collect()
        }
        _ => vec![mismatch(path, &stored.to_string(), &today.to_string())],
    }
}
