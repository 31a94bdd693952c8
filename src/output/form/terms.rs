//! The second sheet of a form: the buyer's requirements and loads. Its figures are never read back.

use rust_xlsxwriter::{FormatAlign, XlsxError};

use super::style::{Page, aside, heading, lines_of, ruled};
use crate::engine::Tender;
use crate::input::Node;
use crate::spec::form_layout::TERMS_COLUMNS;
use crate::spec::{Key, is_within};
use crate::units::{Kind, Unit, significant};

pub const WIDTHS: [u16; TERMS_COLUMNS] = [23, 11, 11, 11, 11, 11, 11, 11];

/// The keys of a load case, with their headings.
const COLUMNS: [(&str, &str); 7] = [
    ("radial", "Radial load"),
    ("axial", "Axial load"),
    ("moment", "Tilting moment"),
    ("paired_radial", "Radial load, paired bearing"),
    ("time", "Share of time"),
    ("speed", "Speed"),
    ("oscillation_angle", "Oscillation angle"),
];

pub fn write(page: &mut Page, tender: &Tender) -> Result<(), XlsxError> {
    page.paragraph("For your information. Your offer is checked against our own copy of these figures.")?;
    page.gap()?;
    page.band("Requirements")?;
    // Which bearing has served in the buyer's fleet, and for how long, is no supplier's business.
    for key in tender.keys.iter().filter(|key| key.is_buyers() && !is_within(&key.path, "method.proven_by")) {
        if let Some(value) = term(key, tender) {
            let meaning = if key.path == "profile" { "The method by which offers are checked." } else { &key.meaning };
            page.text(0, &key.label, &ruled())?;
            page.cells.merge_range(page.row, 1, page.row, 2, "", &ruled())?;
            page.text(1, &value, &ruled().set_bold())?;
            page.cells.merge_range(page.row, 3, page.row, 7, meaning, &aside())?;
            page.end_lines(lines_of(&value, 22).max(lines_of(meaning, 70)))?;
        }
    }
    let tables =
        [("loads.duty_cycle", "Duty cycle"), ("loads.limit", "Limit loads, with their safety factors applied")];
    for (path, title) in tables {
        if let Some(cases) = tender.loaded.root.at(path) {
            page.gap()?;
            page.band(title)?;
            load_table(page, cases.items(), tender)?;
        }
    }
    page.gap()?;
    page.paragraph(
        "Loads act at the bearing's centre. An oscillation is one movement there and back, opm counts those per \
         minute, and the angle is the sweep from one reversal to the next.",
    )
}

/// The tender's value, or the profile's where that stands in for it.
fn term(key: &Key, tender: &Tender) -> Option<String> {
    let profile = tender.profile.as_ref();
    if key.path == "profile" {
        return profile.map(|profile| profile.values.title.clone());
    }
    let (value, unit) = match tender.fixed(key) {
        Some(stated) if stated.number().is_none() => return tender.loaded.words_at(&key.path),
        Some(stated) => stated.number()?,
        None => profile?.root.get(key.path.strip_prefix("requirements.")?)?.number()?,
    };
    let hours = unit.is_calendar().then(|| format!(" ({})", Kind::Time.base().show(value, 6)));
    Some(unit.show(value, 6) + &hours.unwrap_or_default())
}

fn load_table(page: &mut Page, cases: &[Node], tender: &Tender) -> Result<(), XlsxError> {
    let first = |key: &str| cases.iter().find_map(|case| case.get(key)?.number());
    let columns: Vec<(&str, &str, Kind)> =
        COLUMNS.into_iter().filter_map(|(key, words)| Some((key, words, first(key)?.1.kind))).collect();
    page.text(0, "Load case", &heading())?;
    for (column, (_, words, kind)) in (1..).zip(&columns) {
        // Rotation and oscillation may stand in one column, so each speed has its own unit.
        let unit =
            if *kind == Kind::Speed { String::new() } else { format!(" [{}]", tender.loaded.units.unit(*kind).symbol) };
        page.text(column, &format!("{words}{unit}"), &heading().set_align(FormatAlign::Right))?;
    }
    page.end_lines(3)?;
    for (number, case) in (1..).zip(cases) {
        let name = case.get("name").and_then(Node::text).map_or_else(|| format!("Case {number}"), str::to_owned);
        page.text(0, &name, &ruled())?;
        for (column, (key, _, kind)) in (1..).zip(&columns) {
            match case.get(key).and_then(Node::number) {
                Some((value, written)) if *kind == Kind::Speed => figure(page, column, value, written, true)?,
                Some((value, _)) => figure(page, column, value, tender.loaded.units.unit(*kind), false)?,
                None => page.text(column, "", &ruled())?,
            }
        }
        page.end_lines(lines_of(&name, usize::from(WIDTHS[0])))?;
    }
    Ok(())
}

/// A number that the supplier can calculate with.
fn figure(page: &mut Page, column: u16, value: f64, unit: &Unit, shows_unit: bool) -> Result<(), XlsxError> {
    let number = unit.express(value);
    let decimals = significant(number, 4).split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let pattern = format!("0.{}", "0".repeat(decimals));
    let label = if shows_unit { format!("\" {}\"", unit.symbol) } else { String::new() };
    let format =
        ruled().set_align(FormatAlign::Right).set_num_format(format!("{}{label}", pattern.trim_end_matches('.')));
    page.cells.write_number_with_format(page.row, column, number, &format).map(drop)
}
