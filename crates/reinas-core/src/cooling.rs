//! How the temperature of simulated annealing falls.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use crate::error::Error;
use crate::options::{Declaration, Names, Settings};

/// Below this, a move that costs one more is taken once in 500 million tries.
const FROZEN: f64 = 0.05;

/// The temperature after `k` steps, from a first temperature `T` and a cooling factor `c`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Schedule {
    /// The temperature is `T * c^k`.
    Geometric,
    /// The temperature is `T * (1 - (1 - c) * k)`, which starts to fall as fast as the geometric one.
    Linear,
    /// The temperature is `T / log2(k + 2)`, which has no use for `c`.
    Logarithmic,
}

/// A schedule with its numbers. It computes alike on every machine, so a seed repeats a run.
///
/// ```
/// use reinas_core::{Cooling, Schedule};
///
/// let cooling = Cooling::new(Schedule::Geometric, 8.0, 0.5)?;
/// assert_eq!(cooling.temperatures().take(3).collect::<Vec<_>>(), [8.0, 4.0, 2.0]);
/// # Ok::<(), reinas_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cooling {
    schedule: Schedule,
    temperature: f64,
    factor: f64,
}

/// Neither number can be NaN.
impl Eq for Cooling {}

impl Cooling {
    /// The temperature is finite and not negative, and the factor from 0 to 1.
    pub fn new(schedule: Schedule, temperature: f64, factor: f64) -> Result<Self, Error> {
        if !((0.0..f64::INFINITY).contains(&temperature) && (0.0..=1.0).contains(&factor)) {
            return Err(Error::Invalid(format!(
                "annealing needs a temperature of 0 or more and a factor from 0 to 1, not {temperature} and {factor}"
            )));
        }
        Ok(Self {
            schedule,
            temperature,
            factor,
        })
    }

    /// The temperature of each step, until it is under 0.05. One that starts so cold stays there.
    pub fn temperatures(self) -> impl Iterator<Item = f64> {
        let mut geometric = self.temperature;
        let temperature_at = move |step: u64| match self.schedule {
            _ if self.temperature < FROZEN => self.temperature,
            Schedule::Geometric => {
                let next = geometric * self.factor;
                std::mem::replace(&mut geometric, next)
            }
            Schedule::Linear => self.temperature * (1.0 - (1.0 - self.factor) * step as f64),
            Schedule::Logarithmic => self.temperature / libm::log2(step as f64 + 2.0),
        };
        (0..)
            .map(temperature_at)
            .take_while(move |&now| now >= FROZEN.min(self.temperature))
    }

    /// Metropolis' rule: takes a move that adds `added` to the cost with the chance exp(-added / T).
    pub fn accepts(added: i64, temperature: f64, rng: &mut ChaCha8Rng) -> bool {
        added <= 0 || rng.random::<f64>() < libm::exp(-added as f64 / temperature)
    }
}

const SCHEDULES: Names<Schedule> = &[
    ("geometric", Schedule::Geometric),
    ("linear", Schedule::Linear),
    ("logarithmic", Schedule::Logarithmic),
];

/// Annealing takes the same options for every kind of puzzle.
#[doc(hidden)]
impl Cooling {
    /// Declares `schedule`, `temperature` and `cooling`, with no defaults.
    pub fn options() -> [Declaration; 3] {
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

    /// Reads the three [`options`](Self::options), and takes from `fallback` those that have no
    /// value. There is no result if none of them has one.
    pub fn from_settings(settings: &Settings, fallback: Self) -> Result<Option<Self>, Error> {
        let schedule = settings.chosen("schedule", SCHEDULES)?;
        let temperature = settings.optional("temperature")?;
        let factor = settings.optional("cooling")?;
        if (schedule, temperature, factor) == (None, None, None) {
            return Ok(None);
        }
        let is_factor_given = settings.given().iter().any(|(name, _)| *name == "cooling");
        if schedule == Some(Schedule::Logarithmic) && is_factor_given {
            return Err(Error::Invalid(
                "the logarithmic schedule takes no `cooling`".into(),
            ));
        }
        Self::new(
            schedule.unwrap_or(fallback.schedule),
            temperature.unwrap_or(fallback.temperature),
            factor.unwrap_or(fallback.factor),
        )
        .map(Some)
    }
}
