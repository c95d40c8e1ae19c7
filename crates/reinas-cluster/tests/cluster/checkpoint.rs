//! The format of a checkpoint, and telling what a crash leaves from damage.

use reinas_cluster::checkpoint::{Checkpoint, Contents, fingerprint};
use reinas_core::{Board, Budget, Square};
use reinas_count::{Cursor, count_jobs};
use reinas_methods::Engine;

use crate::files::resealed;

/// A checkpoint of format version 1 with some of its jobs done, which every release must finish.
const VERSION_1: &[u8] = include_bytes!("checkpoint-v1.txt");

fn finished_total(checkpoint: &Checkpoint) -> u128 {
    let rest: Vec<_> = checkpoint.unfinished().cloned().collect();
    checkpoint.total()
        + count_jobs(
            &checkpoint.board,
            &rest,
            &Engine::default().with_threads(1),
            &Budget::unlimited(),
            |_, _| {},
        )
        .unwrap()
        .value
        .unwrap()
}

#[test]
fn a_file_of_version_1_can_be_finished() {
    let (checkpoint, sound) = Checkpoint::read("v1", VERSION_1).unwrap();
    assert!(
        checkpoint.total() > 0
            && checkpoint.unfinished().count() > 0
            && sound == VERSION_1.len() as u64
    );
    assert_eq!(finished_total(&checkpoint), 92);
}

#[test]
fn a_new_header_reads_back() {
    let checkpoint = Checkpoint::new(
        &Board::random_blocked(9, 5, &mut reinas_core::seeded_rng(1, 0)).unwrap(),
        1,
        3,
    )
    .unwrap();
    assert_eq!(
        Checkpoint::read("new", checkpoint.header().as_bytes())
            .unwrap()
            .0,
        checkpoint
    );
}

#[test]
fn any_cut_or_flipped_byte_gives_the_right_total_or_a_refusal() {
    let mut opened = 0;
    let mut counted = Vec::new();
    for position in 0..VERSION_1.len() {
        let mut flipped = VERSION_1.to_vec();
        flipped[position] ^= 1 << (position % 8);
        for (checkpoint, _) in [&VERSION_1[..position], &flipped]
            .into_iter()
            .flat_map(|bytes| Checkpoint::read("damaged", bytes))
        {
            // Most damage leaves one of a few checkpoints, and each needs counting only once.
            if !counted.contains(&checkpoint) {
                assert_eq!(finished_total(&checkpoint), 92);
                counted.push(checkpoint);
            }
            opened += 1;
        }
    }
    assert!(opened > 100, "a torn end must not be refused");
}

/// The header of shard 1 of 3 of N=10, and that checkpoint.
fn fresh() -> (String, Checkpoint) {
    let checkpoint = Checkpoint::new(&Board::new(10).unwrap(), 1, 3).unwrap();
    (checkpoint.header(), checkpoint)
}

fn refusal(text: &str) -> String {
    Contents::read("part", text.as_bytes())
        .unwrap_err()
        .to_string()
}

#[test]
fn the_plan_is_that_of_version_1_and_its_shards_share_its_jobs() {
    let (released, _) = Checkpoint::read("v1", VERSION_1).unwrap();
    let prints = released.jobs.iter().map(fingerprint);
    assert_eq!(prints.fold(0, u64::wrapping_add), released.plan_fingerprint);
    let (_, checkpoint) = fresh();
    let ids: Vec<_> = checkpoint.jobs.iter().map(|job| job.id).collect();
    assert_eq!(
        ids,
        (1..checkpoint.plan_jobs).step_by(3).collect::<Vec<_>>()
    );
}

#[test]
fn a_torn_header_is_told_from_another_kind_of_file_and_from_damage() {
    let kind = |bytes: &[u8]| match Contents::read("part", bytes) {
        Ok(Contents::Unbegun(_)) => "unbegun",
        Ok(Contents::Foreign(_)) => "foreign",
        Ok(_) => "checkpoint",
        Err(_) => "damaged",
    };
    let (header, _) = fresh();
    for (bytes, expected) in [
        (&b""[..], "unbegun"),
        (b"reinas-che\0\0\0", "unbegun"),
        (&header.as_bytes()[..100], "unbegun"),
        (&[0; 5000], "unbegun"),
        (&[&[0; 5000][..], b"x"].concat(), "damaged"),
        (b"notes", "foreign"),
        (b"reinas-checkpoint 1\nsize ten\n", "damaged"),
    ] {
        assert_eq!(
            kind(bytes),
            expected,
            "{:.40}",
            String::from_utf8_lossy(bytes)
        );
    }
    assert!(
        refusal("reinas-checkpoint 9\n").contains("line 1: the checkpoint has format version 9")
    );
}

#[test]
fn a_header_that_makes_no_sense_is_refused_at_its_line() {
    let (header, checkpoint) = fresh();
    let last = checkpoint.jobs.last().unwrap().id;
    for (sound, forged, line) in [
        ("shard 1 3", "shard 3 3".into(), 5),
        ("shard 1 3", "shard 1 100001".into(), 5),
        ("job 4 ", "job 1 ".into(), 8),
        (
            &format!("job {last} "),
            format!("job {} ", checkpoint.plan_jobs),
            6 + checkpoint.jobs.len(),
        ),
    ] {
        let error = refusal(&resealed(&header.replace(sound, &forged)));
        assert!(
            error.contains(&format!("line {line}: the checkpoint is damaged")),
            "{error}"
        );
    }
}

#[test]
fn a_board_of_many_blocks_reads_back() {
    let (header, _) = fresh();
    let header = resealed(&header.replace("blocked", &format!("blocked{}", " 1,2".repeat(2000))));
    let (checkpoint, _) = Checkpoint::read("part", header.as_bytes()).unwrap();
    assert_eq!(checkpoint.board.blocked().len(), 1);
}

#[test]
fn records_must_agree_with_the_header_and_each_other() {
    let (header, checkpoint) = fresh();
    let cursor = Cursor::new(vec![Square::new(2, 3)], 7);
    let (done, upto) = (
        checkpoint.record(1, 5),
        checkpoint.cursor_record(1, &cursor),
    );
    let read = |records: &[&str]| {
        let text = header.clone() + &records.concat();
        Checkpoint::read("part", text.as_bytes()).unwrap().0
    };
    assert_eq!(read(&[&upto]).cursors[&1], cursor);
    for records in [[&*upto, &*done], [&*done, &*upto], [&*done, &*done]] {
        let finished = read(&records);
        assert_eq!((finished.done[&1], finished.cursors.len()), (5, 0));
    }
    for (records, cause) in [
        (
            done.clone() + &checkpoint.record(1, 6),
            "two different counts",
        ),
        (checkpoint.record(2, 5), "not this shard's"),
        (format!("torn\n{done}"), "fails its checksum"),
    ] {
        assert!(
            refusal(&(header.clone() + &records)).contains(cause),
            "{records}"
        );
    }
}
