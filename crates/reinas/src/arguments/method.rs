//! `--method` and the methods' options, all made from the tables.

use std::marker::PhantomData;

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches, value_parser};
use reinas_jobs::puzzles::PuzzleKind;
use reinas_jobs::{Job, Kinds};
use reinas_methods::BuiltIn;
use reinas_methods::options::{self, Declaration, ValueKind};

/// The method that was chosen for a problem `P`, and the options that were given.
pub(crate) struct MethodArguments<P> {
    method: Option<String>,
    given: Vec<(String, String)>,
    problem: PhantomData<P>,
}

const HEADING: &str = "Options of the methods";

/// The options of every problem's methods, for a command that learns its problem from a file. Their
/// values are checked by the methods that take them.
pub(crate) struct AnyOptions(pub(crate) Vec<(String, String)>);

impl Args for AnyOptions {
    fn augment_args(command: Command) -> Command {
        command.args(
            Kinds::built_in()
                .options()
                .iter()
                .map(|option| flag(option).help(option.help()).help_heading(HEADING)),
        )
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for AnyOptions {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        Ok(Self(given(
            Kinds::built_in().options().iter().collect(),
            matches,
        )))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

fn given(options: Vec<&Declaration>, matches: &ArgMatches) -> Vec<(String, String)> {
    let with_value = |option: &Declaration| {
        Some((
            option.name().to_owned(),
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
    if let ValueKind::Choice(names) = option.kind() {
        return flag
            .value_name("NAME")
            .value_parser(PossibleValuesParser::new(names));
    }
    let value_name = match option.kind() {
        ValueKind::Integer(_) => "K",
        ValueKind::Rows => "ROWS",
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
            .value_parser(PossibleValuesParser::new(names));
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
        let method = matches.get_one("method").cloned();
        Ok(Self {
            method,
            given,
            problem: PhantomData,
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

impl<P: BuiltIn> MethodArguments<P> {
    /// `job` with this method and its options.
    pub(crate) fn add_to(&self, mut job: Job) -> Job {
        job.method.clone_from(&self.method);
        job.options.clone_from(&self.given);
        job
    }
}

/// Something that declares options for a command that has no choice of method.
pub(crate) trait Declares {
    fn declared() -> Vec<Declaration>;
}

/// The fast solver for a problem `P`.
pub(crate) struct FastSolver<P>(PhantomData<P>);

impl<P: BuiltIn> Declares for FastSolver<P> {
    fn declared() -> Vec<Declaration> {
        P::methods()
            .iter()
            .take(1)
            .flat_map(|auto| auto.options())
            .cloned()
            .collect()
    }
}

/// The explanations of the kind `K`.
pub(crate) struct Lessons<K>(PhantomData<K>);

impl<K: PuzzleKind> Declares for Lessons<K> {
    fn declared() -> Vec<Declaration> {
        K::lesson_options()
    }
}

/// Those of the options of `D` that were given.
pub(crate) struct OptionsOf<D>(Vec<(String, String)>, PhantomData<D>);

impl<D> OptionsOf<D> {
    /// `job` with these options.
    pub(crate) fn add_to(&self, mut job: Job) -> Job {
        job.options.clone_from(&self.0);
        job
    }
}

impl<D: Declares> Args for OptionsOf<D> {
    fn augment_args(command: Command) -> Command {
        command.args(D::declared().iter().map(flag))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<D: Declares> FromArgMatches for OptionsOf<D> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        Ok(Self(
            given(D::declared().iter().collect(), matches),
            PhantomData,
        ))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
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
    /// `job` with this kernel.
    pub(crate) fn add_to(&self, mut job: Job) -> Job {
        job.options
            .extend(self.kernel.clone().map(|kernel| ("kernel".into(), kernel)));
        job
    }
}

#[derive(Args)]
pub(crate) struct RunArguments {
    /// Make K independent runs of a local search, and sum them up
    #[arg(long, value_name = "K", value_parser = value_parser!(u64).range(1..=Job::MAX_RUNS), conflicts_with_all = ["svg", "trace", "log"])]
    pub(crate) runs: Option<u64>,
    /// Repeat run I of --runs alone; give the same --seed
    #[arg(long, value_name = "I", conflicts_with = "runs", requires = "seed")]
    pub(crate) run: Option<u64>,
}
