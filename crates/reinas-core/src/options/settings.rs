//! The options of one method, together with the values that were given for them.

use std::sync::Arc;

use crate::error::Error;
use crate::options::declaration::{Declaration, FromValue, Names, Value};

/// The options that a method declares, together with the values that were given for them.
///
/// ```
/// use reinas_core::options::{Declaration, Settings};
///
/// let tenure = Declaration::integer("tenure", 0..=99, "Steps that a move stays tabu").with_default(10)?;
/// let settings = Settings::new([tenure]);
/// assert_eq!(settings.get::<u64>("tenure")?, 10);
/// assert_eq!(settings.with("tenure", 3)?.get::<u64>("tenure")?, 3);
/// # Ok::<(), reinas_core::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Settings {
    declared: Arc<[Declaration]>,
    given: Vec<(&'static str, Value)>,
}

impl Settings {
    /// Starts with each of the `declared` options at its default.
    pub fn new(declared: impl Into<Arc<[Declaration]>>) -> Self {
        Self {
            declared: declared.into(),
            given: Vec::new(),
        }
    }

    /// Gives an option a value. It is an error if the option is not declared or does not take it.
    pub fn with(mut self, name: &str, value: impl ToString) -> Result<Self, Error> {
        let option = self
            .declaration(name)
            .ok_or_else(|| Error::Invalid(format!("there is no option {name:?}")))?;
        let given = (option.name(), option.parse(&value.to_string())?);
        self.reset(name);
        self.given.push(given);
        Ok(self)
    }

    /// Reads an option that has a value or a default. It is an error if the option is not
    /// declared, or is not a `T`.
    pub fn get<T: FromValue>(&self, name: &str) -> Result<T, Error> {
        self.optional(name)?
            .ok_or_else(|| Error::Invalid(format!("the option `{name}` needs a value")))
    }

    /// Reads an option that may have neither a value nor a default.
    pub fn optional<T: FromValue>(&self, name: &str) -> Result<Option<T>, Error> {
        if self.declaration(name).is_none() {
            return Err(Error::Invalid(format!(
                "the method reads the option `{name}`, but does not declare it"
            )));
        }
        self.if_declared(name)
    }
}

/// These serve the requests and the built-in methods of reinas.
#[doc(hidden)]
impl Settings {
    /// Reads an option that need not be declared, for code that serves several methods.
    pub fn if_declared<T: FromValue>(&self, name: &str) -> Result<Option<T>, Error> {
        let Some(value) = self.value(name) else {
            return Ok(None);
        };
        match T::from_value(value) {
            Some(value) => Ok(Some(value)),
            None => Err(Error::Invalid(format!(
                "the option `{name}` is {value}, which cannot be read as {}",
                std::any::type_name::<T>()
            ))),
        }
    }

    /// Looks the value of a choice up in `names`. There is none if the option has no value.
    pub fn chosen<T: Copy>(&self, name: &str, names: Names<T>) -> Result<Option<T>, Error> {
        let given = self.if_declared::<&str>(name)?;
        let found = names.iter().find(|(name, _)| Some(*name) == given);
        Ok(found.map(|&(_, meaning)| meaning))
    }

    /// Finds the declaration of an option.
    pub fn declaration(&self, name: &str) -> Option<&Declaration> {
        self.declared.iter().find(|option| option.name() == name)
    }

    /// Returns the value that an option was given, or else its default.
    pub fn value(&self, name: &str) -> Option<&Value> {
        match self.given.iter().find(|(given, _)| *given == name) {
            Some((_, value)) => Some(value),
            None => self.declaration(name)?.default(),
        }
    }

    /// Lists the options that were given a value, in the order in which they were.
    pub fn given(&self) -> &[(&'static str, Value)] {
        &self.given
    }

    /// Puts an option back to its default.
    pub fn reset(&mut self, name: &str) {
        self.given.retain(|&(other, _)| other != name);
    }
}
