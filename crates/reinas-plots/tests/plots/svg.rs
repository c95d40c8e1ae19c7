//! Drawing a chart as SVG.

use reinas_plots::{Chart, Metric};

use crate::run;

fn assert_is_drawn(chart: &Chart) {
    let svg = chart.to_svg();
    assert!(
        svg.starts_with("<svg role=\"img\"") && svg.trim_end().ends_with("</svg>"),
        "{svg}"
    );
    assert!(!svg.contains("NaN") && !svg.contains("inf"), "{svg}");
}

#[test]
fn a_chart_with_no_points_is_drawn() {
    assert_is_drawn(&Chart::curves("none", "None", &[]));
    // The one run has no cost, and 0 in every other metric, which a logarithmic axis cannot place.
    for rows in [&[][..], &[run("dfs", 4, 0)]] {
        for metric in Metric::names().map(|name| name.parse().unwrap()) {
            assert_is_drawn(&Chart::lines("none", "None", rows, metric));
            assert_is_drawn(&Chart::by_method("none", "None", rows, metric));
        }
    }
}

#[test]
fn titles_and_names_stay_text() {
    let rows = [run("<b>\u{1b}", 4, 1), run("dfs", 4, 2)];
    for chart in [Chart::lines, Chart::by_method] {
        let svg = chart("states", "<script>\"", &rows, Metric::EXPANDED).to_svg();
        assert!(svg.contains("aria-label=\"&lt;script&gt;&quot;\"") && svg.contains("&lt;b&gt;"));
        assert!(!svg.contains("<script") && !svg.contains('\u{1b}'));
    }
}
