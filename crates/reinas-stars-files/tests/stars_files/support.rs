//! One sample puzzle, and short ways to read a file.

use reinas_core::Square;
use reinas_regions::{Puzzle, Squares};
use reinas_stars_files::{Entry, Options, Reader, Source};
use reinas_test_files::source;

pub(crate) const GRID: &str = "DDACCCC\nDDDCCCB\nDDDCCCG\nDDDECGG\nDDGECGG\nFDGGGGG\nGGGGGGG\n";
pub(crate) const LINE: &str = "DDACCCCDDDCCCBDDDCCCGDDDECGGDDGECGGFDGGGGGGGGGGGG";
pub(crate) const LINK: &str = "https://puzz.link/p?starbattle/7/7/1/c294suo00482522co0";
pub(crate) const SBN: &str = "771WO99EUm031aA28m";
pub(crate) const BITS: &str = "0010000000000100001000100000000100010000000000010";
pub(crate) const PAIRS: &str = "[[0,2],[1,6],[2,4],[3,1],[4,3],[5,0],[6,5]]";
pub(crate) const DIGITS: [&str; 7] = ["0", "1", "2", "3", "4", "5", "6"];
pub(crate) const LETTERS: [&str; 7] = ["A", "B", "C", "D", "E", "F", "G"];

pub(crate) fn sample() -> Puzzle {
    LINE.parse().unwrap()
}

pub(crate) fn solution() -> Squares {
    let columns = (0..).zip([2, 6, 4, 1, 3, 0, 5]);
    columns.map(|(row, at)| Square::new(row, at)).collect()
}

/// The sample's grid, with `labels` for its letters and `between` its cells.
pub(crate) fn grid(labels: [&str; 7], between: &str) -> String {
    let label = |letter: u8| labels[usize::from(letter - b'A')];
    let row = |row: &str| Vec::from_iter(row.bytes().map(label)).join(between) + "\n";
    GRID.lines().map(row).collect()
}

/// The sample's solution as a grid of marks.
pub(crate) fn marks(star: &str, other: &str, between: &str) -> String {
    let mark = |&bit: &u8| if bit == b'1' { star } else { other };
    let row = |bits: &[u8]| Vec::from_iter(bits.iter().map(mark)).join(between) + "\n";
    BITS.as_bytes().chunks(7).map(row).collect()
}

/// `text` with each line changed by `change`, which is told its number from 1.
pub(crate) fn each_line(text: &str, change: impl Fn(usize, &str) -> String) -> String {
    let lines = (1..).zip(text.lines());
    lines.map(|(at, line)| change(at, line) + "\n").collect()
}

/// Each entry or the text of its error, and the note.
pub(crate) fn read_with(
    source: Source<'_>,
    options: Options,
) -> (Vec<Result<Entry, String>>, String) {
    let mut reader = Reader::new(source, options);
    let entries = reader
        .by_ref()
        .map(|entry| entry.map_err(|error| error.to_string()));
    (entries.collect(), reader.source().take_notes().concat())
}

pub(crate) fn read(file: &(impl AsRef<[u8]> + ?Sized)) -> (Vec<Result<Entry, String>>, String) {
    read_with(source(file), Options::default())
}

#[track_caller]
pub(crate) fn only(file: &(impl AsRef<[u8]> + ?Sized)) -> Entry {
    match &read(file).0[..] {
        [Ok(entry)] => entry.clone(),
        others => panic!("{others:?} from {}", String::from_utf8_lossy(file.as_ref())),
    }
}

/// Asserts that `source` holds the sample's regions `count` times and nothing else. Returns the note.
#[track_caller]
pub(crate) fn assert_samples(source: Source<'_>, count: usize) -> String {
    let (entries, note) = read_with(source, Options::default());
    let regions = entries
        .into_iter()
        .map(|entry| entry.map(|entry| entry.puzzle.to_string()));
    assert_eq!(
        Vec::from_iter(regions),
        vec![Ok(sample().to_string()); count],
        "{note}"
    );
    note
}

#[track_caller]
pub(crate) fn assert_refused(file: &str, cause: &str) {
    let entries = read(file).0;
    let is_refused = matches!(&entries[..], [Err(error)] if error.contains(cause));
    assert!(is_refused, "{entries:?} from {file}");
}
