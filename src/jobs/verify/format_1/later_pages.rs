//! The pages after a spec's first. The results do not hold all that they say, so they are read from the report. Their
//! markup must be 0.1.0's, and their results and figures those of the stored results or of today's calculation.

use std::collections::HashMap;

use scraper::ElementRef;
use serde_json::{Value, json};

use super::rules::Rule;
use super::stored::{Criterion, Offer, Shown};
use crate::engine::Assessment;
use crate::facts::Step;
use crate::jobs::verify::markup::{Allowed, PLOT, children, only, rows_of, text_of};
use crate::jobs::verify::values::{says, verdict_words, without_noise};
use crate::output::printable;
use crate::output::report::edition_rows;
use crate::units::{percent, significant};

const SHEET: [Allowed; 11] = [
    ("section > h3", &[]),
    ("section > p", &["class=given"]),
    ("p > span", &[]),
    ("span > b", &[]),
    ("section > table", &["class=sheet"]),
    ("table > tbody", &[]),
    ("tbody > tr", &["title"]),
    ("tr > td", &[]),
    ("td > br", &[]),
    ("td > span", &["class=numbers"]),
    ("td > b", &[]),
];
const CHECKS_PER_RULE: usize = 30;

/// One spec's part of the page, and what it is held to.
pub(super) struct LaterPages<'a> {
    pub section: ElementRef<'a>,
    pub offer: &'a Offer<'a>,
    pub other_edition: Option<&'a Assessment>,
    pub rules: &'a [Rule],
}

fn has_class(element: &ElementRef, class: &str) -> bool {
    element.attr("class") == Some(class)
}

impl<'a> LaterPages<'a> {
    /// What the template needs to draw them, or the first thing that is wrong with them.
    pub fn read(&self) -> Result<Value, String> {
        let Some(calculation) = &self.offer.today.calculation else { return Ok(json!({})) };
        let pictured = children(self.section, "div").next();
        let edition = pictured.and_then(|div| children(div, "table").next()).map(rows_of).unwrap_or_default();
        self.hold_edition(&edition)?;
        let figures = pictured.into_iter().flat_map(|div| children(div, "figure"));
        let plots: Vec<ElementRef> = figures.filter_map(|figure| children(figure, "svg").next()).collect();
        self.hold_plots(&plots)?;

        let after_heading = self.section.child_elements().skip_while(|it| it.value().name() != "h2").skip(2);
        let sheet: Vec<ElementRef> = after_heading.take_while(|it| it.value().name() != "h2").collect();
        self.hold_sheet(&sheet)?;
        let checks = children(self.section, "table").find(|table| has_class(table, "checks")).map(rows_of);
        let checks: Vec<Vec<String>> = checks.into_iter().flatten().skip(1).collect();
        self.hold_checks(&checks)?;
        self.refuse_verdicts(checks.iter().filter_map(|row| row.get(1).cloned()))?;

        let is_unused = |rule: &&Rule| !rule.is_off() && self.offer.spec.checks.iter().all(|it| it.rule != rule.id);
        Ok(json!({
            "edition": edition,
            "plots": plots.iter().map(ElementRef::html).collect::<Vec<_>>(),
            "sheet": sheet.iter().map(ElementRef::html).collect::<String>(),
            "omitted_cases": calculation.sheet.omitted_cases,
            "checks": checks,
            "not_applicable": self.rules.iter().filter(is_unused).map(|rule| &rule.id).collect::<Vec<_>>(),
        }))
    }

