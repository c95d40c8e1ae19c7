//! The addresses of puzz.link and pzv.jp, which end in `starbattle/COLUMNS/ROWS/STARS/DATA`.
//!
//! The data has a bit for each border between neighbours in a row, row by row, and then one for each
//! border between neighbours in a column, also row by row. Each of the two parts is padded at its
//! end to a multiple of five bits, and is written in base 32.

use reinas_core::Square;
use reinas_regions::Puzzle;
use reinas_tables::ParseError;
use reinas_tables::error::Result;

use super::borders::{self, bit};
use super::sized_line::check_shape;
use crate::draft::Draft;

const SIGNATURE: &str = "starbattle/";
const BITS_OF_A_DIGIT: usize = 5;
const BASE: u32 = 1 << BITS_OF_A_DIGIT;

/// Reads `text`, if it holds such an address.
pub(crate) fn read(text: &str, line: usize) -> Option<Result<Draft>> {
    let (_, path) = text.split_once(SIGNATURE)?;
    let path = path
        .split(|symbol: char| !symbol.is_ascii_alphanumeric() && symbol != '/')
        .next()?;
    let mut parts = path.split('/');
    let mut number = || parts.next()?.parse().ok();
    let numbers = [number()?, number()?, number()?];
    Some(decode(numbers, parts.next().unwrap_or(""), line))
}

fn decode([columns, size, stars]: [usize; 3], data: &str, line: usize) -> Result<Draft> {
    check_shape(size, columns, line)?;
    let part = (size * (size - 1)).div_ceil(BITS_OF_A_DIGIT);
    let digit = |symbol: char| Some(symbol.to_digit(BASE)? as u8);
    let digits: Option<Vec<_>> = data.chars().map(digit).collect();
    let Some(digits) = digits.filter(|digits| digits.len() == 2 * part) else {
        let cause = format!(
            "the address of a board of {size}x{size} must end in {} digits from 0 to v",
            2 * part
        );
        return Err(ParseError::at(line, cause));
    };
    let (right, below) = digits.split_at(part);
    borders::puzzle(
        size,
        |square| {
            bit(
                right,
                BITS_OF_A_DIGIT,
                square.row * (size - 1) + square.column,
            )
        },
        |square| bit(below, BITS_OF_A_DIGIT, square.row * size + square.column),
        line,
    )?
    .with_stars(stars)
}

/// The address of `puzzle` at puzz.link. There is none if the puzzle has holes, given stars, crosses
/// or a region in several pieces, since an address holds only borders.
pub fn to_puzzlink(puzzle: &Puzzle) -> Option<String> {
    let (size, stars) = (puzzle.size(), puzzle.stars_per_unit());
    let mut address = format!("https://puzz.link/p?{SIGNATURE}{size}/{size}/{stars}/");
    for (down, right) in [(0, 1), (1, 0)] {
        let has_border = |square: Square| {
            let next = Square::new(square.row + down, square.column + right);
            let is_on_board = next.row.max(next.column) < size;
            is_on_board.then(|| puzzle.region_of(square) != puzzle.region_of(next))
        };
        let bits: Vec<_> = puzzle.squares().filter_map(has_border).collect();
        for bits in bits.chunks(BITS_OF_A_DIGIT) {
            let digit = bits.iter().fold(0, |all, &bit| 2 * all + u32::from(bit));
            address.extend(char::from_digit(
                digit << (BITS_OF_A_DIGIT - bits.len()),
                BASE,
            ));
        }
    }
    let is_unmarked = puzzle.given().is_empty() && puzzle.crossed().is_empty();
    let read_back = read(&address, 1)?.ok()?.puzzle;
    (is_unmarked && read_back.regions() == puzzle.regions()).then_some(address)
}
