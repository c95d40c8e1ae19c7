//! `report.html`, and each of its figures as an SVG file.

use std::fmt::Write as _;
use std::path::Path;

use reinas_output::{AtomicFile, escape_markup};

use crate::error::Error;
use crate::sweep::Sweep;
use crate::{manifest, store};

pub(crate) const FILE: &str = "report.html";

/// Shows every sweep that has finished rows in `folder`.
pub(crate) fn write(sweeps: &[Sweep], folder: &Path) -> Result<(), Error> {
    let manifest = manifest::load(folder);
    let mut contents = String::new();
    let mut sections = String::new();
    for sweep in sweeps {
        let rows = store::load(folder, sweep.name)?;
        if rows.is_empty() {
            continue;
        }
        let findings = (sweep.findings)(&rows);
        let name = escape_markup(sweep.name);
        let title = escape_markup(sweep.title);
        let stopped = rows.iter().filter(|row| row.is_stopped()).count();
        let stops = (stopped > 0).then(|| format!("{stopped} of the {} runs hit their limit. They count as they stood, ringed in figures and starred in tables.", rows.len()));
        let sentences: String = findings
            .sentences
            .iter()
            .chain(&stops)
            .map(|sentence| format!("<li>{}</li>\n", escape_markup(sentence)))
            .collect();
        let _ = write!(contents, "<li><a href=\"#{name}\">{title}</a></li>");
        let _ = write!(
            sections,
            "<section id=\"{name}\">\n<h2>{title}</h2>\n<p>{}</p>\n<ul>\n{sentences}</ul>\n<div class=\"figures\">\n",
            escape_markup(sweep.description)
        );

        let charts = findings.charts.iter().map(|chart| {
            (
                &chart.name[..],
                chart.to_svg(),
                format!(
                    "<figcaption>{}</figcaption><details><summary>Values</summary>{}</details>",
                    escape_markup(&chart.caption()),
                    chart.to_table().to_html()
                ),
            )
        });
        for (figure, svg, values) in
            charts.chain(findings.pictures.into_iter().map(|(figure, svg, caption)| {
                (
                    figure,
                    svg,
                    format!("<figcaption>{}</figcaption>", escape_markup(caption)),
                )
            }))
        {
            AtomicFile::create(folder.join(format!("{}-{figure}.svg", sweep.name)))?
                .commit(&svg)?;
            let _ = writeln!(sections, "<figure>{svg}{values}</figure>");
        }
        let tables: String = findings
            .tables
            .iter()
            .map(|table| table.to_html())
            .collect();
        let entry = manifest
            .get(sweep.name)
            .and_then(|entry| entry.as_object())
            .into_iter()
            .flatten()
            .filter(|(_, value)| !value.is_null() && **value != false);
        let made: String = entry
            .map(|(key, value)| {
                format!(
                    "; {key} {}",
                    value
                        .as_str()
                        .map_or_else(|| value.to_string(), String::from)
                )
            })
            .collect();
        let _ = writeln!(
            sections,
            "</div>\n{tables}<p class=\"source\">{} rows in {name}.csv{}.</p>\n</section>",
            rows.len(),
            escape_markup(&made)
        );
    }
    Ok(AtomicFile::create(folder.join(FILE))?.commit(format!(
        include_str!("report.html"),
        style = include_str!("report.css"),
        contents = contents,
        sections = sections
    ))?)
}
