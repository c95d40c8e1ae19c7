//! Tables of weights, and their decimals.

use proptest::prelude::*;
use reinas_core::Weights;
use reinas_test_files::{savings, source};
use reinas_testing::seeded;
use reinas_weight_files::{DecimalMark, read, to_csv};

fn csv_of(text: &str) -> String {
    read(&mut source(text), None).map_or_else(|error| error.to_string(), |weights| to_csv(&weights))
}

#[test]
fn every_form_gives_the_same_table() {
    for text in [
        "38,48,-3\n10,x,22\n34,12,43\n",
        "38 48 -3\n10  inf 22\n34\t12 43\n",
        "sep=;\n38;48;-3;;\n10;X;22;;\n34;12;43;;\n;;;;\n",
        "\"38\",\"48\",\"-3\"\n\"10\",\"x\",\"22\"\n\"34\",\"12\",\"43\" # last\n",
        "a,b,c\n38,48,-3\n10,x,22\n34,12,43\n",
        "0,1,2\n38,48,-3\n10,x,22\n34,12,43\n",
        ",0,1,2\n0,38,48,-3\n1,10,inf,22\n2,34,12,43\n",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",38,48,-3\n\"2\",10,Inf,22\n\"3\",34,12,43\n",
        "row\t1\t2\t3\nA\t38\t48\t-3\nB\t10\tx\t22\nC\t34\t12\t43\n",
        "    0    1   2\n0  38   48  -3\n1  10  inf  22\n2  34   12  43\n",
        "   0   1  2\nra 38 48 -3\nrb 10 x 22\nrc 34 12 43\n",
        "Costs for 3 queens,,\n,,\n38,48,-3\n10,x,22\n34,12,43\n",
        "3.800000000000000000e+01 4.8e+01 -3.0e+00\n1.0e+01 inf 2.2e+01\n3.4e+01 1.2e+01 4.3e+01\n",
        "array([[38., 48., -3.],\n       [10., inf, 22.],\n       [34., 12., 43.]], dtype=float32)\n",
        "w = [[38, 48, -3], [10, float('inf'), 22], [34, 12, np.int64(43)]]\n",
        "[\n [\n  38,\n  48,\n  -3\n ],\n [10, Infinity, 22],\n [34, 12, 43]\n]\n",
        "[[38 48 -3]\n [10 inf 22]\n [34 12 43]]\n",
        "| a | b | c |\n|---|---|---|\n| 38 | 48 | \u{2212}3 |\n| 10 | x | 22 |\n| 34 | 12 | 43 |\n",
    ] {
        for bytes in savings(text) {
            assert_eq!(
                read(&mut source(&bytes), None)
                    .map(|weights| to_csv(&weights))
                    .as_deref(),
                Ok("38,48,-3\n10,x,22\n34,12,43\n"),
                "{text}"
            );
        }
    }
}

#[test]
fn decimals_are_exact_or_rounded_aloud() {
    for text in [
        "1.5,2\n1234.25,0\n",
        "1,5;2\n1.234,25;0\n",
        "1,5\t2\n1234,25\t0\n",
        "1,5 2\n1234,25 0\n",
        "1.5,2\n\"1,234.25\",0\n",
    ] {
        assert_eq!(csv_of(text), "1.50,2.00\n1234.25,0.00\n");
    }
    assert_eq!(csv_of("1000000000000000\n"), "1000000000000000\n");
    assert_eq!(csv_of("0,1,2\n1,0,1\n2,1,0\n"), "0,1,2\n1,0,1\n2,1,0\n");
    let mut floats = source("123.45678901234567891,1.000000000000000056e-01\n1,2\n");
    assert!(
        to_csv(&read(&mut floats, None).unwrap()).starts_with("123.456789012346,0.100000000000\n")
    );
    assert!(floats.take_notes()[0].ends_with("rounded to 12 decimal places"));
    let thousands = "\"1,234\",2\n3,4\n";
    assert!(csv_of(thousands).contains("--decimal"));
    assert_eq!(
        to_csv(&read(&mut source(thousands), Some(DecimalMark::Point)).unwrap()),
        "1234,2\n3,4\n"
    );
}

