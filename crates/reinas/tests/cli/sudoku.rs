//! Sudoku for those who play and set it.

use std::collections::HashSet;

use crate::Folder;

const SMALL: &str = "1..4..1..1..43.1";
const SOLVED: &str = "1234341221434321";
const TWO_WAYS: &str = "1.3.3.1.21434321";

#[test]
fn rate_tells_each_kind_of_puzzle_apart() {
    let beyond =
        "1.......2.9.4...5...6...7...5.9.3.......7.......85..4.7.....6...3...9.8...2.....1";
    let output = Folder::new().run(
        "sudoku rate - --json",
        &format!("123.341221434321\n{TWO_WAYS}\n11..............\n{beyond}\n"),
    );
    let lines = output.json();
    let statuses: Vec<_> = lines.iter().map(|line| &line["status"]).collect();
    assert_eq!(statuses, ["rated", "ambiguous", "infeasible", "at-least"]);
    assert_eq!(lines[0]["rating"], 1.0);
    assert_eq!(lines[0]["technique"], "Last Cell");
    assert!(lines[1]["rating"].is_null());
    assert_eq!(lines[3]["exact"], false);
    assert_eq!(output.code, 1);
}

#[test]
fn following_the_hints_solves_a_puzzle_that_needs_strikes() {
    let folder = Folder::new();
    let made = folder
        .run("generate sudoku --rating 4.2 --with-solution --seed 1", "")
        .out;
    let (puzzle, solution) = made.trim().split_once(',').unwrap();
    let mut grid = puzzle.as_bytes().to_vec();
    while grid.contains(&b'.') {
        let hint = &folder
            .run(
                "sudoku explain - --next --json",
                str::from_utf8(&grid).unwrap(),
            )
            .json()[0];
        let placed = &hint["steps"].as_array().unwrap().last().unwrap()["places"][0];
        let [row, column, digit] =
            ["row", "column", "digit"].map(|name| placed[name].as_u64().unwrap() as usize);
        assert_eq!(grid[9 * row + column], b'.');
        grid[9 * row + column] = b'0' + digit as u8;
    }
    assert_eq!(grid, solution.as_bytes());
}

#[test]
fn verify_names_each_mistake() {
    let folder = Folder::new();
    std::fs::write(folder.path("puzzle.txt"), SMALL).unwrap();
    for (grid, with_puzzle, code, expected) in [
        (SOLVED, true, 0, "valid:"),
        (SMALL, false, 0, "no mistakes so far, and 9 cells to fill"),
        (
            "11.4..1..1..43.1",
            false,
            1,
            "two 1s in row 1, at r1c1 and r1c2",
        ),
        ("1..4..13.1..43.1", false, 1, "cannot be completed"),
        (
            "1..4..13.1..43.1",
            true,
            1,
            "1 mistake\n  r2c4 is 3, which is wrong",
        ),
        (
            "2134341212434321",
            true,
            1,
            "r1c1 is 2, but the puzzle gives 1",
        ),
    ] {
        let output = folder.run(
            if with_puzzle {
                "sudoku verify - --puzzle puzzle.txt"
            } else {
                "sudoku verify -"
            },
            grid,
        );
        assert!(
            output.out.contains(expected),
            "{grid}: {}{}",
            output.out,
            output.err
        );
        assert_eq!(output.code, code, "{grid}");
    }
    std::fs::write(folder.path("two.txt"), format!("{SMALL}\n{SMALL}\n")).unwrap();
    assert_eq!(
        folder.run("sudoku verify - --puzzle two.txt", SOLVED).code,
        2
    );
}

#[test]
fn all_solutions_are_listed_once() {
    let folder = Folder::new();
    let lines = folder
        .run("sudoku solve - --all --json", &".".repeat(16))
        .json();
    let grids: HashSet<_> = lines.iter().filter_map(|line| line.get("grid")).collect();
    assert_eq!(grids.len(), 288);
    assert_eq!(lines[288]["exact"], true);
    assert!(
        folder
            .run("sudoku solve - --limit 1", TWO_WAYS)
            .out
            .contains("at least 1 solution")
    );
    assert_eq!(
        folder.run("sudoku solve - --all", "11..............").code,
        1
    );
}

