//! Joins the compiled solvers, the viewer and the page's own files into one page.
//!
//! Usage: `write-page SOLVERS.wasm PAGE.html`. `cargo xtask playground` runs it.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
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
        solvers = in_base_85(&packed.finish()?),
        worker = in_base_85(worker.as_bytes()),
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

/// Writes every four bytes as five digits, which takes a sixteenth less room than base 64. A last
/// group of fewer bytes gets one digit more than it has bytes. `embedded` in `solver.js` reads them.
///
/// The digits are the characters from `#` on, with `~` in place of `<`, which could end the script.
fn in_base_85(bytes: &[u8]) -> String {
    let digits_of = |group: &[u8]| {
        let byte = |index: usize| group.get(index).copied().unwrap_or(0);
        let number = u32::from_be_bytes(std::array::from_fn(byte));
        let digits = [4, 3, 2, 1, 0].map(|power| b'#' + (number / 85_u32.pow(power) % 85) as u8);
        digits.into_iter().take(group.len() + 1)
    };
    let symbol = |digit| {
        if digit == b'<' {
            '~'
        } else {
            char::from(digit)
        }
    };
    bytes.chunks(4).flat_map(digits_of).map(symbol).collect()
}
