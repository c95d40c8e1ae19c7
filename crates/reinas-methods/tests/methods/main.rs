//! The tables of methods, and the requests that run them.

mod local_searches;
mod own_methods;
mod requests;
mod star_generator;
mod support;
mod tree_searches;
