//! Reads the tables that a spec refers to.

use std::path::Path;

use super::load_case::combine_components;
use super::named_file::local_file;
use super::plain_table::{ELEMENT_LOADS, LOAD_CURVE, Layout, read_items};
use super::sides::shape_at;
use super::table::{Reference, header_score, read_cases};
use crate::document::{Log, Shape, read_text};
use crate::input::{
    Data, Files, Grid, HeaderTest, Node, Source, Sources, Span, extension, is_workbook, read_delimited, read_workbook,
};
use crate::units::{listed, shortened};

/// The tables of the spec in the file `from`.
pub(super) struct TableFiles<'a> {
    pub from: &'a Path,
    pub files: &'a dyn Files,
    pub sources: &'a mut Sources,
    pub log: &'a mut Log,
}

impl TableFiles<'_> {
    /// Puts each table's cases in the place of its reference. `shape` is that of a spec.
    pub fn read_into(&mut self, root: &mut Node, shape: &Shape) {
        let plain = [
            ("claims.element_loads", ELEMENT_LOADS),
            ("claims.load_curve", LOAD_CURVE),
            ("claims.bolt_curve", LOAD_CURVE),
        ];
        for (path, layout) in plain {
            if let Some(claimed) = root.at_mut(path).filter(|it| matches!(it.data, Data::Map(_))) {
                claimed.data = self.items(claimed, &layout, shape_at(shape, path)).unwrap_or(Data::Refused);
            }
        }
        for key in ["duty_cycle", "limit"] {
            let Some(cases) = root.get_mut("loads").and_then(|loads| loads.get_mut(key)) else { continue };
            if matches!(cases.data, Data::Map(_)) {
                cases.data = self.cases(cases, shape, key == "duty_cycle").unwrap_or(Data::Refused);
            } else {
                cases.items_mut().iter_mut().for_each(|case| combine_components(case, self.log));
            }
        }
    }

    fn items(&mut self, reference: &Node, layout: &Layout, list: Option<&Shape>) -> Option<Data> {
        let item = list?.item()?;
        let grid = self.grid(reference, layout.header_test)?;
        Some(read_items(&grid, layout, reference.place("file"), item, self.sources, self.log))
    }

    fn cases(&mut self, reference: &Node, shape: &Shape, is_duty: bool) -> Option<Data> {
        let grid = self.grid(reference, header_score)?;
        let case = shape.member("loads")?.member("limit")?.item()?;
        Some(read_cases(&grid, Reference::new(reference, is_duty, self.log), case, self.sources, self.log))
    }

    /// The cells of the table that `reference` names with its `file` and `sheet`.
    pub fn grid(&mut self, reference: &Node, is_header: HeaderTest) -> Option<Grid> {
        let is_table = |path: &Path| is_workbook(path) || matches!(extension(path).as_str(), "csv" | "tsv" | "txt");
        let (file, sheet) = (reference.get("file")?, reference.get("sheet"));
        let path =
            local_file(file, self.from, is_table, ".csv, .tsv, .xlsx, .xls, .xlsb or .ods", self.files, self.log)?;
        if is_workbook(&path) {
            self.workbook(&path, file.span, sheet, is_header)
        } else {
            self.delimited(&path, file.span, sheet, is_header)
        }
    }

    fn workbook(&mut self, path: &Path, reference: Span, sheet: Option<&Node>, is_header: HeaderTest) -> Option<Grid> {
        let read =
            |bytes: Vec<u8>| Ok(read_workbook(&bytes, sheet.and_then(Node::text), is_header, path, self.sources)?);
        let refuse = |reason| self.log.refuse(reference, format!("cannot read {}: {reason}", Source::name_of(path)));
        let grid = self.files.read(path).and_then(read).map_err(refuse).ok()?;
        if let Some(text) = other_sheets(&grid) {
            self.log.assume(reference, text);
        }
        Some(grid)
    }

    fn delimited(&mut self, path: &Path, reference: Span, sheet: Option<&Node>, is_header: HeaderTest) -> Option<Grid> {
        if let Some(sheet) = sheet {
            self.log.refuse(sheet.span, "only a workbook has sheets");
        }
        let text = read_text(path, Some(reference), self.files, self.sources, self.log)?;
        let file = self.sources.add(path, text);
        read_delimited(&self.sources.get(file).text, file, is_header)
            .map_err(|problem| self.log.problems.push(problem))
            .ok()
    }
}

/// What is assumed of a workbook with several sheets.
pub(super) fn other_sheets(grid: &Grid) -> Option<String> {
    const NAMED: usize = 20;
    let (own, others) = grid.sheet_names.split_first().filter(|(_, others)| !others.is_empty())?;
    let more = (others.len() > NAMED).then(|| format!("{} more", others.len() - NAMED));
    let others = others.iter().take(NAMED).map(|name| format!("`{}`", shortened(name))).chain(more);
    Some(format!("the sheet `{}` is read, and not {}", shortened(own), listed(others, "or")))
}
