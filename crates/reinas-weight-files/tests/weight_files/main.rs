//! Tables of weights in every form.

mod tables;
#[cfg(feature = "workbooks")]
mod workbooks;
