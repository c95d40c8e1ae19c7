//! `reinas stars` and `reinas generate stars`.

use serde_json::json;

use crate::Folder;

/// Its only solution has stars at r1c2, r2c4, r3c1 and r4c3.
const SMALL: &str = "AABB\nCABB\nCCDB\nCDDD\n";
/// The regions are the rows, so the solutions are the 90 of Hertzsprung's problem (OEIS A002464).
const STRIPES: &str = "AAAAAABBBBBBCCCCCCDDDDDDEEEEEEFFFFFF";

#[test]
fn every_tree_search_lists_what_the_count_counts() {
    let folder = Folder::new();
    let counted = folder.run("stars count - --limit 1000", STRIPES);
    assert_eq!(counted.out, "many: 90\n");
    for method in [
        "auto",
        "backtracking",
        "forward-checking",
        "mrv",
        "mac",
        "dlx",
    ] {
        let listed = folder.run(
            &format!("stars solve - --all --json --method {method}"),
            STRIPES,
        );
        assert_eq!(listed.json().pop().unwrap()["count"], 90, "{method}");
    }
    assert!(
        folder
            .run("stars solve -", STRIPES)
            .err
            .contains("several solutions")
    );
    assert_eq!(folder.run("stars solve - --stars 2", STRIPES).code, 1);
}

#[test]
fn whatever_solve_prints_passes_verify() {
    let folder = Folder::new();
    for form in ["", "--grid"] {
        let puzzles = folder.run(
            &format!("generate stars 9 --stars 2 --count 3 --seed 1 {form}"),
            "",
        );
        std::fs::write(folder.path("puzzles.txt"), puzzles.out).unwrap();
        for (solve, verify) in [
            ("", ""),
            ("", "--puzzle puzzles.txt"),
            ("--json", "--puzzle puzzles.txt"),
        ] {
            let solved = folder
                .run(&format!("stars solve puzzles.txt {solve}"), "")
                .out;
            let checked = folder.run(&format!("stars verify - {verify}"), &solved);
            assert_eq!(
                checked.out,
                "valid: every star is placed, with no mistakes\n".repeat(3),
                "{form} {solve}: {}",
                checked.err
            );
        }
    }
}

#[test]
fn verify_names_broken_rules_and_wrong_marks() {
    let folder = Folder::new();
    let check = |attempt: &str| {
        folder
            .run("stars verify - --json", attempt)
            .json()
            .remove(0)
    };
    let rest = "\nC C D B\nC D D D\n";
    for (top, violations) in [
        ("A- A* B B\nC A B B", json!([])),
        (
            "A* A- B B\nC A B B",
            json!(["the star at r1c1 is wrong", "the cross at r1c2 is wrong"]),
        ),
        (
            "A* A B B\nC A* B B",
            json!([
                "the stars at r1c1 and r2c2 touch",
                "region A has 2 stars, and takes only 1"
            ]),
        ),
    ] {
        assert_eq!(
            check(&format!("{top}{rest}"))["violations"],
            violations,
            "{top}"
        );
    }
    assert_eq!(check(SMALL)["missing"], 4);

    let played = r#"{"regions": ["AABB", "CABB", "CCDB", "CDDD"], "queens": [[0, 1]]}"#;
    std::fs::write(folder.path("small.txt"), SMALL).unwrap();
    let bare = folder
        .run("stars verify - --puzzle small.txt --json", "[[0, 1]]")
        .json()
        .remove(0);
    for unfinished in [
        check(played),
        bare,
        check(&format!("{SMALL}\n⬜👑⬜⬜\n{}", "⬜⬜⬜⬜\n".repeat(3))),
    ] {
        assert_eq!(
            (&unfinished["status"], &unfinished["missing"]),
            (&json!("incomplete"), &json!(3))
        );
    }
    let slip = check(&format!("{SMALL}\n.Q..\n..Q\n....\n....\n"));
    assert!(slip["error"].as_str().unwrap().contains("line 7"), "{slip}");

    // A solution beside a puzzle must be whole.
    let short = folder.run(
        "stars verify -",
        "4,4,1,\"AABBCABBCCDBCDDD\",\"0100000110000000\"",
    );
    assert!(
        short.code == 1 && short.out.contains("region D has no star, and needs 1"),
        "{}",
        short.out
    );

    let hint = folder.run(
        "stars explain - --next",
        &format!("A* A B B\nC A B B{rest}"),
    );
    assert_eq!(
        (hint.code, &hint.out[..]),
        (1, "infeasible: the star at r1c1 is wrong\n")
    );
}

#[test]
fn the_steps_reach_the_solution_at_the_level_that_was_ordered() {
    let folder = Folder::new();
    for level in ["easy", "medium", "hard", "expert"] {
        let puzzle = folder
            .run(&format!("generate stars 8 --level {level} --seed 2"), "")
            .out;
        let [solved, rated, explained, hint] =
            ["solve -", "rate -", "explain -", "explain - --next"].map(|command| {
                folder
                    .run(&format!("stars {command} --json"), &puzzle)
                    .json()
                    .remove(0)
            });
        assert_eq!(
            (&rated["level"], &explained["level"]),
            (&json!(level), &json!(level))
        );
        assert_eq!(explained["stars"], solved["stars"]);
        assert_eq!(
            (&hint["status"], &hint["steps"]),
            (&json!("hint"), &json!([explained["steps"][0]]))
        );
    }
    let loose = folder.run("stars rate -", STRIPES);
    assert!(
        loose.code == 1 && loose.out.starts_with("ambiguous"),
        "{}",
        loose.out
    );
}

