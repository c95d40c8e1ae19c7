//! The account that a reader gives of a file: what it read, what it guessed and what it left out.

use reinas_output::listed;

use crate::cell_range::CellRange;

/// The most remarks, and the most things left out, that are kept.
const MOST_KEPT: usize = 200;
/// The most of either that a note of one line names.
const MOST_IN_A_LINE: usize = 8;
/// More ranges than this are named by the one range that holds them all.
const MOST_RANGES: usize = 4;

/// What a reader has to say, and has not yet handed out.
#[derive(Clone, Debug, Default)]
pub(crate) struct Account {
    /// What was found, as in "3 puzzles".
    pub(crate) found: Option<String>,
    ranges: Vec<CellRange>,
    has_merged_ranges: bool,
    /// The first and the last line that hold a problem.
    lines: Option<(usize, usize)>,
    pub(crate) remarks: Sentences,
    pub(crate) left_out: Sentences,
    /// The first few lines of prose, and the number of all.
    prose: (Vec<usize>, usize),
}

/// Distinct pieces of a note.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sentences {
    all: Vec<String>,
    /// The number that have been handed out. They are kept so that they are not said again.
    said: usize,
}

impl Sentences {
    pub(crate) fn is_new(&self, sentence: &str) -> bool {
        self.all.len() < MOST_KEPT && !self.all.iter().any(|known| known == sentence)
    }

    pub(crate) fn push(&mut self, sentence: String) {
        self.all.push(sentence);
    }

    /// Hands out the first `most` that are still to be said, and says how many more there are.
    fn take(&mut self, most: usize) -> Vec<String> {
        let mut new = self.all[self.said..].to_vec();
        self.said = self.all.len();
        let more = new.len().saturating_sub(most);
        new.truncate(most);
        if self.all.len() == MOST_KEPT && !new.is_empty() {
            new.push("many more".into());
        } else if more > 0 {
            new.push(format!("{more} more that `reinas show` names"));
        }
        new
    }
}

impl Account {
    pub(crate) fn add_range(&mut self, range: CellRange) {
        match self.ranges.last_mut() {
            Some(last) if self.has_merged_ranges || last.union(&range) == *last => {
                *last = last.union(&range)
            }
            _ => self.ranges.push(range),
        }
        if self.ranges.len() > MOST_RANGES {
            self.has_merged_ranges = true;
            self.ranges =
                Vec::from_iter(self.ranges.drain(..).reduce(|all, next| all.union(&next)));
        }
    }

    pub(crate) fn add_lines(&mut self, first: usize, last: usize) {
        let (least, greatest) = self.lines.unwrap_or((first, last));
        self.lines = Some((least.min(first), greatest.max(last)));
    }

    pub(crate) fn forget_lines(&mut self) {
        self.lines = None;
    }

    pub(crate) fn add_prose(&mut self, line: usize) {
        let (lines, count) = &mut self.prose;
        if lines.last() == Some(&line) {
            return;
        }
        if lines.len() < MOST_IN_A_LINE {
            lines.push(line);
        }
        *count += 1;
    }

    pub(crate) fn forget_last_prose(&mut self) {
        let (lines, count) = &mut self.prose;
        *count = count.saturating_sub(1);
        lines.truncate(*count);
    }

    fn take_prose(&mut self) -> Option<String> {
        let (lines, count) = std::mem::take(&mut self.prose);
        let mut names: Vec<_> = lines.iter().map(usize::to_string).collect();
        names.extend((count > lines.len()).then(|| format!("{} more", count - lines.len())));
        match count {
            0 => None,
            1 => Some(format!("line {} is taken as prose", listed(&names))),
            _ => Some(format!("lines {} are taken as prose", listed(&names))),
        }
    }

    fn take_place(&mut self) -> String {
        let ranges: Vec<_> = self
            .ranges
            .drain(..)
            .map(|range| range.to_string())
            .collect();
        match self.lines.take() {
            _ if !ranges.is_empty() => format!(", cells {}", listed(&ranges)),
            Some((first, last)) if first == last => format!(", line {first}"),
            Some((first, last)) => format!(", lines {first} to {last}"),
            None => String::new(),
        }
    }

    /// Hands out all that is still to be said of a file that is a `container`, a sentence at a
    /// time. Unless it is to be `whole`, long lists are cut short.
    pub(crate) fn take(&mut self, container: &str, whole: bool) -> Vec<String> {
        let most = if whole { MOST_KEPT } else { MOST_IN_A_LINE };
        let mut sentences = Vec::new();
        if let Some(found) = self.found.take() {
            sentences.push(format!(
                "read {found} from {container}{}",
                self.take_place()
            ));
        }
        sentences.extend(self.take_prose());
        sentences.extend(self.remarks.take(most));
        let left_out = self.left_out.take(most);
        if whole {
            sentences.extend(left_out.iter().map(|what| format!("left out: {what}")));
        } else if !left_out.is_empty() {
            sentences.push(format!("left out: {}", listed(&left_out)));
        }
        sentences
    }
}
