//! Logs of steps, and sheets of solutions.

use std::fs;

use crate::Folder;

#[test]
fn a_log_shows_the_board_its_cost_matrix_and_each_move() {
    let folder = Folder::new();
    let output = folder.run(
        "solve 8 --method hill-climbing --start 7,5,3,1,6,4,0,5 --seed 1 --log",
        "",
    );
    assert!(
        output
            .out
            .starts_with("1 start: attacking pairs 3\n . . . . . . Q .    4 3 6 3 5 5 3 3\n"),
        "{}",
        output.out
    );
    assert!(
        output.out.contains("\n2 move the queen of column ")
            && output.out.contains("# started from 7 5 3 1 6 4 0 5")
    );
    let tree = folder.run("solve 4 --method mrv --log", "");
    assert!(
        tree.out
            .starts_with("1 expand: the empty board\n2 generate: (0,0)\n")
    );
}

#[test]
fn all_solutions_are_drawn_and_read_back() {
    let folder = Folder::new();
    let output = folder.run("solve 6 --all --boards --svg sheet.svg", "");
    assert_eq!(output.out.matches('Q').count(), 4 * 6);
    assert_eq!(
        fs::read_to_string(folder.path("sheet.svg"))
            .unwrap()
            .matches("#queen")
            .count(),
        4 * 6
    );
    assert_eq!(folder.run("verify - --json", &output.out).json().len(), 4);
    let local = folder.run("solve 8 --method tabu --seed 1", "");
    assert_eq!(folder.run("verify -", &local.out).code, 0);
}
