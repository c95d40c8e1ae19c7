//! The sheets of Excel and OpenDocument workbooks.

use reinas_tables::read_squares;
use reinas_test_files::{Cells, WorkbookFormat, source, workbook, zipped};

use crate::cause;

#[test]
fn a_workbook_cannot_swell() {
    let bomb = zipped(&[("xl/strings.xml".into(), " ".repeat(65 << 20))]);
    assert!(cause(&bomb).contains("unpacks to more than the limit"));

    let cell = "<table:table-cell office:value=\"1\" table:number-columns-repeated=\"16000\"/>";
    let rows = format!(
        "<table:table><table:table-row table:number-rows-repeated=\"1000000\">{cell}</table:table-row></table:table>"
    );
    assert!(cause(&zipped(&[("content.xml".into(), rows)])).contains("larger than the limit"));
}

#[test]
fn a_sheet_is_a_table() {
    let cells: Cells = ["aabb", "a1bb", "ccdd", "ccd2"]
        .map(|row| row.chars().map(String::from).collect())
        .into();
    for format in [WorkbookFormat::Xlsx, WorkbookFormat::Ods] {
        let bytes = workbook(format, &[("Regions", cells.clone())]);
        let mut source = source(&bytes);
        assert_eq!(read_squares(&mut source).unwrap()[0].cells, cells.concat());
        assert_eq!(
            source.take_notes(),
            ["input: read 1 table from the sheet `Regions`, cells A1:D4"]
        );
    }
}

#[test]
fn a_sheet_of_notes_is_said_to_be_left_out() {
    let board: Cells = vec![["a", "a", "b", "b"].map(String::from).into(); 4];
    let notes: Cells = vec![["most", "30"].map(String::from).into()];
    let sheets = [("Board", board), ("Notes", notes)];
    let bytes = workbook(WorkbookFormat::Xlsx, &sheets);
    let mut source = source(&bytes);
    read_squares(&mut source).unwrap();
    assert!(
        source
            .take_notes()
            .concat()
            .contains("left out: the sheet `Notes`")
    );
}
