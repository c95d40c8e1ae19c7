//! What a job decides for every client: seeds, refusals, kinds, batches and the spelling of options.

mod batches;
mod kinds;
mod settings;
mod spelling;
