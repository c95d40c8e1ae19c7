//! Puzzles on a sheet, by the values or by the colours of its cells.

use reinas_core::Square;
use reinas_test_files::{WorkbookFormat, source, workbook, zipped};

use crate::support::*;

#[test]
fn a_grid_is_found_on_its_sheet() {
    let text = format!(
        "Monday\n\n{}",
        each_line(&grid(LETTERS, ","), |_, row| format!(",{row}"))
    );
    let cells = Vec::from_iter(
        text.lines()
            .map(|row| row.split(',').map(String::from).collect()),
    );
    for format in [WorkbookFormat::Xlsx, WorkbookFormat::Ods] {
        let note = assert_samples(source(&workbook(format, &[("Week", cells.clone())])), 1);
        assert!(note.contains("the sheet `Week`, cells B3:H9"), "{note}");
    }
}

/// The XML of each row, where `cell` is given a cell's name and the number of its region.
fn rows(tag: &str, cell: impl Fn(String, u8) -> String) -> String {
    each_line(GRID, |row, letters| {
        let named = |(column, letter)| cell(format!("{column}{row}"), letter - b'A');
        let cells: String = ('A'..).zip(letters.bytes()).map(named).collect();
        format!("<{tag}>{cells}</{tag}>")
    })
}

fn zip_of(files: &[(&str, &str)]) -> Vec<u8> {
    zipped(&Vec::from_iter(
        files.iter().map(|&(name, text)| (name.into(), text.into())),
    ))
}

fn coloured_xlsx() -> Vec<u8> {
    let colour = |region| match region {
        ..4 => format!("rgb=\"FF{region}{region}00AA\""),
        _ => format!("theme=\"4\" tint=\"0.{region}\""),
    };
    let fill = |region| {
        let colour = colour(region);
        format!("<fill><patternFill patternType=\"solid\"><fgColor {colour}/></patternFill></fill>")
    };
    let fills: String = (0..7).map(fill).collect();
    let styles: String = (0..7)
        .map(|fill| format!("<xf fillId=\"{fill}\"/>"))
        .collect();
    let cells = rows("row", |name, region| match region {
        0 => format!("<c r=\"{name}\" t=\"inlineStr\"><is><t>Q</t></is></c>"),
        _ => format!("<c r=\"{name}\" s=\"{region}\"/>"),
    });
    let relation = |id, kind, target| {
        let kind =
            format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!("<Relationship Id=\"{id}\" Type=\"{kind}\" Target=\"{target}\"/>")
    };
    let root = relation("r", "officeDocument", "xl/workbook.xml");
    let parts =
        relation("a", "worksheet", "worksheets/a.xml") + &relation("b", "styles", "styles.xml");
    zip_of(&[
        (
            "_rels/.rels",
            &format!("<Relationships>{root}</Relationships>"),
        ),
        (
            "xl/_rels/workbook.xml.rels",
            &format!("<Relationships>{parts}</Relationships>"),
        ),
        (
            "xl/workbook.xml",
            "<workbook><sheets><sheet name=\"a\" r:id=\"a\"/></sheets></workbook>",
        ),
        (
            "xl/styles.xml",
            &format!("<styleSheet><fills>{fills}</fills><cellXfs>{styles}</cellXfs></styleSheet>"),
        ),
        (
            "xl/worksheets/a.xml",
            &format!("<worksheet><sheetData>{cells}</sheetData></worksheet>"),
        ),
    ])
}

fn coloured_ods() -> Vec<u8> {
    let style = |region| {
        let fill = format!("<table-cell-properties background-color=\"#{region}{region}00aa\"/>");
        format!("<style name=\"s{region}\">{fill}</style>")
    };
    let styles: String = (0..7).map(style).collect();
    let columns = "<table-column number-columns-repeated=\"7\" default-cell-style-name=\"s6\"/>";
    let cells = rows("table-row", |_, region| match region {
        0 => "<table-cell style-name=\"s0\"><p>Q</p></table-cell>".into(),
        6 => "<table-cell/>".into(),
        _ => format!("<table-cell style-name=\"s{region}\"/>"),
    });
    let content = format!("<content>{styles}<table name=\"a\">{columns}{cells}</table></content>");
    zip_of(&[("content.xml", &content)])
}

#[test]
fn cells_without_values_are_read_by_their_colours() {
    for file in [coloured_xlsx(), coloured_ods()] {
        assert!(assert_samples(source(&file), 1).contains("by their fill colours"));
        let puzzle = only(&file).puzzle;
        assert_eq!(puzzle.region_name(0), "3300AA");
        assert_eq!(*puzzle.given(), Square::new(0, 2).into());
    }
}
