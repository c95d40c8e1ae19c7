//! The lines that state the size or the stars of the puzzles after them.

use reinas_regions::Puzzle;
use reinas_tables::container::{Line, OPTIONS_LINE};

use crate::keys;

/// What a heading says of the next puzzle.
#[derive(Clone, Copy)]
pub(crate) struct Heading {
    pub(crate) line: usize,
    pub(crate) size: usize,
    pub(crate) stars: usize,
}

fn words(text: &str) -> Vec<&str> {
    let words = text.split(|symbol| " \t,;:\"()-".contains(symbol));
    words.filter(|word| !word.is_empty()).collect()
}

impl Heading {
    /// Reads `10 10 2`, `10 2`, or a title with both a size and stars, as in `Week 3: 10x10, 2 stars`.
    pub(crate) fn of(line: &Line) -> Option<Self> {
        let (text, line) = (&line.text, line.number);
        let words = words(text);
        if let [rows, columns, stars] = words[..]
            && rows == columns
        {
            let (size, stars) = (rows.parse().ok()?, stars.parse().ok()?);
            return Some(Self { line, size, stars });
        }
        if let [size, stars] = words[..]
            && let (Ok(size), Ok(stars @ 1..)) = (size.parse(), stars.parse::<usize>())
            && stars <= size / 4
            && size <= Puzzle::MAX_SIZE
        {
            return Some(Self { line, size, stars });
        }
        let size = words.iter().find_map(|word| {
            let (rows, columns) = word.split_once(['x', '×'])?;
            rows.parse().ok().filter(|_| rows == columns)
        })?;
        let stars = stars_in_title(text)?;
        Some(Self { line, size, stars })
    }
}

/// The number of stars in a title such as `2 stars`, `Two-star battle` or `Daily 2★`.
pub(crate) fn stars_in_title(text: &str) -> Option<usize> {
    const NUMBERS: [&str; 6] = ["one", "two", "three", "four", "five", "six"];
    let words = words(text);
    let is_star = |word| keys::is_among(word, &["star", "stars"]);
    let spelt_out = words.windows(2).filter(|pair| is_star(pair[1]));
    let with_symbol = words
        .iter()
        .filter_map(|word| word.strip_suffix(['★', '*']));
    // In a row of a grid, `2*` is a star in region 2.
    let with_symbol =
        with_symbol.filter(|_| text.contains(char::is_alphabetic) || words.len() == 1);
    let value = |word: &str| {
        let place = NUMBERS
            .iter()
            .position(|number| number.eq_ignore_ascii_case(word));
        place.map(|place| place + 1).or(word.parse().ok())
    };
    spelt_out
        .map(|pair| pair[0])
        .chain(with_symbol)
        .find_map(value)
}

/// The stars of all further puzzles, if `text` is like `stars: 2` or `# reinas --stars 2`.
pub(crate) fn stated_stars(text: &str) -> Option<usize> {
    match words(text.strip_prefix(OPTIONS_LINE).unwrap_or(text))[..] {
        [name, stars] if name.len() > 1 && keys::is_among(name, keys::STARS) => stars.parse().ok(),
        _ => None,
    }
}
