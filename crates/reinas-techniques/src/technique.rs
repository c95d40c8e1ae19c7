//! The list of techniques, with their names and their lowest ratings.

use std::fmt;
use std::str::FromStr;

use reinas_core::Error;

use crate::rating::Rating;

macro_rules! techniques {
    ($($variant:ident, $id:literal, $name:literal, $tenths:literal;)*) => {
        /// A way of reasoning that people use to solve Sudoku.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[non_exhaustive]
        pub enum Technique {
            $(#[doc = concat!($name, ".")] $variant,)*
        }

        impl Technique {
            /// Every technique: those of [`ALL`](Self::ALL), then those that only the players' order tries.
            pub const EVERY: &'static [Self] = &[$(Self::$variant,)*];

            /// The technique's name in options and addresses, such as `xy-wing`.
            pub fn id(self) -> &'static str {
                match self { $(Self::$variant => $id,)* }
            }

            /// The name that players use for the technique.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// The rating of its easiest steps.
            pub fn least_rating(self) -> Rating {
                Rating::from_tenths(match self { $(Self::$variant => $tenths,)* })
            }
        }
    };
}

techniques! {
    LastCell, "last-cell", "Last Cell", 10;
    HiddenSingle, "hidden-single", "Hidden Single", 12;
    DirectPointing, "direct-pointing", "Direct Pointing", 17;
    DirectClaiming, "direct-claiming", "Direct Claiming", 19;
    DirectHiddenPair, "direct-hidden-pair", "Direct Hidden Pair", 20;
    NakedSingle, "naked-single", "Naked Single", 23;
    DirectHiddenTriplet, "direct-hidden-triplet", "Direct Hidden Triplet", 25;
    Pointing, "pointing", "Pointing", 26;
    Claiming, "claiming", "Claiming", 28;
    NakedPair, "naked-pair", "Naked Pair", 30;
    XWing, "x-wing", "X-Wing", 32;
    HiddenPair, "hidden-pair", "Hidden Pair", 34;
    NakedTriplet, "naked-triplet", "Naked Triplet", 36;
    Swordfish, "swordfish", "Swordfish", 38;
    HiddenTriplet, "hidden-triplet", "Hidden Triplet", 40;
    XyWing, "xy-wing", "XY-Wing", 42;
    XyzWing, "xyz-wing", "XYZ-Wing", 44;
    UniqueRectangle, "unique-rectangle", "Unique Rectangle", 45;
    UniqueLoop, "unique-loop", "Unique Loop", 46;
    NakedQuad, "naked-quad", "Naked Quad", 50;
    Jellyfish, "jellyfish", "Jellyfish", 52;
    HiddenQuad, "hidden-quad", "Hidden Quad", 54;
    Grave, "bug", "BUG", 56;
    AlignedPairExclusion, "aligned-pair-exclusion", "Aligned Pair Exclusion", 62;
    XCycle, "bidirectional-x-cycle", "Bidirectional X-Cycle", 65;
    YCycle, "bidirectional-y-cycle", "Bidirectional Y-Cycle", 65;
    TurbotFish, "turbot-fish", "Turbot Fish", 66;
    XChain, "forcing-x-chain", "Forcing X-Chain", 66;
    Cycle, "bidirectional-cycle", "Bidirectional Cycle", 70;
    ForcingChain, "forcing-chain", "Forcing Chain", 70;
    AlignedTripletExclusion, "aligned-triplet-exclusion", "Aligned Triplet Exclusion", 75;
    Nishio, "nishio-forcing-chains", "Nishio Forcing Chains", 75;
    CellChains, "cell-forcing-chains", "Cell Forcing Chains", 80;
    RegionChains, "region-forcing-chains", "Region Forcing Chains", 80;
    DynamicContradiction, "dynamic-contradiction-forcing-chains", "Dynamic Contradiction Forcing Chains", 85;
    DynamicDouble, "dynamic-double-forcing-chains", "Dynamic Double Forcing Chains", 85;
    DynamicCellChains, "dynamic-cell-forcing-chains", "Dynamic Cell Forcing Chains", 85;
    DynamicRegionChains, "dynamic-region-forcing-chains", "Dynamic Region Forcing Chains", 85;
    Skyscraper, "skyscraper", "Skyscraper", 47;
    TwoStringKite, "two-string-kite", "Two-String Kite", 48;
    EmptyRectangle, "empty-rectangle", "Empty Rectangle", 49;
    WWing, "w-wing", "W-Wing", 55;
    RemotePair, "remote-pair", "Remote Pair", 46;
    XyChain, "xy-chain", "XY-Chain", 63;
    FinnedXWing, "finned-x-wing", "Finned X-Wing", 58;
    FinnedSwordfish, "finned-swordfish", "Finned Swordfish", 60;
    FinnedJellyfish, "finned-jellyfish", "Finned Jellyfish", 61;
    SimpleColouring, "simple-colouring", "Simple Colouring", 59;
    HiddenRectangle, "hidden-rectangle", "Hidden Rectangle", 57;
    AlsXz, "als-xz", "ALS-XZ", 64;
    SueDeCoq, "sue-de-coq", "Sue de Coq", 62;
}

impl Technique {
    /// The techniques by which puzzles are rated, in the order in which they are tried.
    pub const ALL: &'static [Self] = Self::EVERY.split_at(Self::Skyscraper as usize).0;

    /// Whether the technique is one of [`ALL`](Self::ALL).
    pub(crate) fn counts_for_rating(self) -> bool {
        self < Self::Skyscraper
    }

    /// Whether the technique is right only in a puzzle with a single solution.
    pub(crate) fn relies_on_uniqueness(self) -> bool {
        matches!(
            self,
            Self::UniqueRectangle | Self::UniqueLoop | Self::Grave | Self::HiddenRectangle
        )
    }
}

impl Rating {
    /// The ratings that a step of [`Technique::ALL`] can have, some more than once.
    #[doc(hidden)]
    pub fn of_steps() -> impl Iterator<Item = Self> {
        const HIDDEN_SINGLE_IN_A_LINE: u8 = 15;
        // The ratings of unique loops and graves grow with the pattern, and so do those of chains.
        let growing = (45..=60).chain(65..=99);
        let fixed = Technique::ALL
            .iter()
            .map(|technique| technique.least_rating().tenths());
        fixed
            .chain([HIDDEN_SINGLE_IN_A_LINE])
            .chain(growing)
            .map(Self::from_tenths)
    }
}

impl fmt::Display for Technique {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Technique {
    type Err = Error;

    /// Reads a technique's id or its name, in any case.
    fn from_str(text: &str) -> Result<Self, Error> {
        let is_meant = |technique: &Self| {
            [technique.id(), technique.name()]
                .iter()
                .any(|own| own.eq_ignore_ascii_case(text.trim()))
        };
        Self::EVERY.iter().copied().find(is_meant).ok_or_else(|| {
            let ids: Vec<_> = Self::EVERY.iter().map(|technique| technique.id()).collect();
            Error::Invalid(format!(
                "there is no technique {text:?}; the techniques are {}",
                ids.join(", ")
            ))
        })
    }
}
