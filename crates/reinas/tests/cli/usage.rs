use std::io::Read;
use std::process::Stdio;

use crate::Folder;

#[test]
fn whatever_is_written_reads_back() {
    let folder = Folder::new();
    for arguments in [
        "solve 8",
        "solve 8 --json",
        "solve 6 --all",
        "solve 6 --all --json",
        "solve 300000",
        "solve 0",
        "optimize weights.csv",
        "solve 9 --method kick --runs 3 --json",
    ] {
        assert_eq!(
            folder.run("verify -", &folder.run(arguments, "").out).code,
            0,
            "{arguments}"
        );
    }
    folder.run("optimize weights.csv --svg board.svg", "");
    assert!(
        folder
            .run("verify board.svg --weights weights.csv", "")
            .out
            .contains("cost 93")
    );
    for (make, take) in [
        ("generate weights 9 --low -5 --high 5", "optimize -"),
        ("generate blocked 12 --blocks 20", "solve --board -"),
        (
            "generate blocked 12 --blocks 20 --csplib",
            "count --board -",
        ),
        ("solve 8", "solve --board -"),
        ("generate sudoku --box 2x3 --count 40", "sudoku solve -"),
        (
            "generate sudoku --box 4x4 --count 3 --grid",
            "sudoku solve -",
        ),
    ] {
        let answered = folder.run(take, &folder.run(&format!("{make} --seed 1"), "").out);
        assert_eq!(answered.code, 0, "{make}: {}", answered.err);
        assert!(!take.starts_with("sudoku") || folder.run(take, &answered.out).out == answered.out);
    }
}

#[test]
fn a_seed_gives_the_same_runs_on_any_threads_and_one_replays_alone() {
    let folder = Folder::new();
    let puzzle = ".".repeat(81);
    for command in [
        "solve 12 --method annealing",
        "sudoku solve - --method weighted-dp",
    ] {
        let runs = |options: &str| {
            folder
                .run(&format!("{command} --seed 7 --json {options}"), &puzzle)
                .json()
        };
        assert_eq!(
            runs("--runs 300 --threads 1"),
            runs("--runs 300 --threads 2")
        );
        assert_eq!(runs("--run 123")[0], runs("--runs 300")[123]);
    }
}

#[test]
fn a_long_batch_keeps_its_order() {
    let folder = Folder::new();
    let puzzles = folder.run("generate sudoku --count 50 --seed 1", "").out;
    std::fs::write(folder.path("many.txt"), puzzles.repeat(400)).unwrap();
    assert!(
        folder.run("sudoku solve many.txt --threads 2", "").out
            == folder
                .run("sudoku solve - --threads 1", &puzzles)
                .out
                .repeat(400)
    );
}

#[test]
fn auto_picks_a_method_that_finishes() {
    let folder = Folder::new();
    let rows = folder
        .run("solve 2550 --method min-conflicts --seed 1 --json", "")
        .json()
        .remove(0)["rows"]
        .take();
    for given in [20, 1200, 2535] {
        let pairs: Vec<_> = (0..given)
            .map(|index| index * 7 % 2550)
            .map(|column| format!("[{},{column}]", rows[column]))
            .collect();
        let board = format!("letting n = 2550\nletting init = [{}]", pairs.join(","));
        assert_eq!(folder.run("solve --board -", &board).code, 0);
        assert_eq!(folder.run("solve --board - --limit 5", &board).code, 0);
    }
    let mut listed = folder.run("solve 1000 --limit 50 --json", "").json();
    assert_eq!(listed.pop().unwrap()["count"], 50);
    assert_eq!(
        listed
            .iter()
            .collect::<std::collections::HashSet<_>>()
            .len(),
        50
    );
    let blocked_row = format!(
        "{}\n{}",
        "x".repeat(40),
        format!("{}\n", ".".repeat(40)).repeat(39)
    );
    assert_eq!(folder.run("solve --board -", &blocked_row).code, 1);
}

#[test]
fn bad_arguments_are_refused_before_any_work() {
    for (arguments, expected) in [
        (
            "solve 8 --method hill-climing",
            "a similar value exists: 'hill-climbing'",
        ),
        ("solve 8 --sideways 3", "belongs to --method hill-climbing"),
        (
            "solve 8 --method bfs --runs 3",
            "belong to the local searches",
        ),
        ("solve 8 --method kick --all", "belong to the tree searches"),
        (
            "optimize weights.csv --bound simple",
            "belongs to --method best-first",
        ),
        ("solve 10000000000000", "past the limit"),
        ("count 33", "past the limit of 32"),
        ("count 8 --threads 1000000000", "--threads"),
        ("count 8 --shard 3/3", "I from 0 to K-1"),
        ("solve 8 --time-limit nan", "--time-limit"),
        ("generate weights 1001", "past the limit of 1000"),
        ("optimize missing.csv", "missing.csv: cannot open"),
        (
            "solve 60 --method backtracking --svg missing/board.svg",
            "cannot write",
        ),
        ("count 30 --checkpoint missing/part.ckpt", "cannot write"),
        ("experiments --out weights.csv/results", "weights.csv"),
    ] {
        let output = Folder::new().run(arguments, "");
        assert!(
            output.code == 2 && output.err.contains(expected),
            "{arguments}: {}",
            output.err
        );
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let folder = Folder::new();
    let mut child = folder
        .command("solve 20 --all")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 10])
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(
        (output.status.code(), &output.stderr[..]),
        (Some(0), &b""[..])
    );
}

#[test]
fn every_help_has_examples_and_the_manual_and_completions_print() {
    let folder = Folder::new();
    let commands = "solve,count,optimize,verify,compare,sudoku,sudoku solve,sudoku count,generate,generate weights,generate blocked,generate sudoku,stars,stars solve,stars verify,generate stars,merge,experiments,completions,man,";
    for command in commands.split(',') {
        assert!(
            folder
                .run(&format!("{command} --help"), "")
                .out
                .contains("Examples:\n"),
            "{command}"
        )
    }
    assert!(
        folder.run("man", "").out.contains(".TH reinas")
            && folder
                .run("completions bash", "")
                .out
                .contains("min-conflicts")
    );
    assert!(!folder.run("solve 8", "").out.contains('\x1b'));
}

#[test]
fn traces_and_trees_hold_the_search() {
    let folder = Folder::new();
    folder.run(
        "solve 4 --method bfs --all --trace steps.jsonl --tree tree.svg",
        "",
    );
    let read = |name| std::fs::read_to_string(folder.path(name)).unwrap();
    assert_eq!(
        ["expand", "generate", "solution"].map(|kind| read("steps.jsonl")
            .matches(&format!("\"kind\":\"{kind}\""))
            .count()),
        [17, 16, 2]
    );
    assert_eq!(
        read("tree.svg")
            .matches("<circle r=\"11\" fill=\"white\"/>")
            .count(),
        17
    );
}
