//! The placements that have been read and are not yet handed out.
//!
//! Above its list of rows, reinas prints a picture of the same queens or a table of weights. So a
//! result is held back until it is clear that no such list follows.

use reinas_core::Placement;
use reinas_tables::ParseError;
use reinas_tables::error::Result;

use super::queens::Queens;

#[derive(Default)]
pub(super) struct Results {
    /// The size that has been stated for the next placement, with its line.
    stated_size: Option<(usize, usize)>,
    held: Vec<Result<Queens>>,
    /// The number of lines that the held results come from.
    held_lines: usize,
    released: Vec<Result<Queens>>,
}

impl Results {
    pub(super) fn state_size(&mut self, size: usize, line: usize) {
        self.stated_size = Some((size, line));
    }

    pub(super) fn count_line(&mut self) {
        self.held_lines += 1;
    }

    /// Holds the placements of one run of lines, or its error.
    pub(super) fn hold(&mut self, all: Result<Vec<Queens>>) {
        let first_size = all.iter().flatten().next().map(Queens::size);
        match (all, self.stated_size.take().zip(first_size)) {
            (Ok(_), Some(((stated, line), size))) if stated != size => {
                let cause =
                    format!("the size is {stated} here, but the placement has {size} columns");
                self.held.push(Err(ParseError::at(line, cause)));
            }
            (Ok(all), _) => self.held.extend(all.into_iter().map(Ok)),
            (Err(error), _) => self.held.push(Err(error)),
        }
    }

    /// Drops what is held, as far as it is what reinas prints above the list of `placement`.
    pub(super) fn drop_picture_of(&mut self, placement: &Placement) {
        let is_within_picture = self.held_lines <= placement.size().max(1) + 1;
        self.held.retain(|earlier| match earlier {
            Ok(Queens::Picture(picture)) => !picture.queens().eq(placement.squares()),
            Ok(Queens::Rows(_)) => placement.size() > 1,
            Err(_) => !is_within_picture,
        });
    }

    pub(super) fn release(&mut self) {
        self.released.append(&mut self.held);
        self.held_lines = 0;
    }

    pub(super) fn take_released(&mut self) -> Vec<Result<Queens>> {
        std::mem::take(&mut self.released)
    }
}