    /// The figures are today's. Each verdict must follow from the errors under it, as 0.1.0's rules find them.
    fn hold_edition(&self, rows: &[Vec<String>]) -> Result<(), String> {
        let wrong =
            |row: &[String]| Err(format!("under the other edition, the inputs do not give `{}`", row.join(" | ")));
        let other = self.other_edition.and_then(|other| Some((other, edition_rows(self.offer.today, other)?)));
        let Some((other, today)) = other else { return rows.first().map_or(Ok(()), |row| wrong(row)) };
        let [header, verdicts, errors, figures @ ..] = rows else {
            return Err("the page lacks the result under the other edition".to_owned());
        };
        let is_given = |row: &&Vec<String>| today.iter().skip(3).chain(&today[..1]).any(|it| it[..] == row[..]);
        if let Some(row) = figures.iter().chain([header]).find(|row| !is_given(row)) {
            return wrong(row);
        }

        let mut own: Vec<&str> =
            self.offer.spec.checks.iter().filter(|it| it.standing() == "fail").map(|it| it.rule.as_str()).collect();
        own.dedup();
        let named: Vec<&str> = errors.get(2).into_iter().flat_map(|cell| cell.split(", ")).collect();
        let fails = |rule: &Rule| match rule.is_reworked() {
            true => named.contains(&rule.id.as_str()),
            false => other.checks.iter().any(|check| check.rule.id == rule.id && check.standing() == "fail"),
        };
        let theirs: Vec<&str> = self.rules.iter().filter(|rule| fails(rule)).map(|rule| rule.id.as_str()).collect();
        let list = |ids: &[&str]| if ids.is_empty() { "none".to_owned() } else { ids.join(", ") };
        if errors[..] != ["Errors".to_owned(), list(&own), list(&theirs), String::new()] {
            return wrong(errors);
        }
        let lacks_input = self.offer.spec.checks.iter().any(|check| check.lacks_input());
        let lacks_there = other.checks.iter().any(|check| check.lacks_input);
        let is_possible = |verdict: &str| match verdict {
            "fail" => !theirs.is_empty(),
            "incomplete" => theirs.is_empty() && lacks_there,
            _ => theirs.is_empty() && !(lacks_input && lacks_there),
        };
        let fits =
            |verdict: &str| is_possible(verdict) && verdicts[..] == ["Verdict", &self.offer.spec.verdict, verdict, ""];
        if ["pass", "incomplete", "fail"].into_iter().any(fits) { Ok(()) } else { wrong(verdicts) }
    }

    fn hold_plots(&self, plots: &[ElementRef]) -> Result<(), String> {
        plots.iter().try_for_each(|plot| only(&PLOT, *plot))?;
        let mut criteria = self.offer.criteria();
        criteria.retain(|row| row.margin().is_some());
        if criteria.is_empty() {
            return self.refuse_verdicts(plots.iter().map(|plot| text_of(*plot)));
        }
        let labels = plots.first().into_iter().flat_map(|margins| children(*margins, "text"));
        let labels: Vec<String> = labels.map(text_of).collect();
        let is_bar_of = |(bar, row): (&[String], &Criterion)| {
            let figure = format!("{}, {}", row.margin().map(percent).unwrap_or_default(), row.worst.standing());
            printable(row.name).starts_with(bar[0].trim_end_matches('…')) && bar[1] == figure
        };
        match &labels[..] {
            [title, bars @ .., footnote]
                if bars.len() == 2 * criteria.len() && bars.chunks(2).zip(&criteria).all(is_bar_of) =>
            {
                let others = plots[1..].iter().map(|plot| text_of(*plot));
                self.refuse_verdicts(others.chain([title.clone(), footnote.clone()]))
            }
            _ => Err("the plot of margins does not show those of the embedded results".to_owned()),
        }
    }

    /// These texts name no verdict, unless a file, a load case or a company's rule is called so.
    fn refuse_verdicts(&self, texts: impl Iterator<Item = String>) -> Result<(), String> {
        let Offer { spec, today, .. } = self.offer;
        let cases = ["duty", "limit"].iter().filter_map(|list| spec.facts[list].as_array()).flatten();
        let mut names: Vec<&str> = cases.filter_map(|case| case["name"].as_str()).collect();
        for check in &today.checks {
            names.extend([check.rule.title.as_str(), &today.sources.get(check.span.file).name]);
            names.extend(check.subject.as_deref().into_iter().chain(check.load_case.as_deref()));
        }
        let own: Vec<&str> = verdict_words(&names.join(" ")).collect();
        match verdict_words(&texts.collect::<Vec<_>>().join(" ")).find(|word| !own.contains(word)) {
            Some(word) => Err(format!("a later page says `{word}` where slewcheck never writes that")),
            None => Ok(()),
        }
    }

    /// Each step that is a fact, or that today's sheet still has, must have that result.
    fn hold_sheet(&self, parts: &[ElementRef]) -> Result<(), String> {
        parts.iter().try_for_each(|part| only(&SHEET, *part))?;
        self.refuse_verdicts(parts.iter().map(|part| text_of(*part)))?;
        let sections = self.offer.today.calculation.iter().flat_map(|calculation| &calculation.sheet.sections);
        let today: HashMap<String, &[Step]> =
            sections.map(|section| (printable(&section.title).into_owned(), &section.steps[..])).collect();
        let mut steps: &[Step] = &[];
        for part in parts {
            if part.value().name() == "h3" {
                steps = today.get(&text_of(*part)).copied().unwrap_or_default();
            }
            let lines =
                part.descendent_elements().filter(|it| it.value().name() == "tr").chain(children(*part, "span"));
            if let Some(line) = lines.into_iter().find(|line| !self.is_step(*line, steps)) {
                let texts: Vec<&str> = line.text().collect();
                return Err(format!("the inputs do not give `{}` of the calculation sheet", texts.join(" ")));
            }
        }
        Ok(())
    }

