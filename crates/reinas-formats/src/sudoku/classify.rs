//! What one line of a Sudoku file is.

use super::Options;
use super::alphabet::is_blank;
use crate::cells::{announced_separator, split};
use crate::source::Line;

/// No row is longer; a whole puzzle on one line is.
const LONGEST_ROW: usize = 40;
/// Past the cells of the largest puzzle.
const MOST_CELLS: usize = 2000;
const PUZZLE_HEADINGS: [&str; 9] = [
    "puzzle", "puzzles", "quiz", "quizzes", "question", "problem", "sudoku", "givens", "board",
];

#[derive(Clone)]
pub(super) struct Row {
    pub(super) line: usize,
    pub(super) after_gap: bool,
    pub(super) cells: Vec<String>,
    pub(super) separator: Option<char>,
}

pub(super) enum Kind {
    /// A border, or the like.
    Decoration,
    Title {
        puzzle_column: Option<usize>,
    },
    LoneNumber,
    /// A whole puzzle, or what is meant as one.
    Whole(Row),
    /// Rows of a grid; several where the line is a nested list.
    Rows(Vec<Row>),
}

pub(super) fn classify(line: &Line, puzzle_column: Option<usize>, options: &Options) -> Kind {
    let delimiter = [',', ';', '\t']
        .into_iter()
        .find(|&delimiter| line.text.contains(delimiter));
    let line = Candidate {
        line,
        text: &line.text,
        delimiter,
    };
    let known = line
        .decoration()
        .or_else(|| line.csv_record(puzzle_column?))
        .or_else(|| line.list())
        .or_else(|| line.long_field());
    known
        .or_else(|| line.spaced_cells())
        .or_else(|| line.packed_cells(options))
        .unwrap_or_else(|| line.title())
}

/// Each method says what the line is, if it is of that method's kind.
struct Candidate<'a> {
    line: &'a Line,
    text: &'a str,
    delimiter: Option<char>,
}

