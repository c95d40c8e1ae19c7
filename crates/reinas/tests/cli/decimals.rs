//! Costs keep the decimals of their weights, in every output.

use crate::Folder;

const TENTHS: &str = "3.8,4.8,3.9,4.0\n1.0,2.4,2.2,1.0\n3.4,1.2,4.3,3.8\n0.7,1.2,0.1,4.0\n";

#[test]
fn a_huge_weight_rounds_no_other() {
    let weights = "1e15,0.0004,0.0001,0\n0.0002,0,0,0.0001\n0.0001,0,0,0.0001\n0,0.0001,0.0001,0\n";
    let output = Folder::new().run("optimize -", weights);
    assert!(
        output.out.contains("rows: 1 3 0 2\noptimal: cost 0.0005"),
        "{}",
        output.out
    );
    assert!(!output.err.contains("rounded"), "{}", output.err);
}

#[test]
fn an_unproved_optimum_comes_with_a_warning() {
    let weights = TENTHS.replace("4.8", &format!("4.8{}1", "0".repeat(40)));
    let folder = Folder::new();
    let answer = &folder.run("optimize - --json", &weights).json()[0];
    assert_eq!(answer["status"], "solved");
    assert!(
        answer["message"]
            .as_str()
            .unwrap()
            .contains("only for rounded weights")
    );
    let compared = folder.run("compare - --method auto", &weights);
    assert!(
        compared.err.contains("only for rounded weights"),
        "{}",
        compared.err
    );
}

#[test]
fn a_comparison_writes_and_plots_decimal_costs() {
    let folder = Folder::new();
    folder.run(
        "compare - --method auto --csv runs.csv --plot costs.svg --metric cost",
        TENTHS,
    );
    let csv = std::fs::read_to_string(folder.path("runs.csv")).unwrap();
    assert!(csv.contains(",optimal,,9.3,"), "{csv}");
    let plot = std::fs::read_to_string(folder.path("costs.svg")).unwrap();
    assert!(!plot.contains("93"), "{plot}");
}

#[test]
fn the_median_over_boards_is_of_their_real_costs() {
    // Six boards cost 9.3 and six cost 93, so the median is the cost of the one between them.
    let between = "0,10.125,10,0\n10,0,0,10\n10,0,0,10\n0,10.25,10,0\n";
    let mut boards = vec![TENTHS; 6];
    boards.extend([crate::WEIGHTS; 6]);
    boards.push(between);
    let table = Folder::new()
        .run("compare - --method auto", &boards.join("\n"))
        .out;
    assert!(table.contains(" 40.125 "), "{table}");
}
