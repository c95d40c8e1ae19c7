//! `reinas show`, and the options that pick cells.

use std::path::Path;

use serde_json::Value;

use crate::Folder;

const SOLVED: &str =
    "513297648749586231286314795635729814872143569491865372167452983928631457354978126";
const PUZZLE: &str =
    "...297.4..4.5......8....79..3....8.4.7..43......8..3.2.....2..3.2.6.....3.497...6";

/// The problems that `show` finds, without the lines on which they stand.
fn problems(folder: &Folder, arguments: &str, input: &str) -> Vec<Value> {
    let mut problems = folder
        .run(&format!("show {arguments} --json"), input)
        .json();
    for problem in &mut problems {
        problem.as_object_mut().unwrap().remove("line");
    }
    problems
}

/// Checks that what `show` writes in each form reads back, with no options, as the same problems.
fn assert_reads_back(folder: &Folder, arguments: &str, input: &str) {
    let first = problems(folder, arguments, input);
    assert_eq!(first[0]["status"], "read", "{arguments}: {first:?}");
    let kind = first[0]["kind"].as_str().unwrap();
    for form in ["--to text", "--to line", "--to csv"] {
        let written = folder.run(&format!("show {arguments} {form}"), input);
        assert_eq!(written.code, 0, "{arguments} {form}: {}", written.err);
        let again = problems(folder, &format!("- --as {kind}"), &written.out);
        assert_eq!(again, first, "{arguments} {form}:\n{}", written.out);
    }
    let json = folder
        .run(&format!("show {arguments} --to json"), input)
        .out;
    assert_eq!(problems(folder, "-", &json), first, "{arguments}:\n{json}");
}

#[test]
fn every_case_is_shown_as_its_kind_and_reads_back() {
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cli/cases");
    let list: Vec<Value> =
        serde_json::from_slice(&std::fs::read(cases.join("cases.json")).unwrap()).unwrap();
    let folder = Folder::new();
    let need_an_option = [
        "board-stars.txt",
        "weights-corner-x.csv",
        "weights-thousands.tsv",
        "sudoku-spoilt-line.txt",
    ];
    for case in list.iter().filter(|case| case["refused"].is_null()) {
        let name = case["name"].as_str().unwrap();
        if need_an_option.contains(&name) {
            continue;
        }
        std::fs::copy(cases.join(name), folder.path(name)).unwrap();
        let kind = match case["args"][0].as_str().unwrap() {
            "sudoku" => "sudoku",
            "stars" => "stars",
            "optimize" => "weights",
            "verify" => "placements",
            _ => "board",
        };
        assert_eq!(problems(&folder, name, "")[0]["kind"], kind, "{name}");
        assert_reads_back(&folder, name, "");
    }
}

#[test]
fn problems_that_look_like_others_read_back_too() {
    let folder = Folder::new();
    let solved_as_rows: Vec<_> = SOLVED
        .as_bytes()
        .chunks(9)
        .map(|row| {
            row.iter()
                .map(|&digit| format!("{} ", char::from(digit)))
                .collect::<String>()
        })
        .collect();
    for (options, text) in [
        (
            "--as weights --format plain",
            "0,1,2,3,4\n1,70,33,84,48\n2,43,78,41,91\n3,63,77,88,37\n4,52,76,19,36",
        ),
        (
            "--as weights --format plain",
            "1,2,3,5,11\n4,1,7,2,14\n3,9,1,8,21\n6,2,2,4,14\n14,14,13,19,60",
        ),
        ("--as weights --format plain", &solved_as_rows.join("\n")),
        ("--as weights", "1e15,0.048\n0.01,x\n\n-1.234,100\n3,4"),
        ("--as weights", "5"),
        ("--as weights", "0"),
        (
            "--as sudoku --box 3x2",
            "1.2...........3...............4.....",
        ),
        (
            "--as sudoku --alphabet 0-F",
            &format!("0{}", ".".repeat(255)),
        ),
        ("--as sudoku", &"................\n\n".repeat(3)),
        ("--as board", "...\n.x.\nQ.."),
        ("--as board", "....\n....\n....\n...."),
        ("--as placements --format plain", "0,1,2,3\n1,3,0,2"),
        ("--as placements", "Q..Q\n....\nQ.x.\n.Q.."),
        ("--as placements", "2 2 1 1\n1 1 0 0\n0 3 0 1\n2 1 1 1"),
    ] {
        assert_reads_back(&folder, &format!("- {options}"), text);
    }
}

