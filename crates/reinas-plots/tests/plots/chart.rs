//! The points of a chart against values worked by hand.

use reinas_plots::{Chart, Metric};

use crate::run;

/// Each point of a series as its place, its median and its two quartiles.
fn points(chart: &Chart, series: usize) -> Vec<[f64; 4]> {
    let points = chart.series[series].1.iter();
    points
        .map(|point| [point.x, point.y, point.low, point.high])
        .collect()
}

#[test]
fn a_curve_is_the_median_of_the_best_costs_so_far() {
    let runs = [
        ("tabu", vec![(1, 10), (3, 6), (10, 0)]),
        ("kick", vec![(1, 7)]),
        ("tabu", vec![(1, 20), (4, 8)]),
        ("tabu", vec![(1, 12), (2, 4)]),
    ];
    let chart = Chart::curves(
        "cost",
        "Cost",
        &runs.map(|(name, curve)| (name.into(), curve)),
    );
    assert_eq!([&chart.series[0].0, &chart.series[1].0], ["tabu", "kick"]);

    // The places are the powers 10^(k/6), rounded. The comments give the three runs' costs there.
    let expected = [
        [1.0, 12.0, 11.0, 16.0], // 10, 20, 12
        [2.0, 10.0, 7.0, 15.0],  // 10, 20, 4
        [3.0, 6.0, 5.0, 13.0],   // 6, 20, 4
        [5.0, 6.0, 5.0, 7.0],    // 6, 8, 4
        [7.0, 6.0, 5.0, 7.0],    // 6, 8, 4
        [10.0, 4.0, 2.0, 6.0],   // 0, 8, 4
    ];
    assert_eq!(points(&chart, 0), expected);
    assert_eq!(points(&chart, 1), [[1.0, 7.0, 7.0, 7.0]]);
}

#[test]
fn a_line_has_a_point_for_each_size() {
    let rows = [run("dfs", 4, 10), run("dfs", 4, 30), run("dfs", 5, 7)];
    let chart = Chart::lines("states", "States", &rows, Metric::EXPANDED);
    assert_eq!(
        points(&chart, 0),
        [[4.0, 20.0, 15.0, 25.0], [5.0, 7.0, 7.0, 7.0]]
    );
}

#[test]
fn the_caption_names_curves_that_hide_one_another() {
    let rows = [("a", 100), ("b", 101), ("c", 110)]
        .map(|(method, states)| [4, 5].map(|n| run(method, n, states)));
    let chart = Chart::lines("states", "States", &rows.concat(), Metric::EXPANDED);
    assert!(chart.caption().ends_with("Here a and b coincide."));
}
