//! Writing a table as people and their programs do, in random ways. It shares no code with the readers.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};
use reinas_core::ChaCha8Rng;
use reinas_test_files::{Cells, WorkbookFormat, workbook};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Container {
    Delimited(char),
    Spaces,
    Markdown,
    Ruled,
    Json,
    Python,
    C,
    Matlab,
    Xml,
    Xlsx,
    Ods,
}

use Container::*;

const CONTAINERS: [Container; 13] = [
    Delimited(','),
    Delimited(';'),
    Delimited('\t'),
    Spaces,
    Markdown,
    Ruled,
    Json,
    Python,
    C,
    Matlab,
    Xml,
    Xlsx,
    Ods,
];
const TITLES: [&str; 7] = [
    "Exercise 3",
    "Übung für Montag",
    "Задача 12",
    "数独パズル",
    "2031-04-17",
    "Costs [EUR] (draft)",
    "My board, version 2",
];

/// One way of saving a table.
#[derive(Clone, Debug)]
pub(crate) struct Form {
    pub(crate) container: Container,
    margins: [usize; 4],
    top: Option<&'static str>,
    side: Option<&'static str>,
    is_shuffled: bool,
    title: Option<&'static str>,
    encoding: usize,
}

pub(crate) fn pick<T: Copy>(choices: &[T], rng: &mut ChaCha8Rng) -> T {
    *choices.choose(rng).unwrap()
}

fn label(style: &str, index: usize) -> String {
    match style {
        "a" => char::from(b'a' + index as u8).into(),
        "A" => char::from(b'A' + index as u8).into(),
        "0" => index.to_string(),
        "1" => (index + 1).to_string(),
        word => format!("{word}{}", index + 1),
    }
}

impl Form {
    pub(crate) fn random(rng: &mut ChaCha8Rng) -> Self {
        let container = pick(&CONTAINERS, rng);
        let is_sheet = matches!(container, Delimited(_) | Xlsx | Ods);
        let has_labels = is_sheet || matches!(container, Spaces | Markdown | Ruled);
        let has_margins = is_sheet && rng.random_bool(0.5);
        let top = (has_labels && rng.random_bool(0.5))
            .then(|| pick(&["a", "A", "0", "1", "c", "Spalte"], rng));
        let side =
            (has_labels && rng.random_bool(0.5)).then(|| pick(&["A", "0", "1", "r", "fila"], rng));
        Self {
            container,
            margins: [(); 4].map(|()| {
                if has_margins {
                    rng.random_range(0..3)
                } else {
                    0
                }
            }),
            is_shuffled: top.is_some() && side.is_some() && rng.random_bool(0.2),
            top,
            side,
            title: (container != Xml && rng.random_bool(0.4)).then(|| pick(&TITLES, rng)),
            encoding: rng.random_range(0..6),
        }
    }

    pub(crate) fn has_empty_cells(&self) -> bool {
        !matches!(self.container, Spaces | C | Matlab)
    }

    pub(crate) fn is_workbook(&self) -> bool {
        matches!(self.container, Xlsx | Ods)
    }

    /// Whether nothing but its own cells shows where the table ends.
    pub(crate) fn has_open_edges(&self) -> bool {
        self.is_workbook() || self.margins != [0; 4] || (self.side.is_some() && self.top.is_none())
    }

    /// Whether, with a row missing, its heading makes as good a first row.
    pub(crate) fn has_heading_like_a_row(&self) -> bool {
        matches!(self.top, Some("0" | "1")) && self.side.is_none()
    }