#[test]
fn the_page_says_what_was_read_and_what_was_not() {
    let text = "Costs\n,a,b,c,d,,\nw,38,48,39,40,165,\nx1,10,24,22,10,66,late\ny,34,12,43,38,127,\nz,7,12,1,40,60,\n";
    assert_eq!(
        Folder::new().run("show -", text).out,
        "\
# read 4x4 weights from CSV, cells B3:E6
# line 1 is taken as prose
# its first row and column are labels
# left out: G4 (`late`)
# left out: column F (the sums of the rows)

# a table of 4x4 weights, from line 3
38 48 39 40
10 24 22 10
34 12 43 38
 7 12  1 40
"
    );
}

#[test]
fn a_refusal_names_a_range_that_settles_it() {
    let folder = Folder::new();
    let text = "1,2,3,5,11\n4,1,7,2,14\n3,9,1,8,21\n6,2,2,4,14\n9,9,9,1,28\n";
    let refusal = folder.run("optimize -", text);
    assert!(
        refusal.code == 2 && refusal.err.contains("such as --range A1:"),
        "{}",
        refusal.err
    );
    assert_eq!(folder.run("optimize - --range A1:E5", text).code, 0);
    assert_eq!(
        folder.run("optimize - --range A1:D4 --json", text).json()[0]["cost"],
        9
    );
    assert_eq!(
        folder.run("optimize - --range A1:D4 --column A", text).code,
        2
    );
    assert!(
        folder
            .run("solve 8 --range A1:H8", "")
            .err
            .contains("none is given")
    );
}

#[test]
fn verify_checks_the_solution_beside_each_puzzle() {
    let folder = Folder::new();
    // The digits 1 and 5 are swapped throughout, so only the puzzle shows that the grid is wrong.
    let other = SOLVED.replace('1', "x").replace('5', "1").replace('x', "5");
    let begun = format!("513{}", &PUZZLE[3..]);
    for (form, heading) in [
        ("P,S", "quizzes,solutions\n"),
        ("7;S;P", "id;answer;puzzle\n"),
        (r#"{"puzzle": "P", "solution": "S"}"#, ""),
    ] {
        let line = |solution: &str| form.replace('P', PUZZLE).replace('S', solution) + "\n";
        let text = heading.to_owned() + &[SOLVED, &other, &begun, &SOLVED[1..]].map(line).concat();
        let statuses: Vec<_> = folder
            .run("sudoku verify - --json", &text)
            .json()
            .iter()
            .map(|line| line["status"].clone())
            .collect();
        assert_eq!(
            statuses,
            ["valid", "conflict", "incomplete", "invalid"],
            "{form}"
        );
    }
    let rows = |grid: &str, row: usize| {
        grid[9 * row..][..9]
            .chars()
            .map(|digit| format!("{digit},"))
            .collect::<String>()
    };
    for text in [
        (0..9)
            .map(|row| format!("{},{}\n", rows(PUZZLE, row), rows(&other, row)))
            .collect(),
        format!(r#"{{"puzzle": ["{PUZZLE}", "{PUZZLE}"], "solution": ["{SOLVED}", "{other}"]}}"#),
        format!("{PUZZLE} {other}"),
        format!("[['{PUZZLE}', '{other}']]"),
    ] {
        assert_eq!(folder.run("sudoku verify -", &text).code, 1, "{text}");
    }
}
