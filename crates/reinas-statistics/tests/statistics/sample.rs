//! Quantiles, intervals and rank correlation against values worked by hand.

use reinas_statistics::sample::{Sample, rank_correlation, wilson};

#[test]
fn ties_share_their_rank() {
    // The ranks are 1, 2, 3, 4, 5 and 1, 2, 3.5, 5, 3.5, which gives 8 / sqrt(95).
    let pairs = [[1.0, 5.0], [2.0, 6.0], [3.0, 7.0], [4.0, 8.0], [5.0, 7.0]];
    let [correlation, low, high] = rank_correlation(&pairs).unwrap();
    assert!((correlation - 8.0 / 95_f64.sqrt()).abs() < 1e-12);
    assert!(low < 0.0 && correlation < high);
    assert_eq!(rank_correlation(&pairs.map(|[left, _]| [left, 1.0])), None);
}

#[test]
fn quartiles_interpolate_and_leave_out_missing_values() {
    let sample = Sample::new([4.0, f64::NAN, 1.0, 3.0, 2.0].into_iter());
    assert_eq!(sample.quartiles(), [2.5, 1.75, 3.25]);
    assert!(Sample::new(std::iter::empty()).median().is_nan());
}

#[test]
fn no_success_still_has_an_interval() {
    // With no success, the upper end is z^2 / (n + z^2).
    let [rate, low, high] = wilson(0, 10);
    assert!(rate == 0.0 && low < 1e-9);
    assert!((high - 100.0 * 3.8416 / 13.8416).abs() < 1e-9);
}
