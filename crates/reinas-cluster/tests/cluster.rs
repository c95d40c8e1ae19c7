//! Shards and merges on the files that crashes, other programs and older releases leave.

use std::fs;
use std::path::{Path, PathBuf};

use reinas_cluster::checkpoint::{Checkpoint, VERSION_WITH_CURSORS};
use reinas_cluster::reinas_methods::{
    Board, Budget, CountRequest, Cursor, Square, Status, StopReason,
};
use reinas_cluster::{Error, Event, Merge, Shard, Tally};

fn count(size: usize, shard: &str, file: &Path) -> Result<(Tally, Vec<Event>), Error> {
    let mut events = Vec::new();
    let shard = shard.parse::<Shard>()?.with_checkpoint(file);
    let tally = shard.count(&Board::new(size)?, &CountRequest::new(), |event| {
        events.push(event)
    })?;
    Ok((tally, events))
}

fn read(file: &Path) -> Checkpoint {
    Checkpoint::read("part", &fs::read(file).unwrap()[..])
        .unwrap()
        .0
}

/// The finished shards of N=10, in three parts.
fn parts(folder: &Path) -> [PathBuf; 3] {
    [0, 1, 2].map(|index| {
        let file = folder.join(format!("{index}.ckpt"));
        count(10, &format!("{index}/3"), &file).unwrap();
        file
    })
}

fn refusal(paths: &[&Path]) -> String {
    Merge::read(paths, 0, 0).err().unwrap().to_string()
}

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
    let blocked =
        Board::random_blocked(8, 1, &mut reinas_cluster::reinas_methods::seeded_rng(1, 0)).unwrap();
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
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("part");
    let board = Board::new(32).unwrap();
    let shard = Shard::new(0, 1000).unwrap().with_checkpoint(&file);
    let mut place = Vec::new();
    let mut states = 1 << 26;
    // A job saves its place only once it has run for a while, however fast this machine is.
    while place.len() < 2 {
        let request = CountRequest::new()
            .with_engine(reinas_cluster::reinas_methods::Engine::default().with_threads(1))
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
    assert!(
        fs::read_to_string(&file)
            .unwrap()
            .starts_with(VERSION_WITH_CURSORS)
    );
}

#[test]
fn a_merge_names_the_missing_shards_past_any_debris() {
    let folder = tempfile::tempdir().unwrap();
    let files = parts(folder.path());
    fs::write(folder.path().join("._0.ckpt"), b"\0\x05\x16\x07Mac OS X").unwrap();
    fs::write(folder.path().join("Thumbs.db"), b"\xd0\xcf\x11\xe0").unwrap();
    fs::create_dir(folder.path().join("logs")).unwrap();
    let merge = Merge::read(&[folder.path()], 0, 0).unwrap();
    assert_eq!((merge.total(), merge.board().size()), (Some(724), 10));
    assert_eq!(
        (merge.jobs(), merge.jobs_done()),
        (read(&files[0]).plan_jobs, merge.jobs())
    );
    assert!(
        merge
            .foreign_files()
            .contains(&folder.path().join("Thumbs.db"))
    );

    fs::write(&files[0], "").unwrap();
    fs::write(&files[2], &fs::read(&files[2]).unwrap()[..100]).unwrap();
    let merge = Merge::read(&[folder.path()], 0, 0).unwrap();
    assert_eq!((merge.total(), merge.missing()), (None, vec![0, 2]));
    assert_eq!(merge.unbegun_files(), [files[0].clone(), files[2].clone()]);
    assert!(refusal(&[&files[0]]).contains("empty"));
    assert!(refusal(&[&files[2]]).contains("line"));
    fs::remove_file(&files[1]).unwrap();
    assert!(refusal(&[folder.path()]).contains("no checkpoint in the folder"));
}

#[test]
fn a_merge_refuses_shards_that_do_not_belong_together() {
    let folder = tempfile::tempdir().unwrap();
    let [first, second, third] = parts(folder.path());
    let other = folder.path().join("other");
    count(10, "1/2", &other).unwrap();
    assert!(refusal(&[&first, &other]).contains("one of 2 shards"));
    assert!(refusal(&[&first, &first]).contains("give each shard once"));

    let sound = read(&third);
    let refusal_after = |change: &dyn Fn(&mut Checkpoint)| {
        let mut forged = sound.clone();
        change(&mut forged);
        let header = forged.header();
        let description = &header[..header.rfind("begin").unwrap()];
        let header = format!(
            "{description}begin {:08x}\n",
            crc32fast::hash(description.as_bytes())
        );
        let (forged, _) = Checkpoint::read("forged", header.as_bytes()).unwrap();
        let records: String = forged
            .jobs
            .iter()
            .map(|job| forged.record(job.id, 0))
            .collect();
        fs::write(&third, header + &records).unwrap();
        refusal(&[&third, &first, &second])
    };
    assert!(refusal_after(&|forged| forged.plan_fingerprint += 1).contains("other jobs"));
    assert!(refusal_after(&|forged| forged.plan_jobs += 1).contains("other jobs"));
    assert!(refusal_after(&|forged| forged.plan_jobs = u64::MAX).contains("more jobs than any"));
    assert!(refusal_after(&|forged| forged.plan_jobs = u32::MAX.into()).contains("other jobs"));
    assert!(refusal_after(&|forged| forged.jobs[0].id = 0).contains("also in another shard"));
    assert!(refusal_after(&|forged| forged.jobs[0].weight += 1).contains("not the ones"));
    assert!(refusal_after(&|forged| drop(forged.jobs.pop())).contains("not the ones"));
}

#[test]
fn a_recheck_finds_a_wrong_count() {
    let folder = tempfile::tempdir().unwrap();
    let files = parts(folder.path());
    let recheck = |samples| {
        Merge::read(&files, samples, 1)
            .unwrap()
            .recheck(&CountRequest::new(), |_, _| {})
    };
    let rechecked = recheck(5).unwrap();
    assert_eq!((rechecked.jobs, rechecked.stopped), (5, None));

    // Only the last shard is wrong, so the samples must be drawn from all.
    let last = read(&files[2]);
    let records: String = last
        .done
        .iter()
        .map(|(&id, &solutions)| last.record(id, solutions + 1))
        .collect();
    fs::write(&files[2], last.header() + &records).unwrap();
    assert!(recheck(20).unwrap_err().to_string().contains("2.ckpt: job"));
}
