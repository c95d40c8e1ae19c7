//! What people call the columns of a list and the fields of a record.

/// The names of the regions, from the most telling to the least.
pub(crate) const REGIONS: &[&str] = &[
    "regions",
    "colorregions",
    "regiongrid",
    "regionmap",
    "puzzle",
    "grid",
    "board",
];
/// The names of the number of stars for each unit.
pub(crate) const STARS: &[&str] = &[
    "starsperunit",
    "stars",
    "starsperregion",
    "starsperrow",
    "starcount",
    "numstars",
    "k",
];
/// The names of the list of stars that have been placed.
pub(crate) const PLACED: &[&str] = &["stars", "queens"];
/// The names of a solution or an attempt.
pub(crate) const ANSWER: &[&str] = &["solution", "answer", "attempt"];

/// Whether `name` is one of `keys`, whatever its letter case and whatever joins its words.
pub(crate) fn is_among(name: &str, keys: &[&str]) -> bool {
    let letters = name.bytes().filter(|byte| !b"_- ".contains(byte));
    let letters = letters.map(|byte| byte.to_ascii_lowercase());
    keys.iter().any(|key| letters.clone().eq(key.bytes()))
}
