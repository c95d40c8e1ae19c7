//! Labels of rows and columns, and the order and orientation that they give.

use reinas_core::Square;

use crate::reading::Reading;

const ROW_WORDS: [&str; 13] = [
    "r",
    "row",
    "fila",
    "zeile",
    "reihe",
    "ligne",
    "riga",
    "linha",
    "rij",
    "rad",
    "wiersz",
    "строка",
    "行",
];
const COLUMN_WORDS: [&str; 14] = [
    "c",
    "col",
    "column",
    "columna",
    "spalte",
    "colonne",
    "colonna",
    "coluna",
    "kolom",
    "kolumn",
    "kolumna",
    "столбец",
    "列",
    "file",
];

/// The direction of a line of cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Row,
    Column,
}

impl Axis {
    /// The axis that a word such as `row`, `Spalte` or `col_` names.
    pub fn of_word(word: &str) -> Option<Self> {
        let word = word
            .trim_matches(|symbol: char| !symbol.is_alphabetic())
            .to_lowercase();
        let word = word.strip_suffix('s').unwrap_or(&word);
        if ROW_WORDS.contains(&word) {
            Some(Self::Row)
        } else {
            COLUMN_WORDS.contains(&word).then_some(Self::Column)
        }
    }
}

/// How a run of labels is written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LabelStyle {
    Numbers,
    /// `a`, `b`, ... and on to `AA`, as on a chess board or a sheet.
    Letters,
    /// A word and a number, as in `r1` or `Spalte 2`.
    Named(String),
}

/// Labels that count through all rows or columns, in any order.
#[derive(Clone, Debug)]
pub struct Labels {
    pub style: LabelStyle,
    /// The least number, where `a` is 0.
    pub first: usize,
    /// The place, from 0, that each label stands for.
    ranks: Vec<usize>,
}

/// The style of one label, and the number that it stands for.
fn parse(label: &str) -> Option<(LabelStyle, usize)> {
    let label = label
        .trim_end_matches([':', '.', ')'])
        .trim_matches(['[', ']', ',', '*', ' ']);
    let word = label.trim_end_matches(|symbol: char| symbol.is_ascii_digit());
    if let Ok(number) = label[word.len()..].parse() {
        return match word {
            "" => Some((LabelStyle::Numbers, number)),
            _ if word.starts_with(char::is_alphabetic)
                && !word.contains(|symbol: char| symbol.is_ascii_digit()) =>
            {
                Some((LabelStyle::Named(word.into()), number))
            }
            _ => None,
        };
    }
    let place = |letter: u8| {
        letter
            .is_ascii_alphabetic()
            .then(|| usize::from(letter.to_ascii_lowercase() - b'a'))
    };
    match *label.as_bytes() {
        [letter] => Some((LabelStyle::Letters, place(letter)?)),
        [high, low] => Some((LabelStyle::Letters, 26 * (place(high)? + 1) + place(low)?)),
        _ => None,
    }
}

/// Splits a label such as `r1`, `Row 1:` or `1:` off the front of a line without delimiters.
pub fn in_front(text: &str) -> (Option<&str>, &str) {
    // No label is longer.
    const REACH: usize = 16;
    let start = text.trim_start();
    let colon = start.bytes().take(REACH).position(|byte| byte == b':');
    let space = start
        .bytes()
        .take(REACH)
        .position(|byte| b" |".contains(&byte));
    let Some(end) = colon.or(space).filter(|_| !text.contains([',', ';', '\t'])) else {
        return (None, text);
    };
    let (label, rest) = start.split_at(end);
    match parse(label) {
        Some(_) if colon.is_some() && rest[1..].contains(':') => (None, text),
        Some(_) if colon.is_some() => (Some(label), &rest[1..]),
        Some((LabelStyle::Named(word), _)) if Axis::of_word(&word) == Some(Axis::Row) => {
            (Some(label), rest)
        }
        _ => (None, text),
    }
}

