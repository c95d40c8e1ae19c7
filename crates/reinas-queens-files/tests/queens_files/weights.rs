//! Tables of weights, and their decimals.

use proptest::prelude::*;
use reinas_core::Weights;
use reinas_queens_files::weights::{DecimalMark, read, to_csv};
use reinas_test_files::{savings, source};
use reinas_testing::seeded;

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
