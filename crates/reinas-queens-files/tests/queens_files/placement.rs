//! Placements as lists, matrices and pictures.

use proptest::prelude::*;
use reinas_core::{Board, Placement, seeded_rng};
use reinas_queens_files::placement::{Queens, Reader, write_rows};
use reinas_queens_files::{ParseError, board};
use reinas_test_files::{savings, source};
use reinas_testing::seeded;

fn placements(bytes: &[u8]) -> Result<Vec<Vec<u32>>, ParseError> {
    let rows = |queens| match queens {
        Queens::Rows(placement) => placement.into_rows(),
        Queens::Picture(board) => board.queens().map(|queen| queen.row as u32).collect(),
        _ => Vec::new(),
    };
    Reader::new(&mut source(bytes))
        .map(|queens| queens.map(rows))
        .collect()
}

#[test]
fn every_form_gives_the_same_placement() {
    for text in [
        "2 0 3 1\n",
        "[2, 0, 3, 1]\n",
        "array([2, 0,\n 3, 1], dtype=int32)\n",
        "2\n0\n3\n1\n",
        "3,1,4,2\n",
        "```csv\n2,0,3,1,,\n```\n",
        "{\"rows\": [\"2\", \"0\", \"3\", \"1\"]}\n",
        "{\"rows\":\n[2, 0, 3, 1]}\n",
        "2.0e+00 0.0e+00 3.0e+00 1.0e+00\n",
        "0 1 0 0\n0 0 0 1\n1 0 0 0\n0 0 1 0\n",
        "[[0,1,0,0],[0,0,0,1],[1,0,0,0],[0,0,1,0]]\n",
        ". Q . .\n. . . Q\nQ . . .\n. . Q .\n",
        "38 [48]\n. Q . .\nrows: 2 0 3 1\noptimal: cost 93\n",
        "{\"status\":\"optimal\",\"rows\":[2,0,3,1],\"cost\":93}\n{\"status\":\"counted\",\"count\":1}\n",
        "{\n  \"rows\": [\n 2,\n 0,\n 3,\n 1\n ]\n}\n",
    ] {
        for bytes in savings(text).iter() {
            assert_eq!(placements(bytes), Ok(vec![vec![2, 0, 3, 1]]), "{text}");
        }
    }
    for text in [
        "rows: 1 3 0 2\nrows: 2 0 3 1\ncounted: 2\n",
        "1 3 0 2\n2 0 3 1\n",
    ] {
        assert_eq!(
            placements(text.as_bytes()),
            Ok(vec![vec![1, 3, 0, 2], vec![2, 0, 3, 1]])
        );
    }
    assert_eq!(
        placements(b"2,,0,1").unwrap_err().to_string(),
        "input: line 1, column 2: the cell is empty"
    );
    assert_eq!(
        placements(b"2 0 9 1").unwrap_err().to_string(),
        "input: line 1, column 3: row 9 is off the 4x4 board"
    );
    assert_eq!(
        placements(b"2 0 -1 1").unwrap_err().to_string(),
        "input: line 1, column 3: `-1` is not a row number"
    );
}

#[test]
fn a_list_gives_rows_unless_its_label_or_the_caller_says_columns() {
    for (text, by_row, rows) in [
        ("1 3 0 2", false, [1, 3, 0, 2]),
        ("1 3 0 2", true, [2, 0, 3, 1]),
        ("rows: 1 3 0 2", true, [1, 3, 0, 2]),
        ("columns: 1 3\n0 2", false, [2, 0, 3, 1]),
    ] {
        let read: Vec<_> = Reader::new(&mut source(text)).with_by_row(by_row).collect();
        assert_eq!(read, [Ok(Queens::Rows(rows.into()))], "{text}");
    }
}

