//! Boards as pictures and as parameter files.

use reinas_core::{Board, Square};
use reinas_queens_files::board;
use reinas_test_files::{savings, source};

#[test]
fn every_form_gives_the_same_board() {
    let mut expected = Board::new(3).unwrap();
    expected
        .add_queen(Square::new(0, 1))
        .and(expected.block(Square::new(2, 0)))
        .unwrap();
    for text in [
        ".Q.\n...\nx..\n",
        ". ♛ .\n. . .\nX . .\n",
        "language ESSENCE' 1.0\nletting n = 3 $ size\nletting init = [[0,1]]\nletting blocks be [[3,\n1],]\n",
    ] {
        for bytes in savings(text).iter() {
            assert_eq!(
                board::read(&mut source(bytes)).as_ref(),
                Ok(&expected),
                "{text}"
            );
        }
    }
}

#[test]
fn bad_boards_are_refused_with_line_and_cause() {
    for (text, expected) in [
        (".Q.\n.?.\n...\n", "line 2, column 2: `?` is not a square"),
        (".Q.\n..\n...\n", "line 2: the row has 2 squares"),
        (".Q.\n...\n", "line 2: the board is not square"),
        (
            "letting n = 3\nletting blocks = [[0,1]]\n",
            "line 2: [0,1] is off the 3x3 board (`blocks` counts from 1)",
        ),
        (
            "letting n = 10000000000000\n",
            "line 1: the board size is 10000000000000",
        ),
        (
            "letting n = 3\nletting init = [[0,1]\n",
            "line 2: the file ends",
        ),
    ] {
        let error = board::read(&mut source(text)).unwrap_err().to_string();
        assert!(error.starts_with(&format!("input: {expected}")), "{error}");
    }
}

#[test]
fn pictures_and_fens_keep_the_order_of_the_file() {
    let (picture, fen) = ("....\n.Q..\n....\n....\n", "1Q2/3Q/Q3/2Q1\n");
    let lines_and_queens = |text: String| {
        let boards = board::read_all(&mut source(&text)).unwrap();
        Vec::from_iter(
            boards
                .iter()
                .map(|(line, board)| (*line, board.queens().len())),
        )
    };
    assert_eq!(
        lines_and_queens(format!("{picture}\n{fen}")),
        [(1, 1), (6, 4)]
    );
    assert_eq!(
        lines_and_queens(format!("\n{fen}{picture}")),
        [(2, 4), (3, 1)]
    );
}

#[test]
fn a_stated_size_must_be_that_of_the_fen() {
    let read = |size: usize| board::read(&mut source(&format!("n = {size}\n1Q2/3Q/Q3/2Q1\n")));
    assert_eq!(read(4).unwrap().queens().len(), 4);
    assert_eq!(
        read(8).unwrap_err().to_string(),
        "input: line 1: the size is 8 here, but no board has that size"
    );
}
