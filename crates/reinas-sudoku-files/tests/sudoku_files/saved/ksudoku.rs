//! KSudoku's saved games.

use super::{assert_reads, assert_refused, only};
use crate::puzzles::puzzle;

fn saved(size: usize, graph: &str, history: &str) -> String {
    let grid = puzzle(size, 1);
    let letter = |index: usize| match grid.cells()[index % size * size + index / size] {
        0 => '_',
        digit => char::from(b'a' + digit),
    };
    let values: String = (0..size * size).map(letter).collect();
    format!(
        "<!DOCTYPE ksudoku>\n<ksudoku><game had-help='0'>\n\
         <puzzle>{graph}<values>{values}</values></puzzle>\n\
         <history>{history}</history></game></ksudoku>"
    )
}

fn plain(size: usize, history: &str) -> String {
    let graph = format!("<graph order='{size}' type='sudoku' specific-type='Plain'/>");
    saved(size, &graph, history)
}

fn custom(size: usize, name: &str, groups: &str) -> String {
    let graph = format!(
        "<graph order='{size}' type='custom' specific-type='Plain' name='{name}' \
         sizeX='{size}' sizeY='{size}' sizeZ='1'>{groups}</graph>"
    );
    saved(size, &graph, "")
}

pub(super) fn sample() -> String {
    plain(
        9,
        "<simple-event index='1' value='3'/><simple-event index='2' markers='101000000'/>\
         <complex-event><simple-event index='3' value='1' given='true'/>\
         <simple-event index='4' value='0'/></complex-event><simple-event index='1' value='4'/>",
    )
}

#[test]
fn the_cells_run_column_by_column() {
    let text = "<ksudoku><game><puzzle><graph order='4' type='sudoku'/>\
                <values>bcde____________</values></puzzle></game></ksudoku>";
    assert_eq!(only(text).to_string(), "1...2...3...4...");
    for size in [4, 9, 16, 25] {
        assert_reads(&plain(size, ""), &puzzle(size, 1));
    }
}

#[test]
fn moves_and_hints_are_no_givens() {
    assert_reads(&sample(), &puzzle(9, 1));
    let text = plain(9, "<simple-event index='0' value='3'/>");
    assert_reads(&text, &puzzle(9, 1));
}

#[test]
fn a_custom_graph_is_read_only_if_it_is_an_ordinary_grid() {
    let lines = "<sudokugroups at='0' withblocks='1'/>";
    assert_reads(&custom(4, "4x4", lines), &puzzle(4, 1));
    let diagonal = format!("{lines}<clique size='4'>0 5 10 15 </clique>");
    assert_refused(&custom(4, "XSudoku", &diagonal), "`XSudoku`, a variant");
    let cage = format!("{lines}<cage size='2' value='3'>0 1</cage>");
    assert_refused(&custom(4, "Killer", &cage), "`Killer`, a variant");

    let six = |offsets: [usize; 6], corners: [usize; 6]| {
        let cliques = corners.map(|corner| {
            let cells = offsets.map(|offset| (corner + offset).to_string());
            format!("<clique size='6'>{} </clique>", cells.join(" "))
        });
        let groups = lines.replace('1', "0") + &cliques.concat();
        custom(6, "Six", &groups)
    };
    let boxes = six([0, 1, 6, 7, 12, 13], [0, 18, 2, 20, 4, 22]);
    assert_reads(&boxes, &puzzle(6, 1));
    let others = six([0, 1, 2, 3, 4, 5], [0, 6, 12, 18, 24, 30]);
    assert_refused(&others, "`Six`, a variant");
}

#[test]
fn variants_and_damage_are_refused() {
    let with = |old, new| plain(9, "").replace(old, new);
    assert_refused(&with("'sudoku'", "'roxdoku'"), "`roxdoku`, a variant");
    assert_refused(&with("'9'", "'6'"), "4, 9, 16 or 25");
    assert_refused(&with("'9'", "'4'"), "16 values, not 81");
    assert_refused(&with("_", "k"), "from b to j");
    assert_refused(&with("values", "other"), "`values` is missing");
    for (event, cause) in [
        ("index='81' value='1'", "from 0 to 80"),
        ("index='8' value='10'", "from 0 to 9"),
        ("index='8'", "either"),
    ] {
        assert_refused(&plain(9, &format!("<simple-event {event}/>")), cause);
    }
}
