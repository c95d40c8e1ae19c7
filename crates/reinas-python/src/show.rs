//! What a file is read as.

use pyo3::prelude::*;
use reinas_jobs::show::Notation;
use reinas_jobs::{Kinds, in_python_words};

use crate::problem::Text;
use crate::values::invalid;

/// The JSON lines of a text's problems, the account of its reading, and what `show` prints of it.
/// `keywords` are `decimal`, `box` and `alphabet`.
#[pyfunction]
pub(crate) fn show(
    py: Python<'_>,
    text: Text<'_>,
    kind: Option<&str>,
    to: Option<&str>,
    keywords: [Option<String>; 3],
) -> PyResult<(String, Vec<String>, String)> {
    let [decimal, boxes, alphabet] = keywords.each_ref().map(Option::as_deref);
    let (mut source, options) =
        text.open(&[("decimal", decimal), ("box", boxes), ("alphabet", alphabet)])?;
    let to: Option<Notation> = to.map(str::parse).transpose().map_err(invalid)?;
    py.detach(|| {
        let mut showing = Kinds::built_in()
            .show(&mut source, kind, &options)
            .map_err(invalid)?;
        for sentence in &mut showing.account {
            *sentence = in_python_words(sentence);
        }
        let written = to.map_or_else(|| Ok(showing.to_page()), |to| showing.write(to));
        let lines = showing.write(Notation::Json).map_err(invalid)?;
        Ok((lines, showing.account, written.map_err(invalid)?))
    })
}
