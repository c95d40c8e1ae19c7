//! People cite seeds, so the released methods and generators keep their results.
//!
//! Each file in `released/` is a transcript of one release. A line that starts with `$` holds
//! arguments, and a `|` feeds one command's output to the next. The lines below it are what the
//! release printed, without times, messages and counters of 0. Transcripts are only ever added to.

use serde_json::Value;

use crate::Folder;

/// The part of `found` that `pinned` speaks of, since a later release may add fields.
fn pinned_part(found: &Value, pinned: &Value) -> Value {
    match (found, pinned) {
        (Value::Object(_), Value::Object(fields)) => fields
            .iter()
            .map(|(name, field)| (name.clone(), pinned_part(&found[name], field)))
            .collect(),
        (Value::Array(items), Value::Array(pinned)) if items.len() == pinned.len() => {
            let pairs = items.iter().zip(pinned);
            pairs.map(|(item, own)| pinned_part(item, own)).collect()
        }
        _ => found.clone(),
    }
}

/// `line` as a transcript would have it.
fn transcribed(line: &str, pinned: &str) -> String {
    const COUNTERS: &str = "expanded generated pruned max_open steps restarts kicks evaluations";
    let [Ok(found @ Value::Object(_)), Ok(pinned)] = [line, pinned].map(serde_json::from_str)
    else {
        return line.into();
    };
    let mut part = pinned_part(&found, &pinned);
    if pinned.get("stats").is_some() {
        let counters = COUNTERS
            .split(' ')
            .map(|name| (name, found["stats"][name].clone()));
        part["stats"] = counters.filter(|(_, count)| *count != 0).collect();
    }
    part.to_string()
}

fn check(transcript: &str) {
    let folder = Folder::new();
    for example in transcript.split("$ ").skip(1) {
        let (pipeline, pinned) = example.split_once('\n').unwrap();
        let mut text = String::new();
        for arguments in pipeline.split('|') {
            text = folder.run(arguments, &text).out;
        }
        for (number, (line, pinned)) in (1..).zip(text.lines().zip(pinned.lines())) {
            assert_eq!(
                transcribed(line, pinned),
                pinned,
                "line {number} of {pipeline}"
            );
        }
        assert_eq!(
            text.lines().count(),
            pinned.lines().count(),
            "the lines of {pipeline}"
        );
    }
}

#[test]
fn seeds_give_what_they_gave_in_c2d7bee() {
    check(include_str!("released/c2d7bee.txt"));
}

#[test]
fn seeds_give_what_they_gave_in_5ea0efd() {
    check(include_str!("released/5ea0efd.txt"));
}
