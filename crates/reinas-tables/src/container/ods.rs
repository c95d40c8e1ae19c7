//! Reading OpenDocument sheets with quick-xml. They repeat rows and cells by a count, often a
//! million empty ones at the end, so only the filled cells are expanded.

use std::io::BufReader;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::limits::MOST_DEPTH;
use super::sheets::{Archive, Sheets, Visibility, damaged};
use crate::error::Result;

#[derive(Default)]
struct Walk {
    sheets: Sheets,
    row: usize,
    column: usize,
    row_repeats: usize,
    cell: Option<Cell>,
    is_in_comment: bool,
}

struct Cell {
    repeats: usize,
    /// A number's exact value, which its text only shows rounded.
    value: Option<String>,
    text: String,
}

pub(super) fn read(archive: &mut Archive<'_>, sheets: Sheets) -> Result<Sheets> {
    let mut reader = Reader::from_reader(BufReader::new(
        archive.by_name("content.xml").map_err(damaged)?,
    ));
    reader.config_mut().expand_empty_elements = true;
    let mut walk = Walk {
        sheets,
        ..Walk::default()
    };
    let mut buffer = Vec::new();
    let mut depth = 0_usize;
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(_) if depth > MOST_DEPTH => {
                return Err(damaged("it is nested too deep"));
            }
            Event::Start(start) => {
                depth += 1;
                walk.start(&start)?;
            }
            Event::End(end) => {
                depth = depth.saturating_sub(1);
                walk.end(end.local_name().as_ref())?;
            }
            Event::Text(text) => walk.add_text(&text.into_inner()),
            Event::GeneralRef(reference) => walk.add_text(
                &super::xml::resolve(reference).ok_or_else(|| damaged("an entity is not known"))?,
            ),
            Event::Eof if depth > 0 => return Err(damaged("it is cut short")),
            Event::Eof => return Ok(walk.sheets),
            _ => {}
        }
    }
}

fn attribute(start: &BytesStart<'_>, name: &str) -> Result<Option<String>> {
    for attribute in start.attributes().with_checks(false) {
        let attribute = attribute.map_err(damaged)?;
        if attribute.key.local_name().as_ref() == name {
            return Ok(Some(
                attribute
                    .normalized_value(XmlVersion::Implicit1_0)
                    .map_err(damaged)?
                    .into(),
            ));
        }
    }
    Ok(None)
}

fn repeats(start: &BytesStart<'_>, name: &str) -> Result<usize> {
    match attribute(start, name)? {
        Some(count) => Ok(count.parse::<u32>().map_err(damaged)? as usize),
        None => Ok(1),
    }
}

impl Walk {
    fn start(&mut self, start: &BytesStart<'_>) -> Result<()> {
        match start.local_name().as_ref() {
            "table" => {
                self.sheets.start(
                    &attribute(start, "name")?.unwrap_or_default(),
                    Visibility::Shown,
                )?;
                self.row = 0;
            }
            "table-row" => {
                self.row_repeats = repeats(start, "number-rows-repeated")?;
                self.column = 0;
            }
            "table-cell" | "covered-table-cell" => {
                let value = match attribute(start, "value-type")?.as_deref() {
                    Some("date" | "time") => Some("#DATE!".into()),
                    Some("boolean") => attribute(start, "boolean-value")?,
                    _ => attribute(start, "value")?,
                };
                self.cell = Some(Cell {
                    repeats: repeats(start, "number-columns-repeated")?,
                    value,
                    text: String::new(),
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

    fn end(&mut self, name: &str) -> Result<()> {
        match name {
            "annotation" => self.is_in_comment = false,
            "table-row" => self.row = self.row.saturating_add(self.row_repeats),
            "table-cell" | "covered-table-cell" => self.end_cell()?,
            _ => {}
        }
        Ok(())
    }

    fn end_cell(&mut self) -> Result<()> {
        let Some(cell) = self.cell.take() else {
            return Ok(());
        };
        let columns = self.column..self.column.saturating_add(cell.repeats);
        self.column = columns.end;
        let text = cell.value.unwrap_or(cell.text);
        if text.trim().is_empty() || columns.is_empty() {
            return Ok(());
        }
        for row in self.row..self.row.saturating_add(self.row_repeats) {
            for column in columns.clone() {
                self.sheets.add(row, column, &text)?;
            }
        }
        Ok(())
    }
}
