//! Covering squares with 2x2 blocks, which bounds the stars that they can hold.
//!
//! Some block must cover the first square `F` in reading order. Nothing above `F` needs covering,
//! so it is enough to try the two blocks that have `F` in their top row:
//!
//! ```text
//!     . F a        b F .
//!     . a a        b b .
//! ```
//!
//! Mostly one of the two covers all that the other does, and the search does not branch.

use crate::bits::Bits;
use crate::board::Board;
use crate::position::Position;

/// The part of `squares` that is in the first block of a cover by at most `count` blocks, if
/// `squares` is not empty and has such a cover.
fn first_block<const W: usize>(
    board: &Board<W>,
    squares: Bits<W>,
    count: usize,
) -> Option<Bits<W>> {
    let (first, others) = (squares.first()?, count.checked_sub(1)?);
    let right = squares & board.around[first].block;
    let is_at_edge = board.around[first].units[1] == board.size;
    let left = squares & board.around[first - usize::from(!is_at_edge)].block;
    let works = |block| fits(board, squares - block, others).then_some(block);
    if left.is_within(right) {
        works(right)
    } else if right.is_within(left) {
        works(left)
    } else {
        works(right).or_else(|| works(left))
    }
}

/// Whether `count` blocks can cover `squares`.
pub(crate) fn fits<const W: usize>(board: &Board<W>, squares: Bits<W>, count: usize) -> bool {
    squares.is_empty() || first_block(board, squares, count).is_some()
}

/// Whether the blocks show that `squares` cannot hold `stars` stars.
pub(crate) fn lacks_room<const W: usize>(board: &Board<W>, squares: Bits<W>, stars: usize) -> bool {
    stars > 0 && fits(board, squares, stars - 1)
}

/// The fewest blocks that cover `squares`, or `most` if that is less.
pub(crate) fn room<const W: usize>(board: &Board<W>, squares: Bits<W>, most: usize) -> usize {
    (0..most)
        .find(|&count| fits(board, squares, count))
        .unwrap_or(most)
}

/// Cuts `squares` into at most `count` parts that each lie in a block. It gives no part if that
/// cannot be done.
pub(crate) fn cover<const W: usize>(
    board: &Board<W>,
    mut squares: Bits<W>,
    count: usize,
) -> impl Iterator<Item = Bits<W>> {
    (1..=count).rev().map_while(move |count| {
        let block = first_block(board, squares, count)?;
        squares = squares - block;
        Some(block)
    })
}

/// The open squares on which a star would leave `squares` too few blocks for `stars` stars. A star
/// that is itself on one of `squares` counts as one of them.
pub(crate) fn crowders<const W: usize>(
    position: &Position<W>,
    squares: Bits<W>,
    stars: usize,
) -> Bits<W> {
    let board = &*position.board;
    // Squares that do not touch need a block each. So only a star that spares too few of such
    // squares has to be tried.
    let suspects = |pick: fn(Bits<W>) -> Option<usize>| {
        let (mut rest, mut apart) = (squares, Bits::EMPTY);
        while let Some(square) = pick(rest) {
            (rest, apart) = (rest - board.around[square].near, apart | Bits::of(square));
        }
        position.starvers(apart, stars, Position::rivals)
    };
    let crowds = |&star: &usize| {
        let left = squares - position.rivals(star) - Bits::of(star);
        lacks_room(board, left, stars - usize::from(squares.contains(star)))
    };
    let mut tried = suspects(Bits::first);
    if !tried.is_empty() {
        tried = tried & suspects(Bits::last);
    }
    Bits::union(tried.iter().filter(crowds).map(Bits::of))
}
