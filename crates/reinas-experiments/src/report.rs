//! `report.html`, and each of its figures as an SVG file.

use std::fmt::Write as _;
use std::path::Path;

use reinas_output::{AtomicFile, escape_markup};
use reinas_statistics::Row;
use serde_json::Value;

use crate::error::Error;
use crate::sweep::{Findings, Sweep};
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
        let (name, title) = (escape_markup(sweep.name), escape_markup(sweep.title));
        let _ = write!(contents, "<li><a href=\"#{name}\">{title}</a></li>");
        let findings = (sweep.findings)(&rows);
        let tables: String = findings
            .tables
            .iter()
            .map(|table| table.to_html())
            .collect();
        let _ = writeln!(
            sections,
            "<section id=\"{name}\">\n<h2>{title}</h2>\n<p>{}</p>\n<ul>\n{}</ul>\n<div class=\"figures\">\n{}</div>\n{tables}<p class=\"source\">{} rows in {name}.csv{}.</p>\n</section>",
            escape_markup(sweep.description),
            sentences(&findings, &rows),
            write_figures(sweep, &findings, folder)?,
            rows.len(),
            escape_markup(&how_made(manifest.get(sweep.name)))
        );
    }
    Ok(AtomicFile::create(folder.join(FILE))?.commit(format!(
        include_str!("report.html"),
        style = include_str!("report.css"),
        contents = contents,
        sections = sections
    ))?)
}

/// The findings as the items of a list, with one more if some runs hit their limit.
fn sentences(findings: &Findings, rows: &[Row]) -> String {
    let stopped = rows.iter().filter(|row| row.is_stopped()).count();
    let stops = (stopped > 0).then(|| format!("{stopped} of the {} runs hit their limit. They count as they stood, ringed in figures and starred in tables.", rows.len()));
    let sentences = findings.sentences.iter().chain(&stops);
    sentences
        .map(|sentence| format!("<li>{}</li>\n", escape_markup(sentence)))
        .collect()
}

/// Writes each figure to a file of its own, and returns the HTML of them all.
fn write_figures(sweep: &Sweep, findings: &Findings, folder: &Path) -> Result<String, Error> {
    let mut html = String::new();
    let mut add = |figure: &str, svg: &str, caption: &str, values: &str| {
        let caption = escape_markup(caption);
        let _ = writeln!(
            html,
            "<figure>{svg}<figcaption>{caption}</figcaption>{values}</figure>"
        );
        AtomicFile::create(folder.join(format!("{}-{figure}.svg", sweep.name)))?.commit(svg)
    };
    for chart in &findings.charts {
        let values = format!(
            "<details><summary>Values</summary>{}</details>",
            chart.to_table().to_html()
        );
        add(&chart.name, &chart.to_svg(), &chart.caption(), &values)?;
    }
    for (figure, svg, caption) in &findings.pictures {
        add(figure, svg, caption, "")?;
    }
    Ok(html)
}

/// A sweep's `entry` in the manifest, as the end of a sentence.
fn how_made(entry: Option<&Value>) -> String {
    let fields = entry.and_then(Value::as_object).into_iter().flatten();
    let fields = fields.filter(|(_, value)| !value.is_null() && **value != false);
    let clause = |(key, value): (&String, &Value)| match value.as_str() {
        Some(text) => format!("; {key} {text}"),
        None => format!("; {key} {value}"),
    };
    fields.map(clause).collect()
}
