//! The form in which serde stores a table of weights. Reading one back checks it anew.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::decimal::Decimal;
use super::scaling;
use super::table::Weights;
use crate::error::Error;

impl Serialize for Weights {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Stored::from(self.clone()).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Weights {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::try_from(Stored::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}

#[derive(Serialize, Deserialize)]
struct Stored {
    size: usize,
    cells: Vec<Option<i64>>,
    decimals: u32,
    /// The weights as given, where `cells` and `decimals` do not tell them.
    #[serde(default)]
    given: Option<Vec<Option<String>>>,
}

impl From<Weights> for Stored {
    fn from(weights: Weights) -> Self {
        let text = |cell: &Option<Decimal>| cell.map(|number| number.to_string());
        let given = weights.as_given;
        Self {
            size: weights.size,
            cells: weights.cells,
            decimals: weights.decimals,
            given: given.map(|given| given.cells.iter().map(text).collect()),
        }
    }
}

impl TryFrom<Stored> for Weights {
    type Error = Error;

    fn try_from(stored: Stored) -> Result<Self, Error> {
        let size = stored.size;
        if let Some(given) = stored.given {
            let parse = |text: String| {
                Decimal::parse(&text)
                    .ok_or_else(|| Error::Invalid(format!("the weight {text:?} is not a number")))
            };
            let cells = given.into_iter().map(|cell| cell.map(parse).transpose());
            return Ok(scaling::weights(size, &cells.collect::<Result<Vec<_>, _>>()?)?.weights);
        }
        let cells = stored.cells;
        Error::check_size("the list of cells", cells.len(), size.saturating_mul(size))?;
        Self::from_fn(size, |square| cells[square.row * size + square.column])?
            .with_decimals(stored.decimals)
    }
}
