//! Every form of a puzzle reads alike, and a bad one is an error in its place.

use proptest::prelude::*;
use reinas_grid::Grid;
use reinas_sudoku_files::{Entry, Options, ParseError, Reader, Style};
use reinas_test_files::{savings, source};
use reinas_testing::seeded;

use crate::puzzles::{puzzle, solution};

fn entries(bytes: &[u8]) -> Vec<Result<Entry, ParseError>> {
    Reader::new(source(bytes), Options::default()).collect()
}

fn grids(bytes: &[u8]) -> Vec<Result<Grid, String>> {
    entries(bytes)
        .into_iter()
        .map(|entry| {
            entry
                .map(|entry| entry.puzzle.givens().clone())
                .map_err(|error| error.to_string())
        })
        .collect()
}

/// Each row as `open`, its cells with `between` between them, and `close`.
fn written(grid: &Grid, blank: &str, [open, between, close]: [&str; 3]) -> String {
    let symbol = |&digit: &u8| {
        if digit == 0 {
            blank.to_owned()
        } else {
            digit.to_string()
        }
    };
    grid.rows()
        .map(|row| {
            format!(
                "{open}{}{close}",
                row.iter().map(symbol).collect::<Vec<_>>().join(between)
            )
        })
        .collect()
}

#[test]
fn every_form_gives_the_same_puzzle() {
    let grid = puzzle(9, 1);
    let line = written(&grid, ".", [""; 3]);
    let rows = written(&grid, ".", ["", "", "\n"]);
    let boxed = |bar: &str, rule: &str| {
        rows.lines()
            .enumerate()
            .map(|(index, row)| {
                format!(
                    "{}{}{bar}{}{bar}{}\n",
                    if index % 3 == 0 { rule } else { "" },
                    &row[..3],
                    &row[3..6],
                    &row[6..]
                )
            })
            .collect::<String>()
    };
    let marks: String = grid
        .cells()
        .iter()
        .flat_map(|&given| {
            (1..=9).map(move |digit| {
                if given == 0 || given == digit {
                    char::from(b'0' + digit)
                } else {
                    '.'
                }
            })
        })
        .collect();
    let indexed: String = written(&grid, "0", ["", ",", "\n"])
        .lines()
        .enumerate()
        .map(|(index, row)| format!("{index},{row}\n"))
        .collect();
    for text in [
        format!("{line}\n"),
        format!("{} ED=7.1/1.2/1.2 a nice one\n", line.replace('.', "_")),
        format!("{}:1:{}\n", line.replace('.', "*"), "1".repeat(81)),
        format!(
            "quizzes,solutions\n{},{}\n",
            line.replace('.', "0"),
            "1".repeat(81)
        ),
        format!(
            "id,solution,puzzle,clues\n7,{},\"{line}\",41\n",
            "1".repeat(81)
        ),
        format!("{marks}\n"),
        format!("#A author\n[Puzzle]\n{rows}"),
        format!("Grid 01\n{}", rows.replace('.', "0")),
        rows.replace('\n', "\n\n"),
        boxed("|", "---+---+---\n"),
        boxed(" ", "\n"),
        written(&grid, ".", ["| ", " ", " |\n+-------+\n"]),
        written(&grid, "0", ["", " ", "\n"]),
        written(&grid, "0", ["", " ", " "]),
        written(&grid, "", ["", ",", "\n"]),
        written(&grid, "", ["", "\t", "\n"]),
        format!(
            "sep=;\n{};;;;;;;;;;\n",
            written(&grid, "", ["", ";", ";;\n"])
        ),
        format!(",0,1,2,3,4,5,6,7,8\n{indexed}"),
        format!("3\n1\n{}", written(&grid, "-1", ["", "\t", "\t\n"])),
        format!(
            "board = [\n{}]\n",
            written(&grid, "0", ["  [", ", ", "],\n"])
        ),
        format!(
            "{{\"status\":\"solved\",\"grid\":[{}],\"seconds\":1}}\n",
            written(&grid, "0", ["[", ",", "],"]).trim_end_matches(',')
        ),
        format!("[{}]\n", written(&grid, "\".\"", ["[", ",", "],"])),
    ] {
        for bytes in savings(&text).iter() {
            assert_eq!(grids(bytes), [Ok(grid.clone())], "{text}");
        }
        assert_eq!(
            grids(format!("{text}\n{text}").as_bytes()),
            [Ok(grid.clone()), Ok(grid.clone())],
            "twice {text}"
        );
    }
}

