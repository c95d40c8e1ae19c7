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
