//! Solving as a person does: by the easiest step, again and again.
//!
//! A *unit* is a row, a column or a region. A square is *open* while it has neither a star nor a
//! cross. A star *rules out* the squares that touch it, and the rest of each unit that it fills. A
//! *block* is 2x2 squares, which all touch each other and so hold one star at most. A *band* is some
//! neighbouring rows, or some neighbouring columns.
//!
//! No technique looks at the solution or assumes that there is only one.

mod bits;
mod blocks;
mod board;
mod dead_end;
mod level;
mod position;
mod rule;
mod rules;
mod share;
mod solving;
mod step;
mod tally;
mod technique;
mod words;

pub use level::Level;
pub use solving::{Explanation, Rated, Refusal, explain, explain_unchecked, level_up_to, rate};
pub use step::Step;
pub use technique::Technique;