#[test]
fn large_alphabets_are_told_apart_and_answered_in_kind() {
    let grid = puzzle(16, 1);
    let solution = solution(16, 1);
    for (symbols, ending) in [
        ".0123456789ABCDEF",
        ".123456789ABCDEFG",
        "0123456789abcdefg",
        ".ABCDEFGHIJKLMNOP",
        "0abcdefghijklmnop",
    ]
    .into_iter()
    .flat_map(|symbols| [(symbols, ""), (symbols, "\n")])
    {
        let text = |grid: &Grid| {
            grid.rows()
                .map(|row| {
                    row.iter()
                        .map(|&digit| &symbols[digit.into()..=digit.into()])
                        .collect::<String>()
                        + ending
                })
                .collect::<String>()
        };
        let entry = entries(text(&grid).as_bytes()).remove(0).unwrap();
        assert_eq!(
            (entry.puzzle.givens(), entry.style.format(&solution).trim()),
            (&grid, text(&solution).trim()),
            "{symbols}"
        );
        assert_eq!(grids(text(&solution).as_bytes()), [Ok(solution.clone())]);
    }
    let doubtful = format!("0{}", "1".repeat(255));
    assert!(
        grids(doubtful.as_bytes())[0]
            .as_ref()
            .unwrap_err()
            .contains("--alphabet 0-F")
    );
    let mut options = Options::default();
    options.alphabet = Some("0-F".parse().unwrap());
    assert_eq!(
        Reader::new(source(&doubtful), options)
            .next()
            .unwrap()
            .unwrap()
            .puzzle
            .givens()
            .cells()[..2],
        [1, 2]
    );
    assert_eq!(
        grids("................\n".repeat(16).as_bytes()),
        [Ok(Grid::empty(grid.shape()))]
    );
}

#[test]
fn large_tables_are_read_with_and_without_the_box_size_first() {
    for (size, box_size) in [(16, 4), (25, 5)] {
        let grid = puzzle(size, 1);
        for between in ["\t", " ", ","] {
            let table = written(&grid, "-1", ["", between, &format!("{between}\n")]);
            for text in [format!("{box_size}\n1\n{table}"), table] {
                assert_eq!(grids(text.as_bytes()), [Ok(grid.clone())], "{text}");
            }
        }
    }
}

#[test]
fn a_bad_puzzle_is_an_error_in_its_place() {
    let grid = puzzle(9, 1);
    let line = written(&grid, ".", [""; 3]);
    let rows = written(&grid, ".", ["", "", "\n"]);
    for (bad, expected) in [
        (line[..80].to_owned(), "line 2: the puzzle has 80 cells"),
        (line[..20].to_owned(), "line 2: the line has 20 cells"),
        (
            format!("?{}", &line[1..]),
            "line 2, column 1: `?` is neither",
        ),
        (rows[10..].to_owned(), "line 2: 8 rows of 9 cells"),
        (
            format!("{}{}", &rows[..10], &rows[11..]),
            "line 3: the row has 8 cells",
        ),
    ] {
        let read = grids(format!("{line}\n{bad}\n{line}\n").as_bytes());
        assert!(
            matches!(&read[..], [Ok(_), Err(error), Ok(_)] if error.starts_with(&format!("input: {expected}"))),
            "{read:?}"
        );
    }
    assert_eq!(
        grids(b"just words\n"),
        [Err("input: line 1: there is no puzzle in the file".into())]
    );
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn what_is_written_reads_back(size in prop::sample::select(vec![4, 4, 6, 6, 8, 9, 10, 12, 16, 25, 36]), copies in prop::sample::select(vec![1, 3, 16, 36]), seed: u64) {
        let grid = puzzle(size, seed);
        for text in [Style::line(grid.shape()).format(&grid), Style::table().format(&grid) + "\n"] {
            prop_assert_eq!(grids(text.repeat(copies).as_bytes()), vec![Ok(grid.clone()); copies]);
        }
    }
}

