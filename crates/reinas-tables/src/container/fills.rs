//! Reading a sheet by the colours of its cells, for a reader that asks for them.

use std::collections::{BTreeMap, BTreeSet};

use reinas_workbooks::{Cell, Sheet};

use super::part::ColouredCell;

/// A sheet with fewer colours than this is only decorated.
const FEWEST_COLOURS: usize = 3;

/// Gives the filled cells of `sheet` the text that `coloured` makes of their colours, if most of
/// the sheet is such cells. `fills` has the colours of all sheets. Returns whether it did.
pub(super) fn apply(sheet: &mut Sheet, fills: &[Sheet], coloured: ColouredCell) -> bool {
    let place = |cell: &Cell| (cell.row, cell.column);
    let mut cells: BTreeMap<_, _> = (sheet.cells.iter())
        .map(|cell| (place(cell), cell.clone()))
        .collect();
    let (mut colours, mut count) = (BTreeSet::new(), 0);
    let own = fills.iter().filter(|fills| fills.name == sheet.name);
    for fill in own.flat_map(|fills| &fills.cells) {
        let value = cells.get(&place(fill)).map_or("", |cell| &cell.text);
        if let Some(text) = coloured(&fill.text, value) {
            cells.entry(place(fill)).or_insert(fill.clone()).text = text.into();
            colours.insert(&fill.text);
            count += 1;
        }
    }
    let is_coloured = colours.len() >= FEWEST_COLOURS && 2 * count > cells.len();
    if is_coloured {
        sheet.cells = cells.into_values().collect();
    }
    is_coloured
}
