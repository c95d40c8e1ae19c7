//! Sweeps save, resume and repeat as promised.

use std::fs;

use reinas_core::{Budget, CancelFlag};
use reinas_experiments::{Config, Error, run, stale, sweeps};

fn only(name: &str, folder: &tempfile::TempDir) -> Config {
    Config::new(folder.path())
        .with_quick(true)
        .with_only(vec![name.into()])
}

#[test]
fn a_quick_run_writes_every_sweep_and_an_edit_makes_it_stale() {
    let folder = tempfile::tempdir().unwrap();
    let config = Config::new(folder.path()).with_quick(true);
    run(&sweeps::all(), &config, &Budget::unlimited(), |_| {}).unwrap();
    let report = fs::read_to_string(folder.path().join("report.html")).unwrap();
    assert!(
        sweeps::all()
            .iter()
            .all(|sweep| report.contains(&format!("rows in {}.csv", sweep.name())))
            && !report.contains("NaN")
    );
    assert_eq!(stale(&sweeps::all(), &config).unwrap(), [""; 0]);

    let mut edited = sweeps::all();
    edited.retain(|sweep| ["uninformed", "count"].contains(&sweep.name()));
    let path = folder.path().join("uninformed.csv");
    fs::write(
        &path,
        fs::read_to_string(&path)
            .unwrap()
            .replace(",2057,", ",2058,"),
    )
    .unwrap();
    fs::remove_file(folder.path().join("count.csv")).unwrap();
    assert_eq!(stale(&edited, &config).unwrap().len(), 2);
}

#[test]
fn an_interrupted_sweep_keeps_the_old_results_and_resumes() {
    let folder = tempfile::tempdir().unwrap();
    let cancel = CancelFlag::new();
    let config = only("weighted-bounds", &folder);
    let finished = folder.path().join("weighted-bounds.csv");
    let partial = folder.path().join("weighted-bounds.csv.partial");
    run(&sweeps::all(), &config, &Budget::unlimited(), |_| {}).unwrap();
    let before = fs::read_to_string(&finished).unwrap();

    let stopped = run(
        &sweeps::all(),
        &config,
        &Budget::unlimited().with_cancel(cancel.clone()),
        |advance| {
            if advance.done == 10 {
                cancel.cancel()
            }
        },
    );
    assert!(matches!(stopped, Err(Error::Stopped(_))));
    assert_eq!(fs::read_to_string(&finished).unwrap(), before);
    let saved = fs::read_to_string(&partial).unwrap();
    assert_eq!(saved.lines().count(), 2 + 10);
    fs::write(&partial, format!("{saved}simple,,9,0,1,0,opti")).unwrap();

    run(&sweeps::all(), &config, &Budget::unlimited(), |_| {}).unwrap();
    let after = fs::read_to_string(&finished).unwrap();
    // A row that was run again would have another time.
    assert!(
        saved
            .lines()
            .skip(1)
            .all(|row| after.lines().any(|line| line == row))
            && !partial.exists()
    );
    assert_eq!(after.lines().count(), before.lines().count());
}

#[test]
fn a_sweep_is_not_resumed_on_other_puzzles() {
    let folder = tempfile::tempdir().unwrap();
    let puzzles = tempfile::tempdir().unwrap();
    let config = only("sudoku-local", &folder).with_puzzles(puzzles.path());
    fs::write(puzzles.path().join("a.txt"), "1...........4..2\n").unwrap();
    let cancel = CancelFlag::new();
    let budget = Budget::unlimited().with_cancel(cancel.clone());
    let stopped = run(&sweeps::all(), &config, &budget, |advance| {
        if advance.done == 3 {
            cancel.cancel()
        }
    });
    assert!(matches!(stopped, Err(Error::Stopped(_))));

    // The same name, for a puzzle whose givens leave a cell no digit.
    fs::write(puzzles.path().join("a.txt"), "12.....3..4...3.\n").unwrap();
    run(&sweeps::all(), &config, &Budget::unlimited(), |_| {}).unwrap();
    assert!(
        !fs::read_to_string(folder.path().join("sudoku-local.csv"))
            .unwrap()
            .contains("solved")
    );
}

#[test]
fn a_puzzles_name_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let puzzles = tempfile::tempdir().unwrap();
    // Windows allows no `<` in a file's name.
    for name in [
        "=1+1.txt",
        if cfg!(windows) {
            "a&b.txt"
        } else {
            "<script>.txt"
        },
    ] {
        fs::write(puzzles.path().join(name), "1...........4..2\n").unwrap();
    }
    run(
        &sweeps::all(),
        &only("sudoku-local", &folder).with_puzzles(puzzles.path()),
        &Budget::unlimited(),
        |_| {},
    )
    .unwrap();
    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    assert!(read("sudoku-local.csv").contains(",'=1+1.txt,"));
    for text in [read("report.html"), read("sudoku-local-time.svg")] {
        assert!(
            !text.contains("<script")
                && text.contains(if cfg!(windows) {
                    "a&amp;b"
                } else {
                    "&lt;script&gt;.txt"
                })
        );
    }
}

#[test]
fn the_smallest_sizes_break_no_sweep() {
    let folder = tempfile::tempdir().unwrap();
    run(
        &sweeps::all(),
        &Config::new(folder.path())
            .with_quick(true)
            .with_sizes(0..=4),
        &Budget::unlimited(),
        |_| {},
    )
    .unwrap();
    assert!(
        fs::read_to_string(folder.path().join("weighted-bounds.csv"))
            .unwrap()
            .contains("simple,,3,0,1,0,infeasible")
    );
}

#[test]
fn equal_labels_and_equal_names_are_refused() {
    use reinas_experiments::{Findings, Sweep, Trial};
    use reinas_methods::{Board, Request};

    let twins = |_: &Config| {
        let trial = || Trial::of_request(Request::new(), 8, || Board::new(8));
        Ok(vec![trial(), trial().with_seed(0, 1), trial()])
    };
    let folder = tempfile::tempdir().unwrap();
    let refusal = |sweeps: &[Sweep]| {
        run(
            sweeps,
            &Config::new(folder.path()),
            &Budget::unlimited(),
            |_| {},
        )
        .unwrap_err()
        .to_string()
    };
    let sweep = Sweep::new("twins", "", "", twins, |_| Findings::default());
    assert!(refusal(&[sweep]).contains("two trials of \"auto\" at N=8, seed 0, run 0"));
    assert!(refusal(&[sweeps::all().remove(0), sweeps::all().remove(0)]).contains("two sweeps"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}
