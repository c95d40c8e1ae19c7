//! `reinas generate stars`.

use std::path::PathBuf;

use anyhow::Result;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, value_parser};
use reinas_jobs::Conclusion;
use reinas_jobs::stars::{Order, to_line, to_picture, to_text};
use reinas_methods::stars::{Generated, Level};
use reinas_replay::pages::Booklet;
use reinas_replay::scene::Scene;

use super::puzzles::Printer;
use crate::context::Context;

/// Queens or Star Battle puzzles with exactly one solution, one a line
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas generate stars 8 --grid
  reinas generate stars 10 --stars 2 --level medium --count 4 --print booklet.html
  reinas generate stars 9 --count 100 --with-solution > puzzles.csv")]
pub(crate) struct Stars {
    /// The size
    n: usize,
    /// The stars in each row, column and region; 10x10 usually has 2, and 14x14 has 3
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = value_parser!(u8).range(1..))]
    stars: u8,
    /// How hard they are for people, as `reinas stars rate` says [default: easy or medium]
    #[arg(long, value_parser = level())]
    level: Option<Level>,
    /// How many; no two are rotations or reflections of each other
    #[arg(long, value_name = "K", default_value_t = 1)]
    count: u64,
    /// Follow each puzzle with its solution
    #[arg(long)]
    with_solution: bool,
    /// Write each as a grid instead
    #[arg(long)]
    grid: bool,
    /// Also make a booklet for A4 or Letter, with levels, and the answers at the back
    #[arg(long, value_name = "FILE.html")]
    print: Option<PathBuf>,
}

fn level() -> impl TypedValueParser<Value = Level> {
    let value = |level: &Level| PossibleValue::new(level.name()).help(level.description());
    PossibleValuesParser::new(Level::ALL.iter().map(value)).try_map(|name| name.parse::<Level>())
}

impl Stars {
    pub(super) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let printer = Printer::open(context, self.count, self.grid, self.print.as_ref())?;
        let mut order = Order::new(self.n);
        (order.stars, order.level, order.count) = (self.stars.into(), self.level, self.count);
        let puzzles = context.stoppable_job().generate_stars(&order)?;
        printer.print(context, puzzles, &order.title(), |made, booklet| {
            Ok(self.text_of(&made, booklet))
        })
    }

    /// What is printed for a puzzle. It also goes into the booklet, if there is to be one.
    fn text_of(&self, made: &Generated, booklet: Option<&mut Booklet>) -> String {
        let Generated {
            puzzle,
            solution,
            level,
            ..
        } = made;
        if let Some(booklet) = booklet {
            let [blank, solved] =
                [None, Some(solution)].map(|stars| Scene::of_stars(puzzle, stars));
            booklet.add_scenes(&blank, &solved, level.name(), *level as u32);
        }
        match (self.grid, self.with_solution) {
            (false, _) => to_line(puzzle, self.with_solution.then_some(solution)),
            (true, false) => to_text(puzzle),
            (true, true) => to_text(puzzle) + "\n" + &to_picture(puzzle, solution),
        }
    }
}
