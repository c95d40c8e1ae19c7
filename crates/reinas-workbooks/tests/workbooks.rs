//! What is hidden and what is flawed, in both formats.

use reinas_test_files::{xlsx, zipped};
use reinas_workbooks::{Flaw, read};

/// Each cell as its text, with `?` if it was never calculated, `^` if it is covered and `~` if it is hidden.
fn marked(file: &[u8]) -> Vec<String> {
    let sheets = read(file, None).unwrap();
    let mark = |flaw| match flaw {
        Some(Flaw::NotCalculated) => "?",
        Some(Flaw::UnderMergedCell) => "^",
        None => "",
    };
    let cells = sheets[0].cells.iter();
    cells
        .map(|cell| {
            format!(
                "{}{}{}",
                cell.text,
                mark(cell.flaw),
                if cell.is_hidden { "~" } else { "" }
            )
        })
        .collect()
}

/// `file` with the first `old` in its part `name` replaced by `new`.
fn edited(file: &[u8], name: &str, old: &str, new: &str) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(file)).unwrap();
    let part = |index| {
        let entry = archive.by_index(index).unwrap();
        let path = entry.name().unwrap().to_string();
        let text = std::io::read_to_string(entry).unwrap();
        let text = if path.ends_with(name) {
            text.replacen(old, new, 1)
        } else {
            text
        };
        (path, text)
    };
    zipped(&(0..4).map(part).collect::<Vec<_>>())
}

#[test]
fn excel_cells_say_whether_they_are_seen() {
    let rows = r#"<row r="1"><c r="A1"><v>1</v></c><c r="B1"><v>2</v></c><c r="C1"><v>3</v></c></row>
        <row r="2" hidden="1"><c r="A2"><v>4</v></c></row><row r="3"><c r="A3"><v>8.1e80</v></c></row>"#;
    let file = xlsx(&[("S", rows.into())]);
    let file = edited(
        &file,
        "sheet0.xml",
        "<sheetData>",
        r#"<cols><col min="3" max="9" hidden="true"/></cols><sheetData>"#,
    );
    let file = edited(
        &file,
        "sheet0.xml",
        "</sheetData>",
        r#"</sheetData><mergeCells><mergeCell ref="A1:B1"/></mergeCells>"#,
    );
    assert_eq!(marked(&file), ["1", "2^", "3~", "4~", "8.1e80"]);
}

#[test]
fn a_zero_is_no_result_only_where_nothing_was_calculated() {
    let sheet = |second: &str| {
        let row = format!(
            r#"<row r="1"><c r="A1"><f>1-1</f><v>0</v></c><c r="B1"><f>1+1</f>{second}</c></row>"#
        );
        xlsx(&[("S", row)])
    };
    let uncalculated = |file: &[u8]| {
        edited(
            file,
            "workbook.xml",
            "</sheets>",
            r#"</sheets><calcPr fullCalcOnLoad="1"/>"#,
        )
    };
    assert_eq!(marked(&sheet("<v/>")), ["0", "?"]);
    assert_eq!(marked(&uncalculated(&sheet("<v>0</v>"))), ["0?", "0?"]);
    assert_eq!(marked(&uncalculated(&sheet("<v>2</v>"))), ["0", "2"]);
}

#[test]
fn opendocument_cells_say_whether_they_are_seen() {
    let content = r#"<doc><style name="off"><table-properties display="false"/></style>
        <table name="S"><table-column number-columns-repeated="2"/><table-column visibility="collapse"/>
        <table-row><table-cell value="1"/><covered-table-cell value="2"/><table-cell value="3"/></table-row>
        <table-row visibility="filter"><table-cell value="4"/></table-row>
        <table-row><table-cell formula="of:=1+1"/><table-cell formula="of:=&quot;&quot;"><p/></table-cell></table-row>
        </table><table name="old" style-name="off"/></doc>"#;
    let file = zipped(&[("content.xml".into(), content.into())]);
    assert_eq!(marked(&file), ["1", "2^", "3~", "4~", "?"]);
    let hidden: Vec<_> = read(&file, None)
        .unwrap()
        .iter()
        .map(|sheet| sheet.is_hidden)
        .collect();
    assert_eq!(hidden, [false, true]);
}
