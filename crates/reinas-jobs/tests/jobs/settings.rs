//! Seeds, limits, and settings that do not apply.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use reinas_jobs::compare::Design;
use reinas_jobs::reinas_methods::{Board, WeightedBoard};
use reinas_jobs::{Conclusion, Job, Kind, Note, Report, Unused};

/// A job for `method`, and the notes that it will make.
fn job_for(method: &str) -> (Job, Arc<Mutex<Vec<Note>>>) {
    let notes = Arc::<Mutex<Vec<Note>>>::default();
    let heard = notes.clone();
    let mut job = Job::default();
    job.method = Some(method.into());
    job.listener = Some(Arc::new(move |note| heard.lock().unwrap().push(note)));
    (job, notes)
}

fn board(size: usize) -> Board {
    Board::new(size).unwrap()
}

#[test]
fn a_seed_is_drawn_once_and_only_for_a_local_search() {
    let (job, notes) = job_for("dfs");
    assert_eq!(job.solve(&board(8), ()).unwrap().seeding, None);
    assert_eq!(*notes.lock().unwrap(), []);

    let (job, notes) = job_for("tabu");
    let problem = board(8);
    let [first, again] = [&job, &job.clone()].map(|job| job.solve(&problem, ()).unwrap());
    assert_eq!(first.outcome.value, again.outcome.value);
    assert_eq!(
        *notes.lock().unwrap(),
        [Note::DrewSeed(first.seeding.unwrap().seed)]
    );
}

#[test]
fn each_run_can_be_repeated_alone() {
    let (mut job, _) = job_for("kick");
    job.seed = Some(4);
    let problem = board(9);
    let runs: Vec<_> = job.runs(&problem, 5).unwrap().map(Result::unwrap).collect();
    job.run = Some(runs[3].seeding.unwrap().run);
    assert_eq!(job.run, Some(3));
    assert_eq!(
        job.solve(&problem, ()).unwrap().outcome.value,
        runs[3].outcome.value
    );
}

#[test]
fn a_setting_with_no_effect_is_refused_or_warned_of() {
    let (mut job, notes) = job_for("dfs");
    job.run = Some(2);
    assert!(job.solve(&board(4), ()).is_err());
    job.unused = Unused::Warn;
    assert!(job.solve(&board(4), ()).is_ok());
    assert!(matches!(notes.lock().unwrap()[..], [Note::Warning(_)]));
}

#[test]
fn listing_is_compared_only_among_methods_that_list() {
    let (mut job, _) = job_for("auto");
    let mut design = Design::default();
    design.lists_all = true;
    let weights = WeightedBoard::example(4, 1).unwrap();
    for unused in [Unused::Refuse, Unused::Warn] {
        job.unused = unused;
        assert!(job.compare(&[("", &weights)], &design).is_err());
    }
    design.methods = vec!["mrv".into(), "tabu".into()];
    let comparison = job.compare(&[("", &board(6))], &design).unwrap();
    let counts: Vec<_> = comparison
        .run()
        .map(|run| run.fields().to_json()["count"].clone())
        .collect();
    assert_eq!(counts, [4]);
    job.unused = Unused::Refuse;
    assert!(job.compare(&[("", &board(6))], &design).is_err());
}

#[test]
fn time_that_was_spent_is_taken_off_the_limit() {
    let mut job = Job::default();
    job.limits.time = Some(Duration::from_secs(3600));
    job.limits.spent = Duration::from_secs(3600);
    let count = job.count(&board(22), ()).unwrap();
    assert_eq!(count.conclusion(), Conclusion::Unfinished);
    assert_eq!(count.fields().to_json()["exact"], false);
}

#[test]
fn a_list_is_exact_only_if_no_limit_ended_it() {
    for (limit, expected) in [
        (None, (4, true)),
        (Some(9), (4, true)),
        (Some(3), (3, false)),
    ] {
        let mut listing = Job::default().list(&board(6), limit, ()).unwrap();
        assert_eq!(listing.by_ref().count() as u64, expected.0);
        assert_eq!((listing.end().count, listing.end().is_exact), expected);
    }
}
