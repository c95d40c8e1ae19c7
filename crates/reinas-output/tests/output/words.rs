//! Counts and lists in sentences.

use reinas_output::{listed, plural};

#[test]
fn only_one_is_singular() {
    assert_eq!(
        [0, 1, 11].map(|count| plural(count, "row")),
        ["0 rows", "1 row", "11 rows"]
    );
}

#[test]
fn the_last_name_follows_an_and() {
    let lists = [0, 1, 2, 3].map(|length| listed(&["a", "b", "c"][..length]));
    assert_eq!(lists, ["", "a", "a and b", "a, b and c"]);
}
