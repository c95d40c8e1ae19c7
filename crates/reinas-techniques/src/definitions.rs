//! What each technique is, in a sentence or two.

use crate::technique::Technique;

impl Technique {
    /// Says in one or two plain sentences what the technique is. A *line* is a row or a column, and
    /// a cell *sees* the other cells of its row, its column and its box.
    pub fn definition(self) -> &'static str {
        match self {
            Self::LastCell => {
                "A row, column or box has one open cell left. That cell takes the digit that is missing."
            }
            Self::HiddenSingle => {
                "A digit has only one place left in a row, column or box, so it goes there."
            }
            Self::DirectPointing => {
                "A digit's places in a box all lie in one line, which leaves the digit a single place in another box on that line."
            }
            Self::DirectClaiming => {
                "A digit's places in a line all lie in one box, which leaves the digit a single place in another line through that box."
            }
            Self::DirectHiddenPair => {
                "Two digits can only go in the same two cells of a row, column or box, which leaves another digit a single place there."
            }
            Self::NakedSingle => "A cell has only one candidate left, so it takes that digit.",
            Self::DirectHiddenTriplet => {
                "Three digits can only go in the same three cells of a row, column or box, which leaves another digit a single place there."
            }
            Self::Pointing => {
                "A digit's places in a box all lie in one row or column. The digit cannot go in the rest of that line."
            }
            Self::Claiming => {
                "A digit's places in a row or column all lie in one box. The digit cannot go in the rest of that box."
            }
            Self::NakedPair => {
                "Two cells of a row, column or box have only two candidates between them. No other cell there can hold those digits."
            }
            Self::XWing => {
                "A digit's places in two rows lie in only two columns, so it cannot go elsewhere in those columns. The same holds with rows and columns swapped."
            }
            Self::HiddenPair => {
                "Two digits can only go in the same two cells of a row, column or box. Those cells can hold no other digit."
            }
            Self::NakedTriplet => {
                "Three cells of a row, column or box have only three candidates between them. No other cell there can hold those digits."
            }
            Self::Swordfish => {
                "A digit's places in three rows lie in only three columns, so it cannot go elsewhere in those columns. The same holds with rows and columns swapped."
            }
            Self::HiddenTriplet => {
                "Three digits can only go in the same three cells of a row, column or box. Those cells can hold no other digit."
            }
            Self::XyWing => {
                "A cell that is x or y sees one cell that is x or z and another that is y or z. One of those two is z, so a cell that sees both is not."
            }
            Self::XyzWing => {
                "A cell that is x, y or z sees one cell that is x or z and another that is y or z. One of the three is z, so a cell that sees them all is not."
            }
            Self::UniqueRectangle => {
                "If four open cells in two rows, two columns and two boxes held only the same two digits, those could be swapped for a second solution. The puzzle has one solution, so one of the cells holds another digit."
            }
            Self::UniqueLoop => {
                "If a loop of six or more open cells, two in each row, column and box that it touches, held two digits in turn, those could be swapped for a second solution. The puzzle has one solution, so one of the cells holds another digit."
            }
            Self::NakedQuad => {
                "Four cells of a row, column or box have only four candidates between them. No other cell there can hold those digits."
            }
            Self::Jellyfish => {
                "A digit's places in four rows lie in only four columns, so it cannot go elsewhere in those columns. The same holds with rows and columns swapped."
            }
            Self::HiddenQuad => {
                "Four digits can only go in the same four cells of a row, column or box. Those cells can hold no other digit."
            }
            Self::Grave => {
                "In a bivalue universal grave, every open cell has two candidates and every candidate has two places in its row, column and box, which never gives just one solution. So one of the few candidates that spoil this pattern is true."
            }
            Self::AlignedPairExclusion => {
                "List the ways to fill two cells, and drop those that leave some other cell with no candidate. A candidate that is in none of the remaining ways is false."
            }
            Self::XCycle => {
                "Places of one digit form a loop that can be filled in just two ways, each taking every other place. A cell that sees the digit in both ways cannot hold it."
            }
            Self::YCycle => {
                "Cells with two candidates form a loop that can be filled in just two ways. A candidate that both ways rule out is false."
            }
            Self::TurbotFish => {
                "A digit has two places in each of two rows, columns or boxes, and a place of one pair sees a place of the other. One of the remaining two places holds the digit, so a cell that sees both does not."
            }
            Self::XChain => {
                "Assume that a cell holds a digit, and follow where that digit must and cannot go. If the chain comes back to rule out the assumption, the cell does not hold the digit."
            }
            Self::Cycle => {
                "Candidates form a loop in which they are true and false in turn, one way round or the other. A candidate that both ways rule out is false."
            }
            Self::ForcingChain => {
                "Assume a candidate, and follow a single chain of consequences. If the chain comes back to rule out the assumption, the candidate is false."
            }
            Self::AlignedTripletExclusion => {
                "List the ways to fill three cells, and drop those that leave some other cell with no candidate. A candidate that is in none of the remaining ways is false."
            }
            Self::Nishio => {
                "Assume that a cell does or does not hold a digit, and work out all that follows for that digit alone. If this ends in a contradiction, the assumption is wrong."
            }
            Self::CellChains => {
                "Follow a chain from each candidate of one cell. Whatever follows from all of them is true."
            }
            Self::RegionChains => {
                "Follow a chain from each place of a digit in a row, column or box. Whatever follows from all of them is true."
            }
            Self::DynamicContradiction => {
                "Assume that a candidate is true or false, and draw consequences that may build on one another. If two of them contradict each other, the assumption is wrong."
            }
            Self::DynamicDouble => {
                "Draw the consequences of a candidate being true, and of its being false, letting them build on one another. Whatever follows in both cases is true."
            }
            Self::DynamicCellChains => {
                "Draw the consequences of each candidate of one cell, letting them build on one another. Whatever follows in every case is true."
            }
            Self::DynamicRegionChains => {
                "Draw the consequences of each place of a digit in a row, column or box, letting them build on one another. Whatever follows in every case is true."
            }
            Self::Skyscraper => {
                "A digit has two places in each of two parallel lines, and one place of each lies in the same crossing line. One of the other two places holds the digit, so a cell that sees both does not."
            }
            Self::TwoStringKite => {
                "A digit has two places in a row and two in a column, and one place of each lies in the same box. One of the other two places holds the digit, so a cell that sees both does not."
            }
            Self::EmptyRectangle => {
                "A digit's places in a box all lie in one row and one column, and a line outside the box has two places for it, one of them in that row or column. The digit cannot go where the other place lines up with the other arm of the cross."
            }
            Self::WWing => {
                "Two cells are each x or y, and some row, column or box has two places for x, one seeing each cell. One of the two cells is y, so a cell that sees both is not."
            }
            Self::RemotePair => {
                "In a chain of cells that have the same two candidates, each seeing the next, the two digits alternate. A cell that sees both ends of a chain of four, six or more such cells, always an even number, holds neither digit."
            }
            Self::XyChain => {
                "In a chain of cells with two candidates each, if the first is not z, each cell forces the next until the last is z. One end is therefore z, and a cell that sees both ends is not."
            }
            Self::FinnedXWing => {
                "A digit's places in two rows lie in two columns, but for some in one box, called fins (or the same with rows and columns swapped). The digit cannot go in a cell of those columns that is outside the two rows and sees every fin."
            }
            Self::FinnedSwordfish => {
                "A digit's places in three rows lie in three columns, but for some in one box, called fins (or the same with rows and columns swapped). The digit cannot go in a cell of those columns that is outside the three rows and sees every fin."
            }
            Self::FinnedJellyfish => {
                "A digit's places in four rows lie in four columns, but for some in one box, called fins (or the same with rows and columns swapped). The digit cannot go in a cell of those columns that is outside the four rows and sees every fin."
            }
            Self::SimpleColouring => {
                "Wherever a digit has two places in a row, column or box, give them opposite colours; in a connected group, the digit fills all cells of just one colour. A colour that appears twice in a row, column or box is false, and so is a place that sees both colours."
            }
            Self::HiddenRectangle => {
                "Four cells in two rows, two columns and two boxes are open, and one corner can only be x or y. If x has no place outside the rectangle in the row and the column of the opposite corner, a y there would give two solutions, so that corner is not y."
            }
            Self::AlsXz => {
                "An almost locked set is a group of cells in one row, column or box with one more candidate than cells. If two such sets share a digit x that only one of them can hold, any other shared digit z is in one of them, and a cell that sees all their places for z is not z."
            }
            Self::SueDeCoq => {
                "Some cells where a box and a line cross, with some more in the box and some more in the line, have as many candidates as cells, and no digit can appear twice among them. Each digit is therefore used there, and cannot go in the rest of the box or line that holds all its places in the pattern."
            }
        }
    }
}