impl Candidate<'_> {
    fn row(&self, cells: Vec<String>, separator: Option<char>) -> Row {
        Row {
            line: self.line.number,
            after_gap: self.line.after_gap,
            cells,
            separator,
        }
    }

    fn whole_or_row(row: Row) -> Kind {
        if row
            .cells
            .iter()
            .skip(LONGEST_ROW)
            .any(|cell| !cell.is_empty())
        {
            Kind::Whole(row)
        } else {
            Kind::Rows(vec![row])
        }
    }

    fn decoration(&self) -> Option<Kind> {
        let consists_of = |symbols: &str| {
            self.text
                .chars()
                .all(|symbol| is_border(symbol) || symbols.contains(symbol))
        };
        let is_rule = consists_of("-=+*:.' ")
            && ["--", "==", "-+", "─", "━", "═", "- + -"]
                .iter()
                .any(|run| self.text.contains(run));
        let is_bracket = consists_of("[](),; \t") && self.text.contains(['[', ']']);
        if announced_separator(self.text).is_some() {
            return Some(Kind::Title {
                puzzle_column: None,
            });
        }
        (is_rule || is_bracket || consists_of(" ")).then_some(Kind::Decoration)
    }

    fn csv_record(&self, column: usize) -> Option<Kind> {
        let fields = split(self.text, self.delimiter, column + 1);
        let field = fields.get(column).map_or("", String::as_str);
        if self.text.chars().all(|symbol| ",;\t\" ".contains(symbol)) {
            return Some(Kind::Decoration);
        }
        // A header such as `Puzzle,by` may also stand over a table of cells.
        let is_cell = self.text.split([',', ';', '\t']).count() > 3
            && self
                .text
                .split([',', ';', '\t'])
                .all(|field| field.len() <= 2);
        (!is_cell && !is_puzzle_heading(field))
            .then(|| Kind::Whole(self.row(characters(field), None)))
    }

    /// Rows in brackets, as Python prints them or as they stand in reinas' JSON.
    fn list(&self) -> Option<Kind> {
        let is_object = self.text.trim_start().starts_with('{');
        let Some(start) = self
            .text
            .find('[')
            .filter(|&start| is_object || start < LONGEST_ROW)
        else {
            return is_object.then_some(Kind::Title {
                puzzle_column: None,
            });
        };
        let list = &self.text[start..self.text.rfind(']').filter(|&end| end > start)?];
        let list = list.find("]]").map_or(list, |end| &list[..end]);
        let blank_for_none = |cell: String| {
            if cell == "None" || cell == "null" {
                ".".into()
            } else {
                cell
            }
        };
        let cells = |part: &str| {
            split(&part.replace(['[', ','], " "), None, MOST_CELLS)
                .into_iter()
                .map(blank_for_none)
                .collect()
        };
        let mut rows: Vec<_> = list
            .split(']')
            .take(MOST_CELLS)
            .map(|part| self.row(cells(part), Some(' ')))
            .filter(|row| !row.cells.is_empty())
            .collect();
        for row in rows.iter_mut().skip(1) {
            row.after_gap = false;
        }
        let is_table =
            rows.first()?.cells.len() > 3 && rows[0].cells.iter().all(|cell| is_cell(cell));
        is_table.then(|| {
            if rows.len() == 1 {
                Self::whole_or_row(rows.remove(0))
            } else {
                Kind::Rows(rows)
            }
        })
    }

    /// A puzzle as one word, with anything else around it.
    fn long_field(&self) -> Option<Kind> {
        let mut fields = self.text.split([' ', '\t', ',', ';', ':', '"', '\'', '|']);
        let field = fields.find(|field| {
            field.len() > LONGEST_ROW && !field.contains(['/', '\\']) && !field.contains(is_border)
        })?;
        Some(Kind::Whole(self.row(characters(field), None)))
    }

    fn tokens(&self) -> Vec<String> {
        split(
            &self.text.replace(is_border, " "),
            self.delimiter,
            MOST_CELLS,
        )
    }

    fn has_word(&self) -> bool {
        self.text
            .split([' ', '\t', ',', ';', '"', '['])
            .any(|token| {
                let letters = token
                    .chars()
                    .take_while(|symbol| symbol.is_alphabetic())
                    .count();
                letters >= 3
                    && !token.contains(['.', '_', '*'])
                    && token.contains(|letter: char| letter.is_lowercase() || letter > 'P')
            })
    }

    fn spaced_cells(&self) -> Option<Kind> {
        let tokens = self.tokens();
        let filled: Vec<_> = tokens.iter().filter(|token| !token.is_empty()).collect();
        if tokens.len() <= 2
            && matches!(filled[..], [only] if only.len() <= 2 && only.parse::<u8>().is_ok())
        {
            return Some(Kind::LoneNumber);
        }
        // One typo leaves a row a row, so that it is refused rather than passed over.
        let others = filled.iter().filter(|token| !is_cell(token)).count();
        let is_row = tokens.len() > 3
            && if self.has_word() {
                others == 1 && is_cell(&tokens[0]) && filled.len() > 5
            } else {
                4 * others <= filled.len()
            };
        is_row.then(|| Self::whole_or_row(self.row(tokens, self.delimiter.or(Some(' ')))))
    }

    fn packed_cells(&self, options: &Options) -> Option<Kind> {
        let bare = self
            .text
            .replace(|symbol| is_border(symbol) || "\",;:".contains(symbol), " ");
        let first = bare.split_whitespace().next()?;
        // A small puzzle on one line may be followed by a rating or a comment.
        let own = if [16, 36].contains(&first.len()) {
            first
        } else {
            &bare
        };
        let cells = characters(own);
        let in_alphabet = |cell: &String| match &options.alphabet {
            Some(alphabet) => alphabet.position(cell).is_some() || cell == "0",
            None => {
                cells.len() >= 10
                    && u32::from_str_radix(cell, 36)
                        .is_ok_and(|place| (place as usize) < 10 + cells.len())
            }
        };
        let is_lettered = own
            .split_whitespace()
            .all(|group| group.len() == first.len())
            && reinas_sudoku::Shape::for_size(cells.len()).is_some()
            && cells.iter().all(|cell| is_blank(cell) || in_alphabet(cell))
            && !(own.contains(char::is_lowercase) && own.contains(char::is_uppercase));
        let plain = cells
            .iter()
            .filter(|cell| is_blank(cell) || cell.parse::<u8>().is_ok())
            .count();
        (is_lettered || (2 * plain > cells.len() && (!self.has_word() || own == first)))
            .then(|| Self::whole_or_row(self.row(cells, None)))
    }

    fn title(&self) -> Kind {
        let headings = self.tokens();
        let is_header = self.delimiter.is_some()
            && headings
                .iter()
                .filter(|heading| !heading.is_empty())
                .count()
                > 1;
        Kind::Title {
            puzzle_column: headings
                .iter()
                .position(|heading| is_puzzle_heading(heading))
                .filter(|_| is_header),
        }
    }
}

fn is_puzzle_heading(heading: &str) -> bool {
    PUZZLE_HEADINGS
        .iter()
        .any(|known| heading.eq_ignore_ascii_case(known))
}

fn is_cell(token: &str) -> bool {
    token.chars().count() <= 1
        || (token.parse::<f64>().is_ok()
            && (token.len() == 2 || token.ends_with(".0") || token.contains("e+0")))
}

fn is_border(symbol: char) -> bool {
    matches!(symbol, '|' | '!' | '\u{2500}'..='\u{257f}')
}

fn characters(text: &str) -> Vec<String> {
    text.chars()
        .filter(|symbol| !symbol.is_whitespace())
        .take(MOST_CELLS)
        .map(String::from)
        .collect()
}
