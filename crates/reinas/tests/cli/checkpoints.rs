use std::fs;
use std::process::Stdio;
use std::time::Duration;

use reinas_cluster::checkpoint::Checkpoint;
use reinas_methods::rand::RngExt;
use reinas_methods::seeded_rng;

use crate::Folder;

#[test]
fn a_count_that_is_killed_and_torn_at_random_ends_right() {
    let folder = Folder::new();
    let mut rng = seeded_rng(1, 0);
    for round in 0..8 {
        let mut child = folder
            .command("count 17 --threads 1 --checkpoint part")
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        std::thread::sleep(Duration::from_millis(rng.random_range(0..10 + 80 * round)));
        child.kill().unwrap();
        child.wait().unwrap();
        let saved = fs::read(folder.path("part")).unwrap_or_default();
        fs::write(
            folder.path("part"),
            &saved[..saved.len().saturating_sub(rng.random_range(0..3000))],
        )
        .unwrap();
    }
    assert_eq!(
        folder.run("count 17 --checkpoint part --json", "").json()[0]["count"],
        95_815_104
    );
    let again = folder
        .run("count 17 --checkpoint part --json", "")
        .json()
        .remove(0);
    assert_eq!(
        (&again["count"], &again["stats"]["expanded"]),
        (&95_815_104.into(), &0.into())
    );
}

#[cfg(unix)]
#[test]
fn a_running_count_holds_its_file_and_saves_on_a_signal() {
    let folder = Folder::new();
    let mut child = folder
        .command("count 21 --threads 1 --checkpoint part --json")
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    while !fs::read_to_string(folder.path("part")).is_ok_and(|text| text.contains("done")) {
        assert!(child.try_wait().unwrap().is_none());
        std::thread::sleep(Duration::from_millis(20));
    }
    let second = folder.run("count 21 --checkpoint part --time-limit 1", "");
    std::process::Command::new("sh")
        .args(["-c", &format!("kill -TERM {}", child.id())])
        .status()
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(second.code == 2 && second.err.contains("another process"));
    let result: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(output.status.code(), Some(130));
    assert_eq!(
        result["jobs_done"],
        fs::read_to_string(folder.path("part"))
            .unwrap()
            .matches("done")
            .count()
    );
}

/// A limit on file size stands in for a full disk. Other systems count it in other blocks, and
/// refuse the whole of a write that passes it.
#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_stops_the_count_and_leaves_files_whole() {
    let folder = Folder::new();
    let limited = |blocks: usize, arguments: &str| {
        let script = format!("trap '' XFSZ; ulimit -f {blocks}; exec \"$0\" {arguments}");
        std::process::Command::new("sh")
            .args(["-c", &script, env!("CARGO_BIN_EXE_reinas")])
            .current_dir(&folder.0)
            .output()
            .unwrap()
            .status
            .code()
    };
    folder.run("count 14 --checkpoint part --time-limit 0", "");
    assert_eq!(
        limited(
            fs::read(folder.path("part")).unwrap().len() / 512 + 2,
            "count 14 --checkpoint part"
        ),
        Some(2)
    );
    assert_eq!(
        folder.run("count 14 --checkpoint part --json", "").json()[0]["count"],
        365_596
    );
    assert_eq!(limited(1, "solve 8 --svg weights.csv"), Some(2));
    assert_eq!(
        fs::read_to_string(folder.path("weights.csv")).unwrap(),
        crate::WEIGHTS
    );
}

#[test]
fn a_file_of_another_problem_is_refused_and_left_untouched() {
    let folder = Folder::new();
    folder.run("count 9 --checkpoint part", "");
    for (arguments, file) in [
        ("count 10", "part"),
        ("count 9 --queen 0,0", "part"),
        ("count 9 --shard 0/2", "part"),
        ("count 9", "weights.csv"),
    ] {
        let before = fs::read(folder.path(file)).unwrap();
        assert_eq!(
            folder
                .run(&format!("{arguments} --checkpoint {file}"), "")
                .code,
            2
        );
        assert_eq!(fs::read(folder.path(file)).unwrap(), before);
    }
}

