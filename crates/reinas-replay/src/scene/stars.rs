//! The scene of a board with regions.
//!
//! Thick borders and a label on each piece tell the regions apart, so the picture is whole in black
//! and white. The tints only help the eye.

use reinas_core::Square;
use reinas_regions::{Puzzle, Squares, Unit, Violation, violations};

use super::{Mark, Scene, Shade};

/// The tints, each with the words and emoji by which a file may ask for it. The first seven are
/// Okabe and Ito's, which colour-blind readers can tell apart.
const TINTS: [(&str, &[&str]); 11] = [
    ("#56b4e9", &["cyan", "sky"]),
    ("#e69f00", &["orange", "🟧", "🟠"]),
    ("#009e73", &["green", "teal", "🟩", "🟢"]),
    ("#f0e442", &["yellow", "🟨", "🟡"]),
    ("#cc79a7", &["pink", "magenta"]),
    ("#0072b2", &["blue", "🟦", "🔵"]),
    ("#d53e00", &["red", "🟥", "🔴"]),
    ("#999999", &["grey", "gray", "black", "⬛", "⚫"]),
    ("#8856d6", &["purple", "violet", "🟪", "🟣"]),
    ("#a6d854", &["lime"]),
    ("#8c6239", &["brown", "🟫", "🟤"]),
];

impl Scene {
    /// A board with its regions, its crosses, and `stars` or else the given ones. Stars that touch
    /// are linked, and a star that breaks another rule is shaded.
    pub fn of_stars(puzzle: &Puzzle, stars: Option<&Squares>) -> Self {
        let stars = stars.unwrap_or(puzzle.given());
        let mut scene = Self::new(puzzle.size()).with_boxes(puzzle.size(), puzzle.size());
        scene.first_label = Some(1);
        scene.add_regions(puzzle);
        for (square, cell) in puzzle.squares().zip(&mut scene.cells) {
            if stars.contains(square) {
                let is_given = puzzle.given().contains(square);
                cell.marks.push(Mark::Star { is_given });
            } else if puzzle.crossed().contains(square) {
                cell.marks.push(Mark::RuledOut);
            }
        }
        scene.add_broken_rules(puzzle, stars);
        let has_clash = scene.cells.iter().any(|cell| cell.shade == Shade::Clash);
        let keys = [
            (!puzzle.given().is_empty(), "blue: given"),
            (!scene.links.is_empty(), "line: stars that touch"),
            (has_clash, "ring: a star too many"),
        ];
        let count = reinas_output::plural(puzzle.stars_per_unit(), "star");
        scene.key = vec![format!("{count} in each row, column and region")];
        let that_apply = keys.into_iter().filter(|&(applies, _)| applies);
        scene.key.extend(that_apply.map(|(_, key)| key.into()));
        scene
    }

    fn add_regions(&mut self, puzzle: &Puzzle) {
        let tints = tints(puzzle);
        let mut labelled = Squares::EMPTY;
        for (square, cell) in puzzle.squares().zip(&mut self.cells) {
            let Square { row, column } = square;
            let region = puzzle.region_of(square);
            let differs = |other| puzzle.region_of(other) != region;
            if row > 0 && differs(Square::new(row - 1, column)) {
                self.borders.push([[row, column], [row, column + 1]]);
            }
            if column > 0 && differs(Square::new(row, column - 1)) {
                self.borders.push([[row, column], [row + 1, column]]);
            }
            let Some(region) = region else {
                cell.shade = Shade::Hole;
                continue;
            };
            cell.tint = Some(TINTS[tints[region]].0);
            if !labelled.contains(square) {
                cell.label = Some(puzzle.region_name(region).into());
                labelled |= piece_around(puzzle, square);
            }
        }
    }

    fn add_broken_rules(&mut self, puzzle: &Puzzle, stars: &Squares) {
        for violation in violations(puzzle, stars) {
            let misplaced = match violation {
                Violation::Touch(a, b) => {
                    self.links.push([[a.row, a.column], [b.row, b.column]]);
                    continue;
                }
                Violation::TooMany(unit, _) => puzzle.squares_of(unit) & *stars,
                Violation::InHole(star) | Violation::OnCross(star) => star.into(),
                _ => continue,
            };
            for star in misplaced.iter() {
                let cell = &mut self.cells[star.row * self.size + star.column];
                (cell.shade, cell.tint) = (Shade::Clash, None);
            }
        }
    }
}

/// The squares of the region of `start` that can be reached from it by steps across sides.
fn piece_around(puzzle: &Puzzle, start: Square) -> Squares {
    let mut piece = Squares::from(start);
    let mut waiting = vec![start];
    while let Some(Square { row, column }) = waiting.pop() {
        let sides = [
            (row.wrapping_sub(1), column),
            (row + 1, column),
            (row, column.wrapping_sub(1)),
            (row, column + 1),
        ];
        for next in sides.map(Square::from) {
            if !piece.contains(next) && puzzle.region_of(next) == puzzle.region_of(start) {
                piece.insert(next);
                waiting.push(next);
            }
        }
    }
    piece
}

/// Chooses each region's place in [`TINTS`]. A region that is named after a colour gets that colour.
/// Any other gets the least used tint that none of its neighbours has.
fn tints(puzzle: &Puzzle) -> Vec<usize> {
    let regions = 0..puzzle.size();
    let squares: Vec<_> = regions
        .clone()
        .map(|region| puzzle.squares_of(Unit::Region(region)))
        .collect();
    let named = |region| {
        let name = puzzle.region_name(region).to_lowercase();
        TINTS
            .iter()
            .position(|(_, words)| words.iter().any(|word| name.contains(word)))
    };
    let mut chosen: Vec<_> = regions.clone().map(named).collect();
    for region in regions {
        let around = squares[region].with_neighbours(puzzle.size());
        let drawbacks = |&tint: &usize| {
            let users = (0..chosen.len()).filter(|&other| chosen[other] == Some(tint));
            let is_neighbour = |other: usize| !(squares[other] & around).is_empty();
            (users.clone().any(is_neighbour), users.count())
        };
        chosen[region] = chosen[region].or((0..TINTS.len()).min_by_key(drawbacks));
    }
    chosen.into_iter().flatten().collect()
}
