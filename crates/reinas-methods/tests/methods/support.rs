//! What several of these tests share.

use reinas_methods::*;
use std::time::Duration;

pub(crate) fn error_of<T>(result: Result<T, Error>) -> String {
    result.err().expect("this is an error").to_string()
}

pub(crate) fn claim<T>(status: Status, value: Option<T>) -> Outcome<T> {
    Outcome::new(status, value, Stats::default(), Duration::ZERO)
}
