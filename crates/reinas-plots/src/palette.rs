//! The colour and marker of each series. A built-in method keeps its own in every figure.

/// Okabe and Ito's palette, which colour-blind readers can tell apart, then five of Paul Tol's.
pub(crate) const COLOURS: [(u8, u8, u8); 12] = [
    (0, 114, 178),
    (230, 159, 0),
    (0, 158, 115),
    (204, 121, 167),
    (86, 180, 233),
    (213, 94, 0),
    (0, 0, 0),
    (51, 34, 136),
    (153, 153, 51),
    (136, 34, 85),
    (68, 170, 153),
    (140, 140, 140),
];

/// The built-in series that use each colour. Those of one colour differ in their markers, and are
/// seldom in one figure.
const OWNERS: [&[&str]; 12] = [
    &["backtracking", "first-choice", "swap", "simple", "avx2"],
    &[
        "forward-checking",
        "stochastic-climbing",
        "dp",
        "horizontal",
        "portable",
    ],
    &[
        "mrv",
        "local-beam",
        "weighted-dp",
        "elaborate",
        "best-first",
        "avx512",
    ],
    &["mac", "tabu", "neon"],
    &["dlx", "genetic"],
    &["bfs", "kick", "brute-force"],
    &["mimic"],
    &["dfs", "min-conflicts"],
    &["iddfs", "annealing"],
    &["hill-climbing"],
    &["auto"],
    &["construct", "random-sampling", "baseline"],
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Style {
    pub(crate) colour: usize,
    /// The index of the marker, which is taken modulo the number of markers.
    pub(crate) marker: usize,
}

fn own_style(name: &str) -> Option<Style> {
    OWNERS.iter().enumerate().find_map(|(colour, owners)| {
        let place = owners.iter().position(|&owner| owner == name)?;
        Some(Style {
            colour,
            marker: colour + place,
        })
    })
}

/// The style of each series. One that is not built in gets the colour that is least used in this
/// figure.
pub(crate) fn styles(names: &[&str]) -> Vec<Style> {
    let mut uses = [0; COLOURS.len()];
    for style in names.iter().filter_map(|name| own_style(name)) {
        uses[style.colour] += 1;
    }
    let mut spare_style = || {
        let colour = (0..COLOURS.len())
            .min_by_key(|&colour| uses[colour])
            .unwrap_or(0);
        uses[colour] += 1;
        Style {
            colour,
            marker: colour + uses[colour] - 1,
        }
    };
    names
        .iter()
        .map(|name| own_style(name).unwrap_or_else(&mut spare_style))
        .collect()
}