    /// `cells` with labels and margins. `size` is what the columns' labels count.
    pub(crate) fn framed(&self, cells: &Cells, size: usize, rng: &mut ChaCha8Rng) -> Cells {
        let mut rows = cells.clone();
        if let Some(style) = self.side {
            for (index, row) in rows.iter_mut().enumerate() {
                row.insert(0, label(style, index));
            }
        }
        if self.is_shuffled {
            // Labels that count down are a chess board's ranks.
            let is_reversed = |shuffled: &Cells| shuffled.iter().rev().eq(&rows);
            let mut shuffled = rows.clone();
            shuffled.shuffle(rng);
            if !is_reversed(&shuffled) {
                rows = shuffled;
            }
        }
        if let Some(style) = self.top {
            let corner = self.side.map(|_| String::new());
            rows.insert(
                0,
                corner
                    .into_iter()
                    .chain((0..size).map(|index| label(style, index)))
                    .collect(),
            );
        }
        let [above, below, left, right] = self.margins;
        let empty = |count: usize| vec![String::new(); count];
        let width = left + size + usize::from(self.side.is_some()) + right;
        let rows = rows
            .into_iter()
            .map(|row| [empty(left), row, empty(right)].concat());
        vec![empty(width); above]
            .into_iter()
            .chain(rows)
            .chain(vec![empty(width); below])
            .collect()
    }

    pub(crate) fn write(&self, rows: &Cells) -> Vec<u8> {
        if self.is_workbook() {
            let title = self.title.map(|title| vec![title.to_owned()]);
            let format = if self.container == Ods {
                WorkbookFormat::Ods
            } else {
                WorkbookFormat::Xlsx
            };
            return workbook(
                format,
                &[("Sheet1", title.into_iter().chain(rows.clone()).collect())],
            );
        }
        let text = self
            .title
            .map_or(String::new(), |title| format!("{title}\n"))
            + &text(self.container, rows);
        let utf16 = |bytes: fn(u16) -> [u8; 2]| {
            format!("\u{feff}{text}")
                .encode_utf16()
                .flat_map(bytes)
                .collect()
        };
        match self.encoding {
            0 => utf16(u16::to_le_bytes),
            1 => utf16(u16::to_be_bytes),
            2 => format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
            _ => text.into_bytes(),
        }
    }
}

fn text(container: Container, rows: &Cells) -> String {
    let lines =
        |open: &str, between: &str, close: &str, cell: &dyn Fn(&str) -> String| -> Vec<String> {
            let line = |row: &Vec<String>| {
                format!(
                    "{open}{}{close}",
                    row.iter()
                        .map(|text| cell(text))
                        .collect::<Vec<_>>()
                        .join(between)
                )
            };
            rows.iter().map(line).collect()
        };
    let literal = |nothing: &'static str, quote: char| {
        move |cell: &str| match cell {
            "" => nothing.into(),
            _ if cell.parse::<i64>().is_ok() => cell.into(),
            _ => format!("{quote}{cell}{quote}"),
        }
    };
    let width = rows[0].len();
    let text = match container {
        Delimited(delimiter) => lines("", &delimiter.to_string(), "", &|cell| {
            if cell.contains(delimiter) {
                format!("\"{cell}\"")
            } else {
                cell.into()
            }
        })
        .join("\n"),
        Spaces => lines("", " ", "", &|cell| format!("{cell:>3}")).join("\n"),
        Markdown => {
            let mut lines = lines("| ", " | ", " |", &|cell| cell.into());
            lines.insert(1, format!("|{}", "---|".repeat(width)));
            lines.join("\n")
        }
        Ruled => lines("│", "│", "│", &|cell| format!("{cell:^3}"))
            .join(&format!("\n├{}┤\n", vec!["───"; width].join("┼"))),
        Json => format!(
            "{{\"name\": \"a \\\"test\\\"\", \"board\": [\n{}\n]}}",
            lines("[", ", ", "]", &literal("null", '"')).join(",\n")
        ),
        Python => format!(
            "table = np.array([{}])  # by hand",
            lines("(", ", ", ")", &literal("None", '\'')).join(",\n  ")
        ),
        C => format!(
            "int table[N][N] = {{\n{}\n}};",
            lines("  {", ", ", "}, // row", &literal("0", '"')).join("\n")
        ),
        Matlab => format!(
            "T = [{}];",
            lines("", " ", "", &literal("0", '\'')).join(";\n")
        ),
        Xml => format!(
            "<?xml version=\"1.0\"?>\n<table>\n{}\n</table>",
            lines("<tr><td>", "</td><td>", "</td></tr>", &|cell| cell.into()).join("\n")
        ),
        Xlsx | Ods => unreachable!("a workbook is no text"),
    };
    text + "\n"
}
