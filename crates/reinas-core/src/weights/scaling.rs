//! The one way in which decimal numbers become the integers of a table of [`Weights`].

use std::sync::Arc;

use super::as_given::AsGiven;
use super::decimal::Decimal;
use super::huge_unit::{HugeUnit, LARGEST_NUMBER};
use super::table::Weights;
use crate::error::Error;
use crate::square::Square;

/// A table, and what was lost in making it.
pub struct Scaled {
    /// The table of integers.
    pub weights: Weights,
    /// The decimal places that were kept, if the numbers had more than fit.
    pub rounded_to: Option<u32>,
}

/// Makes the table of `cells`, which go row by row, with the fewest decimal places that hold every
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

/// Finds a unit for the huge weights with which all of `cells` keep this many decimal places.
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

impl Weights {
    /// Makes a table from rows of floats, each taken as the decimal number that it prints as. An
    /// infinity forbids its square, and NaN is an error.
    ///
    /// ```
    /// use reinas_core::{Square, Weights};
    ///
    /// let weights = Weights::from_floats(&[[0.1, 0.25], [f64::INFINITY, -3.0]])?;
    /// assert_eq!(weights.decimals(), 2);
    /// assert_eq!(weights.get(Square::new(0, 0)), Some(10));
    /// assert_eq!(weights.get(Square::new(1, 0)), None);
    /// assert_eq!(weights.to_float(35), 0.35);
    /// # Ok::<(), reinas_core::Error>(())
    /// ```
    pub fn from_floats<R: AsRef<[f64]>>(rows: &[R]) -> Result<Self, Error> {
        Error::check_limit("the size of a weighted board", rows.len(), Self::MAX_SIZE)?;
        for floats in rows {
            Error::check_size("a row of weights", floats.as_ref().len(), rows.len())?;
        }
        // Whole numbers need not be written out to find their digits.
        let is_whole =
            |&float: &f64| float.abs() <= Self::MAX_WEIGHT as f64 && float as i64 as f64 == float;
        if rows
            .iter()
            .all(|floats| floats.as_ref().iter().all(is_whole))
        {
            return Self::from_fn(rows.len(), |at| {
                Some(rows[at.row].as_ref()[at.column] as i64)
            });
        }
        let mut cells = Vec::with_capacity(rows.len() * rows.len());
        for (row, floats) in rows.iter().enumerate() {
            for (column, float) in floats.as_ref().iter().enumerate() {
                if float.is_nan() {
                    let square = Square::new(row, column);
                    return Err(Error::Invalid(format!("the weight of {square} is NaN")));
                }
                // An infinity prints as `inf`, which is no number.
                cells.push(Decimal::parse(&format!("{float:e}")));
            }
        }
        Ok(weights(rows.len(), &cells)?.weights)
    }
}
