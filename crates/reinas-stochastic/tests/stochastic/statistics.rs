//! The success rates and step counts of the searches, against published values.

use reinas_core::*;

use crate::support::run;

fn eight_queens(method: &str, given: &[(&str, u64)], runs: u64) -> Vec<Outcome<Placement>> {
    (0..runs)
        .map(|stream| run(&Board::new(8).unwrap(), method, given, stream))
        .collect()
}

/// Asserts that the mean of `values` is within four standard errors of `expected`, which was rounded to one decimal.
#[track_caller]
fn assert_mean(values: impl Iterator<Item = u64>, expected: f64) {
    let values: Vec<_> = values.map(|value| value as f64).collect();
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let error = (values
        .iter()
        .map(|value| (value - mean).powi(2))
        .sum::<f64>()
        / count
        / count)
        .sqrt();
    assert!(
        (mean - expected).abs() < 4.0 * error + 0.05,
        "{mean} ± {error} is not {expected}"
    );
}

#[test]
fn hill_climbing_has_the_textbook_rates() {
    for (sideways, percent, steps) in [(0, 14.1, 4.1), (100, 94.3, 19.0)] {
        let runs = eight_queens(
            "hill-climbing",
            &[("sideways", sideways), ("restarts", 0)],
            5000,
        );
        assert_mean(
            runs.iter()
                .map(|run| 100 * u64::from(run.status == Status::Solved)),
            percent,
        );
        assert_mean(
            runs.iter()
                .filter(|run| run.status == Status::Solved)
                .map(|run| run.stats.steps),
            steps,
        );
    }
}

#[test]
fn the_kick_method_has_the_reference_statistics() {
    let runs = eight_queens("kick", &[("restarts", 0)], 20_000);
    assert_mean(runs.iter().map(|run| run.stats.steps), 28.7);
    assert_mean(runs.iter().map(|run| run.stats.kicks), 2.9);
    assert_mean(
        runs.iter()
            .filter(|run| run.stats.kicks == 0)
            .map(|run| run.stats.steps),
        5.8,
    );
}
