//! A new kind of puzzle, made outside the libraries: Latin squares, in which no row and no column
//! repeats a digit. It is solved, listed, compared, drawn and replayed by the jobs that all kinds share.
//!
//! ```sh
//! cargo run --package reinas-jobs --example latin_squares -- FOLDER [FILE]
//! ```

use std::path::Path;
use std::sync::LazyLock;

use reinas_jobs::compare::Design;
use reinas_jobs::reinas_methods::rand::seq::SliceRandom;
use reinas_jobs::reinas_methods::reinas_constraints::{Choice, Model, Strategy, search};
use reinas_jobs::reinas_methods::{
    BuiltIn, Error, LineSet, Method, Outcome, Problem, Solutions, Table, seeded_rng,
};
use reinas_jobs::reinas_replay::scene::{Mark, Scene};
use reinas_jobs::reinas_replay::{Depict, Layout, Setting, svg};
use reinas_jobs::reinas_tables::{ParseError, Source, SquareTable, read_squares};
use reinas_jobs::{AnyProblem, Job, Kind, Kinds, ReadOptions, Report, Value, Written};
use reinas_output::AtomicFile;

const LARGEST: usize = 9;
const SAMPLE: &str = "1 . . . .\n. . 4 . 1\n. 4 . . .\n. . 1 2 .\n5 . . . 4\n";

/// A square with some digits given, row by row, and 0 in each blank.
#[derive(Clone)]
struct LatinSquare {
    size: usize,
    givens: Vec<u8>,
}

impl LatinSquare {
    fn share_a_line(&self, a: usize, b: usize) -> bool {
        a != b && (a / self.size == b / self.size || a % self.size == b % self.size)
    }

    fn of_table(table: &SquareTable, file: &str) -> Result<Self, ParseError> {
        let size = table.size;
        let digit = |cell: &String| match cell.as_str() {
            "" | "." => Some(0),
            text => text
                .parse()
                .ok()
                .filter(|&digit| usize::from(digit) <= size),
        };
        match table.cells.iter().map(digit).collect() {
            Some(givens) if size <= LARGEST => Ok(Self { size, givens }),
            _ => {
                let cause = format!(
                    "a Latin square has up to {LARGEST} rows, and holds dots and the digits up to its size"
                );
                Err(ParseError::new(file, cause).on_line(table.line))
            }
        }
    }
}

// First, the rules: what an answer is, and a verifier that shares nothing with the searches.
impl Problem for LatinSquare {
    type Answer = Vec<u8>;

    fn answer_length(&self) -> usize {
        self.givens.len()
    }

    fn check(&self, outcome: &Outcome<Vec<u8>>) -> Result<(), Error> {
        let (size, cells) = (self.size, outcome.value.as_deref().unwrap_or_default());
        Error::check_size("the answer", cells.len(), size * size)?;
        let has_every_digit = |first: usize, step: usize| {
            (1..=size as u8)
                .all(|digit| (0..size).any(|index| cells[first + index * step] == digit))
        };
        let keeps_givens = self
            .givens
            .iter()
            .zip(cells)
            .all(|(&given, &cell)| given == 0 || given == cell);
        match keeps_givens
            && (0..size).all(|line| has_every_digit(line * size, 1) && has_every_digit(line, size))
        {
            true => Ok(()),
            false => Err(Error::Invalid(
                "a given is lost, or a line lacks a digit".into(),
            )),
        }
    }
}

// Second, the methods. The constraint searches take any model: here a variable is a cell, and a
// value is a digit less one.
impl Model for LatinSquare {
    type Solution = Vec<u8>;

    fn variables(&self) -> usize {
        self.givens.len()
    }

    fn values(&self) -> usize {
        self.size
    }

    fn allows(&self, (cell, value): Choice) -> bool {
        let digit = value as u8 + 1;
        [0, digit].contains(&self.givens[cell])
            && self
                .neighbours(cell)
                .all(|other| self.givens[other] != digit)
    }

    fn neighbours(&self, cell: usize) -> impl Iterator<Item = usize> {
        (0..self.givens.len()).filter(move |&other| self.share_a_line(cell, other))
    }

