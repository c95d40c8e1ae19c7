//! Counting a shard, and going on from its checkpoint.

use std::fs;

use reinas_cluster::checkpoint::{Checkpoint, VERSION_WITH_CURSORS};
use reinas_cluster::{Event, Merge, Shard};
use reinas_core::{Board, Budget, Square, Status, StopReason, seeded_rng};
use reinas_count::{CountMethod, Cursor};
use reinas_methods::{CountRequest, Engine};

use crate::files::{count, read};

#[test]
fn shards_are_numbered_from_0() {
    let shard: Shard = "2/100000".parse().unwrap();
    assert_eq!((shard.index(), shard.shards()), (2, 100_000));
    for text in ["3/3", "0/0", "0/100001", "1", "-1/2"] {
        assert!(text.parse::<Shard>().is_err(), "{text}");
    }
    let board = Board::new(8).unwrap();
    let unique = CountRequest::new().with_unique(true);
    let of_a_shard = Shard::new(0, 2).unwrap().count(&board, &unique, |_| {});
    assert!(
        of_a_shard
            .unwrap_err()
            .to_string()
            .contains("a shard has no count up to symmetry")
    );
    assert_eq!(
        Shard::whole()
            .count(&board, &unique, |_| {})
            .unwrap()
            .outcome
            .value,
        Some(12)
    );
}

#[test]
fn a_file_that_is_cut_anywhere_is_finished() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("part");
    let (whole, events) = count(8, "0/1", &file).unwrap();
    assert_eq!(events.len() as u64, whole.jobs);
    assert_eq!(
        events.last(),
        Some(&Event::Advanced {
            done: whole.jobs,
            total: whole.jobs
        })
    );
    let sound = fs::read(&file).unwrap();
    for length in (0..sound.len()).step_by(97) {
        // Some file systems leave zeros where a write was lost.
        let zeros = vec![0; length % 2 * 5];
        fs::write(&file, [&sound[..length], &zeros].concat()).unwrap();
        let (tally, _) = count(8, "0/1", &file).unwrap();
        assert_eq!(
            (tally.outcome.value, tally.jobs_done),
            (Some(92), whole.jobs)
        );
        assert_eq!(Merge::read(&[&file], 0, 0).unwrap().total(), Some(92));
    }
    let (_, events) = count(8, "0/1", &file).unwrap();
    assert_eq!(
        events,
        [Event::Resumed {
            jobs_done: whole.jobs,
            jobs_begun: 0,
            jobs: whole.jobs
        }]
    );
}

#[test]
fn the_torn_header_of_another_count_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("part");
    let torn = "reinas-checkpoint 1\nsize 9\nque";
    fs::write(&file, torn).unwrap();
    assert!(count(8, "0/1", &file).is_err());
    assert_eq!(fs::read_to_string(&file).unwrap(), torn);
}

#[test]
fn a_file_that_is_no_checkpoint_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("part");
    fs::write(&file, "notes\n").unwrap();
    let error = count(8, "0/1", &file).unwrap_err().to_string();
    assert!(
        error.contains("line 1: this is not a reinas checkpoint"),
        "{error}"
    );

    // A crash may leave zeros in place of a header, but no more of them than it has bytes.
    let length = Checkpoint::new(&Board::new(8).unwrap(), 0, 1)
        .unwrap()
        .header()
        .len();
    fs::write(&file, vec![0; length + 1]).unwrap();
    assert!(count(8, "0/1", &file).is_err());
    assert_eq!(fs::read(&file).unwrap(), vec![0; length + 1]);
    fs::write(&file, vec![0; length]).unwrap();
    assert_eq!(count(8, "0/1", &file).unwrap().0.outcome.value, Some(92));
}

#[test]
fn the_checkpoint_of_another_problem_or_shard_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("part");
    count(8, "0/2", &file).unwrap();
    let saved = fs::read(&file).unwrap();
    let refusal = |size, shard| count(size, shard, &file).unwrap_err().to_string();
    for (size, shard) in [(9, "0/2"), (8, "1/2"), (8, "0/3")] {
        assert!(refusal(size, shard).ends_with("another problem (N=8, shard 0/2)"));
    }
    let blocked = Board::random_blocked(8, 1, &mut seeded_rng(1, 0)).unwrap();
    let shard = Shard::new(0, 2).unwrap().with_checkpoint(&file);
    let error = shard
        .count(&blocked, &CountRequest::new(), |_| {})
        .unwrap_err();
    assert!(
        error
            .to_string()
            .contains("N=8 with other queens or blocks")
    );
    assert_eq!(fs::read(&file).unwrap(), saved);
}

#[test]
fn a_file_of_version_1_is_finished_and_merged() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("old");
    fs::write(&file, include_bytes!("checkpoint-v1.txt")).unwrap();
    assert_eq!(Merge::read(&[&file], 0, 0).unwrap().missing(), [0]);
    assert_eq!(count(8, "0/1", &file).unwrap().0.outcome.value, Some(92));
    assert_eq!(Merge::read(&[&file], 0, 0).unwrap().total(), Some(92));
}

#[test]
fn a_count_goes_on_from_a_cursor() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("part");
    let checkpoint = Checkpoint::new(&Board::new(10).unwrap(), 0, 1).unwrap();
    let job = &checkpoint.jobs[0];
    // The first open square of a row has no solution before it, so the 1000 show that it was read.
    let squares = (0..100).map(|cell| Square::new(cell / 10, cell % 10));
    let path = squares
        .filter(|&square| job.queens.iter().all(|queen| !queen.attacks(square)))
        .take(1)
        .collect();
    let mut text =
        checkpoint.header() + &checkpoint.cursor_record(job.id, &Cursor::new(path, 1000));
    text.replace_range(..VERSION_WITH_CURSORS.len(), VERSION_WITH_CURSORS);
    fs::write(&file, text).unwrap();
    let (tally, events) = count(10, "0/1", &file).unwrap();
    assert_eq!(
        tally.outcome.value,
        Some(724 + 1000 * u128::from(job.weight))
    );
    assert_eq!(
        events[0],
        Event::Resumed {
            jobs_done: 0,
            jobs_begun: 1,
            jobs: tally.jobs
        }
    );
    assert!(read(&file).cursors.is_empty());
}

#[test]
fn a_long_job_that_is_stopped_saves_its_place() {
    for (method, size, shard, first_line) in [
        (CountMethod::Halves, 32, "0/1000", VERSION_WITH_CURSORS),
        (CountMethod::Colours, 28, "500/1000", "reinas-checkpoint 3"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("part");
        let board = Board::new(size).unwrap();
        let shard = shard.parse::<Shard>().unwrap().with_checkpoint(&file);
        let mut place = Vec::new();
        let mut states = 1 << 24;
        // A job saves its place only once it has run for a while, however fast this machine is.
        while place.len() < 2 {
            let request = CountRequest::new()
                .with_method(method)
                .with_engine(Engine::default().with_threads(1))
                .with_budget(Budget::unlimited().with_nodes(states));
            let tally = shard.count(&board, &request, |_| {}).unwrap();
            assert_eq!(tally.outcome.status, Status::Stopped(StopReason::Nodes));
            match read(&file).cursors.pop_first() {
                Some(cursor) if place.last() != Some(&cursor) => place.push(cursor),
                _ => states *= 2,
            }
        }
        assert_eq!(place[0].0, place[1].0);
        assert!(place[0].1.solutions <= place[1].1.solutions);
        assert!(fs::read_to_string(&file).unwrap().starts_with(first_line));
    }
}
