//! Sudoku for those who build data sets.

use crate::Folder;

fn lines(folder: &Folder, arguments: &str, input: &str) -> Vec<String> {
    let output = folder.run(arguments, input);
    assert_eq!(output.code, 0, "{arguments}: {}", output.err);
    output.out.lines().map(String::from).collect()
}

#[test]
fn shuffled_puzzles_keep_their_solutions_and_their_canonical_form() {
    let folder = Folder::new();
    let made = lines(
        &folder,
        "generate sudoku --minimal --count 5 --seed 1 --with-solution",
        "",
    )
    .join("\n");
    let copies = lines(&folder, "sudoku shuffle - --count 3 --seed 2", &made);
    assert_eq!(copies.len(), 15);
    assert!(
        copies
            .iter()
            .all(|copy| copy.len() == 163 && !made.contains(&copy[..81]))
    );
    let copies = copies.join("\n");
    let checks = folder.run("sudoku verify - --json", &copies).json();
    assert!(checks.len() == 15 && checks.iter().all(|check| check["status"] == "valid"));

    let forms = lines(&folder, "sudoku canonical -", &made);
    let thrice: Vec<_> = forms.iter().flat_map(|form| [form; 3]).cloned().collect();
    assert_eq!(lines(&folder, "sudoku canonical -", &copies), thrice);
    let kept = lines(
        &folder,
        "sudoku canonical - --unique",
        &format!("{made}\n{copies}\n"),
    );
    assert_eq!(kept.join("\n"), made);
}

#[test]
fn only_a_9x9_has_a_canonical_form_but_any_shape_is_shuffled() {
    let folder = Folder::new();
    let output = folder.run("sudoku canonical -", "1..4..1..1..43.1\n");
    assert!(
        output.code == 2 && output.err.contains("9x9"),
        "{}",
        output.err
    );
    let copies = lines(
        &folder,
        "sudoku shuffle - --count 4 --seed 1",
        "1..4..1..1..43.1\n",
    );
    let counts = folder
        .run("sudoku count - --json", &copies.join("\n"))
        .json();
    assert!(counts.len() == 4 && counts.iter().all(|counted| counted["count"] == 1));
}

#[test]
fn skipping_gives_the_later_part_of_a_seeds_list() {
    let folder = Folder::new();
    for order in [
        "--minimal",
        "--difficulty easy",
        "--rating 2.0..3.0",
        "--givens 30..32",
        "--minimal --box 2x2",
    ] {
        let made = |part: &str| {
            lines(
                &folder,
                &format!("generate sudoku {order} --seed 1 {part}"),
                "",
            )
        };
        assert_eq!(
            made("--count 8")[5..],
            made("--count 3 --skip 5"),
            "{order}"
        );
    }
}

#[test]
fn puzzles_have_the_givens_that_were_asked_for() {
    let folder = Folder::new();
    for (order, wanted) in [
        ("40", 40..=40),
        ("..23 --minimal", 17..=23),
        ("30..33 --symmetry rotate-180", 30..=33),
    ] {
        let made = lines(
            &folder,
            &format!("generate sudoku --count 6 --seed 1 --givens {order}"),
            "",
        );
        let givens = |line: &String| {
            line.bytes()
                .filter(|symbol| (b'1'..=b'9').contains(symbol))
                .count()
        };
        assert!(
            made.len() == 6 && made.iter().all(|line| wanted.contains(&givens(line))),
            "{order}"
        );
    }
    assert_eq!(folder.run("generate sudoku --givens 90", "").code, 2);
}

#[test]
fn a_wrong_answer_is_found_on_any_line_of_a_list() {
    let folder = Folder::new();
    let mut made = lines(
        &folder,
        "generate sudoku --minimal --count 4 --seed 1 --with-solution",
        "",
    );
    made[2] = format!("{}{}", &made[2][..82], &made[1][82..]);
    for heading in ["", "puzzle,solution\n"] {
        let checks = folder
            .run(
                "sudoku verify - --json",
                &format!("{heading}{}\n", made.join("\n")),
            )
            .json();
        let statuses: Vec<_> = checks.iter().map(|check| &check["status"]).collect();
        assert_eq!(statuses, ["valid", "valid", "conflict", "valid"]);
        let note = folder
            .run("sudoku verify -", &format!("{heading}{}\n", made[0]))
            .err;
        assert!(
            note.contains("read 1") && !note.contains("left out"),
            "{note}"
        );
    }
}
