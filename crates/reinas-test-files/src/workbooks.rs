//! Small workbooks, written by hand so that they share no code with the readers.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

/// The cells of a sheet, row by row.
pub type Cells = Vec<Vec<String>>;

/// The file format of a workbook.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum WorkbookFormat {
    /// Excel's format.
    Xlsx,
    /// The OpenDocument format.
    Ods,
}

/// A ZIP archive of `files`, each given as its name and its contents.
pub fn zipped(files: &[(String, String)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in files {
        archive
            .start_file(
                name,
                SimpleFileOptions::default().compression_level(Some(1)),
            )
            .unwrap();
        archive.write_all(contents.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// A workbook of `sheets`, each given as its name and its cells in at most 26 columns.
pub fn workbook(format: WorkbookFormat, sheets: &[(&str, Cells)]) -> Vec<u8> {
    match format {
        WorkbookFormat::Xlsx => xlsx_of_cells(sheets),
        WorkbookFormat::Ods => ods_of_cells(sheets),
    }
}

fn ods_of_cells(sheets: &[(&str, Cells)]) -> Vec<u8> {
    let cell = |text: &String| match text.parse::<f64>() {
        Ok(_) if text != "inf" => format!(
            "<table:table-cell office:value-type=\"float\" office:value=\"{text}\"><text:p>###</text:p></table:table-cell>"
        ),
        _ => format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>"),
    };
    let row = |cells: &Vec<String>| {
        format!(
            "<table:table-row>{}<table:table-cell table:number-columns-repeated=\"16000\"/></table:table-row>",
            cells.iter().map(cell).collect::<String>()
        )
    };
    let sheet = |(name, rows): &(&str, Cells)| {
        format!(
            "<table:table table:name=\"{name}\">{}</table:table>",
            rows.iter().map(row).collect::<String>()
        )
    };
    zipped(&[(
        "content.xml".into(),
        format!(
            "<office:document-content>{}</office:document-content>",
            sheets.iter().map(sheet).collect::<String>()
        ),
    )])
}

fn xlsx_of_cells(sheets: &[(&str, Cells)]) -> Vec<u8> {
    let row = |(row, cells): (usize, &Vec<String>)| {
        let cell = |(column, text): (usize, &String)| {
            let place = format!("{}{}", char::from(b'A' + column as u8), row + 1);
            match text.parse::<f64>() {
                _ if text.is_empty() => String::new(),
                Ok(_) if text != "inf" && !text.ends_with('.') => {
                    format!("<c r=\"{place}\"><v>{text}</v></c>")
                }
                _ => format!("<c r=\"{place}\" t=\"inlineStr\"><is><t>{text}</t></is></c>"),
            }
        };
        format!(
            "<row r=\"{}\">{}</row>",
            row + 1,
            cells.iter().enumerate().map(cell).collect::<String>()
        )
    };
    let sheets: Vec<_> = sheets
        .iter()
        .map(|(name, rows)| (*name, rows.iter().enumerate().map(row).collect()))
        .collect();
    xlsx(&sheets)
}

/// An Excel workbook of `sheets`, each given as its name and the XML of its rows.
pub fn xlsx(sheets: &[(&str, String)]) -> Vec<u8> {
    const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let mut files = Vec::new();
    let mut names = String::new();
    let mut targets = String::new();
    for (index, (name, rows)) in sheets.iter().enumerate() {
        names += &format!(
            "<sheet name=\"{name}\" sheetId=\"{}\" r:id=\"r{index}\"/>",
            index + 1
        );
        targets += &format!(
            "<Relationship Id=\"r{index}\" Type=\"{RELATIONS}/worksheet\" Target=\"worksheets/sheet{index}.xml\"/>"
        );
        files.push((
            format!("xl/worksheets/sheet{index}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ));
    }
    let root = format!(
        "<Relationship Id=\"r\" Type=\"{RELATIONS}/officeDocument\" Target=\"xl/workbook.xml\"/>"
    );
    files.push((
        "_rels/.rels".into(),
        format!("<Relationships>{root}</Relationships>"),
    ));
    files.push((
        "xl/workbook.xml".into(),
        format!("<workbook xmlns:r=\"{RELATIONS}\"><sheets>{names}</sheets></workbook>"),
    ));
    files.push((
        "xl/_rels/workbook.xml.rels".into(),
        format!("<Relationships>{targets}</Relationships>"),
    ));
    zipped(&files)
}
