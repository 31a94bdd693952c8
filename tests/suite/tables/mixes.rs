//! One table, written in any mix of layout, format, language and encoding, gives the same cases.

use encoding_rs::{Encoding, GBK, UTF_8, UTF_16LE, WINDOWS_1252};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;

use super::spec_with_table;
use super::writers::{Content, Look, Sheet, workbook};
use crate::support::*;

const KEYS: [&str; 5] = ["time", "speed", "radial", "axial", "moment"];
const LANGUAGES: [[&str; 6]; 6] = [
    ["name", "time", "speed", "radial", "axial", "moment"],
    ["LC", "t", "n", "Fr", "Fa", "M"],
    ["DLC", "Duration", "Speed", "FxyB", "FzB", "MxyB"],
    ["Lastfall", "Zeitanteil", "Drehzahl", "Radialkraft", "Axialkraft", "Kippmoment"],
    ["工况", "时间比例", "转速", "径向力", "轴向力", "倾覆力矩"],
    ["Cas", "Durée t", "Vitesse n", "Effort radial Fr", "Effort axial Fa", "Moment de basculement M"],
];

/// Where the units stand.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Units {
    Brackets,
    WideBrackets,
    OwnRow,
    Cells,
    Formats,
}

#[derive(Clone, Debug)]
struct Mix {
    /// Hours, tenths of rpm, and loads in N and N·m.
    cases: Vec<[u32; 5]>,
    language: usize,
    order: Vec<usize>,
    units: Units,
    is_in_hours: bool,
    is_sideways: bool,
    has_title_and_footer: bool,
    extension: &'static str,
    delimiter: char,
    has_decimal_commas: bool,
    groups_digits: bool,
    encoding: &'static Encoding,
}

fn mixes() -> impl Strategy<Value = Mix> {
    let load = || (1..5000u32, select(vec![1, 100, 1000])).prop_map(|(digits, scale)| digits * scale);
    let case = (1..900u32, 1..40u32, load(), load(), load()).prop_map(<[u32; 5]>::from);
    let table = (prop::collection::vec(case, 1..5), 0..LANGUAGES.len(), Just(Vec::from_iter(0..6)).prop_shuffle());
    let units = select(vec![Units::Brackets, Units::WideBrackets, Units::OwnRow, Units::Cells, Units::Formats]);
    let extension = select(vec!["csv", "csv", "csv", "xlsx", "xls", "xlsb", "ods"]);
    let text = (select(vec![',', ';', '\t']), select(vec![UTF_8, UTF_16LE, WINDOWS_1252, GBK]));
    (table, units, any::<[bool; 5]>(), extension, text).prop_map(|(table, units, flags, extension, text)| Mix {
        cases: table.0,
        language: table.1,
        order: table.2,
        units: if extension == "csv" && units == Units::Formats { Units::Brackets } else { units },
        is_in_hours: flags[0],
        is_sideways: flags[1],
        has_title_and_footer: flags[2],
        has_decimal_commas: flags[3],
        groups_digits: flags[4],
        extension,
        delimiter: text.0,
        encoding: text.1,
    })
}

impl Mix {
    /// In base units.
    fn value(&self, case: usize, key: usize) -> f64 {
        let value = f64::from(self.cases[case][key]);
        match key {
            0 => value / f64::from(self.cases.iter().map(|case| case[0]).sum::<u32>()),
            1 => value / 10.0,
            _ => value,
        }
    }

