//! A table's safety factors, which its loads may or may not include.

use super::cells::Table;
use super::reference::Reference;
use super::rows::Case;
use super::vocabulary::{Role, names_safety_factor};
use crate::document::{Log, USUAL_FACTOR, UnstatedFactors};
use crate::input::{Cell, Row, Span};
use crate::spec::load_case::scale_loads;
use crate::units::{ordinary_width, without_footnote};

/// Where a table states its factors.
enum Factors {
    Column(usize),
    /// In its title block, or a note under it.
    Common(f64),
}

/// No factor is in the thousands, so either mark is the decimal one.
fn factor(cell: &Cell) -> Option<f64> {
    let value = match cell {
        Cell::Number(value) | Cell::Percent(value) => *value,
        _ => {
            let text = ordinary_width(cell.text()?);
            without_footnote(&text).unwrap_or(&text).replace(',', ".").parse().ok()?
        }
    };
    (value > 0.0 && value <= 10.0).then_some(value)
}

#[rustfmt::skip]
const STILL_TO_APPLY: [&str; 18] = [
    "w/o", "not ", "n't ", "to be ", "must ", "shall ", "should ", "without", "excl", "nicht", "ohne", "muss ", "müssen", "不", "未", "需", "须", "应",
];
#[rustfmt::skip]
const APPLIED: [&str; 13] = [
    "incl", "applied", "been multiplied", "are multiplied", "were multiplied", "inkl", "enthalt", "含", "已乘", "已考虑", "已计", "已施加",
    "已加",
];
/// What follows one of these does not take back that a factor is applied.
const ASIDES: [&str; 4] = ["no further", "no additional", "do not apply again", "对应"];
const MULTIPLY: [&str; 6] = ["multiply", "multiplie", "multiplica", "multipliz", "multiplika", "乘"];
#[rustfmt::skip]
const UNFACTORED: [&str; 9] = [
    "unfactored", "un-factored", "non-factored", "not factored", "without partial", "characteristic load", "charakteristische last",
    "ohne sicherheit", "ohne teilsicherheit",
];
const OF_FATIGUE: [&str; 4] = ["fatigue", "ermüdung", "betriebslast", "疲劳"];

/// Whether `note`, with the two cells of `row` after `column`, says that a factor is applied (true) or is not (false).
fn says_applied(note: &str, row: &Row, column: usize) -> Option<bool> {
    let statement = &note[..ASIDES.iter().filter_map(|aside| note.find(aside)).min().unwrap_or(note.len())];
    let says = |words: &[&str]| words.iter().any(|word| statement.contains(word));
    let answers = [column + 1, column + 2].map(|column| row.cell(column).to_string().to_lowercase());
    let is_no = |text: &str| {
        let words: Vec<&str> = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        // In the middle, it is that of `turbine no. 3` or `no yaw error`.
        let denies = |at: usize| {
            at == 0 || words.get(at + 1).is_none_or(|next| ["safety", "partial", "psf", "load"].contains(next))
        };
        let no = ["no", "not", "none", "excluded", "false", "nein", "否"];
        text == "n" || (0..words.len()).any(|at| no.contains(&words[at]) && denies(at))
    };
    if says(&STILL_TO_APPLY) || is_no(statement) || answers.iter().any(|answer| is_no(answer)) {
        return Some(false);
    }
    says(&APPLIED).then_some(true)
}

/// A label such as `Safety factor` with a number after it, or a note with the number in it.
fn common_factor(row: &Row) -> Option<(Span, Factors)> {
    let is_label = |text: &str| {
        let lower = text.to_lowercase();
        let is_of_loads = ["load", "last", "载荷"].iter().any(|word| lower.contains(word));
        names_safety_factor(text) || is_of_loads && MULTIPLY.iter().any(|word| lower.contains(word))
    };
    let label = row.cells.iter().position(|cell| cell.text().is_some_and(is_label))?;
    let note = row.cell(label).to_string().to_lowercase();
    if says_applied(&note, row, label) == Some(true) {
        return None;
    }
    let is_numeral = |c: char| c.is_ascii_digit() || ".,".contains(c);
    // The number of a design load case looks just like a factor.
    let mut parts = note.split("dlc");
    let first = parts.next().unwrap_or_default();
    let others = parts.map(|part| part.trim_start().trim_start_matches(is_numeral));
    let numerals = std::iter::once(first).chain(others).flat_map(|part| part.split(|c| !is_numeral(c)));
    let decimals = numerals.map(|numeral| numeral.trim_matches(['.', ','])).filter(|it| it.contains(['.', ',']));
    let in_note =
        decimals.filter_map(|numeral| factor(&Cell::Text(numeral.into()))).filter(|value| *value <= 2.0).last();
    let whole = note.rsplit_once([':', '=']).and_then(|(_, last)| factor(&Cell::Text(last.trim().into())));
    let value = row.cells.iter().skip(label + 1).take(3).find_map(factor).or(in_note).or(whole)?;
    Some((row.span_of(label), Factors::Common(value)))
}

