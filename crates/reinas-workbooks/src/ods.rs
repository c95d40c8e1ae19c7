//! Reading OpenDocument sheets. They repeat rows and cells by a count, often a million empty ones
//! at the end, so only the filled cells are expanded.

use std::collections::HashSet;
use std::ops::Range;

use crate::archive::Archive;
use crate::collector::Collector;
use crate::error::Result;
use crate::markup::{self, Attributes, Piece};
use crate::sheet::{Cell, Flaw};

/// The values of `visibility` for a row or a column that is hidden, by hand or by a filter.
const HIDDEN: [&str; 2] = ["collapse", "filter"];

/// The place that the reading has reached.
#[derive(Default)]
struct Walk {
    /// The name of the latest style, and the names of the styles that hide their sheets.
    style: String,
    hiding_styles: HashSet<String>,
    /// Each run of the sheet's columns, and whether it is hidden.
    column_runs: Vec<(Range<usize>, bool)>,
    rows: Range<usize>,
    is_row_hidden: bool,
    column: usize,
    cell: Option<OpenCell>,
    is_in_comment: bool,
}

/// A cell whose end tag is still to come.
struct OpenCell {
    repeats: usize,
    /// A number's exact value, which its text only shows rounded.
    value: Option<String>,
    text: String,
    has_formula: bool,
    is_covered: bool,
}

pub(crate) fn read(archive: &mut Archive<'_>, collector: &mut Collector) -> Result<()> {
    let mut walk = Walk::default();
    markup::walk(archive, "content.xml", |piece| {
        match piece {
            Piece::Start(name, attributes) => walk.start(name, &attributes, collector)?,
            Piece::Text(text) => walk.add_text(text),
            Piece::End("annotation") => walk.is_in_comment = false,
            Piece::End("table-cell" | "covered-table-cell") => walk.end_cell(collector)?,
            Piece::End(_) => {}
        }
        Ok(())
    })
}

/// The next `count` rows or columns from `start` on. No count means one.
pub(crate) fn run(start: usize, count: Option<usize>) -> Range<usize> {
    start..start.saturating_add(count.unwrap_or(1))
}

impl Walk {
    fn start(
        &mut self,
        name: &str,
        attributes: &Attributes<'_>,
        collector: &mut Collector,
    ) -> Result<()> {
        match name {
            "style" => self.style = attributes.get("name")?.unwrap_or_default(),
            "table-properties" if attributes.is("display", &["false"])? => {
                self.hiding_styles.insert(std::mem::take(&mut self.style));
            }
            "table" => {
                let style = attributes.get("style-name")?;
                let is_hidden = style.is_some_and(|style| self.hiding_styles.contains(&style));
                collector.start_sheet(&attributes.get("name")?.unwrap_or_default(), is_hidden)?;
                self.rows = 0..0;
                self.column_runs.clear();
            }
            "table-column" => {
                let start = self.column_runs.last().map_or(0, |(run, _)| run.end);
                let columns = run(start, attributes.number("number-columns-repeated")?);
                self.column_runs
                    .push((columns, attributes.is("visibility", &HIDDEN)?));
            }
            "table-row" => {
                self.rows = run(self.rows.end, attributes.number("number-rows-repeated")?);
                self.is_row_hidden = attributes.is("visibility", &HIDDEN)?;
                self.column = 0;
            }
            "table-cell" | "covered-table-cell" => {
                let value = match attributes.get("value-type")?.as_deref() {
                    Some("date" | "time") => Some("#DATE!".into()),
                    Some("boolean") => attributes.get("boolean-value")?,
                    _ => attributes.get("value")?,
                };
                self.cell = Some(OpenCell {
                    repeats: attributes.number("number-columns-repeated")?.unwrap_or(1),
                    value,
                    text: String::new(),
                    has_formula: attributes.get("formula")?.is_some(),
                    is_covered: name == "covered-table-cell",
                });
            }
            "annotation" => self.is_in_comment = true,
            "p" | "s" | "tab" | "line-break" => self.add_text(" "),
            _ => {}
        }
        Ok(())
    }

    fn add_text(&mut self, text: &str) {
        if let Some(cell) = self.cell.as_mut().filter(|_| !self.is_in_comment) {
            cell.text += text;
        }
    }

    fn is_column_hidden(&self, column: usize) -> bool {
        let index = self
            .column_runs
            .partition_point(|(run, _)| run.end <= column);
        self.column_runs
            .get(index)
            .is_some_and(|&(_, is_hidden)| is_hidden)
    }

    fn end_cell(&mut self, collector: &mut Collector) -> Result<()> {
        let Some(open) = self.cell.take() else {
            return Ok(());
        };
        let columns = run(self.column, Some(open.repeats));
        self.column = columns.end;
        let text = open.value.unwrap_or(open.text);
        // A formula whose result is the empty text still has its paragraph, which left a space.
        let flaw = match text.trim() {
            _ if columns.is_empty() => return Ok(()),
            "" if open.has_formula && text.is_empty() => Some(Flaw::NotCalculated),
            "" => return Ok(()),
            _ => open.is_covered.then_some(Flaw::UnderMergedCell),
        };
        for row in self.rows.clone() {
            for column in columns.clone() {
                collector.add(Cell {
                    is_hidden: self.is_row_hidden || self.is_column_hidden(column),
                    flaw,
                    ..Cell::new(row, column, &text)
                })?;
            }
        }
        Ok(())
    }
}
