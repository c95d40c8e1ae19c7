//! Joins the compiled solvers, the viewer and the page's own files into one page.
//!
//! Usage: `write-page SOLVERS.wasm PAGE.html`. `cargo xtask playground` runs it.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use reinas_output::AtomicFile;
use reinas_replay::viewer;
use wasm_bindgen_cli_support::Bindgen;

/// A page that a class can load at once over a lecture hall's network.
const MOST_BYTES: usize = 2_000_000;

/// Each after those that it imports.
const MODULES: &[&str] = &[
    include_str!("../../page/solver.js"),
    include_str!("../../page/kinds.js"),
    include_str!("../../page/state.js"),
    include_str!("../../page/parts.js"),
    include_str!("../../page/editor.js"),
    include_str!("../../page/answer.js"),
    include_str!("../../page/text.js"),
    include_str!("../../page/methods.js"),
    include_str!("../../page/stage.js"),
    include_str!("../../page/main.js"),
];

fn main() -> Result<()> {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(Into::into).collect();
    let [solvers, out] = &arguments[..] else {
        bail!("usage: write-page SOLVERS.wasm PAGE.html");
    };
    let file = AtomicFile::create(out)?;

    let mut bindgen = Bindgen::new();
    bindgen.input_path(solvers).no_modules(true)?;
    bindgen
        .remove_name_section(true)
        .remove_producers_section(true);
    let mut bound = bindgen.generate_output()?;
    let mut packed = GzEncoder::new(Vec::new(), Compression::best());
    packed.write_all(&bound.wasm_mut().emit_wasm())?;

    let worker = format!("{}\n{}", bound.js(), include_str!("../../page/worker.js"));
    let page = format!(
        include_str!("../../page/page.html"),
        style = [viewer::STYLE, include_str!("../../page/page.css")].concat(),
        solvers = BASE64_STANDARD.encode(packed.finish()?),
        worker = BASE64_STANDARD.encode(worker),
        script = viewer::join([viewer::MODULES, MODULES].concat()),
    );
    ensure!(
        page.len() < MOST_BYTES,
        "the page has grown to {} bytes",
        page.len()
    );
    file.commit(&page)?;
    println!("wrote {} ({} kB)", out.display(), page.len() / 1000);
    Ok(())
}