    fn unit(&self, key: usize) -> &'static str {
        [if self.is_in_hours { "h" } else { "%" }, "1/min", "kN", "kN", "kN·m"][key]
    }

    fn numeral(&self, value: f64) -> String {
        let mut text = value.to_string();
        let whole = text.find('.').unwrap_or(text.len());
        text = text.replace('.', if self.has_decimal_commas { "," } else { "." });
        if self.groups_digits && whole > 3 {
            text.insert(whole - 3, if self.has_decimal_commas { '.' } else { ',' });
        }
        text
    }

    fn cell(&self, case: usize, key: usize) -> Content {
        let value = self.value(case, key);
        let shown = match key {
            0 if self.is_in_hours => f64::from(self.cases[case][0]),
            0 => value * 100.0,
            1 => value,
            _ => value / 1000.0,
        };
        match (self.units, key) {
            (Units::Cells, _) => Content::Text(format!("{} {}", self.numeral(shown), self.unit(key))),
            (Units::Formats, 0) if !self.is_in_hours => Content::Number(value, Look::Percent),
            (Units::Formats, 2) => Content::Number(value, Look::InThousands),
            (Units::Formats, 3) => Content::Number(value / 1e6, Look::Meganewtons),
            (Units::Formats, 4) => Content::Number(value / 1e6, Look::MeganewtonMetres),
            _ => Content::Number(shown, Look::Plain),
        }
    }

    /// The name, or one of `KEYS`, from its heading down.
    fn column(&self, index: usize) -> Vec<Content> {
        let (name, key) = (LANGUAGES[self.language][index], index.checked_sub(1));
        let mut cells = match (self.units, key.map(|key| self.unit(key))) {
            (Units::OwnRow, unit) => {
                vec![Content::Text(name.into()), unit.map_or(Content::Blank, |it| Content::Text(it.into()))]
            }
            (Units::Cells, _) | (_, None) => vec![Content::Text(name.into())],
            (Units::WideBrackets, Some(unit)) => vec![Content::Text(format!("{name}（{unit}）"))],
            (_, Some(unit)) => vec![Content::Text(format!("{name} [{unit}]"))],
        };
        let cell = |case| key.map_or(Content::Text(format!("1.{case}a")), |key| self.cell(case, key));
        cells.extend((0..self.cases.len()).map(cell));
        cells
    }

    fn sheet(&self) -> Sheet {
        let columns: Sheet = self.order.iter().map(|index| self.column(*index)).collect();
        let rows = (0..columns[0].len()).map(|row| columns.iter().map(|column| column[row].clone()).collect());
        let mut sheet = if self.is_sideways { columns.clone() } else { rows.collect() };
        if self.has_title_and_footer {
            sheet.insert(0, vec![Content::Text("Project".into()), Content::Text("North Sea 2".into())]);
            sheet.extend([vec![Content::Blank], vec![Content::Text("Valid for all 3 turbine types".into())]]);
        }
        sheet
    }

    fn bytes(&self) -> Vec<u8> {
        if self.extension != "csv" {
            return workbook(&self.sheet(), self.extension);
        }
        let cell = |cell: &Content| {
            let text = match cell {
                Content::Blank => String::new(),
                Content::Text(text) => text.clone(),
                Content::Number(value, _) => self.numeral(*value),
            };
            if text.contains(self.delimiter) { format!("\"{text}\"") } else { text }
        };
        let line =
            |cells: &Vec<Content>| Vec::from_iter(cells.iter().map(cell)).join(&self.delimiter.to_string()) + "\r\n";
        let text = String::from_iter(self.sheet().iter().map(line));
        match self.encoding.encode(&text) {
            _ if self.encoding == UTF_16LE => {
                format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
            }
            (bytes, _, false) => bytes.into_owned(),
            _ => text.clone().into_bytes(),
        }
    }
}

#[test]
fn any_mix_gives_the_same_cases_or_says_why_not() {
    const TRIES: u32 = 600;
    let read = std::cell::Cell::new(0);
    let outcome = TestRunner::new(seeded(TRIES)).run(&mixes(), |mix| {
        let name = format!("loads.{}", mix.extension);
        let folder = Folder::with("spec.yaml", spec_with_table(&format!("{{file: {name}}}"))).and(&name, mix.bytes());
        let spec = folder.assess("spec.yaml");
        if spec["verdict"] == "invalid" {
            let is_unclear = spec["problems"].to_string().contains("write the one you mean");
            // A letter alone names a column only with its unit.
            prop_assert!(is_unclear || mix.language == 5 && mix.units == Units::Cells, "{}", spec["problems"]);
            return Ok(());
        }
        read.set(read.get() + 1);
        prop_assert_eq!(spec["facts"]["duty"].as_array().unwrap().len(), mix.cases.len());
        for case in 0..mix.cases.len() {
            for (index, key) in KEYS.into_iter().enumerate() {
                let (found, wanted) = (fact(&spec, &format!("duty.{case}.{key}")), mix.value(case, index));
                prop_assert!((found - wanted).abs() <= 1e-9 * wanted, "{key}: {found} is not {wanted}");
            }
        }
        Ok(())
    });
    outcome.unwrap();
    assert!(read.get() > TRIES * 8 / 10, "only {} were read", read.get());
}
