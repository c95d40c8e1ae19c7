//! The table of techniques, easiest first.

use std::fmt;

use crate::level::Level;
use crate::rule::Rule;
use crate::rules;

macro_rules! techniques {
    ($($variant:ident, $name:literal, $level:ident, $file:ident, $definition:literal;)*) => {
        /// A kind of step. Techniques are ordered as they are tried, easiest first.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[non_exhaustive]
        pub enum Technique {
            $(#[doc = $definition] $variant,)*
        }

        impl Technique {
            /// Every technique, easiest first.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name for people, such as "Starved Unit".
            pub const fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// How hard the technique is.
            pub const fn level(self) -> Level {
                match self { $(Self::$variant => Level::$level,)* }
            }

            /// One sentence that defines the technique.
            pub const fn definition(self) -> &'static str {
                match self { $(Self::$variant => $definition,)* }
            }

            pub(crate) fn rule<const W: usize>(self) -> Rule<W> {
                match self { $(Self::$variant => rules::$file::rule(),)* }
            }
        }
    };
}

techniques! {
    LastSquares, "Last Squares", Easy, last_squares,
        "A row, column or region has just as many open squares as it needs stars, so they are all stars.";
    ConfinedUnit, "Confined Unit", Easy, confined_unit,
        "All the open squares of a row, column or region lie in another that needs as many stars, so the rest of that other is crossed out.";
    TouchingSquare, "Touching Square", Easy, touching_square,
        "A square is crossed out if it touches so many open squares of a row, column or region that too few would be left.";
    BlockCover, "Block Cover", Easy, block_cover,
        "A row, column or region fits in just as many 2x2 blocks as it needs stars, so each block holds one.";
    StarvedUnit, "Starved Unit", Medium, starved_unit,
        "A square is crossed out if its star, by touching squares and filling units, would leave a row, column or region with fewer open squares than it needs stars.";
    CrowdedUnit, "Crowded Unit", Medium, crowded_unit,
        "A square is crossed out if its star would leave a row, column or region in fewer 2x2 blocks than it needs stars.";
    Undercounting, "Undercounting", Medium, undercounting,
        "The regions that lie within two to four neighbouring lines need all the stars of those lines, so the rest of the lines is crossed out.";
    Overcounting, "Overcounting", Medium, overcounting,
        "Up to four neighbouring lines need all the stars of the regions that reach them, so the rest of those regions is crossed out.";
    Squeeze, "Squeeze", Medium, squeeze,
        "Two neighbouring lines fit in just as many 2x2 blocks as they need stars, so each block holds one.";
    WideCount, "Wide Count", Hard, wide_count,
        "Undercounting or Overcounting applies to five or more neighbouring lines.";
    ScatteredCount, "Scattered Count", Hard, scattered_count,
        "Up to four rows, columns or regions, which need not be neighbours, lie within others that need as many stars, so the rest of those others is crossed out.";
    BorrowedBlocks, "Borrowed Blocks", Hard, borrowed_blocks,
        "Blocks that are known to hold a star lie in another row, column or region, and so count towards its stars.";
    RegionShares, "Region Shares", Hard, region_shares,
        "The most or the fewest stars that the other regions can have in some neighbouring lines show how many one region has inside or outside them.";
    FinnedCount, "Finned Count", Hard, finned_count,
        "A square is crossed out if its star would at once leave some neighbouring lines with too many stars or too few.";
    WhatIf, "What-If", Expert, what_if,
        "A square is crossed out if its star would lead to a dead end by a short chain of easy or medium steps.";
}

impl fmt::Display for Technique {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
