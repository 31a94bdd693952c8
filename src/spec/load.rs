//! Reads a spec with everything it refers to.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use super::conform::Blanks;
use super::format::{read_text, typed};
use super::load_case::{combine_components, drop_signs};
use super::{Assumption, Format, Log, Shape, Spec, columns, extends, read_document, table, validate};
use crate::input::limits::EXTENDS_DEPTH;
use crate::input::{
    Data, Files, Grid, Node, Problem, Source, Sources, Span, extension, is_yaml, read_delimited, read_workbook,
};
use crate::units::{Kind, UnitChoice, shortened};

pub static SPEC_FORMAT: LazyLock<Format> = LazyLock::new(Format::of::<Spec>);

/// A valid spec.
#[derive(Debug)]
pub struct Loaded {
    pub spec: Spec,
    /// The same values with their places, for rules and findings.
    pub root: Node,
    /// The same with each range at its other end, if there are ranges. A company may limit either end.
    pub far_root: Option<Node>,
    pub assumptions: Vec<Assumption>,
    /// The units that its author uses.
    pub units: UnitChoice,
}

/// A file that has been parsed as far as it goes.
pub struct Document {
    pub path: PathBuf,
    pub root: Option<Node>,
    pub sources: Sources,
    pub log: Log,
}

impl Document {
    pub fn read(path: &Path, files: &dyn Files) -> Self {
        let (mut sources, mut log) = (Sources::default(), Log::default());
        let root = read_document(path, None, files, &mut sources, &mut log);
        Document { path: path.to_owned(), root, sources, log }
    }

    pub fn unreadable(path: &Path, reason: &str) -> Self {
        let (mut sources, mut log) = (Sources::default(), Log::default());
        log.refuse(
            sources.add(path, String::new()).whole(),
            format!("cannot read {}: {reason}", Source::name_of(path)),
        );
        Document { path: path.to_owned(), root: None, sources, log }
    }

    pub fn parse(path: &Path, text: String) -> Self {
        let (mut sources, mut log) = (Sources::default(), Log::default());
        let root = super::parse_document(path, text, &mut sources, &mut log);
        Document { path: path.to_owned(), root, sources, log }
    }
}

/// Reads specs whose `custom` section has the fields that rule packs declare.
pub struct SpecReader {
    pub shape: Shape,
}

impl SpecReader {
    pub fn new(custom: Shape) -> Self {
        let mut fields = SPEC_FORMAT.shape.fields().to_vec();
        if let Some(field) = fields.iter_mut().find(|field| field.name == "custom") {
            field.shape = custom;
        }
        SpecReader { shape: Shape::Record(fields) }
    }

    /// The spec, or all that is wrong with it, and the files that either points into.
    pub fn load(&self, document: Document, files: &dyn Files) -> (Sources, Result<Loaded, Vec<Problem>>) {
        let Document { path, root, sources, log } = document;
        let mut reading = Reading { shape: &self.shape, files, sources, log, chain: Vec::new() };
        let root = root.and_then(|root| reading.file(root, &path));
        let Reading { sources, mut log, .. } = reading;
        root.iter().for_each(|root| validate::validate(root, &self.shape, &mut log));
        let spec = root.as_ref().filter(|_| log.problems.is_empty()).and_then(|root| typed::<Spec>(root, &mut log));
        if let (Some(spec), Some(mut root)) = (spec, root) {
            validate::validate_bolts(&spec, &root, &mut log);
            if log.problems.is_empty() {
                drop_signs(&mut root);
                let far_root = (!log.far_ends.is_empty()).then(|| at_far_ends(&root, &log.far_ends));
                return (
                    sources,
                    Ok(Loaded { spec, units: units_of(&root), root, far_root, assumptions: log.assumptions }),
                );
            }
        }
        (sources, Err(log.into_problems()))
    }
}

/// Loads keep their larger end, and the cells of a table's row share one place anyway.
fn at_far_ends(node: &Node, far_ends: &HashMap<Span, f64>) -> Node {
    let mut far = node.clone();
    if let (Data::Number(value, _), Some(end)) = (&mut far.data, far_ends.get(&node.span)) {
        *value = *end;
    }
    far.items_mut().iter_mut().for_each(|item| *item = at_far_ends(item, far_ends));
    for entry in far.entries_mut().into_iter().flatten().filter(|entry| &*entry.key != "loads") {
        entry.value = at_far_ends(&entry.value, far_ends);
    }
    far
}

/// The first unit of each kind in the spec, and for other kinds those customary beside them.
fn units_of(root: &Node) -> UnitChoice {
    let mut written = [None; Kind::COUNT];
    // A pitch diameter in metres is no guide to the unit of small lengths.
    let sections = ["bearing.element_diameter", "heat_treatment", "loads", "bearing", "method", "claims"];
    for section in sections.into_iter().filter_map(|path| root.at(path)) {
        section.each_leaf(&mut |leaf| {
            if let Some((_, unit)) = leaf.number() {
                written[unit.kind as usize].get_or_insert(unit);
            }
        });
    }
    let leading = written[Kind::Force as usize].or(written[Kind::Length as usize]);
    let mut choice = UnitChoice::customary(leading.is_some_and(|unit| unit.is_imperial()));
    // Lives read best in hours and shares in percent, whatever was written.
    written
        .into_iter()
        .flatten()
        .filter(|unit| !matches!(unit.kind, Kind::Time | Kind::Share))
        .for_each(|unit| choice.prefer(unit));
    choice
}

