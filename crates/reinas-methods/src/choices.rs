//! Options that the methods of several problems share, and that name one of a few things.

use reinas_core::{Cooling, Error, Schedule};
use reinas_exact::classical::constraints::Strategy;

use crate::call::Call;
use crate::options::Declaration;

/// The names of an option's values, with what each stands for.
pub(crate) type Names<T> = &'static [(&'static str, T)];

/// An option whose default is the first of `names`.
pub(crate) fn declare<T>(option: &'static str, names: Names<T>, help: &'static str) -> Declaration {
    Declaration::choice(option, names.iter().map(|(name, _)| *name), help)
        .with_known_default(names[0].0)
}

/// What the option names; none if the method has no such option.
pub(crate) fn chosen<T: Copy>(
    call: &Call<'_>,
    option: &str,
    names: Names<T>,
) -> Result<Option<T>, Error> {
    let given = call.if_declared::<&str>(option)?;
    Ok(names
        .iter()
        .find(|(name, _)| Some(*name) == given)
        .map(|&(_, value)| value))
}

const IS_LEAST_CONSTRAINING: Names<bool> = &[("ascending", false), ("least-constraining", true)];

pub(crate) fn values() -> Declaration {
    declare(
        "values",
        IS_LEAST_CONSTRAINING,
        "The order in which rows or digits are tried",
    )
}

/// `strategy` with the order that [`values`] names.
pub(crate) fn with_values(strategy: Strategy, call: &Call<'_>) -> Result<Strategy, Error> {
    Ok(match chosen(call, "values", IS_LEAST_CONSTRAINING)? {
        Some(true) => strategy.with_least_constraining_values(),
        _ => strategy,
    })
}

const SCHEDULES: Names<Schedule> = &[
    ("geometric", Schedule::Geometric),
    ("linear", Schedule::Linear),
    ("logarithmic", Schedule::Logarithmic),
];

/// `schedule`, `temperature` and `cooling`, with no defaults.
pub(crate) fn annealing() -> [Declaration; 3] {
    [
        Declaration::choice(
            "schedule",
            SCHEDULES.iter().map(|(name, _)| *name),
            "How the temperature of annealing falls",
        ),
        Declaration::real(
            "temperature",
            0.0..=1e9,
            "The first temperature of annealing",
        ),
        Declaration::real(
            "cooling",
            0.0..=1.0,
            "What is left of the temperature after the first step",
        ),
    ]
}

/// The cooling that the options of [`annealing`] name, or none if they have no value. Those without
/// one are geometric, `temperature` and `factor`.
pub(crate) fn cooling(
    call: &Call<'_>,
    temperature: f64,
    factor: f64,
) -> Result<Option<Cooling>, Error> {
    let given = (
        chosen(call, "schedule", SCHEDULES)?,
        call.if_declared("temperature")?,
        call.if_declared("cooling")?,
    );
    match given {
        (None, None, None) => Ok(None),
        (Some(Schedule::Logarithmic), ..)
            if call
                .options
                .given
                .iter()
                .any(|(name, _)| *name == "cooling") =>
        {
            Err(Error::Invalid(
                "the logarithmic schedule takes no `cooling`".into(),
            ))
        }
        (schedule, own_temperature, own_factor) => Cooling::new(
            schedule.unwrap_or(Schedule::Geometric),
            own_temperature.unwrap_or(temperature),
            own_factor.unwrap_or(factor),
        )
        .map(Some),
    }
}
