//! What the user has said of a file, and what its reader has to say back.

use crate::format::Format;

/// The most remarks that are kept. More would not fit in a line that anyone reads.
const MOST_REMARKS: usize = 8;

/// The formats that the user has declared for a file, and the notes on how it was read.
#[derive(Clone, Debug, Default)]
pub struct Reading {
    pub formats: Vec<Format>,
    /// The kind of container, where it is not plain text.
    pub container: Option<String>,
    /// Whether the lines are the rows of a sheet, which has endless empty cells to the right and
    /// below.
    pub is_sheet: bool,
    /// What was found, as in "3 puzzles".
    found: Option<String>,
    remarks: Vec<String>,
    /// The number of remarks that have been handed out.
    said: usize,
    /// The first line of prose, and the number of such lines.
    prose: Option<(usize, usize)>,
}

impl Reading {
    /// Whether the user has declared `format`.
    #[inline]
    pub fn says(&self, format: Format) -> bool {
        self.formats.contains(&format)
    }

    pub fn found(&mut self, what: impl Into<String>) {
        self.found = Some(what.into());
    }

    /// Notes a guess that the user should know of.
    pub fn remark(&mut self, remark: impl Into<String>) {
        let remark = remark.into();
        if self.remarks.len() < MOST_REMARKS && !self.remarks.contains(&remark) {
            self.remarks.push(remark);
        }
    }

    /// Notes that `line` is skipped as prose.
    pub fn pass_over(&mut self, line: usize) {
        self.prose.get_or_insert((line, 0)).1 += 1;
    }

    /// Joins all notes that have not been handed out yet into one line.
    pub fn take_line(&mut self) -> Option<String> {
        let mut parts = Vec::new();
        if let Some(found) = self.found.take() {
            parts.push(format!(
                "read {found} from {}",
                self.container.as_deref().unwrap_or("text")
            ));
        }
        match self.prose.take() {
            Some((line, 1)) => parts.push(format!("line {line} is taken as prose")),
            Some((line, lines)) => parts.push(format!(
                "line {line} and {} more are taken as prose",
                lines - 1
            )),
            None => {}
        }
        parts.extend_from_slice(&self.remarks[self.said..]);
        self.said = self.remarks.len();
        (!parts.is_empty()).then(|| reinas_output::escape_terminal(&parts.join("; ")).into())
    }
}
