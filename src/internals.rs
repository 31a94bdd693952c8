//! Entry points for the benchmarks and the fuzzers. None of this is public interface.

use std::hint::black_box;
use std::io::{Cursor, Write};
use std::path::Path;
use std::sync::Arc;

use crate::engine::{Checker, Settings, Templates};
use crate::facts::{DEFAULT_CURVE_LIFE, Sheet};
use crate::input::Memory;
use crate::jobs::query::{LetterFormat, query};
use crate::mechanics::Loads;
use crate::mechanics::curve::{Criterion, curve};
use crate::mechanics::distribution::{ContactRating, Ring};
use crate::mechanics::examples::{STEEL, TWO_ROWS};
use crate::mechanics::rating::BallBasis;
use crate::output::{self, Human, Json, Reporter, Terminal};
use crate::series::{LoadSet, Options, Role};
use crate::spec::Document;
use crate::units::{Force, Kind, Length, Moment, Notation, Worst, read_quantity};

/// Li and Wang's bearing of 2 × 128 balls.
fn two_rows(clearance: f64) -> Ring {
    Ring::new(TWO_ROWS, STEEL, Length(clearance), Length(69.0))
}

/// One solve from a cold start, with this axial clearance in mm. It gives the greatest ball load.
pub fn one_solve(clearance: f64) -> impl Fn() -> f64 {
    let (ring, loads) =
        (two_rows(clearance), Loads { radial: Force(200e3), axial: Force(1100e3), moment: Moment(1800e3) });
    move || ring.solve(black_box(loads)).expect("it converges").peak().load.0
}

/// The dynamic curve for 30,000 revolutions. It gives the number of points.
pub fn dynamic_curve(points: u32) -> impl Fn() -> usize {
    let rating = ContactRating::new(&TWO_ROWS, BallBasis { least_conformity: 0.535, scale: 1.0 });
    let (ring, criterion) = (two_rows(-0.01), Criterion::Dynamic(rating, DEFAULT_CURVE_LIFE));
    move || {
        black_box(curve(&|loads| criterion.usage(black_box(&ring), loads), ring.radius, points))
            .expect("it converges")
            .len()
    }
}

/// Whatever is accepted must be finite, of the kind that was asked for, and the same when printed and read again.
pub fn fuzz_quantity(text: &str) {
    for kind in Kind::all() {
        for worst in [Worst::Neither, Worst::Low, Worst::Largest] {
            let Ok(reading) = read_quantity(text, kind, worst, Notation::default()) else { continue };
            assert!(reading.value.is_finite() && reading.unit.kind == kind);
            let printed = kind.base().after(format!("{:e}", reading.value));
            assert_eq!(
                read_quantity(&printed, kind, worst, Notation::default()).map(|again| again.value),
                Ok(reading.value)
            );
        }
    }
}

thread_local! {
    static CHECKER: std::cell::RefCell<Checker> = Checker::new(&Settings::new(Arc::new(Memory::default()), jiff::civil::Date::MIN)).expect("the built-in rules load").into();
}

