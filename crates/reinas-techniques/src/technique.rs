//! The list of techniques, with their names and their lowest ratings.

use std::fmt;

use crate::rating::Rating;

macro_rules! techniques {
    ($($variant:ident, $name:literal, $tenths:literal;)*) => {
        /// A way of reasoning that people use to solve Sudoku.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[non_exhaustive]
        pub enum Technique {
            $(#[doc = concat!($name, ".")] $variant,)*
        }

        impl Technique {
            /// Every technique, in the order in which they are tried.
            pub const ALL: &'static [Self] = &[$(Self::$variant,)*];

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
    LastCell, "Last Cell", 10;
    HiddenSingle, "Hidden Single", 12;
    DirectPointing, "Direct Pointing", 17;
    DirectClaiming, "Direct Claiming", 19;
    DirectHiddenPair, "Direct Hidden Pair", 20;
    NakedSingle, "Naked Single", 23;
    DirectHiddenTriplet, "Direct Hidden Triplet", 25;
    Pointing, "Pointing", 26;
    Claiming, "Claiming", 28;
    NakedPair, "Naked Pair", 30;
    XWing, "X-Wing", 32;
    HiddenPair, "Hidden Pair", 34;
    NakedTriplet, "Naked Triplet", 36;
    Swordfish, "Swordfish", 38;
    HiddenTriplet, "Hidden Triplet", 40;
    XyWing, "XY-Wing", 42;
    XyzWing, "XYZ-Wing", 44;
    UniqueRectangle, "Unique Rectangle", 45;
    UniqueLoop, "Unique Loop", 46;
    NakedQuad, "Naked Quad", 50;
    Jellyfish, "Jellyfish", 52;
    HiddenQuad, "Hidden Quad", 54;
    Grave, "BUG", 56;
    AlignedPairExclusion, "Aligned Pair Exclusion", 62;
    XCycle, "Bidirectional X-Cycle", 65;
    YCycle, "Bidirectional Y-Cycle", 65;
    TurbotFish, "Turbot Fish", 66;
    XChain, "Forcing X-Chain", 66;
    Cycle, "Bidirectional Cycle", 70;
    ForcingChain, "Forcing Chain", 70;
    AlignedTripletExclusion, "Aligned Triplet Exclusion", 75;
    Nishio, "Nishio Forcing Chains", 75;
    CellChains, "Cell Forcing Chains", 80;
    RegionChains, "Region Forcing Chains", 80;
    DynamicContradiction, "Dynamic Contradiction Forcing Chains", 85;
    DynamicDouble, "Dynamic Double Forcing Chains", 85;
    DynamicCellChains, "Dynamic Cell Forcing Chains", 85;
    DynamicRegionChains, "Dynamic Region Forcing Chains", 85;
}

impl Rating {
    /// The ratings that a step of our techniques can have, some more than once.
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
