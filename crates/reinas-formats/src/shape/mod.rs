//! The second step of every reader: finding the tables among lines and trees, and telling their
//! cells from margins, borders and labels.

mod border;
pub(crate) mod drawing;
pub(crate) mod frame;
pub(crate) mod labels;
pub(crate) mod placed;
pub(crate) mod split;
mod table;
pub(crate) mod tree;
mod words;

pub(crate) use border::{is_bar, is_rule};
pub(crate) use table::{Row, Table};
pub(crate) use words::{has_word, is_stamp, whole_number};
