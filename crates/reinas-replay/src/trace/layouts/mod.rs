//! All that differs between the [`Layout`]s, in one file for each.
//!
//! To add a layout, write a file that implements [`Notation`], and give it an arm below. The viewer
//! has a table of its own, in `viewer/layouts.js`.

mod digits;
mod notation;
mod pieces;
mod queens;

use crate::depict::{Layout, Setting};

pub(super) use notation::{Key, Notation};

/// The notation of the states of a search in `setting`.
pub(super) fn notation_of(setting: &Setting) -> Box<dyn Notation + '_> {
    let scene = &setting.scene;
    match &setting.layout {
        Layout::QueenInEachColumn => Box::new(queens::Queens {
            size: setting.size(),
            scene,
            weights: setting.weights.as_ref(),
        }),
        Layout::DigitInEachCell { givens, regions } => Box::new(digits::Digits {
            size: scene.size,
            givens,
            regions,
        }),
        Layout::PiecesOnSquares {
            noun,
            mark,
            givens,
            total,
        } => Box::new(pieces::Pieces {
            scene,
            noun,
            mark,
            givens,
            total: *total,
        }),
    }
}
