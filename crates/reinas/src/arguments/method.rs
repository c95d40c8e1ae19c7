//! `--method` and the methods' options, all made from the tables.

use anyhow::{Result, bail, ensure};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches, value_parser};
use reinas_methods::options::{self, Declaration, Kind};
use reinas_methods::sudoku::Puzzle;
use reinas_methods::{Board, BuiltIn, Engine, Family, Method, Request, WeightedBoard};

use crate::context::Context;

/// The method that was chosen for a problem `P`, and the options that were given.
pub(crate) struct MethodArguments<P: BuiltIn> {
    method: &'static Method<P>,
    given: Vec<(&'static str, String)>,
}

const HEADING: &str = "Options of the methods";

/// The options of every problem's methods, for a command that learns its problem from a file. Their
/// values are checked by the methods that take them.
pub(crate) struct AnyOptions(pub(crate) Vec<(&'static str, String)>);

impl AnyOptions {
    fn declarations() -> Vec<&'static Declaration> {
        let mut all = Board::methods().options();
        for option in [
            WeightedBoard::methods().options(),
            Puzzle::methods().options(),
        ]
        .concat()
        {
            if all.iter().all(|known| known.name() != option.name()) {
                all.push(option);
            }
        }
        all
    }
}

impl Args for AnyOptions {
    fn augment_args(command: Command) -> Command {
        command.args(
            Self::declarations()
                .into_iter()
                .map(|option| flag(option).help(option.help()).help_heading(HEADING)),
        )
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for AnyOptions {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        Ok(Self(given(Self::declarations(), matches)))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

fn given(options: Vec<&Declaration>, matches: &ArgMatches) -> Vec<(&'static str, String)> {
    let with_value = |option: &Declaration| {
        Some((
            option.name(),
            matches.get_one::<String>(option.name())?.clone(),
        ))
    };
    options.into_iter().filter_map(with_value).collect()
}

fn flag(option: &Declaration) -> Arg {
    let help = match option.default_text() {
        Some(default) => format!("{} [default: {default}]", option.help()),
        None => option.help().into(),
    };
    let flag = Arg::new(option.name()).long(option.name()).help(help);
    if let Kind::Choice(names) = option.kind() {
        return flag
            .value_name("NAME")
            .value_parser(PossibleValuesParser::new(names));
    }
    let value_name = match option.kind() {
        Kind::Integer(_) => "K",
        Kind::Rows => "ROWS",
        _ => "X",
    };
    let option = option.clone();
    flag.value_name(value_name)
        .value_parser(move |text: &str| option.parse(text).map(|_| text.to_owned()))
}

impl<P: BuiltIn> Args for MethodArguments<P> {
    fn augment_args(command: Command) -> Command {
        let names = P::methods()
            .iter()
            .map(|method| PossibleValue::new(method.name()).help(method.description()));
        let method = Arg::new("method")
            .long("method")
            .value_name("METHOD")
            .help("How to search")
            .default_value("auto")
            .value_parser(PossibleValuesParser::new(names).try_map(|name| P::methods().get(&name)));
        command.arg(method).args(
            P::methods()
                .options()
                .into_iter()
                .map(|option| flag(option).help_heading(HEADING)),
        )
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<P: BuiltIn> FromArgMatches for MethodArguments<P> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = given(P::methods().options(), matches);
        let method = *matches.get_one("method").expect("--method has a default");
        Ok(Self { method, given })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

impl<P: BuiltIn> MethodArguments<P> {
    /// The request, with no budget yet. An option of other methods is refused with their names.
    pub(crate) fn request(&self, context: &Context) -> Result<Request<P>> {
        let mut request = Request::of(self.method).with_engine(context.engine());
        for (option, value) in &self.given {
            if !self.method.takes(option) {
                let owners = P::methods().iter().filter(|other| other.takes(option));
                let owners: Vec<_> = owners.map(Method::name).collect();
                bail!(
                    "--{option} belongs to --method {}, not to {}",
                    owners.join(", "),
                    self.method
                );
            }
            request = request.with_option(option, value)?;
        }
        Ok(request)
    }
}

/// `--kernel` for a command that has no methods.
#[derive(Args)]
pub(crate) struct KernelArgument {
    /// The vector instructions to use [default: auto, the best that the CPU has]
    #[arg(long, value_name = "NAME", value_parser = flag(&options::kernel()).get_value_parser().clone())]
    kernel: Option<String>,
}

impl KernelArgument {
    pub(crate) fn engine(&self, context: &Context) -> Result<Engine> {
        let kernel = self.kernel.as_deref().unwrap_or("auto").parse()?;
        Ok(context.engine().with_kernel(kernel).checked()?)
    }
}

/// Enough for a success rate to three decimals.
pub(crate) const MAX_RUNS: u64 = 10_000_000;

#[derive(Args)]
pub(crate) struct RunArguments {
    /// Make K independent runs of a local search, and sum them up
    #[arg(long, value_name = "K", value_parser = value_parser!(u64).range(1..=MAX_RUNS), conflicts_with_all = ["svg", "trace", "log"])]
    pub(crate) runs: Option<u64>,
    /// Repeat run I of --runs alone; give the same --seed
    #[arg(long, value_name = "I", conflicts_with = "runs", requires = "seed")]
    run: Option<u64>,
}

impl RunArguments {
    /// Gives a local search its seed, drawn if need be, and its run. Other methods answer the same
    /// each time unless a seed is given.
    pub(crate) fn seed<P: BuiltIn>(
        &self,
        context: &Context,
        request: Request<P>,
    ) -> Result<Request<P>> {
        if request.method().family() == Family::Local {
            return Ok(request
                .with_seed(context.seed())
                .with_run(self.run.unwrap_or(0)));
        }
        ensure!(
            self.runs.is_none() && self.run.is_none(),
            "--runs and --run belong to the local searches, not to --method {}",
            request.method()
        );
        Ok(request.with_seed(context.given_seed().unwrap_or(0)))
    }
}
