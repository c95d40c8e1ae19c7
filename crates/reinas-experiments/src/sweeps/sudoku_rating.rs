use reinas_methods::Request;
use reinas_methods::sudoku::{MinimalRequest, Rating, rate};

use super::select;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::Row;
use reinas_statistics::sample::{Sample, grouped, rank_correlation};

/// In tenths: singles; locked candidates; sets, fish and wings; uniqueness; short chains; long and forcing chains.
const BANDS: [(u8, u8); 6] = [(10, 23), (25, 28), (30, 44), (45, 62), (65, 73), (74, 99)];
const FITNESS: Metric = Metric::new("final fitness", |row| row.cost.unwrap_or(0) as f64).linear();
/// Each method, its runs on a puzzle, and what shows how hard it finds it. Dp hardly ever solves one.
const METHODS: [(&str, u64, Metric); 3] = [
    ("backtracking", 1, Metric::EXPANDED),
    ("dp", 9, FITNESS),
    ("weighted-dp", 9, Metric::STEPS),
];

pub(super) fn sweep() -> Sweep {
    let description = "Minimal 9x9 puzzles of `reinas generate sudoku --rating`, 25 from each of six bands of the rating for people. \
        Backtracking runs once on each, and each local search nine times. The column `instance` starts with the rating.";
    Sweep::new(
        "sudoku-rating",
        "Hard for people, hard for machines?",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for (low, high) in BANDS {
        let request = MinimalRequest::new()
            .with_ratings(Rating::from_tenths(low)..=Rating::from_tenths(high))
            .with_seed(config.seed)
            .with_engine(config.engine);
        for (index, made) in config.repeats(25, 2).zip(request.puzzles()?) {
            let puzzle = made?.into_answer()?;
            let rating = rate(&puzzle)
                .map_err(|refusal| reinas_core::Error::Invalid(refusal.to_string()))?
                .rating;
            for (method, runs, _) in METHODS {
                for run in config.repeats(runs, 1) {
                    let puzzle = puzzle.clone();
                    let trial = Trial::of_request(
                        Request::named(method)?,
                        puzzle.shape().size(),
                        move || Ok(puzzle.clone()),
                    );
                    trials.push(
                        trial
                            .with_seed(config.seed, run)
                            .with_instance(format!("{rating} #{index}")),
                    );
                }
            }
        }
    }
    Ok(trials)
}

fn tenths_of(row: &Row) -> u8 {
    let rating = row
        .instance
        .split(' ')
        .next()
        .and_then(|text| text.parse().ok());
    rating.map_or(0, Rating::tenths)
}

fn band_of(row: &Row) -> String {
    let band = BANDS.into_iter().find(|&(_, high)| tenths_of(row) <= high);
    let (low, high) = band.unwrap_or_default();
    format!("{}-{}", Rating::from_tenths(low), Rating::from_tenths(high))
}

/// How well the rating orders the puzzles from `least` tenths on by the median of `metric`.
fn correlation(rows: &[Row], metric: Metric, least: u8) -> Option<String> {
    let puzzles = grouped(rows.iter().filter(|row| tenths_of(row) >= least), |row| {
        &row.instance
    });
    let pair = |(_, runs): &(_, Vec<&Row>)| {
        [
            tenths_of(runs[0]).into(),
            Sample::of(runs.iter().copied(), |row| metric.of(row)).median(),
        ]
    };
    let [value, low, high] = rank_correlation(&puzzles.iter().map(pair).collect::<Vec<_>>())?;
    let verdict = match value {
        _ if low <= 0.0 && 0.0 <= high => "shows no clear link with",
        ..0.0 => "goes against",
        ..0.4 => "weakly predicts",
        ..0.7 => "fairly predicts",
        _ => "strongly predicts",
    };
    Some(format!(
        "{verdict} its {} (rank correlation {value:.2}, 95% interval {low:.2} to {high:.2}, {} puzzles)",
        metric.label,
        puzzles.len()
    ))
}

fn findings(rows: &[Row]) -> Findings {
    let (beyond_singles, _) = BANDS[1];
    let mut findings = Findings::default();
    for (method, _, metric) in METHODS {
        let own = select(rows, |row| row.method == method);
        let claims = correlation(&own, metric, 0).zip(correlation(&own, metric, beyond_singles));
        let chart = Chart::bars(
            method,
            &format!("{method}, by the rating for people"),
            &own,
            metric,
            band_of,
        );
        findings = findings
            .say(claims.map(|(all, harder)| format!("For {method}, the rating {all}. Among the puzzles that need more than singles, it {harder}.")))
            .chart(chart.with_caption("If what is hard for people were hard for this method, the bars would rise to the right."));
    }
    findings
}
