//! Each classical method as a replay teaches it: its pseudocode, the moments at which each line
//! runs, and the reason that the replay gives for them.

pub(crate) mod local;
pub(crate) mod sudoku;
pub(crate) mod tree;
pub(crate) mod weighted;

use reinas_core::CodeLine;

pub(crate) struct Teaching {
    pub(crate) source: &'static str,
    pub(crate) pseudocode: &'static [CodeLine],
}

const UNINFORMED_SEARCH: &str =
    "Russell and Norvig, Artificial Intelligence, third edition, chapter 3";
const LOCAL_SEARCH: &str = "Russell and Norvig, Artificial Intelligence, third edition, chapter 4";
const CONSTRAINTS: &str = "Russell and Norvig, Artificial Intelligence, third edition, chapter 6";
const KNUTH: &str = "Knuth's Algorithm X on dancing links";
const LAB_REPORTS: &str = "course lab reports";

/// Each line is its text, then `Moment: "reason"` for each moment at which it is lit.
macro_rules! taught {
    ($source:expr; $($text:literal $(, $moment:ident: $reason:literal)*;)*) => {
        $crate::teaching::Teaching {
            source: $source,
            pseudocode: &[$(
                reinas_core::CodeLine::new($text, &[$((reinas_core::Moment::$moment, $reason)),*]),
            )*],
        }
    };
}
use taught;
