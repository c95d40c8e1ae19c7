//! OpenSudoku's exports.

use super::{assert_reads, assert_refused, cells, read};
use crate::puzzles::puzzle;

/// A game in which the player has filled every blank.
fn game(version: u8, notes: &str) -> String {
    let cell = |&(given, digit): &(u8, u8)| format!("{digit}|{notes}|{}|", u8::from(given == 0));
    let cells: String = cells().iter().map(cell).collect();
    format!("<game state=\"0\" data=\"version: {version}&#10;{cells}\" />")
}

fn plain_game() -> String {
    let digits: String = cells().iter().map(|cell| cell.0.to_string()).collect();
    format!("<game data=\"{digits}\" />")
}

fn export(games: &str) -> String {
    format!("<opensudoku version=\"2\"><folder name=\"A\">\n{games}\n</folder></opensudoku>")
}

pub(super) fn sample() -> String {
    export(&game(1, "1,2,"))
}

#[test]
fn every_version_gives_only_the_givens() {
    let newest = export(&game(5, "3|256|1")).replace(" data=", " cells_data=");
    for text in [
        format!("<opensudoku><name>A</name>{}</opensudoku>", plain_game()),
        export(&plain_game()),
        export(&game(1, "-")),
        export(&game(1, "1,2,").replace("&#10;", "\n")),
        export(&game(2, "3|")),
        export(&game(3, "511")),
        export(&game(4, "3|0")),
        newest.replace("opensudoku", "opensudoku2"),
        newest,
    ] {
        assert_reads(&text, &puzzle(9, 1));
    }
}

#[test]
fn every_game_of_every_folder_is_read() {
    let game = plain_game();
    for inside in [
        format!("{game}<game />{game}"),
        format!("<folder>{game}<game /></folder><folder>{game}</folder>"),
        format!(
            "<folder name='A'>{game}</folder><folder name='B' />\
             <folder name='C'><game state='1' />{game}</folder>"
        ),
    ] {
        let puzzles = read(&format!("<opensudoku>{inside}</opensudoku>"));
        assert!(matches!(puzzles[..], [Ok(_), Err(_), Ok(_)]), "{inside}");
    }
}

#[test]
fn damage_is_refused() {
    assert_refused(&export(""), "no games");
    assert_refused(&export("<game data='123' />"), "not 81 digits");
    assert_refused(&export(&game(6, "0")), "versions 1 to 5");
    assert_refused(&export(&game(4, "0")), "324 fields, not 243");
    assert_refused(&export(&game(3, "é")), "in r1c1");
    assert_refused(&sample().replace("&#10;", "&#10;1"), "in r1c1");
}
