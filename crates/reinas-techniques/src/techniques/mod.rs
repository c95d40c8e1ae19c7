//! The techniques, each in a file of its own, and the order in which they are tried.

mod aligned_exclusion;
mod alternating_chains;
mod consequences;
mod fish;
mod forcing_chains;
mod grave;
mod hidden_set;
mod hidden_single;
mod link_graph;
mod locking;
mod naked_set;
mod naked_single;
mod unique_loop;
mod wings;

use crate::found::Found;
use crate::sheet::Sheet;
use crate::technique::Technique::{self, *};

/// How a rating may take the steps that cannot raise it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pace {
    /// One by one, since a step too many may spoil a pattern that relies on uniqueness.
    Singly,
    Together,
}

type Search = fn(&Sheet, &mut Found<'_>);

/// The searches in the order in which they are tried, each with the easiest technique that it finds.
pub(crate) const ORDER: &[(Technique, Search, Pace)] = &[
    (LastCell, hidden_single::search, Pace::Together),
    (DirectPointing, locking::direct, Pace::Singly),
    (
        DirectHiddenPair,
        |sheet, found| hidden_set::direct(sheet, 2, DirectHiddenPair, found),
        Pace::Singly,
    ),
    (NakedSingle, naked_single::search, Pace::Together),
    (
        DirectHiddenTriplet,
        |sheet, found| hidden_set::direct(sheet, 3, DirectHiddenTriplet, found),
        Pace::Singly,
    ),
    (Pointing, locking::search, Pace::Singly),
    (
        NakedPair,
        |sheet, found| naked_set::search(sheet, 2, NakedPair, found),
        Pace::Singly,
    ),
    (
        XWing,
        |sheet, found| fish::search(sheet, 2, XWing, found),
        Pace::Singly,
    ),
    (
        HiddenPair,
        |sheet, found| hidden_set::search(sheet, 2, HiddenPair, found),
        Pace::Singly,
    ),
    (
        NakedTriplet,
        |sheet, found| naked_set::search(sheet, 3, NakedTriplet, found),
        Pace::Singly,
    ),
    (
        Swordfish,
        |sheet, found| fish::search(sheet, 3, Swordfish, found),
        Pace::Singly,
    ),
    (
        HiddenTriplet,
        |sheet, found| hidden_set::search(sheet, 3, HiddenTriplet, found),
        Pace::Singly,
    ),
    (XyWing, wings::search, Pace::Singly),
    (UniqueRectangle, unique_loop::search, Pace::Singly),
    (
        NakedQuad,
        |sheet, found| naked_set::search(sheet, 4, NakedQuad, found),
        Pace::Singly,
    ),
    (
        Jellyfish,
        |sheet, found| fish::search(sheet, 4, Jellyfish, found),
        Pace::Singly,
    ),
    (
        HiddenQuad,
        |sheet, found| hidden_set::search(sheet, 4, HiddenQuad, found),
        Pace::Singly,
    ),
    (Grave, grave::search, Pace::Singly),
    (AlignedPairExclusion, aligned_exclusion::pairs, Pace::Singly),
    (XCycle, alternating_chains::search, Pace::Together),
    (
        AlignedTripletExclusion,
        aligned_exclusion::triplets,
        Pace::Together,
    ),
    (Nishio, forcing_chains::nishio, Pace::Together),
    (CellChains, forcing_chains::multiple, Pace::Together),
    (
        DynamicContradiction,
        forcing_chains::dynamic,
        Pace::Together,
    ),
];