    fn is_step(&self, line: ElementRef, today: &[Step]) -> bool {
        let bold = line.descendent_elements().find(|it| it.value().name() == "b");
        let printed = bold.map(text_of).unwrap_or_default();
        let result = printed.rsplit(" = ").next().unwrap_or_default();
        let name = line.text().next().unwrap_or_default().trim();
        let fact =
            line.attr("title").and_then(|path| self.offer.spec.facts.pointer(&format!("/{}", path.replace('.', "/"))));
        let is_fact =
            fact.and_then(Value::as_f64).is_none_or(|it| result.split(' ').next() == Some(&significant(it, 6)));
        // Where the formula is still the same, so must be the numbers that are put in.
        let working = line.child_elements().nth(1).map(text_of).unwrap_or_default();
        let is_same = |step: &Step| {
            let numbers = working.strip_prefix(&format!("{} = {}= ", step.symbol, step.formula()));
            let agrees = |old: &str, new: &str| without_noise(old) == without_noise(new);
            agrees(result, &step.result())
                && (is_tied(step, today) || numbers.is_none_or(|numbers| agrees(numbers, &step.numbers())))
        };
        let mut same_name = today.iter().filter(|step| step.name == name).peekable();
        is_fact
            && bold.is_none_or(|bold| is_restated_truly(bold, result))
            && (same_name.peek().is_none() || same_name.any(is_same))
    }

    /// A rule's tests of yes or no all read alike, so 0.1.0 left out a row that repeats the one above.
    fn hold_checks(&self, rows: &[Vec<String>]) -> Result<(), String> {
        let by_rule = self.offer.checks.chunk_by(|a, b| a.check.rule == b.check.rule);
        let stored: Vec<&Shown> = by_rule.flat_map(|checks| checks.iter().take(CHECKS_PER_RULE)).collect();
        let mut next = 0;
        for (index, row) in rows.iter().enumerate() {
            let repeats = |shown: &&&Shown| index > 0 && !is_row_of(shown, row) && is_row_of(shown, &rows[index - 1]);
            next += stored[next..].iter().take_while(repeats).count();
            if !stored.get(next).is_some_and(|shown| is_row_of(shown, row)) {
                return Err(format!("the embedded results do not give the check `{}`", row.join(" | ")));
            }
            next += 1;
        }
        match stored[next..].iter().find(|shown| !rows.last().is_some_and(|last| is_row_of(shown, last))) {
            Some(shown) => Err(format!("the list of checks lacks one of {}", shown.check.rule)),
            None => Ok(()),
        }
    }
}

/// Under a symmetric load several elements are the most loaded, and rounding chose the one whose place 0.1.0 put in.
fn is_tied(step: &Step, section: &[Step]) -> bool {
    ["Δx", "Δr"].contains(&step.symbol) && section.iter().any(|it| ["δa", "δr"].contains(&it.symbol) && it.value == 0.0)
}

/// After its result in bold, a step may have the same in the spec's own unit.
fn is_restated_truly(bold: ElementRef, result: &str) -> bool {
    let restated: String = bold.next_siblings().filter_map(|node| Some(&**node.value().as_text()?)).collect();
    let restated = restated.trim().trim_matches(['(', ')']);
    let value = result.split(' ').next().and_then(|number| number.parse().ok());
    restated.is_empty() || value.is_some_and(|value| says(restated, value))
}

fn is_row_of(shown: &Shown, row: &[String]) -> bool {
    let [rule, _, value, limit, margin, result] = row else { return false };
    let has_figures = match shown.measure {
        // Its unit is not known if the test has since gone to another rule.
        Some(measure) if shown.rule.is_reworked() => {
            says(value, measure.value) && says(limit.trim_start_matches(['≤', '≥', ' ']), measure.limit)
        }
        Some(measure) => {
            *value == measure.unit.show(measure.value, 5)
                && *limit == format!("{} {}", measure.bound.sign(), measure.unit.show(measure.limit, 5))
        }
        None => value.is_empty() && limit.is_empty(),
    };
    let check = shown.check;
    has_figures
        && *rule == check.rule
        && *margin == check.margin.map(percent).unwrap_or_default()
        && result == check.standing()
}
