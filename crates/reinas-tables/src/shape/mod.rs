//! The second step of every reader: finding the tables among lines and trees, and telling their
//! cells from margins, borders and labels.

mod border;
pub mod drawing;
pub mod frame;
pub mod labels;
pub mod placed;
pub mod split;
pub(crate) mod table;
pub mod tree;

pub use crate::prose::{has_word, is_stamp, whole_number};
pub use border::{is_bar, is_rule};
pub use table::{Row, Table};