    fn clashing(&self, (_, value): Choice, _: usize) -> impl Iterator<Item = usize> {
        std::iter::once(value)
    }

    /// An exact cover has the cells, the digits of each row and of each column, and the cells once
    /// more, since each choice covers four items.
    fn item_count(&self) -> usize {
        4 * self.variables()
    }

    fn items(&self, (cell, value): Choice) -> [usize; 4] {
        let (size, cells) = (self.size, self.variables());
        [
            cell,
            cells + cell / size * size + value,
            2 * cells + cell % size * size + value,
            3 * cells + cell,
        ]
    }

    fn needs(&self, _: usize) -> bool {
        true
    }

    /// A state holds only the choices made so far, so that each step of the search changes it.
    fn picture(&self, choices: &[Choice]) -> (Vec<u32>, Vec<usize>) {
        let state = self.solution(choices).into_iter().map(u32::from).collect();
        (
            state,
            choices.last().map(|&(cell, _)| cell).into_iter().collect(),
        )
    }

    fn name(&self, cell: usize) -> String {
        format!("r{}c{}", cell / self.size + 1, cell % self.size + 1)
    }

    fn picture_domains(&self, domains: Vec<LineSet>) -> Vec<LineSet> {
        domains.into_iter().map(|values| values.raised(1)).collect()
    }

    fn solution(&self, choices: &[Choice]) -> Vec<u8> {
        let mut cells = vec![0; self.givens.len()];
        for &(cell, value) in choices {
            cells[cell] = value as u8 + 1;
        }
        cells
    }
}

impl BuiltIn for LatinSquare {
    fn methods() -> &'static Table<Self> {
        static TABLE: LazyLock<Table<LatinSquare>> = LazyLock::new(|| {
            let strategies = [
                (
                    "mrv",
                    "fills the cell with the fewest digits left",
                    Strategy::MRV,
                ),
                (
                    "backtracking",
                    "fills the cells in reading order",
                    Strategy::BACKTRACKING,
                ),
            ];
            let methods = strategies.map(|(name, description, strategy)| {
                Method::tree_search(name, description, move |square: LatinSquare, call| {
                    Ok(Solutions::new(search(
                        square,
                        strategy,
                        &call.budget,
                        call.observer,
                    )))
                })
            });
            methods
                .into_iter()
                .try_fold(Table::new(), Table::with)
                .expect("the names differ")
        });
        &TABLE
    }
}

// Third, how it looks.
impl Depict for LatinSquare {
    fn size(&self) -> usize {
        self.size
    }

    fn scene(&self, answer: Option<&Vec<u8>>) -> Result<Scene, Error> {
        Ok(self.scene_with(answer.unwrap_or(&self.givens)))
    }

    fn setting(&self) -> Setting {
        let layout = Layout::DigitInEachCell {
            givens: self.givens.clone(),
            regions: Vec::new(),
        };
        Setting::new("latin", layout, self.scene_with(&self.givens))
    }
}

impl LatinSquare {
    fn scene_with(&self, digits: &[u8]) -> Scene {
        let mut scene = Scene::new(self.size).with_boxes(self.size, self.size);
        for ((cell, digit), given) in scene.cells.iter_mut().zip(digits).zip(&self.givens) {
            if *digit > 0 {
                cell.marks.push(Mark::Symbol {
                    text: digit.to_string(),
                    is_given: *given > 0,
                });
            }
        }
        scene.key.push("bold: given".into());
        scene
    }
}

// Fourth, how it is read, written, generated and reported.
impl Kind for LatinSquare {
    type Problem = Self;