struct Reading<'a> {
    shape: &'a Shape,
    files: &'a dyn Files,
    sources: Sources,
    log: Log,
    /// The files that extend the one being read.
    chain: Vec<PathBuf>,
}

impl Reading<'_> {
    /// One file joined with those it extends. `None` if a part is lost, so that nothing is reported missing for it.
    fn file(&mut self, mut root: Node, path: &Path) -> Option<Node> {
        if let Some(newer) =
            root.get("slewcheck").filter(|format| format.text().and_then(|text| text.parse::<u32>().ok()) > Some(1))
        {
            self.log.refuse(
                newer.span,
                "this spec is in a later format than this slewcheck reads, which is 1: upgrade slewcheck",
            );
            return None;
        }
        SPEC_FORMAT.check(&mut root, self.shape, Blanks::AreLeftOut, &mut self.log);
        for key in ["duty_cycle", "limit"] {
            let Some(cases) = root.get_mut("loads").and_then(|loads| loads.get_mut(key)) else { continue };
            if matches!(cases.data, Data::Map(_)) {
                cases.data = self.table(cases, path, key == "duty_cycle").unwrap_or(Data::Refused);
            }
            cases.items_mut().iter_mut().for_each(|case| combine_components(case, &mut self.log));
        }
        if let Some(reference) = root.get("extends") {
            let base = self.base(reference, path)?;
            extends::inherit(&mut root, base, &self.sources, &mut self.log.problems);
        }
        (matches!(root.data, Data::Map(_)) && !self.log.is_full()).then_some(root)
    }

    fn resolve(
        &mut self,
        reference: &Node,
        from: &Path,
        is_expected: fn(&Path) -> bool,
        expected: &str,
    ) -> Option<PathBuf> {
        let text = reference.text()?;
        let is_remote = text.contains("://") || text.replace('\\', "/").starts_with("//");
        if is_remote || !is_expected(Path::new(text)) {
            self.log.refuse(reference.span, format!("`{}` is not a local {expected} file", shortened(text)));
            return None;
        }
        Some(self.files.resolve(from, text))
    }

    fn base(&mut self, reference: &Node, from: &Path) -> Option<Node> {
        let path = self.resolve(reference, from, is_yaml, ".yaml, .yml or .json")?;
        self.chain.push(from.to_owned());
        let identity = self.files.identity(&path);
        if let Some(start) = self.chain.iter().position(|earlier| self.files.identity(earlier) == identity) {
            let circle: Vec<String> =
                self.chain[start..].iter().chain([&path]).map(|path| Source::name_of(path)).collect();
            self.log.refuse(reference.span, format!("`extends` runs in a cycle: {}", circle.join(" → ")));
            return None;
        }
        if self.chain.len() > EXTENDS_DEPTH {
            self.log.refuse(reference.span, format!("`extends` goes deeper than the limit of {EXTENDS_DEPTH} files"));
            return None;
        }
        let text = read_text(&path, Some(reference.span), self.files, &mut self.sources, &mut self.log)?;
        // Nothing of a file that is not a spec is quoted: an offer could name any file on the buyer's machine.
        if !super::may_be_spec(&text) {
            self.log.refuse(
                reference.span,
                format!("{} is not a spec: it has no line `slewcheck: 1`", Source::name_of(&path)),
            );
            return None;
        }
        let root = super::parse_document(&path, text, &mut self.sources, &mut self.log)?;
        self.file(root, &path)
    }

    fn table(&mut self, reference: &Node, from: &Path, is_duty: bool) -> Option<Data> {
        let is_table = |path: &Path| matches!(extension(path).as_str(), "csv" | "tsv" | "txt" | "xlsx" | "xlsm");
        let (file, sheet) = (reference.get("file")?, reference.get("sheet"));
        let path = self.resolve(file, from, is_table, ".csv, .tsv or .xlsx")?;
        let grid = if extension(&path).starts_with("xls") {
            self.workbook(&path, file.span, sheet)?
        } else {
            self.delimited(&path, file.span, sheet)?
        };
        let case = self.shape.member("loads")?.member("limit")?.item()?;
        Some(table::read_cases(&grid, file.span, case, is_duty, &mut self.log))
    }

    fn workbook(&mut self, path: &Path, reference: Span, sheet: Option<&Node>) -> Option<Grid> {
        let read = |bytes: Vec<u8>| {
            read_workbook(&bytes, sheet.and_then(Node::text), columns::header_score, path, &mut self.sources)
        };
        let refuse = |reason| self.log.refuse(reference, format!("cannot read {}: {reason}", Source::name_of(path)));
        let grid = self.files.read(path).and_then(read).map_err(refuse).ok()?;
        if let Some(sheet) = &grid.chosen_sheet {
            self.log
                .assume(reference, format!("the sheet `{sheet}` is read, as the only visible one with a load table"));
        }
        Some(grid)
    }

    fn delimited(&mut self, path: &Path, reference: Span, sheet: Option<&Node>) -> Option<Grid> {
        if let Some(sheet) = sheet {
            self.log.refuse(sheet.span, "only an xlsx workbook has sheets");
        }
        let text = read_text(path, Some(reference), self.files, &mut self.sources, &mut self.log)?;
        let file = self.sources.add(path, text);
        read_delimited(&self.sources.get(file).text, file, columns::header_score)
            .map_err(|problem| self.log.problems.push(problem))
            .ok()
    }
}
