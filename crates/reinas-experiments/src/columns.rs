//! A [`Row`] as it is stored. Its two forms of the cost share one column.

use std::fmt;

use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Row;

/// Declares the columns in their order, with the cost between the two lists.
macro_rules! columns {
    ($($before:ident: $type_before:ty),*; $($after:ident: $type_after:ty),*) => {
        #[derive(Default, Serialize, Deserialize)]
        #[serde(default, rename = "Row")]
        pub(crate) struct Columns {
            $($before: $type_before,)*
            cost: Option<Cost>,
            $($after: $type_after,)*
        }

        impl From<Row> for Columns {
            fn from(row: Row) -> Self {
                let cost = row.decimal_cost.map(Cost::Decimal).or(row.cost.map(Cost::Whole));
                Self { cost, $($before: row.$before,)* $($after: row.$after,)* }
            }
        }

        impl From<Columns> for Row {
            fn from(columns: Columns) -> Self {
                let (cost, decimal_cost) = match columns.cost {
                    Some(Cost::Whole(cost)) => (Some(cost), None),
                    Some(Cost::Decimal(text)) => (text.replace('.', "").parse().ok(), Some(text)),
                    None => (None, None),
                };
                Self { cost, decimal_cost, $($before: columns.$before,)* $($after: columns.$after,)* }
            }
        }
    };
}

columns! {
    method: String, instance: String, n: usize, blocks: usize, seed: u64, run: u64, status: String,
    reason: String;
    count: Option<u64>, expanded: u64, generated: u64, pruned: u64, max_open: u64, steps: u64,
    restarts: u64, kicks: u64, evaluations: u64, levels: String, peak_bytes: u64, seconds: f64,
    settings: String
}

enum Cost {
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
