//! `reinas generate sudoku`.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use reinas_jobs::Job;
use reinas_jobs::sudoku::{Order, Style, parse_givens};
use reinas_methods::Request;
use reinas_methods::sudoku::{Difficulty, Puzzle, Rating, Shape, Symmetry, Technique};
use reinas_replay::pages::Booklet;

use super::puzzles::Printer;
use crate::context::Context;
use reinas_jobs::Conclusion;

/// Puzzles with exactly one solution, one a line
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas generate sudoku --minimal --count 100000 --with-solution > puzzles.csv
  reinas generate sudoku --rating 3.0..4.4 --symmetry rotate-180 --count 12 --print booklet.html
  reinas generate sudoku --technique skyscraper --count 8 --print practice.html
  reinas generate sudoku --givens 30..36 --seed 1 --skip 1000 --count 1000
  reinas generate sudoku --box 4x4 --difficulty hard --grid")]
pub(crate) struct Sudoku {
    /// The rows and columns of a box
    #[arg(long = "box", value_name = "RxC", default_value = "3x3")]
    shape: Shape,
    /// How many
    #[arg(long, value_name = "K", default_value_t = 1)]
    count: u64,
    /// By the guesses that a solver needs besides naked and hidden singles [default: medium]
    #[arg(long, value_parser = difficulty(), conflicts_with_all = ["minimal", "rating", "symmetry", "technique", "givens"])]
    difficulty: Option<Difficulty>,
    /// With no given to spare, and none twice; --rating, --technique and --symmetry imply it
    #[arg(long)]
    minimal: bool,
    /// By how hard they are for people, as `reinas sudoku rate` says: 4.2, 3.0..4.4, ..2.3 or 7.0..
    #[arg(long, value_name = "LOW..HIGH", value_parser = Rating::parse_range)]
    rating: Option<RangeInclusive<Rating>>,
    /// The pattern of the givens; then none can be spared together with its images
    #[arg(long, value_parser = symmetry())]
    symmetry: Option<Symmetry>,
    /// A technique that each is to need, for practice; `reinas sudoku explain --order players` shows it
    #[arg(long, value_name = "NAME", value_parser = technique())]
    technique: Option<Technique>,
    /// The number of givens: 30, 24..30 or ..23; without --minimal, givens are added to reach it
    #[arg(long, value_name = "LOW..HIGH", value_parser = parse_givens)]
    givens: Option<RangeInclusive<usize>>,
    /// Leave out the first K puzzles of the seed, so that workers can make disjoint parts of one set
    #[arg(long, value_name = "K", requires = "seed")]
    skip: Option<u64>,
    /// Follow each puzzle with its solution, after a comma
    #[arg(long)]
    with_solution: bool,
    /// Write each as a grid instead
    #[arg(long)]
    grid: bool,
    /// Also make a booklet for A4 or Letter, from easy to hard, with the answers at the back; it spreads over --rating
    #[arg(long, value_name = "FILE.html")]
    print: Option<PathBuf>,
}

fn difficulty() -> impl TypedValueParser<Value = Difficulty> {
    let value = |level: &Difficulty| PossibleValue::new(level.name()).help(level.description());
    PossibleValuesParser::new(Difficulty::ALL.iter().map(value))
        .try_map(|name| name.parse::<Difficulty>())
}

fn technique() -> impl TypedValueParser<Value = Technique> {
    PossibleValuesParser::new(Technique::EVERY.iter().map(|technique| technique.id()))
        .try_map(|name| name.parse::<Technique>())
}

fn symmetry() -> impl TypedValueParser<Value = Symmetry> {
    PossibleValuesParser::new(Symmetry::ALL.iter().map(|symmetry| symmetry.name()))
        .try_map(|name| name.parse::<Symmetry>())
}

impl Sudoku {
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let printer = Printer::open(context, self.count, self.grid, self.print.as_ref())?;
        if Shape::for_size(self.shape.size()) != Some(self.shape) {
            context.note(format_args!(
                "these boxes are not the usual ones for the size, so solve with --box {}",
                self.shape
            ));
        }
        let job = context.stoppable_job();
        let order = self.order();
        let puzzles = job.generate_puzzles(&order)?;
        printer.print(context, puzzles, &order.title(), |puzzle, booklet| {
            self.text_of(&job, puzzle, booklet)
        })
    }

    fn order(&self) -> Order {
        let mut order = Order::default();
        order.shape = self.shape;
        order.count = self.count;
        order.difficulty = self.difficulty;
        order.minimal = self.minimal;
        order.ratings.clone_from(&self.rating);
        order.symmetry = self.symmetry;
        order.technique = self.technique;
        order.givens.clone_from(&self.givens);
        order.skip = self.skip.unwrap_or(0);
        // The parts of one set would overlap if each chose among the puzzles that follow it.
        let is_range = self
            .rating
            .as_ref()
            .is_some_and(|ratings| ratings.start() < ratings.end());
        order.spreads = self.print.is_some() && is_range && self.skip.is_none();
        order
    }

    /// What is printed for `puzzle`. It also goes into the booklet, if there is to be one.
    fn text_of(&self, job: &Job, puzzle: Puzzle, booklet: Option<&mut Booklet>) -> Result<String> {
        let style = if self.grid {
            Style::table()
        } else {
            Style::line(self.shape)
        };
        let mut text = style.format(puzzle.givens());
        if !self.with_solution && booklet.is_none() {
            return Ok(text);
        }
        let solution = Request::new()
            .with_threads(1)
            .solve(&puzzle, ())?
            .into_answer()?;
        if self.with_solution {
            text.pop();
            text += if self.grid { "\n\n" } else { "," };
            text += &style.format(&solution);
        }
        if let Some(booklet) = booklet {
            let (caption, rank) = self.order().caption(job, &puzzle);
            booklet.add_ranked(puzzle, solution, &caption, rank);
        }
        Ok(text)
    }
}
