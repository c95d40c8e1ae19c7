//! A table of weights with its heading and its labels, while they are being told from the weights.

use reinas_tables::error::quoted;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::Labels;
use reinas_tables::shape::{Row, Table};

/// Labels that say that a line sums up the others, whatever its numbers are.
const TOTALS: [&str; 18] = [
    "total",
    "totals",
    "sum",
    "summe",
    "gesamt",
    "suma",
    "somme",
    "totale",
    "totaal",
    "mean",
    "average",
    "all",
    "grand total",
    "total result",
    "gesamtergebnis",
    "total general",
    "total général",
    "totale complessivo",
];

pub(crate) fn is_total(label: &str) -> bool {
    TOTALS.contains(&label.trim_end_matches(':').to_lowercase().as_str())
}

#[derive(Default)]
pub(crate) struct Headed {
    pub(crate) table: Table,
    /// The heading of each column that is left, where there is one.
    pub(crate) names: Option<Vec<String>>,
    /// The label of each row, if the rows have labels.
    pub(crate) side: Option<Vec<String>>,
    /// The heading of the column that held the labels of the rows.
    pub(crate) corner: String,
}

impl Headed {
    pub(crate) fn column(&self, index: usize) -> impl Iterator<Item = &str> + Clone {
        self.table.rows.iter().map(move |row| row.cell(index))
    }

    /// Takes the first column as the labels of the rows, unless an earlier one numbers them.
    pub(crate) fn drop_first_column(&mut self) {
        let labels: Vec<String> = self.column(0).map(String::from).collect();
        let name = self
            .names
            .as_mut()
            .map(|names| names.remove(0))
            .unwrap_or_default();
        let is_numbered =
            |labels: &[String]| Labels::of(labels.iter().map(String::as_str)).is_some();
        let keeps_earlier = self.side.as_deref().is_some_and(is_numbered) && !is_numbered(&labels);
        if labels.iter().any(|label| !label.is_empty()) && !keeps_earlier {
            self.side = Some(labels);
            self.corner = name;
        }
        self.table.keep_columns(1..usize::MAX);
    }

    /// Notes that the column at `index` is left out. `about` says what it holds, if that is known.
    pub(crate) fn note_column(&self, index: usize, about: &str, reading: &mut Reading) {
        let name = self
            .names
            .iter()
            .flatten()
            .nth(index)
            .filter(|name| !name.trim().is_empty());
        let about = name
            .filter(|_| about.is_empty())
            .map_or(about.into(), |name| quoted(name));
        if self.column(index).any(|cell| !cell.is_empty()) {
            reading.leave_out_column(self.table.rows[0].skipped + index, &about);
        }
    }

    pub(crate) fn remove_row(&mut self, index: usize) {
        self.table.rows.remove(index);
        self.side
            .iter_mut()
            .for_each(|side| drop(side.remove(index)));
    }

    pub(crate) fn remove_column(&mut self, index: usize) {
        for row in &mut self.table.rows {
            let others = row.cells().enumerate().filter(|&(place, _)| place != index);
            let mut shorter = Row::new(row.line, others.map(|(_, cell)| cell));
            shorter.skipped = row.skipped + usize::from(2 * index < row.len());
            *row = shorter;
        }
        self.names
            .iter_mut()
            .filter(|names| index < names.len())
            .for_each(|names| drop(names.remove(index)));
    }
}
