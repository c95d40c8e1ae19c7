//! Rows as lines of CSV.

use reinas_statistics::Row;

use crate::rows;

#[test]
fn whole_and_decimal_costs_read_back() {
    for (cost, decimal, real) in [
        (None, None, None),
        (Some(-7), None, Some(-7.0)),
        (Some(i64::MAX), None, Some(i64::MAX as f64)),
        (Some(1225), Some("12.25"), Some(12.25)),
        (Some(-5), Some("-0.05"), Some(-0.05)),
    ] {
        let mut row = Row::default();
        row.method = "a, \"b\"".into();
        row.cost = cost;
        row.decimal_cost = decimal.map(String::from);
        let written = [row];
        let read = rows(&Row::to_csv(&written)).unwrap();
        assert_eq!(read, written);
        assert_eq!(read[0].real_cost(), real);
    }
}

#[test]
fn a_decimal_cost_takes_the_place_of_the_integer() {
    let mut row = Row::default();
    row.cost = Some(1250);
    row.decimal_cost = Some("12.50".into());
    assert_eq!(row.to_csv_line().split(',').nth(8), Some("12.50"));
    assert_eq!(
        rows(&Row::to_csv(&[row])).unwrap()[0].real_cost(),
        Some(12.5)
    );
}

#[test]
fn a_cost_that_is_no_number_is_refused() {
    for cost in ["cheap", "inf", "NaN"] {
        assert!(rows(&format!("method,cost\na,{cost}\n")).is_err(), "{cost}");
    }
}

#[test]
fn the_results_of_every_release_open() {
    for (text, settings) in [
        (include_str!("results-without-settings.csv"), ""),
        (include_str!("results-with-settings.csv"), "bound=elaborate"),
    ] {
        let rows = rows(text).unwrap();
        assert_eq!(rows.len(), 2);
        let row = &rows[1];
        assert_eq!(
            (&*row.method, row.n, row.cost),
            ("best-first", 8, Some(2120))
        );
        assert_eq!(
            (row.expanded, row.peak_bytes, &*row.settings),
            (48, 2520, settings)
        );
        assert!(row.is_solved() && row.seconds > 0.0);
    }
}

#[test]
fn the_columns_are_those_of_the_released_results() {
    let released = include_str!("results-with-settings.csv");
    assert!(
        Row::to_csv(&rows(released).unwrap())
            .lines()
            .eq(released.lines())
    );
}
