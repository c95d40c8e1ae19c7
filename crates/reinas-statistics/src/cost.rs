//! The cost column of a CSV file, which holds a whole or a decimal number.

use std::fmt;

use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub(crate) enum Cost {
    Whole(i64),
    /// A decimal number is kept as text, so that it loses no digit.
    Decimal(String),
}

impl Serialize for Cost {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Whole(cost) => serializer.serialize_i64(*cost),
            Self::Decimal(text) => serializer.serialize_str(text),
        }
    }
}

impl<'de> Deserialize<'de> for Cost {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(CostVisitor)
    }
}

struct CostVisitor;

impl Visitor<'_> for CostVisitor {
    type Value = Cost;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a cost")
    }

    fn visit_i64<E>(self, cost: i64) -> Result<Cost, E> {
        Ok(Cost::Whole(cost))
    }

    fn visit_u64<E: de::Error>(self, cost: u64) -> Result<Cost, E> {
        self.visit_str(&cost.to_string())
    }

    fn visit_f64<E: de::Error>(self, cost: f64) -> Result<Cost, E> {
        self.visit_str(&cost.to_string())
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Cost, E> {
        match (text.parse(), text.parse::<f64>()) {
            (Ok(cost), _) => Ok(Cost::Whole(cost)),
            (_, Ok(cost)) if cost.is_finite() => Ok(Cost::Decimal(text.into())),
            _ => Err(E::invalid_value(de::Unexpected::Str(text), &self)),
        }
    }
}
