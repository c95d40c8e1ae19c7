//! Weights in the sheets of a workbook.

use reinas_test_files::{WorkbookFormat, source, workbook, xlsx};
use reinas_weight_files::{self as weights, Source};

fn cause(bytes: &[u8]) -> String {
    weights::read(&mut source(bytes), None).unwrap_err().cause
}

#[test]
fn the_cells_between_far_corners_take_no_memory() {
    let corners = "<row r=\"1\"><c r=\"A1\"><v>1</v></c></row><row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row>";
    let far_apart = xlsx(&[("far", corners.into())]);
    assert!(cause(&far_apart).contains("empty"), "{}", cause(&far_apart));
}

#[test]
fn one_of_several_sheets_must_be_named() {
    let cells = |rows: &[&str]| {
        rows.iter()
            .map(|row| row.split(',').map(String::from).collect())
            .collect()
    };
    for format in [WorkbookFormat::Xlsx, WorkbookFormat::Ods] {
        let sheets = [
            ("Notes", cells(&["Read me first"])),
            ("Mon", cells(&["1,2", "5,4"])),
            ("Tue", cells(&["5,6", "7,8.25"])),
        ];
        let read = |source: &mut Source<'_>| {
            weights::read(source, None).map(|weights| weights::to_csv(&weights))
        };
        assert_eq!(
            read(&mut source(&workbook(format, &sheets[..2]))).unwrap(),
            "1,2\n5,4\n"
        );
        let all = workbook(format, &sheets);
        assert!(cause(&all).contains("`Mon`, `Tue` all hold data; say which with --sheet"));
        for name in ["tue", "3"] {
            assert_eq!(
                read(&mut source(&all).with_sheet(name)).unwrap(),
                "5.00,6.00\n7.00,8.25\n"
            );
        }
        assert!(
            read(&mut source(&all).with_sheet("Wed"))
                .unwrap_err()
                .cause
                .contains("there are `Notes`")
        );
    }
}
