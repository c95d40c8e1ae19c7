//! Borrowed Blocks: blocks that are known to hold a star count towards another unit.
//!
//! ```text
//!     A A x x B B x      Regions A and B need two stars each, and each fits in two blocks.
//!     . . . . . . .      One block of each lies in the first row, and they fill it.
//!     A A . . B B .
//! ```
//!
//! Each block of a Block Cover or a Squeeze holds exactly one star. If some that do not overlap lie
//! in a unit, its other open squares hold exactly the stars that are left over.

use super::block_cover::premise;
use crate::bits::Bits;
use crate::blocks::cover;
use crate::position::{Change, Position};
use crate::rule::{Reason, Rule};
use crate::share::Share;
use crate::words::{capitalised, form, stars};

/// There is one site, since all units borrow from the same blocks.
pub(crate) fn rule<const W: usize>() -> Rule<W> {
    Rule {
        sites: |_| 0..1,
        find: |position, _| Some(search(position)?.1),
        tell,
    }
}

/// A block that holds a star, since it is part of the cover of `lenders` units from `lender` on.
#[derive(Clone, Copy)]
struct Block<const W: usize> {
    squares: Bits<W>,
    lender: usize,
    lenders: usize,
}

/// Blocks that lie in one unit, and what is left of that unit.
struct Loan<const W: usize> {
    unit: usize,
    blocks: Vec<Block<W>>,
    rest: Share<W>,
}

fn known_blocks<const W: usize>(position: &Position<W>) -> Vec<Block<W>> {
    let board = &*position.board;
    let pairs = board
        .bands_of(2, 2)
        .filter_map(|band| Some(position.band(band)?.lines.clone()));
    let mut known = Vec::new();
    for units in board.all_units().map(|unit| unit..unit + 1).chain(pairs) {
        let open = position.open & board.squares_of(units.clone());
        let (lender, lenders) = (units.start, units.len());
        let blocks = cover(board, open, position.need_of(units));
        known.extend(blocks.map(|squares| Block {
            squares,
            lender,
            lenders,
        }));
    }
    known
}

fn search<const W: usize>(position: &Position<W>) -> Option<(Loan<W>, Change<W>)> {
    let known = known_blocks(position);
    position.board.all_units().find_map(|unit| {
        let mut rest = Share {
            squares: position.open_in(unit),
            stars: position.need(unit),
        };
        let mut blocks = Vec::new();
        for block in known
            .iter()
            .filter(|block| (block.lender, block.lenders) != (unit, 1))
        {
            if rest.stars > 0 && block.squares.is_within(rest.squares) {
                rest = Share {
                    squares: rest.squares - block.squares,
                    stars: rest.stars - 1,
                };
                blocks.push(*block);
                let change = match rest.stars {
                    0 => Change::striking(rest.squares),
                    _ => rest.change(position),
                };
                if let Some(change) = change {
                    return Some((Loan { unit, blocks, rest }, change));
                }
            }
        }
        None
    })
}

fn tell<const W: usize>(position: &Position<W>, _: usize, change: Change<W>) -> Reason<W> {
    let (Loan { unit, blocks, rest }, _) = search(position).expect("the site has given a change");
    let (mut sentences, mut squares) = (Vec::new(), position.board.units[unit]);
    for lent in
        blocks.chunk_by(|one, other| (one.lender, one.lenders) == (other.lender, other.lenders))
    {
        let lenders: Vec<_> = (lent[0].lender..).take(lent[0].lenders).collect();
        let groups: Vec<_> = lent.iter().map(|block| block.squares).collect();
        let (premise, hold) = (
            premise(position, &lenders).1,
            form(lent.len(), "holds", "each hold"),
        );
        sentences.push(capitalised(&format!(
            "{premise}, so the {} {} {hold} a star.",
            form(lent.len(), "block", "blocks"),
            position.name_groups(&groups)
        )));
        squares = squares | position.board.squares_of(lenders);
    }
    let groups: Vec<_> = blocks.iter().map(|block| block.squares).collect();
    let name = position.name_units(&[unit]);
    sentences.push(if rest.stars == 0 {
        let conclusion =
            position.rest_is_crossed(change, &[unit], Bits::union(groups.iter().copied()));
        format!("That fills {name}, so {conclusion}.")
    } else {
        let left = format!(
            "{} for {}",
            stars(rest.stars),
            position.name_share(rest, "its other open squares")
        );
        format!(
            "In {name} that leaves {left}. {}",
            rest.tell(position, unit, change)
        )
    });
    Reason::new(sentences.join(" "), squares).with_groups(groups)
}