#[test]
fn lists_of_cells_and_printed_tables_give_the_same_puzzle() {
    let grid = puzzle(9, 1);
    let each_given = |form: &str, base: usize, between: &str| {
        let givens = grid
            .cells()
            .iter()
            .enumerate()
            .filter(|&(_, &digit)| digit > 0);
        let item = |(cell, digit): (usize, &u8)| {
            let [row, column] = [cell / 9, cell % 9].map(|line| (line + base).to_string());
            form.replace('R', &row)
                .replace('C', &column)
                .replace('D', &digit.to_string())
        };
        givens.map(item).collect::<Vec<_>>().join(between)
    };
    let printed: String = written(&grid, "NaN", ["", "  ", "\n"])
        .lines()
        .zip(0..)
        .map(|(row, index)| format!("{index}  {row}\n"))
        .collect();
    let line = written(&grid, ".", [""; 3]);
    for text in [
        each_given("R C D", 1, "\n"),
        each_given("(R, C, D)", 0, "\n"),
        each_given(
            r#"{"row": R, "col": C, "value": D, "given": true}"#,
            0,
            "\n",
        ),
        format!("id;value;x;y\n{}", each_given("7;D;C;R", 0, "\n")),
        format!(
            "[{}]",
            written(
                &grid,
                "null",
                [
                    r#"[{"ok": 1, "value": "#,
                    r#"}, {"ok": 1, "value": "#,
                    "}],"
                ]
            )
            .trim_end_matches(',')
        ),
        format!("     0    1    2    3    4    5    6    7    8\n{printed}"),
        format!("   row  col  value\n{}", each_given("99  R  C  D", 1, "\n")),
        format!(
            r#"{{"row": [{}], "col": [{}], "value": [{}]}}"#,
            each_given("R", 1, ","),
            each_given("C", 1, ","),
            each_given("D", 1, ",")
        ),
        format!("[code]\n{}[/code]", written(&grid, ".", ["", "", "\n"])),
        written(&grid, "nan", ["", ",", "\n"]),
        format!("id,note,puzzle\n1,see #3,{line}\nTotal,,1\n,,\nChecked on Monday,,\n"),
    ] {
        assert_eq!(grids(text.as_bytes()), [Ok(grid.clone())], "{text}");
    }
}

#[test]
fn a_list_of_givens_with_a_typo_is_refused() {
    for typo in ["NaN,2,4", "about 1,2,4", "1,2,"] {
        for text in [
            format!("row,col,value\n{typo}\n2,1,3\n3,3,1\n4,4,2\n"),
            format!("2,1,3\n3,3,1\n{typo}\n4,4,2\n1,1,1\n"),
        ] {
            let is_blank_cell = typo.ends_with(',');
            assert!(
                matches!(&grids(text.as_bytes())[..], [read] if read.is_ok() == is_blank_cell),
                "{text}"
            );
        }
    }
}

#[test]
fn a_word_before_a_digit_is_a_title_or_a_note_as_the_grid_shows() {
    let read = |text: &str| {
        grids(text.as_bytes())
            .remove(0)
            .unwrap()
            .cells()
            .iter()
            .map(u8::to_string)
            .collect::<String>()
    };
    let rows = |digits: &str, margin: &str| -> String {
        let row = |row: &[u8]| {
            format!(
                "{margin}{}\n",
                row.iter()
                    .map(|&digit| char::from(digit).to_string().replace('0', ""))
                    .collect::<Vec<_>>()
                    .join(",")
            )
        };
        digits.as_bytes().chunks(9).map(row).collect()
    };
    let lone_first_given =
        "100000000000000502087010906000200000000100060906004080060500700000086004005020030";
    assert_eq!(
        read(&format!("Hard{}", rows(lone_first_given, ","))),
        lone_first_given
    );
    let empty_last_row =
        "000067010000300800003000420300040560702009040100008009096800700007100000000000000";
    assert_eq!(
        read(&format!("Puzzle,1,,,,,,,\n{}", rows(empty_last_row, ""))),
        empty_last_row
    );
}

#[test]
fn the_marks_of_a_forum_do_not_change_the_candidates() {
    let plain = "| 156 156 1356 | 2 9 7 | 156 4 158 |\n".repeat(9);
    let marked = "| -156 *156# 356-1 | 2 9 7 | a156 4 1(5)8 | step 3\n".repeat(9);
    let puzzle = |text: &str| entries(text.as_bytes()).remove(0).unwrap().puzzle;
    assert!(puzzle(&plain).marks().is_some());
    assert_eq!(puzzle(&marked), puzzle(&plain));
}
