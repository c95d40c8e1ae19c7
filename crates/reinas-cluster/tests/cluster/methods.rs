//! Checkpoints of counts by colours, and counts that were begun by one method and go on by default.

use std::fs;
use std::path::Path;

use reinas_cluster::checkpoint::Checkpoint;
use reinas_cluster::{Error, Event, Merge, Shard, Tally};
use reinas_core::Board;
use reinas_count::CountMethod::{self, Colours, Halves};
use reinas_count::Cursor;
use reinas_methods::CountRequest;

use crate::files::{count, read};

fn count_by(method: CountMethod, size: usize, shard: &str, file: &Path) -> Result<Tally, Error> {
    let shard = shard.parse::<Shard>()?.with_checkpoint(file);
    shard.count(
        &Board::new(size)?,
        &CountRequest::new().with_method(method),
        |_| {},
    )
}

/// These files hold finished jobs and cursors, so they add up only while the sets keep their order.
#[test]
fn stored_checkpoints_of_version_3_are_finished() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("part");
    for (size, text, total) in [
        (12, include_str!("checkpoint-v3-even.txt"), 14_200),
        (13, include_str!("checkpoint-v3-odd.txt"), 73_712),
    ] {
        fs::write(&file, text).unwrap();
        let saved = read(&file);
        assert!(saved.method == Colours && saved.total() > 0 && !saved.cursors.is_empty());
        // A shard that starts later must be given the same jobs.
        let planned = Checkpoint::by(Colours, &saved.board, 0, 1).unwrap();
        assert!(text.starts_with(&planned.header()));
        assert_eq!(
            count(size, "0/1", &file).unwrap().0.outcome.value,
            Some(total)
        );
        assert!(fs::read_to_string(&file).unwrap().starts_with(text));
    }
}

#[test]
fn a_cursor_in_row_sets_reads_back() {
    let checkpoint = Checkpoint::by(Colours, &Board::new(10).unwrap(), 0, 1).unwrap();
    let cursor = Cursor::in_row_sets(3, 64, 1 << 70);
    let text = checkpoint.header() + &checkpoint.cursor_record(2, &cursor);
    assert_eq!(
        Checkpoint::read("part", text.as_bytes()).unwrap().0.cursors[&2],
        cursor
    );
    assert!(Checkpoint::read("part", text.replacen(" 3\n", " 1\n", 1).as_bytes()).is_err());
}

#[test]
fn a_new_shard_follows_the_same_count_in_its_folder() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str| folder.path().join(name);
    // Neither another board nor another number of shards is the same count.
    let elsewhere = tempfile::tempdir_in(&folder).unwrap();
    count_by(Halves, 11, "0/3", &elsewhere.path().join("other board")).unwrap();
    count_by(Halves, 13, "0/4", &elsewhere.path().join("other shards")).unwrap();
    assert_eq!(
        count(13, "1/3", &elsewhere.path().join("1"))
            .unwrap()
            .0
            .method,
        Colours
    );

    count_by(Halves, 13, "0/3", &file("first")).unwrap();
    fs::write(file("log"), "no checkpoint").unwrap();
    for shard in 1..3 {
        let (tally, events) = count(13, &format!("{shard}/3"), &file(&shard.to_string())).unwrap();
        assert_eq!((tally.method, events[0]), (Halves, Event::Follows(Halves)));
    }
    assert_eq!(
        Merge::read(&[folder.path()], 0, 0).unwrap().total(),
        Some(73_712)
    );
}

#[test]
fn a_header_that_either_method_left_torn_is_begun_again() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("part");
    for torn in [Colours, Halves] {
        for method in [Colours, Halves] {
            let header = Checkpoint::by(torn, &Board::new(12).unwrap(), 0, 1)
                .unwrap()
                .header();
            fs::write(&file, &header[..header.len() - 20]).unwrap();
            assert_eq!(
                count_by(method, 12, "0/1", &file).unwrap().outcome.value,
                Some(14_200)
            );
            assert_eq!(read(&file).method, method);
        }
    }
}

#[test]
fn a_checkpoint_of_the_other_method_is_refused_only_if_one_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("part");
    let header = Checkpoint::new(&Board::new(12).unwrap(), 0, 1)
        .unwrap()
        .header();
    fs::write(&file, &header).unwrap();
    let error = count_by(Colours, 12, "0/1", &file).unwrap_err().to_string();
    assert!(error.contains("by halves; leave out --method"), "{error}");
    assert_eq!(fs::read_to_string(&file).unwrap(), header);
    assert_eq!(
        count(12, "0/1", &file).unwrap().0.outcome.value,
        Some(14_200)
    );
}

#[test]
fn a_merge_of_both_methods_says_how_to_get_a_total() {
    let folder = tempfile::tempdir().unwrap();
    let file = |shard: usize| folder.path().join(format!("{shard}.ckpt"));
    let run = |method, shard| count_by(method, 12, &format!("{shard}/5"), &file(shard)).unwrap();
    for (method, shard) in [(Halves, 0), (Halves, 1), (Halves, 2), (Colours, 3)] {
        run(method, shard);
    }
    let error = Merge::read(&[folder.path()], 0, 0)
        .err()
        .unwrap()
        .to_string();
    let (quicker, slower) = error.split_once("Or else").unwrap();
    assert!(
        quicker.contains("remove the checkpoints by halves of shards 0-2,"),
        "{error}"
    );
    assert!(
        quicker.contains("run --array=0-2,4 again with --method colours"),
        "{error}"
    );
    assert!(
        slower.ends_with("3.ckpt, and run --array=3-4 again with --method halves"),
        "{error}"
    );

    (0..3).for_each(|shard| fs::remove_file(file(shard)).unwrap());
    for shard in [0, 1, 2, 4] {
        run(Colours, shard);
    }
    assert_eq!(
        Merge::read(&[folder.path()], 0, 0).unwrap().total(),
        Some(14_200)
    );
}
