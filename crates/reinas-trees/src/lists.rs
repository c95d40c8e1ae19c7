//! Refusing a list that is too long while its text is scanned.
//!
//! A tree takes some 25 times the memory of its text, so a list that cannot be a problem must be
//! refused before any tree is built.

use crate::error::{ParseError, Result};

/// The most rows of a table. No board is nearly this tall, and so many rows still take little
/// memory.
pub const MOST_ROWS: usize = 1 << 16;

/// How long the lists of one reader may be.
#[derive(Clone, Copy)]
pub struct ListLimits {
    /// The most items in one list.
    pub items: usize,
    /// The most rows in one list. A row is a list or a record that holds no other.
    pub rows: usize,
}

impl ListLimits {
    pub const NONE: Self = Self {
        items: usize::MAX,
        rows: usize::MAX,
    };
}

/// What has been counted in a list whose closing bracket is still to come.
#[derive(Default)]
struct Counts {
    items: usize,
    has_lists: bool,
    rows: usize,
    /// The number of items that are lists of one item or none.
    thin_lists: usize,
}

/// The lists that are open at a place in the text, the innermost last.
pub struct OpenLists {
    limits: ListLimits,
    open: Vec<Counts>,
}

impl OpenLists {
    pub fn new(limits: ListLimits) -> Self {
        Self {
            limits,
            open: Vec::new(),
        }
    }

    pub fn open(&mut self) {
        self.open.push(Counts::default());
    }

    pub fn add_item(&mut self, line: usize) -> Result<()> {
        let Some(list) = self.open.last_mut() else {
            return Ok(());
        };
        list.items += 1;
        if list.items > self.limits.items {
            let limit = self.limits.items;
            let cause = format!("the list has more items than the limit of {limit}");
            return Err(ParseError::at(line, cause));
        }
        Ok(())
    }

    pub fn close(&mut self, line: usize) -> Result<()> {
        let (Some(closed), Some(outer)) = (self.open.pop(), self.open.last_mut()) else {
            return Ok(());
        };
        outer.has_lists = true;
        outer.rows += usize::from(!closed.has_lists);
        outer.thin_lists += usize::from(closed.items <= 1);
        if outer.thin_lists > MOST_ROWS {
            let cause = format!(
                "the list has more than the limit of {MOST_ROWS} rows with one value or none; write a long column as a flat list"
            );
            return Err(ParseError::at(line, cause));
        }
        if outer.rows > self.limits.rows {
            return Err(too_tall(line));
        }
        self.add_item(line)
    }

    /// Starts the count anew for a list whose first part has been handed out.
    pub fn forget_outermost_items(&mut self) {
        if let Some(outermost) = self.open.first_mut() {
            outermost.items = 0;
            outermost.rows = 0;
        }
    }
}

pub fn too_tall(line: usize) -> ParseError {
    let cause = format!(
        "the table has more rows than the limit of {MOST_ROWS}; for several boards, say --format stacked"
    );
    ParseError::at(line, cause)
}
