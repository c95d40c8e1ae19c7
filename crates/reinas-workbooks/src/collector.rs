//! Collecting sheets and cells, within limits that no real workbook of puzzles comes near.

use reinas_core::Meter;

use crate::error::{Error, Result};
use crate::sheet::{Cell, Sheet};

/// The most files in the archive, and the most sheets.
pub(crate) const MOST_ENTRIES: usize = 10_000;
const MOST_CELLS: usize = 1 << 21;
/// The most bytes of all cells.
const MOST_TEXT: usize = 64 << 20;
/// The most steps of work in all, where a step is a look at one cell or one tag.
const MOST_STEPS: usize = 1 << 28;
/// The clock is checked after this many steps, which take about a millisecond.
const STEPS_BETWEEN_CHECKS: usize = 1 << 12;

/// The sheets that have been read so far.
#[derive(Default)]
pub(crate) struct Collector {
    sheets: Vec<Sheet>,
    cells: usize,
    text: usize,
    steps: usize,
    meter: Option<Meter>,
}

impl Collector {
    pub(crate) fn new(meter: Option<Meter>) -> Self {
        Self {
            meter,
            ..Self::default()
        }
    }

    pub(crate) fn start_sheet(&mut self, name: &str, is_hidden: bool) -> Result<()> {
        if self.sheets.len() == MOST_ENTRIES {
            return Err(too_large());
        }
        self.sheets.push(Sheet {
            name: name.into(),
            is_hidden,
            cells: Vec::new(),
        });
        Ok(())
    }

    /// Adds `cell` to the latest sheet, unless it is plainly empty.
    pub(crate) fn add(&mut self, cell: Cell) -> Result<()> {
        self.step()?;
        if cell.text.is_empty() && cell.flaw.is_none() {
            return Ok(());
        }
        self.cells += 1;
        self.text += cell.text.len();
        if self.cells > MOST_CELLS || self.text > MOST_TEXT {
            return Err(too_large());
        }
        if let Some(sheet) = self.sheets.last_mut() {
            sheet.cells.push(cell);
        }
        Ok(())
    }

    /// Lets `change` work on the cells of the latest sheet, in their order.
    pub(crate) fn revise(
        &mut self,
        change: impl FnOnce(&mut [Cell], &mut Self) -> Result<()>,
    ) -> Result<()> {
        let Some(mut sheet) = self.sheets.pop() else {
            return Ok(());
        };
        sheet.cells.sort_by_key(|cell| (cell.row, cell.column));
        change(&mut sheet.cells, self)?;
        self.sheets.push(sheet);
        Ok(())
    }

    /// Counts one step of work against the limits.
    pub(crate) fn step(&mut self) -> Result<()> {
        self.steps += 1;
        match &self.meter {
            _ if self.steps > MOST_STEPS => Err(too_large()),
            Some(meter) if self.steps.is_multiple_of(STEPS_BETWEEN_CHECKS) => {
                meter.check_clock().map_err(Error::Stopped)
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn into_sheets(mut self) -> Vec<Sheet> {
        for sheet in &mut self.sheets {
            sheet.cells.sort_by_key(|cell| (cell.row, cell.column));
        }
        self.sheets
    }
}

pub(crate) fn too_large() -> Error {
    Error::TooLarge(format!(
        "is larger than the limit of {MOST_CELLS} cells, or {} MiB of them",
        MOST_TEXT >> 20
    ))
}
