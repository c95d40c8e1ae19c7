//! A file that a command writes: its name is checked before the work, and it is written after it.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use reinas_output::AtomicFile;

use crate::context::Context;

/// The endings of pictures and documents that reinas does not write.
const OTHER_KINDS: [&str; 13] = [
    "png", "jpg", "jpeg", "gif", "webp", "avif", "bmp", "tif", "tiff", "pdf", "eps", "ps", "svgz",
];

/// A file that has been checked, and is written once.
pub(crate) struct Output(AtomicFile);

fn ending(path: &Path) -> String {
    path.extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase()
}

pub(crate) fn is_named_as_page(path: &Path) -> bool {
    matches!(ending(path).as_str(), "html" | "htm")
}

impl Output {
    pub(crate) fn for_svg(context: &mut Context, path: Option<&PathBuf>) -> Result<Option<Self>> {
        Self::open(
            context,
            path,
            "SVG: name it .svg, and convert it with a tool such as rsvg-convert",
        )
    }

    pub(crate) fn for_trace(context: &mut Context, path: Option<&PathBuf>) -> Result<Option<Self>> {
        Self::open(context, path, "a trace: name it .jsonl or .html")
    }

    pub(crate) fn for_csv(context: &mut Context, path: Option<&PathBuf>) -> Result<Option<Self>> {
        Self::open(context, path, "a table: name it .csv")
    }

    pub(crate) fn for_page(context: &mut Context, path: Option<&PathBuf>) -> Result<Option<Self>> {
        if let Some(path) = path {
            ensure!(
                matches!(ending(path).as_str(), "html" | "htm" | ""),
                "{}: this is a web page, so name it .html; a browser prints it to PDF",
                path.display()
            );
        }
        Self::open(context, path, "a web page")
    }

    fn open(context: &mut Context, path: Option<&PathBuf>, written: &str) -> Result<Option<Self>> {
        let Some(path) = path else {
            return Ok(None);
        };
        let ending = ending(path);
        if OTHER_KINDS.contains(&ending.as_str()) {
            bail!(
                "{}: reinas writes no {} files. This is {written}",
                path.display(),
                ending.to_uppercase()
            );
        }
        let file = AtomicFile::create(path)?;
        context.claim(path)?;
        Ok(Some(Self(file)))
    }

    /// The results come first, since the file may be the very stream that they go to.
    pub(crate) fn write(self, context: &mut Context, contents: String) -> Result<()> {
        let flushed = context.out.flush();
        self.0.commit(contents)?;
        Ok(flushed?)
    }
}