#[test]
fn a_batch_is_the_same_on_any_threads_and_keeps_a_bad_line_in_its_place() {
    let folder = Folder::new();
    let made = |threads| {
        folder
            .run(
                &format!("generate stars 6 --count 40 --seed 3 --threads {threads}"),
                "",
            )
            .out
    };
    let puzzles = made(1);
    assert_eq!(puzzles, made(3));
    std::fs::write(
        folder.path("many.txt"),
        format!("{0}6,6,1,\"AAB\"\n{0}", puzzles.repeat(40)),
    )
    .unwrap();
    let solved = folder.run("stars solve many.txt --threads 2 --json", "");
    let lines = solved.json();
    let alone = folder
        .run("stars solve - --threads 1 --json", &puzzles)
        .json();
    assert_eq!(
        (solved.code, lines.len(), &lines[1600]["line"]),
        (2, 3201, &json!(1601))
    );
    assert_eq!(lines[1600]["status"], "invalid");
    for (line, alone) in lines[1601..].iter().zip(alone.iter().cycle()) {
        assert_eq!(line["stars"], alone["stars"]);
    }
}

#[test]
fn a_request_that_cannot_be_met_ends_with_a_message() {
    let folder = Folder::new();
    let exhausted = folder.run("generate stars 4 --count 100000 --seed 1", "");
    assert!(
        exhausted.code == 3 && exhausted.err.contains("cannot be met"),
        "{}",
        exhausted.err
    );
    for order in ["3", "33", "7 --stars 2", "8 --stars 0"] {
        assert_eq!(
            folder.run(&format!("generate stars {order}"), "").code,
            2,
            "{order}"
        );
    }
}

#[test]
fn pictures_show_the_stars_and_keep_the_names_of_regions_as_text() {
    let folder = Folder::new();
    let read = |name| std::fs::read_to_string(folder.path(name)).unwrap();
    folder.run("generate stars 7 --count 5 --seed 1 --print book.html", "");
    let booklet = read("book.html");
    let (puzzles, answers) = booklet.split_once("Answers").unwrap();
    assert_eq!(
        [puzzles, answers].map(|part| part.matches("scale(0.4)").count()),
        [0, 5 * 7]
    );

    let named =
        r#"[["<b>","<b>","B","B"],["C","<b>","B","B"],["C","C","D","B"],["C","D","D","D"]]"#;
    assert_eq!(folder.run("stars solve - --svg board.svg", named).code, 0);
    assert_eq!(
        read("board.svg").matches("transform=\"translate(").count(),
        1 + 4
    );
    assert_eq!(
        folder.run("stars explain - --trace steps.html", named).code,
        0
    );
    assert!(!(read("board.svg") + &read("steps.html")).contains("<b>"));
}

#[test]
fn compare_takes_regions_but_leaves_a_table_of_numbers_to_the_weights() {
    let folder = Folder::new();
    let compared = folder.run("compare - --seed 1 --json", SMALL).json();
    assert!(
        compared.len() >= 7 && compared.iter().all(|run| run["status"] == "solved"),
        "{compared:?}"
    );
    let numbers = "1,1,2,2\n3,1,2,2\n3,3,4,2\n3,4,4,4\n";
    assert_eq!(
        folder.run("show - --json", numbers).json()[0]["kind"],
        "weights"
    );
    assert_eq!(
        folder.run("show - --as stars --json", numbers).json()[0]["regions"][1],
        json!([2, 0, 1, 1])
    );
}

#[test]
fn a_file_may_name_its_stars_in_a_title_or_a_field() {
    let folder = Folder::new();
    let made = folder
        .run("generate stars 10 --stars 2 --seed 1 --grid", "")
        .out;
    let (_, grid) = made.split_once('\n').unwrap();
    let shown = |file: &str| folder.run("show - --json", file).json().remove(0);
    for title in [
        "2 stars",
        "# 2 stars",
        "10 2",
        "Two-star battle",
        "Two-star battle, 10x10",
        "10x10 2*",
    ] {
        assert_eq!(
            shown(&format!("{title}\n{grid}"))["stars_per_unit"],
            2,
            "{title}"
        );
    }
    let two = folder
        .run("show - --json", &format!("{SMALL}\n2 stars\n{grid}"))
        .json();
    assert_eq!(
        (&two[0]["stars_per_unit"], &two[1]["stars_per_unit"]),
        (&json!(1), &json!(2))
    );
    let record = json!({"stars": 2, "regions": shown(&made)["regions"]});
    assert_eq!(shown(&record.to_string())["stars_per_unit"], 2);
}