#[test]
fn merge_adds_up_only_a_whole_count() {
    let folder = Folder::new();
    fs::create_dir(folder.path("parts")).unwrap();
    let count = |shard: usize, options: &str| {
        folder.run(
            &format!("count 12 --shard {shard}/7 --checkpoint parts/{shard}.ckpt {options}"),
            "",
        )
    };
    assert!(count(0, "--kernel portable").out.contains("only a part"));
    count(4, "--threads 1");
    count(5, "");
    count(6, "--time-limit 0");
    let early = folder.run("merge parts", "");
    assert!(
        early.code == 3 && early.out.ends_with("--array=1-3,6\n"),
        "{}",
        early.out
    );
    assert!([1, 2, 3, 6].iter().all(|&shard| count(shard, "").code == 0));
    assert_eq!(
        folder.run("merge parts --recheck 50 --json", "").json()[0]["count"],
        14_200
    );
    assert_eq!(
        folder.run("merge parts --unique --json", "").json()[0]["count"],
        1787
    );

    folder.run("count 11 --shard 0/7 --checkpoint other", "");
    let sound = fs::read_to_string(folder.path("parts/3.ckpt")).unwrap();
    fs::write(folder.path("damaged"), sound.replacen("done ", "done 1", 1)).unwrap();
    for (extra, expected) in [
        ("parts/2.ckpt", "also in"),
        ("other", "other: this checkpoint (N=11)"),
        ("damaged", "damaged: line"),
    ] {
        let output = folder.run(&format!("merge parts {extra}"), "");
        assert!(
            output.code == 2 && output.err.contains(expected),
            "{}",
            output.err
        );
    }

    // Faulty hardware saves a wrong count under a sound checksum.
    let (shard, _) = Checkpoint::read("3", sound.as_bytes()).unwrap();
    let records: String = shard
        .done
        .iter()
        .map(|(&id, &solutions)| shard.record(id, solutions + 1))
        .collect();
    fs::write(folder.path("parts/3.ckpt"), shard.header() + &records).unwrap();
    let output = folder.run("merge parts --recheck 200 --seed 1", "");
    assert!(
        output.code == 2 && output.err.contains("3.ckpt: job"),
        "{}",
        output.err
    );
}

#[test]
fn a_total_is_printed_before_its_recheck_and_as_text_too() {
    let folder = Folder::new();
    folder.run("count 12 --checkpoint part", "");
    let output = folder.run("merge part --recheck 4 --time-limit 0 --json", "");
    assert_eq!(output.code, 3);
    assert_eq!(output.json()[0]["count_text"], "14200");
}

#[test]
fn both_methods_give_one_total_and_say_which_they_are() {
    let folder = Folder::new();
    for (option, method) in [
        ("", "colours"),
        ("--method colours", "colours"),
        ("--method halves", "halves"),
    ] {
        let result = folder
            .run(&format!("count 13 {option} --json"), "")
            .json()
            .remove(0);
        assert_eq!(
            (&result["count"], &result["method"]),
            (&73_712.into(), &method.into())
        );
    }
    let refused = folder.run("count 13 --method dfs", "");
    assert!(
        refused.code == 2 && refused.err.contains("colours"),
        "{}",
        refused.err
    );
    assert!(
        folder
            .run("count 13 --shard 0/2", "")
            .err
            .contains("--method halves")
    );
}

#[test]
fn a_count_that_was_begun_by_halves_is_finished_by_the_same_commands() {
    let folder = Folder::new();
    let command = |shard: usize| format!("count 13 --shard {shard}/3 --checkpoint {shard}.ckpt");
    folder.run(&(command(1) + " --method halves --time-limit 0"), "");
    for shard in 0..3 {
        assert!(
            folder
                .run(&command(shard), "")
                .err
                .contains("counting by halves")
        );
    }
    let merged = folder.run("merge . --recheck 5 --json", "");
    assert_eq!(merged.json()[0]["count"], 73_712);
    assert!(
        merged.err.contains("same counts by colours"),
        "{}",
        merged.err
    );

    fs::remove_file(folder.path("2.ckpt")).unwrap();
    folder.run(&(command(2) + " --method colours"), "");
    let mixed = folder.run("merge .", "");
    assert!(
        mixed.code == 2 && mixed.err.contains("--array=2 again with --method halves"),
        "{}",
        mixed.err
    );
}
