//! Writes one sheet in each workbook format, with the least that a reader needs.

use std::io::{Cursor, Write};

use quick_xml::escape::escape;

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Blank,
    Text(String),
    Number(f64, Look),
}

/// A number format.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Look {
    Plain,
    Percent,
    InThousands,
    Meganewtons,
    MeganewtonMetres,
}

const LOOKS: [Look; 5] = [Look::Plain, Look::Percent, Look::InThousands, Look::Meganewtons, Look::MeganewtonMetres];
const CODES: [&str; 5] = ["0.0", "0.0%", "#,##0,", "0.00\" MN\"", "0.0\\ \\M\\N\\m"];

pub type Sheet = Vec<Vec<Content>>;

fn cells(sheet: &Sheet) -> impl Iterator<Item = (u32, u16, &Content)> {
    sheet.iter().zip(0..).flat_map(|(cells, row)| cells.iter().zip(0..).map(move |(cell, column)| (row, column, cell)))
}

pub fn archive(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(*name, zip::write::SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub fn xlsx(sheet: &Sheet) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let worksheet = workbook.add_worksheet();
    for (row, column, cell) in cells(sheet) {
        match cell {
            Content::Blank => continue,
            Content::Text(text) => worksheet.write(row, column, text),
            Content::Number(value, look) => {
                let format = rust_xlsxwriter::Format::new().set_num_format(CODES[*look as usize]);
                worksheet.write_number_with_format(row, column, *value, &format)
            }
        }
        .unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

pub fn xls_record(kind: u16, fields: &[&[u8]]) -> Vec<u8> {
    let data = fields.concat();
    [&kind.to_le_bytes()[..], &(data.len() as u16).to_le_bytes(), &data].concat()
}

pub fn compound_file(name: &str, stream: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream(name).unwrap().write_all(stream).unwrap();
    file.into_inner().into_inner()
}

/// With `more` records at the end of the sheet.
pub fn xls_with(sheet: &Sheet, more: &[u8]) -> Vec<u8> {
    let string = |text: &str| [&(text.encode_utf16().count() as u16).to_le_bytes()[..], &[1], &utf16(text)].concat();
    let begin = |kind: u8| xls_record(0x809, &[&[0, 6, kind, 0], &[0; 12]]);
    let mut stream = begin(5);
    for (code, id) in CODES.into_iter().zip(164u16..) {
        stream.extend(xls_record(0x41E, &[&id.to_le_bytes(), &string(code)]));
        stream.extend(xls_record(0xE0, &[&[0, 0], &id.to_le_bytes(), &[0; 16]]));
    }
    let start = stream.len() as u32 + 13 + 4;
    stream.extend(
        [xls_record(0x85, &[&start.to_le_bytes(), &[0, 0, 1, 0], b"A"]), xls_record(0x0A, &[]), begin(16)].concat(),
    );
    for (row, column, cell) in cells(sheet) {
        let place = [(row as u16).to_le_bytes(), column.to_le_bytes()].concat();
        stream.extend(match cell {
            Content::Blank => continue,
            Content::Text(text) => xls_record(0x204, &[&place, &[0, 0], &string(text)]),
            Content::Number(value, look) => xls_record(0x203, &[&place, &[*look as u8, 0], &value.to_le_bytes()]),
        });
    }
    compound_file("Workbook", &[&stream, more, &xls_record(0x0A, &[])].concat())
}

pub fn xlsb_record(kind: usize, fields: &[&[u8]]) -> Vec<u8> {
    let number =
        |value: usize| if value < 128 { vec![value as u8] } else { vec![value as u8 | 0x80, (value >> 7) as u8] };
    let data = fields.concat();
    [number(kind), number(data.len()), data].concat()
}

/// With `more` records after the last row's cells.
pub fn xlsb_with(sheet: &Sheet, more: &[u8]) -> Vec<u8> {
    const OFFICE: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let string = |text: &str| [&(text.encode_utf16().count() as u32).to_le_bytes()[..], &utf16(text)].concat();
    let mark = |kind| xlsb_record(kind, &[]);
    let count = |kind| xlsb_record(kind, &[&(CODES.len() as u32).to_le_bytes()]);
    let ids = || CODES.into_iter().zip(164u16..);
    let formats: Vec<u8> =
        ids().flat_map(|(code, id)| xlsb_record(0x2C, &[&id.to_le_bytes(), &string(code)])).collect();
    let styles: Vec<u8> =
        ids().flat_map(|(_, id)| xlsb_record(0x2F, &[&[0, 0], &id.to_le_bytes(), &[0; 12]])).collect();
    let styles =
        [mark(0x116), count(0x267), formats, mark(0x268), count(0x269), styles, mark(0x26A), mark(0x117)].concat();
    let tab = xlsb_record(0x9C, &[&[0, 0, 0, 0, 1, 0, 0, 0], &string("rId1"), &string("A")]);
    let book = [mark(0x83), mark(0x8F), tab, mark(0x90), mark(0x84)].concat();
    let mut data = [mark(0x81), xlsb_record(0x94, &[&[0; 16]]), mark(0x91)].concat();
    for (row, column, cell) in cells(sheet) {
        if column == 0 {
            data.extend(xlsb_record(0, &[&row.to_le_bytes(), &[0; 13]]));
        }
        let column = u32::from(column).to_le_bytes();
        data.extend(match cell {
            Content::Blank => continue,
            Content::Text(text) => xlsb_record(6, &[&column, &[0; 4], &string(text)]),
            Content::Number(value, look) => xlsb_record(5, &[&column, &[*look as u8, 0, 0, 0], &value.to_le_bytes()]),
        });
    }
    let relations = |targets: &[(&str, &str)]| {
        let relation = |((kind, target), id): (&(&str, &str), u32)| {
            format!(r#"<Relationship Id="rId{id}" Type="{OFFICE}/{kind}" Target="{target}"/>"#)
        };
        let all: String = targets.iter().zip(1..).map(relation).collect();
        format!(
            r#"<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{all}</Relationships>"#
        )
    };
    archive(&[
        ("_rels/.rels", relations(&[("officeDocument", "xl/workbook.bin")]).as_bytes()),
        (
            "xl/_rels/workbook.bin.rels",
            relations(&[("worksheet", "worksheets/sheet1.bin"), ("styles", "styles.bin")]).as_bytes(),
        ),
        ("xl/workbook.bin", &book),
        ("xl/styles.bin", &styles),
        ("xl/worksheets/sheet1.bin", &[&data, more, &mark(0x92), &mark(0x82)].concat()),
    ])
}

/// With `more` XML after the last row.
pub fn ods_with(sheet: &Sheet, more: &str) -> Vec<u8> {
    let style = |look: Look| {
        let (kind, factor, text) = match look {
            Look::Plain => ("number", 1, ""),
            Look::Percent => ("percentage", 1, "%"),
            Look::InThousands => ("number", 1000, ""),
            Look::Meganewtons => ("number", 1, " MN"),
            Look::MeganewtonMetres => ("number", 1, " MNm"),
        };
        format!(
            r#"<number:{kind}-style style:name="N{look:?}"><number:number number:display-factor="{factor}"/>
            <number:text>{text}</number:text></number:{kind}-style>
            <style:style style:name="{look:?}" style:data-style-name="N{look:?}"/>"#
        )
    };
    let cell = |cell: &Content| match cell {
        Content::Blank => "<table:table-cell/>".to_owned(),
        Content::Text(text) => format!("<table:table-cell><text:p>{}</text:p></table:table-cell>", escape(text)),
        Content::Number(value, look) => {
            format!(
                r#"<table:table-cell table:style-name="{look:?}" office:value-type="float" office:value="{value}"/>"#
            )
        }
    };
    let row = |cells: &Vec<Content>| {
        format!("<table:table-row>{}</table:table-row>", String::from_iter(cells.iter().map(cell)))
    };
    let (styles, rows) = (LOOKS.map(style).concat(), String::from_iter(sheet.iter().map(row)));
    let content = format!(
        r#"<office:document-content>{styles}<table:table table:name="A">{rows}{more}</table:table></office:document-content>"#
    );
    archive(&[("content.xml", content.as_bytes())])
}

/// In the format of this extension.
pub fn workbook(sheet: &Sheet, extension: &str) -> Vec<u8> {
    match extension {
        "xls" => xls_with(sheet, &[]),
        "xlsb" => xlsb_with(sheet, &[]),
        "ods" => ods_with(sheet, ""),
        _ => xlsx(sheet),
    }
}

/// From lines of text between commas.
pub fn sheet(text: &str) -> Sheet {
    let cell = |text: &str| match text.parse() {
        Ok(value) => Content::Number(value, Look::Plain),
        Err(_) if text.is_empty() => Content::Blank,
        Err(_) => Content::Text(text.to_owned()),
    };
    text.lines().map(|line| line.split(',').map(cell).collect()).collect()
}
