//! Adding up the checkpoints of shards.

use std::fs;
use std::path::{Path, PathBuf};

use reinas_cluster::Merge;
use reinas_cluster::checkpoint::Checkpoint;
use reinas_methods::CountRequest;

use crate::files::{count, read, resealed};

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
        let header = resealed(&forged.header());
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
