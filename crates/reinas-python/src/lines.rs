//! Lists of plain 9x9 lines, which most data sets are. They need none of the reader's guesses.

use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes, PyList, PyString};

const CELLS: usize = 81;

/// The cells of all `lines`, if each is 81 digits and blanks, and one symbol stands for every blank.
#[pyfunction]
pub(crate) fn pack_plain_lines<'py>(lines: &Bound<'py, PyList>) -> Option<Bound<'py, PyBytes>> {
    let (mut has_dot, mut has_zero) = (false, false);
    let mut pack = |line: Bound<'_, PyAny>, cells: &mut [u8; CELLS]| {
        let line = line.extract::<Bound<'_, PyString>>().ok()?;
        let symbols: &[u8; CELLS] = line.to_str().ok()?.as_bytes().try_into().ok()?;
        let mut greatest = 0;
        for (cell, &symbol) in cells.iter_mut().zip(symbols) {
            has_dot |= symbol == b'.';
            has_zero |= symbol == b'0';
            *cell = if symbol == b'.' {
                0
            } else {
                symbol.wrapping_sub(b'0')
            };
            greatest = greatest.max(*cell);
        }
        (greatest <= 9).then_some(())
    };
    let mut is_plain = true;
    let packed = PyBytes::new_with(lines.py(), lines.len() * CELLS, |cells| {
        let mut pairs = lines.iter().zip(cells.as_chunks_mut().0);
        is_plain = pairs.all(|(line, cells)| pack(line, cells).is_some());
        Ok(())
    });
    // Beside a dot, 0 might be a digit; the reader decides that.
    packed.ok().filter(|_| is_plain && !(has_dot && has_zero))
}

/// A string for each 9x9 grid, with a dot for a blank.
#[pyfunction]
pub(crate) fn plain_lines<'py>(grids: &Bound<'py, PyByteArray>) -> PyResult<Bound<'py, PyList>> {
    let mut symbols = grids.to_vec();
    for symbol in &mut symbols {
        *symbol = if *symbol == 0 {
            b'.'
        } else {
            b'0'.wrapping_add(*symbol)
        };
    }
    let text = std::str::from_utf8(&symbols).map_err(crate::values::invalid)?;
    let line = |index| &text[index * CELLS..][..CELLS];
    PyList::new(grids.py(), (0..text.len() / CELLS).map(line))
}
