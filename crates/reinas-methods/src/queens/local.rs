//! The rows of the local searches for queens.

use reinas_core::{Board, Error};
use reinas_stochastic::{Crossover, Method as Local, Options, Selection};

use crate::call::Call;
use crate::choices::{self, Names};
use crate::method::{Family, Method};
use crate::options::{self, Declaration};
use crate::teaching::local as taught;

/// A million states of the usual board take some 300 MB.
const MOST_STATES: u64 = 1_000_000;
/// At this temperature, over a third of the moves that add one attack are taken.
const TEMPERATURE: f64 = 1.0;
/// By default the temperature falls e times in this many turns of each of the N² moves.
const TURNS: f64 = 20.0;

const SELECTIONS: Names<Selection> = &[
    ("proportional", Selection::Proportional),
    ("rank", Selection::Rank),
    ("tournament", Selection::Tournament),
];
const CROSSOVERS: Names<Crossover> = &[
    ("one-point", Crossover::OnePoint),
    ("two-point", Crossover::TwoPoint),
    ("uniform", Crossover::Uniform),
];

pub(super) fn rows() -> [Method<Board>; 11] {
    let any = || 0..=u64::MAX;
    let sideways = Declaration::integer(
        "sideways",
        any(),
        "Equal moves in a row that hill climbing may make",
    )
    .with_known_default(Options::DEFAULT_SIDEWAYS);
    let [schedule, temperature, cooling] = choices::annealing();
    let annealing = [
        schedule
            .with_default_in_words("32 stages; geometric once a temperature or cooling is given"),
        temperature.with_default_in_words("1"),
        cooling.with_default_in_words("1 - 1/(20 N²)"),
    ];
    let width = Declaration::integer("width", 1..=MOST_STATES, "The states of a local beam")
        .with_known_default(Options::DEFAULT_WIDTH);
    let tenure = Declaration::integer(
        "tenure",
        any(),
        "Steps for which a square that was left is tabu",
    )
    .with_known_default(Options::DEFAULT_TENURE);
    let population =
        Declaration::integer("population", 1..=MOST_STATES, "The states of a generation")
            .with_known_default(Options::DEFAULT_POPULATION);
    let breeding = [
        population.clone(),
        Declaration::real("mutation", 0.0..=1.0, "Each gene's chance of a random row")
            .with_known_default(Options::DEFAULT_MUTATION),
        choices::declare("selection", SELECTIONS, "How parents are drawn"),
        choices::declare("crossover", CROSSOVERS, "How parents are crossed"),
        Declaration::integer(
            "elite",
            0..=MOST_STATES,
            "The fittest that pass on unchanged",
        )
        .with_known_default(0),
    ];
    let keep = Declaration::real(
        "keep",
        0.0..=1.0,
        "The share of a generation that MIMIC learns from",
    )
    .with_known_default(Options::DEFAULT_KEEP);
    [
        row(
            "random-sampling",
            "the best of 1000 random states",
            Local::RandomSampling,
        )
        .taught_as(taught::RANDOM_SAMPLING),
        row(
            "hill-climbing",
            "steepest descent with sideways moves and restarts",
            Local::HillClimbing,
        )
        .taught_as(taught::HILL_CLIMBING)
        .with_option(sideways),
        row(
            "kick",
            "always the best move, and a random one every N",
            Local::Kick,
        )
        .taught_as(taught::KICK),
        row("annealing", "simulated annealing", Local::Annealing)
            .taught_as(taught::ANNEALING)
            .with_options(annealing),
        row(
            "min-conflicts",
            "a greedy start and repair, in linear time",
            Local::MinConflicts,
        )
        .taught_as(taught::MIN_CONFLICTS),
        row(
            "first-choice",
            "the first random move that gains",
            Local::FirstChoice,
        )
        .taught_as(taught::FIRST_CHOICE),
        row(
            "stochastic-climbing",
            "a random move among those that gain",
            Local::StochasticClimbing,
        )
        .taught_as(taught::STOCHASTIC_CLIMBING),
        row(
            "local-beam",
            "the best moves from several states",
            Local::LocalBeam,
        )
        .taught_as(taught::LOCAL_BEAM)
        .with_option(width),
        row(
            "tabu",
            "always the best move, but never straight back",
            Local::Tabu,
        )
        .taught_as(taught::TABU)
        .with_option(tenure),
        row(
            "genetic",
            "selection, crossover and mutation",
            Local::Genetic,
        )
        .taught_as(taught::GENETIC)
        .with_options(breeding),
        row(
            "mimic",
            "each generation drawn from a model of the best",
            Local::Mimic,
        )
        .taught_as(taught::MIMIC)
        .with_options([population, keep]),
    ]
}

fn row(name: &'static str, description: &'static str, method: Local) -> Method<Board> {
    let solve = move |board: &Board, call: &mut Call<'_>| {
        let options = options_of(call, board.size())?;
        reinas_stochastic::search(
            board,
            method,
            &options,
            &mut call.rng,
            &call.budget,
            &mut *call.observer,
        )
    };
    Method::new(name, description, Family::Local, solve).with_options([
        options::restarts(),
        options::max_steps(),
        options::start(),
    ])
}

/// The values of all options that the method of `call` has.
fn options_of(call: &Call<'_>, size: usize) -> Result<Options, Error> {
    fn set<T>(options: Options, with: fn(Options, T) -> Options, value: Option<T>) -> Options {
        match value {
            Some(value) => with(options, value),
            None => options,
        }
    }
    let factor = 1.0 - 1.0 / (TURNS * (size.max(1) as f64).powi(2));
    let mut options = call.restart_options()?;
    options = set(
        options,
        Options::with_sideways,
        call.if_declared("sideways")?,
    );
    options = set(
        options,
        Options::with_cooling,
        choices::cooling(call, TEMPERATURE, factor)?,
    );
    options = set(options, Options::with_width, call.if_declared("width")?);
    options = set(options, Options::with_tenure, call.if_declared("tenure")?);
    options = set(
        options,
        Options::with_population,
        call.if_declared("population")?,
    );
    options = set(
        options,
        Options::with_mutation,
        call.if_declared("mutation")?,
    );
    options = set(
        options,
        Options::with_selection,
        choices::chosen(call, "selection", SELECTIONS)?,
    );
    options = set(
        options,
        Options::with_crossover,
        choices::chosen(call, "crossover", CROSSOVERS)?,
    );
    options = set(options, Options::with_elite, call.if_declared("elite")?);
    Ok(set(options, Options::with_keep, call.if_declared("keep")?))
}
