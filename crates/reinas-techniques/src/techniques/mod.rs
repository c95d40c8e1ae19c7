//! The techniques, each in a file of its own, and the order in which they are tried.

mod aligned_exclusion;
mod als_xz;
mod alternating_chains;
mod conjugate_pairs;
mod consequences;
mod empty_rectangle;
mod finned_fish;
mod fish;
mod forcing_chains;
mod grave;
mod hidden_rectangle;
mod hidden_set;
mod hidden_single;
mod link_graph;
mod locking;
mod naked_set;
mod naked_single;
mod remote_pair;
mod simple_colouring;
mod skyscraper;
mod sue_de_coq;
mod telling;
mod two_string_kite;
mod unique_loop;
mod w_wing;
mod wings;
mod xy_chain;

use reinas_core::{Meter, StopReason};

use crate::found::{Found, Purpose};
use crate::rating::Rating;
use crate::sheet::Sheet;
use crate::step::Step;
use crate::technique::Technique::{self, *};

/// How a rating may take the steps that cannot raise it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pace {
    /// One by one, since a step too many may spoil a pattern that relies on uniqueness.
    Singly,
    Together,
}

type Search = fn(&Sheet, &mut Found<'_>);

/// A search, with the techniques that it finds from the easiest to the hardest.
pub(crate) struct Stage {
    pub(crate) techniques: &'static [Technique],
    search: Search,
    pub(crate) pace: Pace,
}

impl Stage {
    /// Finds all steps that are rated up to `free`, or else the easiest step.
    pub(crate) fn run(
        &self,
        sheet: &Sheet,
        meter: &Meter,
        purpose: Purpose,
        free: Rating,
    ) -> Result<Vec<Step>, StopReason> {
        let mut found = Found::new(sheet, meter, purpose, free);
        (self.search)(sheet, &mut found);
        found.into_steps()
    }
}

const fn singly(techniques: &'static [Technique], search: Search) -> Stage {
    Stage {
        techniques,
        search,
        pace: Pace::Singly,
    }
}

const fn together(techniques: &'static [Technique], search: Search) -> Stage {
    Stage {
        techniques,
        search,
        pace: Pace::Together,
    }
}

/// The searches in the players' order. The order of ratings leaves out those whose techniques are
/// not in [`Technique::ALL`].
pub(crate) const STAGES: &[Stage] = &[
    together(&[LastCell, HiddenSingle], hidden_single::search),
    singly(&[DirectPointing, DirectClaiming], locking::direct),
    singly(&[DirectHiddenPair], |sheet, found| {
        hidden_set::direct(sheet, 2, DirectHiddenPair, found)
    }),
    together(&[NakedSingle], naked_single::search),
    singly(&[DirectHiddenTriplet], |sheet, found| {
        hidden_set::direct(sheet, 3, DirectHiddenTriplet, found)
    }),
    singly(&[Pointing, Claiming], locking::search),
    singly(&[NakedPair], |sheet, found| {
        naked_set::search(sheet, 2, NakedPair, found)
    }),
    singly(&[XWing], |sheet, found| {
        fish::search(sheet, 2, XWing, found)
    }),
    singly(&[HiddenPair], |sheet, found| {
        hidden_set::search(sheet, 2, HiddenPair, found)
    }),
    singly(&[NakedTriplet], |sheet, found| {
        naked_set::search(sheet, 3, NakedTriplet, found)
    }),
    singly(&[Swordfish], |sheet, found| {
        fish::search(sheet, 3, Swordfish, found)
    }),
    singly(&[HiddenTriplet], |sheet, found| {
        hidden_set::search(sheet, 3, HiddenTriplet, found)
    }),
    singly(&[XyWing, XyzWing], wings::search),
    singly(&[UniqueRectangle, UniqueLoop], unique_loop::search),
    singly(&[RemotePair], remote_pair::search),
    singly(&[Skyscraper], skyscraper::search),
    singly(&[TwoStringKite], two_string_kite::search),
    singly(&[EmptyRectangle], empty_rectangle::search),
    singly(&[NakedQuad], |sheet, found| {
        naked_set::search(sheet, 4, NakedQuad, found)
    }),
    singly(&[Jellyfish], |sheet, found| {
        fish::search(sheet, 4, Jellyfish, found)
    }),
    singly(&[HiddenQuad], |sheet, found| {
        hidden_set::search(sheet, 4, HiddenQuad, found)
    }),
    singly(&[WWing], w_wing::search),
    singly(&[Grave], grave::search),
    singly(&[HiddenRectangle], hidden_rectangle::search),
    singly(&[FinnedXWing], |sheet, found| {
        finned_fish::search(sheet, 2, FinnedXWing, found)
    }),
    singly(&[SimpleColouring], simple_colouring::search),
    singly(&[FinnedSwordfish], |sheet, found| {
        finned_fish::search(sheet, 3, FinnedSwordfish, found)
    }),
    singly(&[FinnedJellyfish], |sheet, found| {
        finned_fish::search(sheet, 4, FinnedJellyfish, found)
    }),
    singly(&[SueDeCoq], sue_de_coq::search),
    singly(&[XyChain], xy_chain::search),
    singly(&[AlsXz], als_xz::search),
    singly(&[AlignedPairExclusion], aligned_exclusion::pairs),
    together(
        &[XCycle, YCycle, TurbotFish, XChain, Cycle, ForcingChain],
        alternating_chains::search,
    ),
    together(&[AlignedTripletExclusion], aligned_exclusion::triplets),
    together(&[Nishio], forcing_chains::nishio),
    together(&[CellChains, RegionChains], forcing_chains::multiple),
    together(
        &[
            DynamicContradiction,
            DynamicDouble,
            DynamicCellChains,
            DynamicRegionChains,
        ],
        forcing_chains::dynamic,
    ),
];