#[test]
fn a_list_longer_than_a_line_buffer_reads_back() {
    let placement: Placement = (0..700_000).rev().collect();
    for (start, separator, end) in [
        ("", b' ', ""),
        ("rows: ", b' ', "\nsolved: yes\n"),
        ("{\"rows\":[", b',', "]}\n"),
    ] {
        let mut text = start.as_bytes().to_vec();
        write_rows(&mut text, &placement, separator).unwrap();
        text.extend(end.bytes());
        assert!(placements(&text).unwrap() == [placement.rows()]);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn what_is_written_reads_back(rows in (1..9_u32).prop_flat_map(|size| prop::collection::vec(0..size, size as usize)), seed: u64) {
        let placement = Placement::from(rows);
        let mut board = Board::random_blocked(placement.size(), placement.size(), &mut seeded_rng(seed, 0))?;
        for queen in placement.squares().step_by(2).filter(|&queen| !board.is_blocked(queen)).collect::<Vec<_>>() {
            board.add_queen(queen)?;
        }
        for text in [board::to_picture(&board, None), board::to_csplib(&board)] {
            prop_assert_eq!(&board::read(&mut source(&text))?, &board);
        }
        let picture = board::to_picture(&board, Some(&placement));
        prop_assert_eq!(placements(picture.as_bytes())?, [placement.rows()]);
    }
}

#[test]
fn names_scores_and_headings_are_told_from_the_lists() {
    for text in [
        "red [2, 0, 3, 1] fitness = 6\nblue [1, 3, 0, 2] fitness = 6\n",
        "2 0 3 1 conflicts: 0\n1 3 0 2 conflicts: 0\n",
        "name,rows,score\nred,\"[2, 0, 3, 1]\",6\nblue,\"[1, 3, 0, 2]\",6\n",
        "id,q1,q2,q3,q4,conflicts\n1,2,0,3,1,0\n2,1,3,0,2,0\n",
        "0,1,2,3\n2,0,3,1\n1,3,0,2\n",
        "[([2, 0, 3, 1], 6), ([1, 3, 0, 2], 6)]\n",
        "n,solution\n4,2 0 3 1\n4,1 3 0 2\n",
        "2,0,3,1,0.75\n1,3,0,2,0.5\n",
        "2 0 0 1 3 2 1 3\n1 0 3 1 0 2 2 3\n",
        "1Q2/3Q/Q3/2Q1 w - - 0 1\nhttps://example.org/editor/2Q1/Q3/3Q/1Q2_w_-_-\n",
        "queen,row,column\nA,2,0\nB,0,1\nC,3,2\nD,1,3\nSecond\n1,2,1\n2,4,2\n3,1,3\n4,3,4\n",
    ] {
        assert_eq!(
            placements(text.as_bytes()),
            Ok(vec![vec![2, 0, 3, 1], vec![1, 3, 0, 2]]),
            "{text}"
        );
    }
    for (text, expected) in [
        (
            "2,0,3,1,0\n1,3,0,2,0\n",
            "say --format plain or --range A1:D2",
        ),
        ("2 0 3 1\n1 3 0 2 2\n", "5 numbers where the first has 4"),
        ("1Q2/3Q/Q3/2K1", "the piece `K`"),
        ("1Q2/3Q/Q4/2Q1", "`Q4` of the FEN does not have 4 squares"),
    ] {
        let cause = placements(text.as_bytes()).unwrap_err().cause;
        assert!(cause.contains(expected), "{text}: {cause}");
    }
}

#[test]
fn labels_give_the_order_of_a_long_list_too() {
    let rows: Vec<u32> = (0..20_001).collect();
    let text: String = rows
        .iter()
        .rev()
        .map(|row| format!("{row}: {row}\n"))
        .collect();
    assert!(placements(text.as_bytes()) == Ok(vec![rows]));
}

#[test]
fn what_is_left_out_is_named() {
    for (text, left_out) in [
        (
            r#"{"rows": [2, 0, 3, 1], "size": 4, "other": [1, 3, 0, 2]}"#,
            "the field `other`",
        ),
        (
            "1Q2/3Q/Q3/2Q1 2Q1/Q3/3Q/1Q2",
            "each FEN after the first on its line",
        ),
    ] {
        assert_eq!(placements(text.as_bytes()), Ok(vec![vec![2, 0, 3, 1]]));
        let mut source = source(text);
        Reader::new(&mut source).for_each(drop);
        let note = source.take_notes().concat();
        assert!(note.ends_with(&format!("left out: {left_out}")), "{note}");
    }
}

#[test]
fn the_largest_number_is_off_the_board() {
    let text = format!("a,{},1\nb,1,1\nc,2,2\nd,3,3\n", usize::MAX);
    let error = placements(text.as_bytes()).unwrap_err().to_string();
    assert!(error.contains("is off the 4x4 board"), "{error}");
}