impl Labels {
    /// Reads `labels`, if they are two or more of one style and leave no gap. Numbers must start at
    /// 0 or 1, and letters at `a`.
    pub fn of<'a>(labels: impl IntoIterator<Item = &'a str>) -> Option<Self> {
        let mut labels = labels.into_iter();
        let (style, number) = parse(labels.next()?)?;
        let mut numbers = vec![number];
        for label in labels {
            numbers.push(parse(label).filter(|(other, _)| *other == style)?.1);
        }
        // Sudoku's rows often skip `I`, which looks like 1.
        const I: usize = 8;
        if style == LabelStyle::Letters && !numbers.contains(&I) {
            for number in numbers.iter_mut().filter(|number| **number > I) {
                *number -= 1;
            }
        }
        let first = *numbers.iter().min()?;
        let ranks: Vec<_> = numbers.iter().map(|number| number - first).collect();
        let mut is_seen = vec![false; ranks.len()];
        for &rank in &ranks {
            *is_seen.get_mut(rank)? = true;
        }
        let starts_well = first <= usize::from(style != LabelStyle::Letters);
        (starts_well && ranks.len() > 1 && !is_seen.contains(&false)).then_some(Self {
            style,
            first,
            ranks,
        })
    }

    /// Whether `label` is like `row 1` or `Zeile3`.
    pub fn is_of_a_row(label: &str) -> bool {
        matches!(parse(label), Some((LabelStyle::Named(word), _)) if Axis::of_word(&word) == Some(Axis::Row))
    }

    #[expect(clippy::len_without_is_empty, reason = "there are always two or more")]
    pub fn len(&self) -> usize {
        self.ranks.len()
    }

    /// The row or column, from 0, that the label at `index` stands for.
    pub fn rank(&self, index: usize) -> usize {
        self.ranks.get(index).copied().unwrap_or(index)
    }

    pub fn ascend(&self) -> bool {
        self.ranks.is_sorted()
    }

    pub fn descend(&self) -> bool {
        self.ranks.iter().rev().is_sorted()
    }

    pub fn axis(&self) -> Option<Axis> {
        match &self.style {
            LabelStyle::Named(word) => Axis::of_word(word),
            _ => None,
        }
    }

    fn reversed(mut self) -> Self {
        let last = self.len() - 1;
        for rank in &mut self.ranks {
            *rank = last - *rank;
        }
        self
    }
}

/// What numbers at the side of a table can be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SideNumbers {
    /// They count the rows from the top.
    Rows,
    /// They may also be the ranks of a chessboard, which count from the bottom.
    RowsOrRanks,
}

/// Where each cell of a table belongs.
#[derive(Clone, Debug, Default)]
pub struct CellOrder {
    side: Option<Labels>,
    top: Option<Labels>,
    is_transposed: bool,
}

impl CellOrder {
    /// The order that the labels at the `side` and at the `top` give.
    pub fn new(
        mut side: Option<Labels>,
        top: Option<Labels>,
        numbers: SideNumbers,
        reading: &mut Reading,
    ) -> Self {
        let is_from_black = top
            .as_ref()
            .is_some_and(|top| top.style == LabelStyle::Letters && top.descend());
        let has_files = top
            .as_ref()
            .is_none_or(|top| top.style == LabelStyle::Letters);
        let are_ranks = |side: &mut Labels| {
            side.style == LabelStyle::Numbers
                && side.first == 1
                && (side.descend() || is_from_black)
        };
        if numbers == SideNumbers::RowsOrRanks
            && has_files
            && let Some(ranks) = side.take_if(are_ranks)
        {
            reading.remark("the ranks count from the bottom, so the highest is row 0");
            side = Some(ranks.reversed());
        }
        let axis = |labels: &Option<Labels>| labels.as_ref().and_then(Labels::axis);
        // Short labels are weak evidence: `c1, c2` down the side may be cities, and `r1, r2` across
        // the top may be resources. They transpose the table only if both occur.
        let is_spelt_out = |labels: &Option<Labels>| {
            labels.as_ref().is_some_and(
                |labels| matches!(&labels.style, LabelStyle::Named(word) if word.len() > 2),
            )
        };
        let is_transposed = match (axis(&side), axis(&top)) {
            (Some(Axis::Column), Some(Axis::Row)) => true,
            (Some(Axis::Column), None) => is_spelt_out(&side),
            (None, Some(Axis::Row)) => is_spelt_out(&top),
            _ => false,
        };
        if is_transposed {
            reading.remark("by its labels, each line of the table is a column");
        }
        let lines = if is_transposed {
            Axis::Column
        } else {
            Axis::Row
        };
        Self::oriented(side, top, lines, reading)
    }

    /// The order that the labels give, if it is known whether the `lines` of the table are rows or columns.
    pub fn oriented(
        side: Option<Labels>,
        top: Option<Labels>,
        lines: Axis,
        reading: &mut Reading,
    ) -> Self {
        if [&side, &top]
            .into_iter()
            .flatten()
            .any(|labels| !labels.ascend())
        {
            reading.remark("the cells are put in the order of their labels");
        }
        Self {
            side,
            top,
            is_transposed: lines == Axis::Column,
        }
    }

    /// The square of the cell in line `row` of the table, at `column`.
    pub fn square(&self, row: usize, column: usize) -> Square {
        let row = self.side.as_ref().map_or(row, |side| side.rank(row));
        let column = self.top.as_ref().map_or(column, |top| top.rank(column));
        if self.is_transposed {
            Square::new(column, row)
        } else {
            Square::new(row, column)
        }
    }

    /// Whether the labels move no cell, so that it does not matter how many lines they count.
    pub fn is_ascending(&self) -> bool {
        [&self.side, &self.top]
            .into_iter()
            .flatten()
            .all(Labels::ascend)
    }

    /// Whether it is an order of `size` rows and columns.
    pub fn fits(&self, size: usize) -> bool {
        [&self.side, &self.top]
            .into_iter()
            .flatten()
            .all(|labels| labels.len() == size)
    }
}