/// Checks `spec.yaml` among `files`, and formats the result.
fn check(files: Vec<(&'static str, Vec<u8>)>) {
    CHECKER.with_borrow_mut(|checker| {
        checker.files = Arc::new(files.into_iter().collect::<Memory>());
        let assessment = checker.check_file(Path::new("spec.yaml"), Sheet::default());
        assert!(!Human(Terminal::default()).spec(&assessment).contains('\u{1b}'));
        assert!(serde_json::from_str::<serde_json::Value>(&Json::default().spec(&assessment)).is_ok());
    });
}

/// Judging takes many times as long as reading, so one input in 16 is judged, and the others are only read.
fn is_to_be_judged(bytes: &[u8]) -> bool {
    bytes.iter().fold(0, |sum: u8, byte| sum.wrapping_add(*byte)) % 16 == 0
}

fn read(file: &str, tender: Option<&str>, files: Vec<(&'static str, Vec<u8>)>) {
    let files: Memory = files.into_iter().collect();
    let document = Document::read(Path::new(file), &files);
    CHECKER.with_borrow(|checker| drop(black_box(checker.reader.load(document, tender.map(Path::new), &files))));
}

pub fn fuzz_spec(bytes: &[u8]) {
    check(vec![("spec.yaml", bytes.to_vec())]);
}

/// Checksums would stop a fuzzer at a zip archive. So text with lines like `--part content.xml` is packed into one.
fn workbook_of(bytes: &[u8]) -> std::io::Result<Option<Vec<u8>>> {
    const MARK: &[u8] = b"\n--part ";
    if !bytes.starts_with(MARK) {
        return Ok((bytes.starts_with(b"PK") || bytes.starts_with(b"\xD0\xCF")).then(|| bytes.to_vec()));
    }
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored = zip::write::SimpleFileOptions::DEFAULT.compression_method(zip::CompressionMethod::Stored);
    let mut lines = bytes[1..].split_inclusive(|byte| *byte == b'\n').peekable();
    while let Some(line) = lines.next() {
        archive.start_file(String::from_utf8_lossy(&line[MARK.len() - 1..]).trim(), stored)?;
        let mut content =
            std::iter::from_fn(|| lines.next_if(|line| !line.starts_with(&MARK[1..]))).collect::<Vec<_>>().concat();
        content.pop_if(|byte| *byte == b'\n');
        archive.write_all(&content)?;
    }
    Ok(Some(archive.finish()?.into_inner()))
}

/// A workbook, or lines with tabs between their cells.
pub fn fuzz_form(bytes: &[u8]) {
    let of_lines = || {
        let cell = |text| format!("<table-cell><p>{}</p></table-cell>", quick_xml::escape::escape(text));
        let text = String::from_utf8_lossy(bytes);
        let row = |line| format!("<table-row>{}</table-row>", str::split(line, '\t').map(cell).collect::<String>());
        let rows: String = text.lines().map(row).collect();
        workbook_of(format!("\n--part content.xml\n<table name='A'>{rows}</table>").as_bytes()).ok()?
    };
    let Some(workbook) = workbook_of(bytes).ok().and_then(|workbook| workbook.or_else(of_lines)) else { return };
    let files = vec![
        ("offer.xlsx", workbook),
        ("template.yaml", include_str!("../specs/tender/template.yaml").into()),
        ("loads.csv", include_str!("../specs/tender/loads.csv").into()),
    ];
    if !is_to_be_judged(bytes) {
        return read("offer.xlsx", Some("template.yaml"), files);
    }
    CHECKER.with_borrow_mut(|checker| {
        checker.files = Arc::new(files.into_iter().collect::<Memory>());
        checker.templates = Templates::search(checker.files.clone());
        if let Ok(query) = query(checker, Path::new("offer.xlsx")) {
            assert!(!query.written_as(LetterFormat::Html).contains("<script"));
            assert!(!query.written_as(LetterFormat::Text).contains('\u{1b}'));
        }
    });
}

/// A workbook, or a text file. Its length decides whether it is a duty cycle or limit loads.
pub fn fuzz_table(bytes: &[u8]) {
    let Ok(workbook) = workbook_of(bytes) else { return };
    // A workbook's format is told by its content.
    let name = if workbook.is_some() { "loads.xlsx" } else { "loads.csv" };
    let list = ["duty_cycle", "limit"][bytes.len() % 2];
    let spec = format!(
        "slewcheck: 1\napplication: yaw\nbearing: {{type: cross-roller, pitch_diameter: 2 m}}\nloads:\n  {list}: {{file: {name}}}\n"
    );
    let files = vec![("spec.yaml", spec.into_bytes()), (name, workbook.unwrap_or_else(|| bytes.to_vec()))];
    if is_to_be_judged(bytes) { check(files) } else { read("spec.yaml", None, files) }
}

/// The first byte picks the format. In those of several files, form feeds part the files.
pub fn fuzz_series(bytes: &[u8]) {
    let (names, content): (&[&str], _) = match bytes {
        [b'B', rest @ ..] => (&["run.%41", "run.%08", "run.$08", "run.$41"], rest),
        [b'H', rest @ ..] => (&["run.sel", "run.dat"], rest),
        [b'R', rest @ ..] => (&["runs.csv", "a.out", "b.out"], rest),
        _ => (&["run.out"], bytes),
    };
    let files: Memory = names.iter().zip(content.splitn(names.len(), |byte| *byte == b'\x0c')).collect();
    let runs = (names[0] == "runs.csv").then(|| names[0].into());
    let options = Options { runs, constants: vec![(Role::Fz, 1e5)], ..Options::default() };
    let paths = if options.runs.is_some() { Vec::new() } else { vec![names[0].into()] };
    let Ok(set) = LoadSet::find(&files, &paths, options.runs.as_deref()) else { return };
    let Ok(cycle) = crate::jobs::duty::duty(&files, &set, &options, &|| {}) else { return };
    let loads = cycle.cases.iter().map(|case| case.reduced.loads).chain(cycle.limits.iter().map(|case| case.loads));
    assert!(loads.flat_map(|loads| [loads.radial.0, loads.axial.0, loads.moment.0]).all(f64::is_finite));
    assert!(cycle.cases.iter().all(|case| case.reduced.speed.per_minute.is_finite() && case.time.0 >= 0.0));
    assert!(cycle.cases.iter().map(|case| case.time.0).sum::<f64>() <= 1.01);
    black_box(output::duty::as_yaml(&cycle, &options));
}

pub fn fuzz_report(bytes: &[u8]) {
    let _ = crate::jobs::verify::verify(bytes);
}
