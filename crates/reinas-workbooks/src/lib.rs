#![doc = include_str!("../README.md")]

mod archive;
mod collector;
mod error;
mod fills;
mod markup;
mod ods;
mod sheet;
mod xlsx;
mod xlsx_layout;

use reinas_core::Meter;

pub use error::Error;
pub use sheet::{Cell, Flaw, Sheet};

/// The most bytes of a workbook. A board of 1000x1000 takes 15 MiB as a file, and 60 to 130 MiB
/// unpacked.
pub const MOST_BYTES: usize = 32 << 20;

/// Reads every sheet of `file`, and stops with an error once `meter` runs out.
pub fn read(file: &[u8], meter: Option<Meter>) -> Result<Vec<Sheet>, Error> {
    let mut archive = archive::open(file)?;
    let mut collector = collector::Collector::new(meter);
    match archive.index_for_name("content.xml") {
        Some(_) => ods::read(&mut archive, &mut collector)?,
        None => xlsx::read(file, &mut archive, &mut collector)?,
    }
    Ok(collector.into_sheets())
}

/// Reads the fill colours of `file`. The sheets come in no order, and have a cell for each cell
/// that is filled. Its text names the colour, as in `FF0000`, or `theme4` in one of Excel's themes.
pub fn read_fills(file: &[u8], meter: Option<Meter>) -> Result<Vec<Sheet>, Error> {
    let mut archive = archive::open(file)?;
    let mut collector = collector::Collector::new(meter);
    match archive.index_for_name("content.xml") {
        Some(_) => fills::of_ods(&mut archive, &mut collector)?,
        None => fills::of_xlsx(&mut archive, &mut collector)?,
    }
    Ok(collector.into_sheets())
}
