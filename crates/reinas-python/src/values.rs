//! Checking the values of keywords. They come as Python objects, so that a wrong one gets our message.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use reinas_jobs::in_python_words;
use reinas_output::escape_message;

/// Bad input is a `ValueError`, whose message names keywords instead of flags.
pub(crate) fn invalid(cause: impl ToString) -> PyErr {
    PyValueError::new_err(escape_message(&in_python_words(&cause.to_string())))
}

/// A count or an index; NumPy's integers serve too.
pub(crate) fn whole<T: TryFrom<u64>>(name: &str, value: &Bound<'_, PyAny>) -> PyResult<T> {
    let number = value
        .extract::<u64>()
        .ok()
        .and_then(|number| number.try_into().ok());
    number.ok_or_else(|| {
        invalid(format!(
            "{name} is a whole number, 0 or more, not {}",
            shown(value)
        ))
    })
}

/// [`whole`] for a number that may not be 0.
pub(crate) fn positive(name: &str, value: &Bound<'_, PyAny>) -> PyResult<u64> {
    let number = value.extract().ok().filter(|&number| number > 0);
    number.ok_or_else(|| {
        let value = shown(value);
        invalid(format!("{name} is a whole number, 1 or more, not {value}"))
    })
}

/// [`whole`] for a keyword that may be `None`.
pub(crate) fn whole_or_none<T: TryFrom<u64>>(
    name: &str,
    value: &Bound<'_, PyAny>,
) -> PyResult<Option<T>> {
    (!value.is_none()).then(|| whole(name, value)).transpose()
}

/// The `repr` of `value`, made short.
pub(crate) fn shown(value: &Bound<'_, PyAny>) -> String {
    const MOST_SHOWN: usize = 40;
    format!("{value:?}").chars().take(MOST_SHOWN).collect()
}
