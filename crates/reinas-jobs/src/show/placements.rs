//! Showing placements. They are answers and not problems, so they have no row in the table of kinds.

use reinas_methods::Board;
use reinas_output::plural;
use reinas_queens_files::board::to_picture;
use reinas_queens_files::placement::{self, Queens};
use reinas_tables::{ParseError, Source};

use crate::description::{Description, LARGEST_WRITTEN, Notation, Shown, board_as, squares_value};
use crate::fields::{Fields, Value};

/// The names by which `--as` chooses placements.
pub const PLACEMENT_NAMES: &[&str] = &["placements", "placement"];
/// A larger placement is shown as a list alone.
const LARGEST_PICTURE: usize = 40;

pub(super) fn read(source: &mut Source<'_>) -> Result<Vec<Shown>, ParseError> {
    let shown = |queens| Shown {
        kind: PLACEMENT_NAMES[0],
        line: None,
        description: Box::new(as_rows_if_plain(queens)),
    };
    placement::Reader::new(source)
        .map(|queens| queens.map(shown))
        .collect()
}

/// A picture with a queen in each column and nothing else is the same placement as its list of rows.
fn as_rows_if_plain(queens: Queens) -> Queens {
    match &queens {
        Queens::Picture(board)
            if board.blocked().len() == 0
                && board.queens().map(|queen| queen.column).eq(0..board.size()) =>
        {
            Queens::Rows(board.queens().map(|queen| queen.row as u32).collect())
        }
        _ => queens,
    }
}

impl Description for Queens {
    fn summary(&self) -> String {
        let queens = if let Queens::Picture(board) = self {
            board.queens().len()
        } else {
            self.size()
        };
        format!(
            "a placement of {} on {1}x{1}",
            plural(queens, "queen"),
            self.size()
        )
    }

    fn add_fields<'a>(&'a self, fields: Fields<'a>) -> Fields<'a> {
        let fields = fields.with("size", self.size());
        match self {
            Queens::Rows(rows) => fields.with("rows", rows),
            Queens::Picture(board) if board.size() <= LARGEST_WRITTEN => fields.with(
                "board",
                Value::Json(to_picture(board, None).lines().collect()),
            ),
            Queens::Picture(board) => fields.with("queens", squares_value(board.queens())),
            _ => fields,
        }
    }

    fn write(&self, notation: Notation) -> Option<String> {
        let rows = match self {
            Queens::Rows(rows) => rows,
            Queens::Picture(board) => return board_as(board, notation),
            _ => return None,
        };
        let mut list = Vec::new();
        placement::write_rows(
            &mut list,
            rows,
            if notation == Notation::Csv {
                b','
            } else {
                b' '
            },
        )
        .ok()?;
        let list = String::from_utf8(list).ok()?;
        let board = Board::new(rows.size())
            .ok()
            .filter(|board| board.size() <= LARGEST_PICTURE && notation == Notation::Text);
        let picture = board.map_or(String::new(), |board| to_picture(&board, Some(rows)));
        Some(if notation == Notation::Csv {
            list + "\n"
        } else {
            format!("{picture}rows: {list}\n")
        })
    }

    fn options(&self, _: Notation) -> String {
        if matches!(self, Queens::Rows(_)) {
            "--format plain --format lines"
        } else {
            "--format plain"
        }
        .into()
    }
}