    const NAMES: &'static [&'static str] = &["latin"];
    const NOUN: &'static str = "a Latin square";
    const COMMAND: &'static str = "latin solve";
    const ANSWER_FIELD: &'static str = "grid";

    fn problem(&self) -> &Self {
        self
    }

    fn read(source: &mut Source<'_>, _: &ReadOptions) -> Result<Vec<(usize, Self)>, ParseError> {
        let tables = read_squares(source)?;
        tables
            .iter()
            .map(|table| Ok((table.line, Self::of_table(table, source.name())?)))
            .collect()
    }

    fn write(&self) -> Written {
        let line = |row: &[u8]| row.iter().map(u8::to_string).collect::<Vec<_>>().join(" ") + "\n";
        self.givens
            .chunks(self.size)
            .map(line)
            .collect::<String>()
            .into()
    }

    /// Half of the cells of a square whose rows are shifts of each other, so that it has a solution.
    fn example(size: usize, seed: u64) -> Result<Self, Error> {
        Error::check_limit("the size", size, LARGEST)?;
        let mut givens: Vec<_> = (0..size * size)
            .map(|cell| ((cell / size + cell) % size + 1) as u8)
            .collect();
        let mut cells: Vec<_> = (0..givens.len()).collect();
        cells.shuffle(&mut seeded_rng(seed, 0));
        cells.iter().step_by(2).for_each(|&cell| givens[cell] = 0);
        Ok(Self { size, givens })
    }

    fn answer_value(answer: &Vec<u8>) -> Value<'_> {
        Value::Grid(answer)
    }

    fn answer_from(&self, numbers: Vec<u32>) -> Result<Vec<u8>, Error> {
        Ok(numbers.into_iter().map(|digit| digit as u8).collect())
    }
}

/// From here on, nothing knows that the puzzle is a Latin square. Returns the lines to print.
fn use_every_job(
    problem: &AnyProblem,
    folder: &Path,
) -> Result<Vec<String>, Box<dyn std::error::Error>> {
    let job = Job::default();
    let mut trace = problem.trace(&job)?;
    let solution = problem.solve(&job, &mut trace)?;
    trace.end(&solution.outcome());
    let mut lines = vec![solution.fields().to_json().to_string()];

    let mut listing = problem.list(&job, Some(1000), ())?;
    while listing.advance() {}
    lines.push(listing.end().fields().to_json().to_string());

    let comparison = AnyProblem::compare(
        &[(String::new(), problem.clone())],
        &job,
        &Design::default(),
    )?;
    lines.extend(
        comparison
            .run()
            .map(|run| run.fields().to_json().to_string()),
    );

    let title = format!("Solved by {}", solution.method());
    AtomicFile::create(folder.join("answer.svg"))?
        .commit(svg::scene(&title, &solution.scene()?))?;
    AtomicFile::create(folder.join("replay.html"))?.commit(trace.to_html(&title))?;
    Ok(lines)
}

fn first_square(mut source: Source<'_>) -> Result<AnyProblem, ParseError> {
    // This is the one row that the table needs.
    let kinds = Kinds::built_in().with::<LatinSquare>();
    Ok(kinds
        .read(&mut source, Some("latin"), &ReadOptions::default())?
        .remove(0)
        .1)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut arguments = std::env::args().skip(1);
    let folder = arguments
        .next()
        .ok_or("name a folder for the picture and the replay")?;
    let source = match arguments.next() {
        Some(file) => Source::open(file.as_ref())?,
        None => Source::new("the sample", SAMPLE.as_bytes()),
    };
    for line in use_every_job(&first_square(source)?, folder.as_ref())? {
        println!("{line}");
    }
    Ok(())
}

#[test]
fn a_kind_from_outside_gets_every_shared_job() {
    let folder = tempfile::tempdir().unwrap();
    let empty = first_square(Source::new("empty", ". . . .\n".repeat(4).as_bytes())).unwrap();
    let lines = use_every_job(&empty, folder.path()).unwrap();
    assert!(lines[0].contains(r#""grid":[[1,2,3,4],"#), "{}", lines[0]);
    // There are 576 Latin squares of order 4 (OEIS A002860).
    assert!(lines[1].contains(r#""count":576,"count_text":"576","exact":true"#));
    assert!(lines[2].contains("mrv") && lines[3].contains("backtracking"));
    let written = |name| std::fs::read_to_string(folder.path().join(name)).unwrap();
    assert_eq!(written("answer.svg").matches("font-weight").count(), 16);
    assert!(written("replay.html").contains("Write 1 in r1c1"));

    let example = LatinSquare::example(5, 1).unwrap();
    let again = first_square(Source::new("written", example.write().text.as_bytes())).unwrap();
    assert_eq!(
        again.downcast::<LatinSquare>().unwrap().givens,
        example.givens
    );
}