#[test]
fn an_order_is_met_the_same_on_any_threads() {
    let folder = Folder::new();
    let order = "generate sudoku --rating 3.0..4.4 --symmetry rotate-180 --count 40 --seed 2";
    let puzzles = folder.run(&format!("{order} --threads 1"), "").out;
    assert_eq!(puzzles, folder.run(&format!("{order} --threads 3"), "").out);
    assert_eq!(puzzles.lines().collect::<HashSet<_>>().len(), 40);
    for puzzle in puzzles.lines() {
        let blanks = puzzle.bytes().map(|symbol| symbol == b'.');
        assert!(blanks.clone().eq(blanks.rev()));
    }
    for line in folder.run("sudoku rate - --json", &puzzles).json() {
        assert!((3.0..=4.4).contains(&line["rating"].as_f64().unwrap()));
    }
}

#[test]
fn an_order_that_cannot_be_met_says_so() {
    let folder = Folder::new();
    for order in [
        "--rating 1.3..1.4",
        "--rating 11..",
        "--rating 4..3",
        "--minimal --box 5x5",
        "--print book.pdf",
    ] {
        assert_eq!(
            folder.run(&format!("generate sudoku {order}"), "").code,
            2,
            "{order}"
        );
    }
    let output = folder.run(
        "generate sudoku --box 2x2 --symmetry rotate-90 --count 100000 --seed 1 --quiet",
        "",
    );
    assert_eq!(output.code, 3);
    assert!(output.err.contains("cannot be met"));
    assert_eq!(
        output.out.lines().collect::<HashSet<_>>().len(),
        output.out.lines().count()
    );
}

#[test]
fn a_booklet_has_each_puzzle_and_then_each_answer() {
    let folder = Folder::new();
    folder.run(
        "generate sudoku --minimal --count 5 --seed 1 --print book.html",
        "",
    );
    let page = std::fs::read_to_string(folder.path("book.html")).unwrap();
    let (puzzles, answers) = page.split_once("Answers").unwrap();
    assert_eq!(puzzles.matches("</b> rating ").count(), 5);
    assert_eq!(answers.matches("<text ").count(), 5 * 81);
}

#[test]
fn a_booklet_spreads_over_its_range_from_easy_to_hard() {
    let folder = Folder::new();
    folder.run(
        "generate sudoku --rating 1.5..4.4 --count 6 --seed 1 --print book.html",
        "",
    );
    let page = std::fs::read_to_string(folder.path("book.html")).unwrap();
    let captions = page.split("</b> rating ").skip(1).take(6);
    let ratings: Vec<f64> = captions
        .map(|caption| caption[..3].parse().unwrap())
        .collect();
    assert!(
        ratings.is_sorted() && ratings[0] <= 2.0 && ratings[5] >= 3.4,
        "{ratings:?}"
    );
}

#[test]
fn a_puzzle_made_for_a_technique_shows_it_only_in_the_players_order() {
    let folder = Folder::new();
    let puzzle = folder
        .run("generate sudoku --technique skyscraper --seed 1", "")
        .out;
    let uses_it = |order: &str| {
        let explained = folder
            .run(&format!("sudoku explain - --json {order}"), &puzzle)
            .json();
        explained[0]["steps"]
            .as_array()
            .unwrap()
            .iter()
            .any(|step| step["technique"] == "Skyscraper")
    };
    assert!(uses_it("--order players") && !uses_it(""));
    assert_eq!(
        folder
            .run("generate sudoku --technique direct-claiming", "")
            .code,
        2
    );
}

#[test]
fn the_steps_of_one_technique_are_listed_and_not_taken() {
    let folder = Folder::new();
    let list = |technique: &str| {
        folder.run(
            &format!("sudoku explain - --json --technique {technique}"),
            "123.34122143.321",
        )
    };
    assert_eq!(
        list("naked-single").json()[0]["steps"]
            .as_array()
            .unwrap()
            .len(),
        2
    );
    assert!(
        list("x-wing").json()[0]["steps"]
            .as_array()
            .unwrap()
            .is_empty()
    );
    assert_eq!(list("no-such").code, 2);
}
