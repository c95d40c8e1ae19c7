//! Tables of weights in every form.

mod other_data;
mod tables;
#[cfg(feature = "workbooks")]
mod workbooks;
