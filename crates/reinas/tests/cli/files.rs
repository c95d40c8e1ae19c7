//! Files as people keep them. `cases/cases.json` lists each with its right result.

use std::path::Path;

use serde_json::Value;

use crate::Folder;

#[test]
fn every_case_gives_its_right_result() {
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cli/cases");
    let folder = Folder::new();
    for file in std::fs::read_dir(&cases).unwrap() {
        let file = file.unwrap();
        std::fs::copy(file.path(), folder.0.path().join(file.file_name())).unwrap();
    }
    let cases: Vec<Value> =
        serde_json::from_slice(&std::fs::read(cases.join("cases.json")).unwrap()).unwrap();
    assert_eq!(cases.len(), 90);
    for case in cases {
        let name = case["name"].as_str().unwrap();
        let arguments: Vec<_> = case["args"]
            .as_array()
            .unwrap()
            .iter()
            .filter_map(Value::as_str)
            .collect();
        let run =
            |options: &str| folder.run(&format!("{} --json {options}", arguments.join(" ")), "");
        let mut output = run("");
        if let Some(word) = case["refused"].as_str() {
            assert!(
                output.code == 2 && (output.err.clone() + &output.out).contains(word),
                "{name}: {}",
                output.err
            );
            continue;
        }
        let settling = [
            ("weights-corner-x.csv", "--format labelled"),
            ("weights-thousands.tsv", "--decimal comma"),
        ];
        if let Some((_, option)) = settling.iter().find(|(ambiguous, _)| *ambiguous == name) {
            assert!(
                output.code == 2 && output.err.contains(option),
                "{name}: {}",
                output.err
            );
            output = run(option);
        }
        let expected = case["lines"].as_array().unwrap();
        assert_eq!(
            output.json().len(),
            expected.len(),
            "{name}: {}",
            output.err
        );
        assert!(
            output.err.contains(&format!("note: {name}: read ")),
            "{name}: {}",
            output.err
        );
        for (mut line, fields) in output.json().into_iter().zip(expected) {
            if let Some(grid) = line.get_mut("grid") {
                *grid = grid.to_string().replace(['[', ']', ','], "").into();
            }
            for (field, value) in fields.as_object().unwrap() {
                assert_eq!(&line[field], value, "{name}: {field}");
            }
        }
    }
}

#[test]
fn a_file_for_another_command_is_refused_with_that_command() {
    let folder = Folder::new();
    let files = [
        ("generate sudoku --seed 1", "sudoku solve"),
        ("generate sudoku --grid --seed 1", "sudoku solve"),
        ("generate stars 8 --seed 1", "stars solve"),
        ("generate stars 9 --grid --seed 1", "stars solve"),
        ("generate weights 9 --seed 1", "optimize"),
        ("generate blocked 9 --seed 1", "solve --board"),
    ];
    for (make, right) in files {
        let file = folder.run(make, "").out;
        for wrong in [
            "sudoku solve",
            "stars solve",
            "optimize",
            "solve --board",
            "verify",
        ]
        .into_iter()
        .filter(|&command| command != right)
        {
            let output = folder.run(&format!("{wrong} -"), &file);
            assert!(
                output.code == 2 && output.err.contains(&format!("`reinas {right}`")),
                "{make} | {wrong}: {}",
                output.err
            );
        }
    }
}

#[test]
fn lists_by_row_are_printed_and_read_back() {
    let folder = Folder::new();
    let solved = folder.run("solve 8 --method backtracking --by-row", "").out;
    assert!(solved.contains("columns: 0 6 4 7 1 3 5 2\n"), "{solved}");
    let rows = folder
        .run("solve 8 --method backtracking --by-row --json", "")
        .json()
        .remove(0)["rows"]
        .take();
    assert_eq!(rows.to_string(), "[0,4,7,5,2,6,1,3]");
    for (arguments, input) in [
        ("verify -", &solved[..]),
        ("verify - --by-row", &solved),
        ("verify - --by-row", "0 6 4 7 1 3 5 2"),
    ] {
        let verdicts = folder.run(&format!("{arguments} --json"), input).json();
        assert!(
            verdicts.len() == 1 && verdicts[0]["rows"] == rows,
            "{arguments}: {verdicts:?}"
        );
    }
    assert_eq!(folder.run("verify - --by-row", "0 0 3 1").code, 1);
}

#[test]
fn a_single_puzzle_is_said_to_have_several_solutions() {
    let folder = Folder::new();
    let says_so = |puzzles: &str| {
        folder
            .run("sudoku solve -", puzzles)
            .err
            .contains("several solutions")
    };
    assert!(says_so("1..............."));
    assert!(!says_so("1..4 ..1. .1.. 43.1"));
    assert!(!says_so("1...............\n1..............."));
}

#[test]
fn several_boards_of_weights_are_a_batch_that_reads_back() {
    let folder = Folder::new();
    let boards = format!("{0}\nSecond\n{0}", crate::WEIGHTS);
    let answers = folder.run("optimize -", &boards).out;
    assert_eq!(
        folder
            .run("verify - --weights weights.csv", &answers)
            .out
            .matches("cost 93")
            .count(),
        2
    );
    assert_eq!(
        folder.run("optimize - --json", &boards).json()[1]["line"],
        7
    );
    assert_eq!(folder.run("optimize - --svg board.svg", &boards).code, 2);
}
