//! The tables that sum up runs.

use reinas_statistics::{Table, summary};

use crate::rows;

/// The words of the line of `table` that starts with `name`.
fn line(table: &Table, name: &str) -> Vec<String> {
    let text = table.to_string();
    let line = text.lines().find(|line| line.starts_with(name)).unwrap();
    line.split_whitespace().map(String::from).collect()
}

/// The median that the table of methods shows for `costs`.
fn median(costs: &[&str]) -> String {
    let lines: String = costs
        .iter()
        .map(|cost| format!("dfs,optimal,{cost}\n"))
        .collect();
    let rows = rows(&format!("method,status,cost\n{lines}")).unwrap();
    let table = summary::of_methods("Costs", &rows, |cost| format!("${cost}"));
    line(&table, "dfs").remove(2)
}

#[test]
fn the_median_compares_costs_of_different_decimals_by_value() {
    // By their integers, 1125, 25 and 30, the middle one would be 30.
    assert_eq!(median(&["1.125", "2.5", "30"]), "2.5");
    assert_eq!(median(&["9.5", "10.25", "10"]), "10");
    assert_eq!(median(&["1.5", "0.25"]), "1.5");
}

#[test]
fn whole_costs_are_formatted_by_the_caller() {
    assert_eq!(median(&["30", "10", "20"]), "$20");
    assert_eq!(median(&[""]), "-");
}

#[test]
fn solved_and_failed_runs_are_summed_up_apart() {
    let rows = rows("status,steps\nsolved,2\nsolved,4\nsolved,6\nstuck,50\n").unwrap();
    let table = summary::of_runs(&rows);
    assert!(table.to_string().starts_with("4 runs, success 75.0%"));
    assert_eq!(
        line(&table, "steps, solved")[2..],
        ["3", "4", "4", "2", "2", "6"]
    );
    assert_eq!(
        line(&table, "steps, failed")[2..],
        ["1", "50", "50", "-", "50", "50"]
    );
}