/// Whether any cell of `row` says that limit loads lack their factors.
fn says_unfactored(row: &Row) -> bool {
    let says_so = |column: usize, clause: &str| {
        let lower = clause.to_lowercase();
        let has = |words: &[&str]| words.iter().any(|word| lower.contains(word));
        let is_of_fatigue_alone = has(&OF_FATIGUE) && !has(&["limit", "extrem", "ultimate", "极限", "not for"]);
        let is_denied = names_safety_factor(clause) && says_applied(&lower, row, column) == Some(false);
        (has(&UNFACTORED) || is_denied) && !is_of_fatigue_alone
    };
    let mut texts = row.cells.iter().enumerate().filter_map(|(column, cell)| Some((column, cell.text()?)));
    texts.any(|(column, text)| text.split([';', '；']).any(|clause| says_so(column, clause)))
}

/// The most that the factors can come to: columns multiply, and the greatest of the notes counts.
fn doubt_factors(cases: &[Case], found: &[(Span, Factors)], reference: Reference) -> Option<UnstatedFactors> {
    let mut factors = vec![1.0f64; cases.len()];
    for (_, source) in found {
        match *source {
            Factors::Common(value) => factors.iter_mut().for_each(|factor| *factor = factor.max(value)),
            Factors::Column(column) => {
                let stated: Vec<Option<f64>> = cases.iter().map(|case| factor(case.row.cell(column))).collect();
                let for_blanks = stated.iter().flatten().copied().fold(USUAL_FACTOR, f64::max);
                factors.iter_mut().zip(stated).for_each(|(factor, it)| *factor *= it.unwrap_or(for_blanks).max(1.0));
            }
        }
    }
    factors.iter().any(|factor| *factor != 1.0).then(|| UnstatedFactors {
        span: reference.place("file"),
        factors: cases.iter().map(|case| case.node.span).zip(factors).collect(),
        are_given: true,
    })
}

impl Table<'_> {
    pub fn factor_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.header.width()).filter(|column| self.header.role(*column) == Some(Role::SafetyFactor))
    }

    /// A factor for each load would otherwise be one more load case, and a harmless one.
    pub fn refuse_rows_of_factors(&self, cases: &[Case], reference: Reference, log: &mut Log) {
        let loads: Vec<usize> = self.header.load_columns().filter(|column| self.is_read(*column)).collect();
        let holds_factors = |case: &&Case| {
            let is_label = |text: &str| !text.contains(char::is_numeric) && names_safety_factor(text);
            loads.iter().all(|column| factor(case.row.cell(*column)).is_some_and(|it| (1.0..=2.0).contains(&it)))
                && case.row.cells.iter().filter_map(Cell::text).any(is_label)
        };
        if let Some(case) = cases.iter().find(holds_factors).filter(|_| reference.safety_factors() != Some("included"))
        {
            let advice = "give each case one factor, or multiply the loads yourself and remove these";
            log.refuse(case.row.span, format!("these are safety factors for each load, and no load case: {advice}"));
        }
    }

    /// The doubt about limit loads that a note, heading or remark calls unfactored, with no factor given.
    fn doubt_unfactored(&self, cases: &[Case], notes: &[&Row], reference: Reference, log: &mut Log) {
        let mut rows = notes.iter().copied().chain(self.header.rows.iter()).chain(cases.iter().map(|case| case.row));
        if !reference.is_duty && rows.any(says_unfactored) {
            let factors = cases.iter().map(|case| (case.node.span, USUAL_FACTOR)).collect();
            log.in_doubt.factors.push(UnstatedFactors { span: reference.place("file"), factors, are_given: false });
        }
    }

    /// Applies the factors, or logs them as a doubt. `notes` are the rows that are neither header nor cases.
    pub fn settle_factors(&self, cases: &mut [Case], notes: &[&Row], reference: Reference, log: &mut Log) {
        let is_filled = |column: &usize| cases.iter().any(|case| *case.row.cell(*column) != Cell::Empty);
        let columns = self.factor_columns().filter(is_filled).map(|it| (self.header.span_of(it), Factors::Column(it)));
        let mut found: Vec<(Span, Factors)> = columns.collect();
        if found.is_empty() || reference.safety_factors().is_none() {
            found.extend(notes.iter().copied().filter_map(common_factor));
        }
        let (span, factors) = match (&found[..], reference.safety_factors()) {
            (_, Some("included")) => return,
            (_, None) => {
                return match doubt_factors(cases, &found, reference) {
                    Some(doubt) => log.in_doubt.factors.push(doubt),
                    None => self.doubt_unfactored(cases, notes, reference, log),
                };
            }
            ([], _) => {
                return log
                    .refuse(reference.place("safety_factors"), "the table has no column of safety factors to apply");
            }
            ([(span, factors)], _) => (*span, factors),
            ([_, (span, _), ..], _) => {
                let advice = "keep one, or state `safety_factors: included` beside `file`";
                return log.refuse(*span, format!("the table gives safety factors twice: {advice}"));
            }
        };
        let mut values = Vec::with_capacity(cases.len());
        for case in cases.iter() {
            match *factors {
                Factors::Common(value) => values.push(value),
                Factors::Column(column) => match factor(case.row.cell(column)) {
                    Some(value) => values.push(value),
                    None => {
                        let advice = "fill it in, or state `safety_factors: included` beside `file`";
                        let message = format!("this case has no safety factor such as 1.35: {advice}");
                        return log.refuse(case.row.span_of(column), message);
                    }
                },
            }
        }
        cases.iter_mut().zip(values).for_each(|(case, factor)| scale_loads(&mut case.node, factor));
        log.assume(span, "each case's loads are multiplied by its safety factor".to_owned());
    }
}
