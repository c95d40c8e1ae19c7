//! Telling the kinds apart, and writing each so that it reads back.

use reinas_jobs::reinas_methods::Square;
use reinas_jobs::reinas_tables::Source;
use reinas_jobs::{AnyProblem, Conditions, Kinds, ReadOptions};

fn read(text: &str, kind: Option<&str>) -> Result<AnyProblem, String> {
    let mut source = Source::new("input", text.as_bytes());
    let problems = Kinds::built_in().read(&mut source, kind, &ReadOptions::default());
    problems
        .map(|mut problems| problems.remove(0).1)
        .map_err(|error| error.to_string())
}

#[test]
fn a_file_is_read_as_the_kind_that_fits_it_best() {
    for (text, command) in [
        ("1 0 0 4\n0 0 1 0\n0 1 0 0\n4 3 0 1\n", "sudoku solve"),
        ("0 0 0 0\n0 0 0 0\n0 0 0 0\n0 0 0 0\n", "sudoku solve"),
        ("1 2 3 4\n3 4 1 2\n2 1 4 3\n4 3 2 1\n", "optimize"),
        ("10 20\n30 40\n", "optimize"),
        ("Q...\n..x.\n....\n....\n", "solve"),
    ] {
        assert_eq!(read(text, None).unwrap().command(), command, "{text}");
    }
    let error = read(&"....\n".repeat(4), None).err().unwrap();
    assert!(error.contains("say --as board or --as sudoku"), "{error}");
}

#[test]
fn a_file_of_another_kind_gets_its_command() {
    let weights = "38 48 39 40\n10 24 22 10\n34 12 43 38\n7 12 1 40\n";
    for (text, asked, command) in [
        (weights, "sudoku", "`reinas optimize`"),
        ("1..4..1..1..43.1\n", "board", "`reinas sudoku solve`"),
        (
            "Q....\n..x..\n.....\n.....\n.....\n",
            "weights",
            "`reinas solve --board`",
        ),
        ("0 2 4 1 3\n", "sudoku", "`reinas verify`"),
    ] {
        let error = read(text, Some(asked)).err().unwrap();
        assert_eq!(error.matches("`reinas ").count(), 1, "{error}");
        assert!(error.contains(command), "{error}");
    }
}

#[test]
fn the_example_of_every_kind_reads_back() {
    for row in Kinds::built_in().iter() {
        let written = (row.example)(6, 1).unwrap().write();
        assert_eq!(
            read(&written.text, Some(row.names[0])).unwrap().write(),
            written
        );
    }
}

#[test]
fn conditions_are_refused_where_they_mean_nothing() {
    let mut queen = Conditions::default();
    queen.queens.push(Square::new(0, 1));
    let mut maximize = Conditions::default();
    maximize.maximize = true;
    for (kind, expected) in [
        ("weights", [true, true]),
        ("board", [true, false]),
        ("sudoku", [false, false]),
    ] {
        let problem = (Kinds::built_in().get(kind).unwrap().example)(6, 1).unwrap();
        assert_eq!(
            [&queen, &maximize].map(|conditions| problem.with_conditions(conditions).is_ok()),
            expected
        );
    }
}
