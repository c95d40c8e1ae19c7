//! The one way in which decimal numbers become the integers of a table of [`Weights`].

use std::sync::Arc;

use num_bigint::BigInt;

use crate::decimal::{Decimal, with_point};
use crate::huge_unit::{HugeUnit, LARGEST_NUMBER};
use crate::{Error, Square, Weights};

/// A cost is written with at least this many digits and decimal places, if the weights have them.
/// More would show the noise in the last digits of floats.
const DIGITS_OF_A_COST: u32 = 15;
const PLACES_OF_A_COST: u32 = 12;

/// A table, and what was lost in making it.
pub struct Scaled {
    /// The table.
    pub weights: Weights,
    /// The decimal places that were kept, if the numbers had more than fit.
    pub rounded_to: Option<u32>,
}

/// The weights as they were given, for a table whose integers do not simply stand for them.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct AsGiven {
    /// The weights, row by row.
    pub(crate) cells: Vec<Option<Decimal>>,
    /// The decimal places that hold them all.
    places: u32,
    pub(crate) huge_unit: Option<HugeUnit>,
    /// See [`Weights::rounding_error`].
    pub(crate) rounding_error: i64,
}

/// The table of `cells`, which go row by row, with the fewest decimal places that hold every
/// number as well as it can be held.
pub fn weights(size: usize, cells: &[Option<Decimal>]) -> Result<Scaled, Error> {
    Error::check_size("the list of cells", cells.len(), size.saturating_mul(size))?;
    let numbers = || cells.iter().flatten();
    if !numbers().all(|number| number.fits()) {
        return Err(Error::Invalid(
            "a weight is larger than the limit of 10^15".into(),
        ));
    }
    let needed = numbers().map(|number| number.places()).max().unwrap_or(0);
    let needed = needed.min(Weights::MAX_DECIMALS);
    let mut fitting = needed;
    for number in numbers() {
        while number.scaled(fitting).is_none() {
            fitting -= 1;
        }
    }
    let with_unit = (fitting + 1..=needed)
        .rev()
        .find_map(|places| Some((places, huge_unit_at(size, cells, places)?)));
    let huge_unit = with_unit.map(|(_, unit)| unit);
    let kept = with_unit.map_or(fitting, |(places, _)| places);

    // Rounding turns 0.1000000000000000056 back into 0.1, which needs one place.
    let spare = match huge_unit {
        Some(_) => 0,
        None => numbers()
            .filter_map(|number| number.scaled(kept))
            .map(trailing_zeros)
            .fold(kept, u32::min),
    };
    let held = |square: Square| {
        let scaled = cells[square.row * size + square.column]?.scaled_wide(kept - spare)?;
        Some(huge_unit.map_or(scaled, |unit| unit.pack(scaled)) as i64)
    };
    let mut weights = Weights::from_fn(size, held)?.with_decimals(kept - spare)?;

    let is_rounded = kept < needed || !numbers().all(|number| number.is_exact());
    if is_rounded || huge_unit.is_some() {
        // Each weight is off by half of the last place that was kept, at most.
        let error = (size as u64).div_ceil(10_u64.saturating_pow(spare).saturating_mul(2));
        weights.as_given = Some(Arc::new(AsGiven {
            cells: cells.into(),
            places: needed,
            huge_unit,
            rounding_error: if is_rounded { error as i64 } else { 0 },
        }));
    }
    Ok(Scaled {
        weights,
        rounded_to: is_rounded.then_some(kept),
    })
}

/// A unit for the huge weights with which all of `cells` keep this many decimal places.
fn huge_unit_at(size: usize, cells: &[Option<Decimal>], places: u32) -> Option<HugeUnit> {
    let scaled = |cell: &Option<Decimal>| match cell {
        Some(number) => {
            let scaled = number.scaled_wide(places)?;
            (scaled.abs() <= LARGEST_NUMBER).then_some(Some(scaled))
        }
        None => Some(None),
    };
    HugeUnit::find(size, &cells.iter().map(scaled).collect::<Option<Vec<_>>>()?)
}

/// The zeros that end `number` in decimal; 0 has any number of them.
fn trailing_zeros(mut number: i64) -> u32 {
    if number == 0 {
        return u32::MAX;
    }
    let mut zeros = 0;
    while number % 10 == 0 {
        number /= 10;
        zeros += 1;
    }
    zeros
}

impl AsGiven {
    /// See [`Weights::exact_cells`].
    pub(crate) fn exact_cells(&self) -> Option<Vec<Option<BigInt>>> {
        let exact = |cell: &Option<Decimal>| cell.map(|number| number.scaled_exactly(self.places));
        let is_exact = self.cells.iter().flatten().all(|number| number.is_exact());
        is_exact.then(|| self.cells.iter().map(exact).collect())
    }

    /// Writes the sum of some cells, with `least_places` decimal places or more.
    pub(crate) fn format_sum(
        &self,
        cells: impl Iterator<Item = usize>,
        least_places: u32,
    ) -> String {
        let numbers = cells.filter_map(|cell| self.cells[cell]);
        let sum: BigInt = numbers
            .map(|number| number.scaled_exactly(self.places))
            .sum();
        let digits = sum.magnitude().to_string().len() as u32;
        let dropped = digits
            .saturating_sub(DIGITS_OF_A_COST)
            .min(self.places.saturating_sub(PLACES_OF_A_COST))
            .min(self.places - least_places);
        let unit = BigInt::from(10).pow(dropped);
        let half = BigInt::from_biguint(sum.sign(), unit.magnitude() / 2_u32);
        let mut rounded = (sum + half) / unit;
        let mut places = self.places - dropped;
        while places > least_places && &rounded % 10 == BigInt::ZERO {
            rounded /= 10;
            places -= 1;
        }
        with_point(rounded, places)
    }
}
