//! Time, memory and Ctrl-C hold in every part of a command.

use reinas_methods::rand::RngExt;
use reinas_methods::seeded_rng;

use crate::Folder;

#[track_caller]
fn assert_stops(arguments: &str, input: &str, reason: &str) -> serde_json::Value {
    let output = Folder::new().run(&format!("{arguments} --json"), input);
    let last = output.json().pop().unwrap();
    assert_eq!(
        (output.code, &last["reason"]),
        (3, &reason.into()),
        "{arguments}"
    );
    last
}

#[test]
fn set_up_watches_the_clock() {
    let planning = assert_stops("count 32 --shard 0/100000 --time-limit 0", "", "time");
    assert!(planning["jobs"].as_u64().is_none_or(|jobs| jobs == 0));
    let starting = assert_stops(
        "solve 5000000 --method kick --seed 1 --time-limit 0",
        "",
        "time",
    );
    assert_eq!(starting["stats"]["evaluations"], 0);
}

#[test]
fn a_list_of_huge_solutions_watches_the_clock() {
    // Each solution takes few states, so a clock that is read by states would let a hundred through.
    let output = Folder::new().run("solve 300000 --all --time-limit 0.3", "");
    assert_eq!(output.code, 3);
    assert!(output.out.lines().count() < 100);
}

#[cfg(unix)]
#[test]
fn reading_and_checking_stop_at_the_time_limit() {
    use std::io::Write;
    use std::process::Stdio;

    // The input has no end, so only the limit can end the command.
    for (arguments, text) in [("verify -", "0 "), ("sudoku solve -", "# a comment\n")] {
        let folder = Folder::new();
        let mut command = folder.command(&format!("{arguments} --time-limit 0 --json"));
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut input = child.stdin.take().unwrap();
        let block = text.repeat(1 << 16);
        while input.write_all(block.as_bytes()).is_ok() {}
        let output = child.wait_with_output().unwrap();
        let answer: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!(
            (output.status.code(), &answer["reason"]),
            (Some(3), &"time".into())
        );
    }
}

#[test]
fn too_many_settings_are_refused_before_they_are_made() {
    let values = |count: usize| {
        (1..=count)
            .map(|value| value.to_string())
            .collect::<Vec<_>>()
            .join(",")
    };
    let vary = format!(
        "--vary population={} --vary elite={}",
        values(1000),
        values(5000)
    );
    let output = Folder::new().run(&format!("compare 8 --method genetic {vary}"), "");
    assert!(
        output.err.contains("is 5000000, past the limit of 1000"),
        "{}",
        output.err
    );
}

#[test]
fn a_generator_stops_at_its_first_failure() {
    // Each of these puzzles fails after 20,000 grids, so making a whole batch would take minutes.
    let output = Folder::new().run(
        "generate sudoku --box 2x2 --difficulty expert --count 500",
        "",
    );
    assert!(
        output.err.contains("ask for an easier one"),
        "{}",
        output.err
    );
}

#[test]
fn a_bad_argument_is_repeated_without_its_control_characters() {
    let folder = Folder::new();
    for arguments in [
        "solve 8 --method ",
        "solve ",
        "optimize ",
        "merge ",
        "compare 8 --method ",
    ] {
        let output = folder.run(&format!("{arguments}a\u{9b}\u{202e}b --json"), "");
        let printed = output.out + &output.err;
        assert!(
            output.code == 2 && !printed.contains(['\u{9b}', '\u{202e}']),
            "{printed:?}"
        );
    }
}

#[test]
fn huge_boards_keep_the_memory_limit() {
    for method in [
        "auto",
        "backtracking",
        "forward-checking",
        "bfs",
        "kick",
        "min-conflicts",
    ] {
        assert_stops(
            &format!("solve 1000000000 --method {method} --seed 1 --memory-limit 50"),
            "",
            "memory",
        );
    }
}

#[test]
fn the_sat_solver_keeps_the_memory_limit() {
    // With 44% of its cells given, a 25x25 is too hard for backtracking.
    let mut rng = seeded_rng(1, 0);
    let mut puzzle = String::new();
    for row in 0..25 {
        for column in 0..25 {
            let digit = (row * 5 + row / 5 + column) % 25 + 1;
            puzzle += &format!("{} ", if rng.random_ratio(44, 100) { digit } else { 0 });
        }
        puzzle += "\n";
    }
    assert_stops(
        "sudoku count - --limit 100000 --memory-limit 1",
        &puzzle,
        "memory",
    );
}

#[cfg(unix)]
#[test]
fn a_second_interrupt_ends_a_program_whose_output_is_blocked() {
    use std::io::Read;
    use std::process::{Command, Stdio};
    use std::time::Duration;

    let folder = Folder::new();
    let mut child = folder
        .command("solve 3000000")
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    // Its 20 MB of output have begun, and nobody reads the rest.
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    for _ in 0..100 {
        Command::new("sh")
            .args(["-c", &format!("kill -INT {}", child.id())])
            .status()
            .unwrap();
        std::thread::sleep(Duration::from_millis(100));
        if child.try_wait().unwrap().is_some() {
            break;
        }
    }
    child.kill().unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(130));
}