#[test]
fn bad_tables_are_refused_with_line_and_cause() {
    for (text, expected) in [
        ("", "line 1: there is no table"),
        (
            "1,2,3\n4,5\n7,8,9\n",
            "line 2, column 3: the row has 2 weights",
        ),
        (
            "1,2,3\n4,,6\n7,8,9\n",
            "line 2, column 2: the cell is empty",
        ),
        (
            ",2,3\n4,5,6\n7,8,9\n",
            "line 1, column 1: the cell is empty",
        ),
        ("1,2\nNaN,4\n", "line 2, column 1: `NaN` is not a number"),
        ("1,2\n#N/A,4\n", "line 2, column 1: `#N/A` is not a number"),
        (
            "abc,2,3\n4,5,6\n7,8,9\n",
            "line 1, column 1: `abc` is not a number",
        ),
        (
            "5,2,3\n4,5,6\n",
            "line 2, column 3: the table is not square",
        ),
        (
            "5,2\n4,5\n7,8\n",
            "line 3, column 1: the table is not square",
        ),
        (
            "hello\nworld\n",
            "line 2, column 1: `world` is not a number",
        ),
        ("1e16\n", "line 1, column 1: `1e16` is larger"),
        ("[[1,2],[3,4]\n", "line 1: the list ends"),
        ("PK\x03\x04\0\0", "line 1: this is not a text file"),
    ] {
        assert!(
            csv_of(text).starts_with(&format!("input: {expected}")),
            "{text:?} gave {}",
            csv_of(text)
        );
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn what_is_written_reads_back(size in 1..6_usize, decimals in 0..20_u32, cells in prop::collection::vec(prop::option::of(prop_oneof![0..4_i64, -Weights::MAX_WEIGHT..=Weights::MAX_WEIGHT]), 25)) {
        // A last digit that is not 0 makes every decimal place needed.
        let cell = |index: usize| if index == 0 { Some((cells[0].unwrap_or(0) / 2) | 1) } else { cells[index] };
        let weights = Weights::from_fn(size, |square| cell(square.row * size + square.column))?.with_decimals(decimals)?;
        prop_assert_eq!(read(&mut source(&to_csv(&weights)), None)?, weights);
    }
}

#[test]
fn a_boards_own_pattern_is_no_evidence_of_labels_or_totals() {
    let patterns: [fn(i64, i64, i64) -> i64; 13] = [
        |_, _, _| 0,
        |_, _, _| 7,
        |row, column, _| (row - column).abs(),
        |row, column, _| {
            if row == column {
                999
            } else {
                (row - column).abs()
            }
        },
        |row, column, _| row + column,
        |row, column, _| row * column,
        |row, column, _| (row + 1) * (column + 1),
        |row, column, _| row ^ column,
        |row, column, _| row.max(column),
        |row, column, _| (row + column) % 2,
        |row, column, size| (row + column) % size,
        |row, column, size| (2 * row - size + 1).abs() + (2 * column - size + 1).abs(),
        |row, column, size| {
            (2 * row - size + 1)
                .abs()
                .max((2 * column - size + 1).abs())
        },
    ];
    for (index, pattern) in patterns.into_iter().enumerate() {
        for size in 1..20 {
            let line = |row| {
                (0..size)
                    .map(|column| pattern(row, column, size).to_string())
                    .collect::<Vec<_>>()
                    .join(",")
                    + "\n"
            };
            let text: String = (0..size).map(line).collect();
            assert_eq!(csv_of(&text), text, "pattern {index}");
        }
    }
}

#[test]
fn summaries_in_the_margins_are_left_out() {
    let weights = "3,18,25,7\n12,4,30,9\n21,6,11,40\n8,16,2,12\n";
    for text in [
        "3,18,25,7,53\n12,4,30,9,55\n21,6,11,40,78\n8,16,2,12,38\n44,44,68,68,224\n",
        "3,18,25,7,,53\n12,4,30,9,,55\n21,6,11,40,,78\n8,16,2,12,,38\n,,,,,\n44,44,68,68,,\n",
        "224,44,44,68,68\n53,3,18,25,7\n55,12,4,30,9\n78,21,6,11,40\n38,8,16,2,12\n",
        "3;18;25;7;13,3;3\n12;4;30;9;13,8;4\n21;6;11;40;19,5;6\n8;16;2;12;9,5;2\n21;18;30;40\n",
        "job,0,1,2,3,Σ\n0,3,18,25,7,53\n1,12,4,30,9,55\n2,21,6,11,40,78\n3,8,16,2,12,38\nΣ,44,44,68,68,224\n",
        "3,18,25,7\n12,4,30,9\n21,6,11,40\n8,16,2,12\n7.6,7.0,12.8,15.4\n",
        "task 1 2 3 4 All\nworker\nAna 3 18 25 7 53\nBo 12 4 30 9 55\nCy 21 6 11 40 78\nDee 8 16 2 12 38\nAll 44 44 68 68 224\n",
        "Ana; Jr\t3\t18\t25\t7\nBo; Sr\t12\t4\t30\t9\nCy; Jr\t21\t6\t11\t40\nDee\t8\t16\t2\t12\n",
        r#"{"columns": ["a", "b", "c", "d", "e"], "data": [[3,18,25,7,53], [12,4,30,9,55], [21,6,11,40,78], [8,16,2,12,38], [44,44,68,68,224]]}"#,
        r#"{"0":{"0":3,"1":12,"2":21,"3":8},"1":{"0":18,"1":4,"2":6,"3":16},"2":{"0":25,"1":30,"2":11,"3":2},"3":{"0":7,"1":9,"2":40,"3":12}}"#,
    ] {
        assert_eq!(csv_of(text), weights, "{text}");
    }
}

#[test]
fn small_tables_around_a_board_are_no_boards() {
    let text = "3,18,25,7,,1,2\n12,4,30,9,,3,4\n21,6,11,40,,5,6\n8,16,2,12,,,\n\n\nRate,3\nMax,7\n";
    assert_eq!(
        csv_of(text),
        "3,18,25,7\n12,4,30,9\n21,6,11,40\n8,16,2,12\n"
    );
}

#[test]
fn a_small_board_with_a_heading_stays_in_its_batch() {
    let text = "3,18,25,7\n12,4,30,9\n21,6,11,40\n8,16,2,12\n\n0,1\n4,0\n5,4\n";
    assert!(csv_of(text).ends_with("a second board starts here, where one is needed"));
}

#[test]
fn small_weights_are_no_summaries_by_luck() {
    let text = "2,1,0,1,1\n1,1,1,2,1\n0,1,2,0,0\n2,0,0,0,0\n0,2,1,2,2\n";
    assert_eq!(csv_of(text), text);
}

#[test]
fn totals_that_are_out_of_date_are_refused() {
    let text = "3,18,25,7,53\n12,5,30,9,55\n21,6,11,40,78\n8,16,2,12,38\n44,44,68,68,224\n";
    assert!(
        csv_of(text).contains("some lines look like totals"),
        "{}",
        csv_of(text)
    );
    assert!(csv_of(&text.replace(",5,", ",NaN,")).ends_with("`NaN` is not a number"));
}

#[test]
fn a_percent_sign_divides_by_a_hundred() {
    assert_eq!(
        csv_of("48%,0.5\n-1.5 %,2e2%\n"),
        "0.480,0.500\n-0.015,2.000\n"
    );
}
