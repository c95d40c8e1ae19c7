//! Tables for people, as text or HTML, and the numbers and times in them.

use std::fmt;

use reinas_output::{escape_markup, escape_terminal};

/// A table for people. It displays as aligned text.
#[derive(Clone, Debug)]
pub struct Table {
    title: String,
    header: Vec<String>,
    rows: Vec<Vec<String>>,
}

impl Table {
    /// A table with no rows. The first column is set left and the others right.
    pub fn new(
        title: impl Into<String>,
        header: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        Self {
            title: title.into(),
            header: header.into_iter().map(Into::into).collect(),
            rows: Vec::new(),
        }
    }

    /// Whether it has no rows.
    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Adds a row.
    pub fn push(&mut self, row: impl IntoIterator<Item = String>) {
        self.rows.push(row.into_iter().collect());
    }

    /// The table as an HTML heading and a `table` element.
    pub fn to_html(&self) -> String {
        let row = |cells: &[String], tag| {
            format!(
                "<tr>{}</tr>\n",
                cells
                    .iter()
                    .map(|cell| format!("<{tag}>{}</{tag}>", escape_markup(cell)))
                    .collect::<String>()
            )
        };
        let body: String = self.rows.iter().map(|cells| row(cells, "td")).collect();
        format!(
            "<h3>{}</h3><div class=\"table\"><table>\n{}{body}</table></div>\n",
            escape_markup(&self.title),
            row(&self.header, "th")
        )
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rows = || [&self.header].into_iter().chain(&self.rows);
        let width = |column: usize| {
            rows()
                .filter_map(|row| row.get(column))
                .map(|cell| cell.chars().count())
                .max()
                .unwrap_or(0)
        };
        let widths: Vec<_> = (0..self.header.len()).map(width).collect();
        writeln!(f, "{}", escape_terminal(&self.title))?;
        for row in rows() {
            let mut line = String::new();
            for (column, (cell, &width)) in row.iter().zip(&widths).enumerate() {
                line += &match column {
                    0 => format!("{cell:<width$}"),
                    _ => format!("  {cell:>width$}"),
                };
            }
            writeln!(f, "{}", escape_terminal(line.trim_end()))?;
        }
        Ok(())
    }
}

/// Formats a number with about three significant digits, or as `-` if it is not finite.
#[doc(hidden)]
pub fn number(value: f64) -> String {
    match value.abs() {
        _ if !value.is_finite() => "-".into(),
        size if size >= 100.0 || (value - value.round()).abs() < 1e-9 => {
            format!("{:.0}", value.round() + 0.0)
        }
        size if size >= 10.0 => format!("{value:.1}"),
        _ => format!("{value:.2}"),
    }
}

/// A time in the unit that suits it, from nanoseconds to days.
pub fn duration(seconds: f64) -> String {
    let units = [
        (172_800.0, 86_400.0, "days"),
        (7200.0, 3600.0, "h"),
        (1.0, 1.0, "s"),
        (1e-3, 1e-3, "ms"),
        (1e-6, 1e-6, "µs"),
        (0.0, 1e-9, "ns"),
    ];
    let unit = units
        .into_iter()
        .find(|&(from, ..)| seconds.abs() >= 0.9995 * from);
    unit.map_or("-".into(), |(_, length, name)| {
        format!(
            "{} {name}",
            number((seconds / length * 100.0).round() / 100.0)
        )
    })
}
