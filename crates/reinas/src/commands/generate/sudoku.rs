use std::io::Write;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use reinas_formats::pages::Booklet;
use reinas_formats::sudoku::Style;
use reinas_methods::sudoku::{
    Difficulty, GenerateRequest, MinimalRequest, Puzzle, RateRequest, Rating, Shape, Symmetry,
};
use reinas_methods::{Error, Request, Status, StopReason};

use crate::context::Context;
use crate::exit::Exit;
use crate::pictures::Output;

/// Puzzles with exactly one solution, one a line
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas generate sudoku --minimal --count 100000 --with-solution > puzzles.csv
  reinas generate sudoku --rating 3.0..4.4 --symmetry rotate-180 --count 12 --print booklet.html
  reinas generate sudoku --box 4x4 --difficulty hard --grid")]
pub(crate) struct Order {
    /// The rows and columns of a box
    #[arg(long = "box", value_name = "RxC", default_value = "3x3")]
    shape: Shape,
    /// How many
    #[arg(long, value_name = "K", default_value_t = 1)]
    count: u64,
    /// By the guesses that a solver needs besides naked and hidden singles
    #[arg(long, default_value = "medium", value_parser = difficulty(), conflicts_with_all = ["minimal", "rating", "symmetry"])]
    difficulty: Difficulty,
    /// With no given to spare, and none twice; --rating and --symmetry imply it
    #[arg(long)]
    minimal: bool,
    /// By how hard they are for people, as `reinas sudoku rate` says: 4.2, 3.0..4.4, ..2.3 or 7.0..
    #[arg(long, value_name = "LOW..HIGH", value_parser = Rating::parse_range)]
    rating: Option<RangeInclusive<Rating>>,
    /// The pattern of the givens; then none can be spared together with its images
    #[arg(long, value_parser = symmetry())]
    symmetry: Option<Symmetry>,
    /// Follow each puzzle with its solution, after a comma
    #[arg(long)]
    with_solution: bool,
    /// Write each as a grid instead
    #[arg(long)]
    grid: bool,
    /// Also make a booklet for A4 or Letter, with ratings, and the answers at the back
    #[arg(long, value_name = "FILE.html")]
    print: Option<PathBuf>,
}

fn difficulty() -> impl TypedValueParser<Value = Difficulty> {
    let value = |level: &Difficulty| PossibleValue::new(level.name()).help(level.description());
    PossibleValuesParser::new(Difficulty::ALL.iter().map(value))
        .try_map(|name| name.parse::<Difficulty>())
}

fn symmetry() -> impl TypedValueParser<Value = Symmetry> {
    PossibleValuesParser::new(Symmetry::ALL.iter().map(|symmetry| symmetry.name()))
        .try_map(|name| name.parse::<Symmetry>())
}

/// What has been handed out so far.
#[derive(Default)]
struct Delivery {
    count: u64,
    booklet: Booklet,
}

impl Order {
    pub(super) fn run(self, context: &mut Context) -> Result<Exit> {
        if self.print.is_some() {
            Error::check_limit(
                "--count for --print",
                self.count.try_into().unwrap_or(usize::MAX),
                Booklet::MAX_PUZZLES,
            )?;
        }
        let page = Output::for_page(context, self.print.as_ref())?;
        if Shape::for_size(self.shape.size()) != Some(self.shape) {
            context.note(format_args!(
                "these boxes are not the usual ones for the size, so solve with --box {}",
                self.shape
            ));
        }
        let mut delivery = Delivery::default();
        let is_minimal = self.minimal || self.rating.is_some() || self.symmetry.is_some();
        let ending = if is_minimal {
            self.make_minimal(context, &mut delivery)
        } else {
            self.make_by_difficulty(context, &mut delivery)
        };
        // The puzzles that were made are kept, however the run has ended.
        if let Some(page) = page.filter(|_| delivery.count > 0) {
            page.write(context, delivery.booklet.to_html("Sudoku"))?;
        }
        let status = ending?;
        match status.stop_reason() {
            // This is the answer, not a remark, so --quiet does not hide it.
            Some(StopReason::Steps) if is_minimal => writeln!(
                std::io::stderr(),
                "stopped: the request cannot be met; {} of {} puzzles were made, and no more turn up. Ask for fewer, or for other ratings",
                delivery.count,
                self.count
            )?,
            Some(reason) => context.note(format_args!("stopped: {}", reason.in_words())),
            None => {}
        }
        Ok(status.into())
    }

    fn make_by_difficulty(&self, context: &mut Context, delivery: &mut Delivery) -> Result<Status> {
        let request = GenerateRequest::new()
            .with_shape(self.shape)
            .with_difficulty(self.difficulty)
            .with_seed(context.seed())
            .with_engine(context.engine())
            .with_budget(context.budget());
        let mut status = Status::Solved;
        context.take_runs(
            request.generate_many(0..self.count)?,
            self.count,
            |context, _, outcome| {
                status = outcome.status;
                let Some(puzzle) = outcome.value else {
                    return Ok(false);
                };
                self.deliver(context, delivery, puzzle)?;
                Ok(true)
            },
        )?;
        Ok(status)
    }

    fn make_minimal(&self, context: &mut Context, delivery: &mut Delivery) -> Result<Status> {
        let mut request = MinimalRequest::new()
            .with_shape(self.shape)
            .with_symmetry(self.symmetry.unwrap_or_default())
            .with_seed(context.seed())
            .with_engine(context.engine())
            .with_budget(context.budget());
        if let Some(ratings) = &self.rating {
            request = request.with_ratings(ratings.clone());
        }
        let mut puzzles = request.puzzles()?;
        let mut progress = context.progress("puzzles");
        while delivery.count < self.count
            && let Some(outcome) = puzzles.next_with(|tried| {
                // An output that is closed fails again at the next write.
                let _ = context.out.flush();
                progress.show(
                    delivery.count,
                    Some(self.count),
                    &format!(", {tried} tried"),
                );
            })
        {
            progress.clear();
            let outcome = outcome?;
            let Some(puzzle) = outcome.value else {
                return Ok(outcome.status);
            };
            self.deliver(context, delivery, puzzle)?;
        }
        Ok(Status::Solved)
    }

    fn deliver(
        &self,
        context: &mut Context,
        delivery: &mut Delivery,
        puzzle: Puzzle,
    ) -> Result<()> {
        let style = if self.grid {
            Style::table()
        } else {
            Style::line(self.shape)
        };
        let mut text = style.format(puzzle.givens());
        if self.with_solution || self.print.is_some() {
            let solution = Request::new()
                .with_threads(1)
                .solve(&puzzle, ())?
                .into_answer()?;
            if self.with_solution {
                text.pop();
                text += if self.grid { "\n\n" } else { "," };
                text += &style.format(&solution);
            }
            if self.print.is_some() {
                let caption = caption(context, &puzzle);
                delivery.booklet.add(puzzle, solution, &caption);
            }
        }
        let gap = if self.grid && delivery.count > 0 {
            "\n"
        } else {
            ""
        };
        delivery.count += 1;
        Ok(write!(context.out, "{gap}{text}")?)
    }
}

fn caption(context: &Context, puzzle: &Puzzle) -> String {
    let Ok(rated) = RateRequest::new()
        .with_budget(context.budget())
        .rate(puzzle)
    else {
        return "not rated".into();
    };
    match rated.technique.filter(|_| rated.is_exact) {
        Some(technique) => format!("rating {}, {technique}", rated.rating),
        None => format!("rating at least {}", rated.rating),
    }
}
