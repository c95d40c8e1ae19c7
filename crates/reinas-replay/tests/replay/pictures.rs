//! Scenes, and their SVG.

use reinas_core::{Board, Placement, Square, Weights, seeded_rng};
use reinas_grid::Puzzle;
use reinas_methods::WeightedBoard;
use reinas_methods::rand::RngExt;
use reinas_queens_files::Source;
use reinas_queens_files::placement::{Queens, Reader};
use reinas_replay::scene::{Mark, Scene, Shade};
use reinas_replay::{Depict, svg};
use reinas_sudoku_files::Style;

#[test]
fn the_picture_of_a_placement_reads_back() {
    for seed in 0..200 {
        let rng = &mut seeded_rng(seed, 0);
        let size = rng.random_range(1..9);
        let placement: Placement = (0..size)
            .map(|_| rng.random_range(0..size as u32))
            .collect();
        let board = Board::random_blocked(size, size, rng).unwrap();
        let picture = svg::board("<a> rows: 9", &board, Some(&placement), None).unwrap();
        let mut source = Source::new("picture", picture.as_bytes());
        let read: Vec<_> = Reader::new(&mut source).map(Result::unwrap).collect();
        assert!(
            matches!(&read[..], [Queens::Rows(rows)] if *rows == placement),
            "{seed}"
        );
    }
}

#[test]
fn titles_symbols_captions_and_keys_stay_text() {
    let puzzle: Puzzle = "1..4 ..1. .1.. 43.1".parse().unwrap();
    let picture = svg::sudoku("<script>&.txt", &puzzle, None, &Style::table());
    assert!(picture.contains("&lt;script&gt;&amp;.txt") && !picture.contains("<script"));

    let mut scene = Scene::new(1);
    scene.cells[0].marks.push(Mark::Symbol {
        text: "<a>".into(),
        is_given: true,
    });
    scene.cells[0].caption = Some("<a>".into());
    scene.key.push("<a>".into());
    assert_eq!(svg::scene("", &scene).matches("&lt;a&gt;").count(), 3);
}

#[test]
fn a_board_shows_its_givens_forbidden_squares_weights_and_attacks() {
    let weights: Weights = "1 x\n3 5".parse().unwrap();
    let mut board = Board::new(2).unwrap();
    board.add_queen(Square::new(0, 0)).unwrap();
    let problem = WeightedBoard::from(weights).with_board(board).unwrap();
    let scene = problem.scene(Some(&[0, 1].into())).unwrap();
    let marks: Vec<_> = scene
        .cells
        .iter()
        .map(|cell| cell.marks.first().cloned())
        .collect();
    let queen = |is_given| Some(Mark::Queen { is_given });
    assert_eq!(marks, [queen(true), Some(Mark::Cross), None, queen(false)]);
    assert_eq!(
        (scene.cells[2].heat, scene.cells[2].caption.as_deref()),
        (Some(0.5), Some("3"))
    );
    assert_eq!(scene.links, [[[0, 0], [1, 1]]]);
    assert!(
        Board::new(Scene::MAX_SIZE + 1)
            .unwrap()
            .scene(None)
            .is_err()
    );
}

#[test]
fn a_sudoku_shows_its_boxes_and_its_clashes() {
    let puzzle: Puzzle = format!("11{}", ".".repeat(34)).parse().unwrap();
    let scene = puzzle.scene(None).unwrap();
    // Boxes of two rows and three columns have four lines across and three down.
    assert_eq!(scene.borders.len(), 4 + 3);
    assert!(scene.borders.contains(&[[0, 3], [6, 3]]));
    let clashing: Vec<_> = (0..36)
        .filter(|&cell| scene.cells[cell].shade == Shade::Clash)
        .collect();
    assert_eq!(clashing, [0, 1]);
}
