//! Solo's game IDs.

use reinas_grid::{Grid, Shape};

use super::{assert_reads, assert_refused, only, read};
use crate::puzzles::puzzle;

const PAGE: &str = "https://example.org/puzzles/js/solo.html";

fn written(grid: &Grid) -> String {
    let cell = |&digit: &u8| match digit {
        0 => "a".into(),
        _ => format!("{digit}_"),
    };
    let cells: String = grid.cells().iter().map(cell).collect();
    (cells.replace("_a", "a").replace("aaa", "c")).replace("aa", "b")
}

pub(super) fn sample() -> String {
    format!("3x4:{}", written(&puzzle(12, 1)))
}

#[test]
fn every_size_reads_alone_and_in_a_link() {
    for size in [4, 6, 9, 12, 16, 25] {
        let grid = puzzle(size, 1);
        let (shape, cells) = (grid.shape(), written(&grid));
        assert_reads(&format!("{shape}:{cells}"), &grid);
        assert_reads(&format!("{shape}md2du:{cells}"), &grid);
        assert_reads(&format!("{PAGE}#{shape}:{cells}"), &grid);
        assert_reads(&format!("{PAGE}#{shape}%3A{cells}"), &grid);
    }
}

#[test]
fn the_rows_of_a_box_come_first() {
    assert_eq!(only("2x3:z1i").shape(), Shape::new(2, 3).unwrap());
    assert_eq!(only("3x2:z1i").shape(), Shape::new(3, 2).unwrap());
    assert_reads("3x3:zzzc", &Grid::empty(Shape::CLASSIC));
}

#[test]
fn variants_seeds_and_damage_are_refused() {
    for (id, cause) in [
        ("3x3x:zzz1b", "X variant"),
        ("3j:a3g,a__aa_c", "jigsaw variant"),
        ("2x2k:p,a_a_c,7a8", "killer variant"),
        ("3x3#123", "random seed"),
        ("3x3db#123", "random seed"),
        ("3x3:zzz1a", "81 cells, not 80"),
        ("3x3:zzz1c", "81 cells, not 82"),
        ("3x3:zzz10b", "`10`"),
        ("3x3:zzz0b", "`0`"),
        ("3x3:zzz1é", "`é`"),
        ("2x7:z1", "a box of 2x7"),
    ] {
        assert_refused(id, cause);
    }
    assert_refused(&format!("{PAGE}#3x3%23123"), "random seed");
}

#[test]
fn a_save_file_is_refused() {
    let text = "SAVEFILE:41:Simon Tatham's Portable Puzzle Collection\nGAME    :4:Solo\n";
    assert!(matches!(&read(text)[0], Err(cause) if cause.contains("game ID")));
}
