//! Each technique has a position in which it is the easiest step, so none can stop firing unnoticed.
//!
//! The positions are in `released_positions.txt`, whose opening comment describes their notation.

use reinas_core::{Budget, LineSet};
use reinas_sudoku::{Grid, Puzzle, Shape, exact};
use reinas_techniques::{Candidate, Step, Technique, explain};

/// One paragraph of the file, whose lines have the form `field: value`.
struct Position(&'static str);

impl Position {
    fn all() -> impl Iterator<Item = Self> {
        let text = include_str!("released_positions.txt");
        let starts = text.match_indices("technique: ");
        starts.map(|(start, _)| Self(&text[start..]))
    }

    fn lines(&self) -> impl Iterator<Item = &'static str> {
        self.0.lines().take_while(|line| !line.is_empty())
    }

    /// The value of a field, which is empty if the position leaves the field out.
    fn field(&self, name: &str) -> &'static str {
        self.lines()
            .find_map(|line| line.strip_prefix(name)?.strip_prefix(": "))
            .unwrap_or_default()
    }

    fn title(&self) -> String {
        format!("{} {}", self.field("technique"), self.field("variant"))
    }

    fn shape(&self) -> Shape {
        match self.field("box") {
            "" => Shape::CLASSIC,
            shape => shape.parse().unwrap(),
        }
    }

    /// Reads the candidates of those words of a field, such as `r3c4-15` or `r3c4=7`, that have `sign`.
    fn candidates(&self, field: &str, sign: char) -> Vec<Candidate> {
        let words = self.field(field).split_whitespace();
        let mut candidates = Vec::new();
        for (square, digits) in words.filter_map(|word| word.split_once(sign)) {
            let ['r', row, 'c', column] = square.chars().collect::<Vec<_>>()[..] else {
                panic!("{square} is not the name of a cell");
            };
            let cell = (number(row) - 1) * self.shape().size() + number(column) - 1;
            let digits = digits.chars().map(number);
            candidates.extend(digits.map(|digit| Candidate { cell, digit }));
        }
        candidates
    }

    fn puzzle(&self) -> Puzzle {
        let marks_of = |symbol| match symbol {
            '.' => self.shape().digits(),
            _ => LineSet::EMPTY.with(number(symbol)),
        };
        let cells = self.field("digits").split(' ').flat_map(str::chars);
        let mut marks: Vec<_> = cells.map(marks_of).collect();
        for Candidate { cell, digit } in self.candidates("struck", '-') {
            marks[cell] = marks[cell].without(digit);
        }
        Puzzle::from_marks(self.shape(), marks).unwrap()
    }

    fn first_step(&self) -> Step {
        let mut steps = explain(&self.puzzle(), &Budget::unlimited()).unwrap();
        steps
            .next()
            .unwrap_or_else(|| panic!("{}: no technique applies", self.title()))
    }

    fn solution(&self) -> Grid {
        let counted = exact::count(&self.puzzle(), 2, &Budget::unlimited());
        let found = counted.value.unwrap();
        assert_eq!(found.count, 1, "{}", self.title());
        found.first.unwrap()
    }
}

fn number(symbol: char) -> usize {
    symbol.to_digit(10).unwrap() as usize
}

#[test]
fn every_technique_has_a_position() {
    let mut missing = Technique::ALL.to_vec();
    for position in Position::all() {
        missing.retain(|technique| technique.name() != position.field("technique"));
    }
    assert!(missing.is_empty(), "no position for {missing:?}");
}

#[test]
fn each_position_gives_its_technique_rating_and_effect() {
    for position in Position::all() {
        let (step, title) = (position.first_step(), position.title());
        let technique = step.technique().name();
        assert_eq!(technique, position.field("technique"), "{title}");
        let rating = step.rating().to_string();
        assert_eq!(rating, position.field("rating"), "{title}");

        let places = Vec::from_iter(step.places());
        assert_eq!(places, position.candidates("effect", '='), "{title}");
        let mut strikes = step.strikes().to_vec();
        strikes.sort_unstable();
        assert_eq!(strikes, position.candidates("effect", '-'), "{title}");
    }
}

#[test]
fn each_effect_agrees_with_the_solution() {
    for position in Position::all() {
        let (solution, title) = (position.solution(), position.title());
        let is_true =
            |&Candidate { cell, digit }: &Candidate| usize::from(solution.cells()[cell]) == digit;
        let places = position.candidates("effect", '=');
        let strikes = position.candidates("effect", '-');
        assert!(places.iter().all(is_true), "{title}");
        assert!(!strikes.iter().any(is_true), "{title}");
    }
}
