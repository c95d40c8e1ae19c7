//! What `--format` can say of a file.

use std::fmt;
use std::str::FromStr;

macro_rules! formats {
    ($($variant:ident, $name:literal, $description:literal;)*) => {
        /// What a file is, where that cannot be told from it. Several may hold at once.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Format {
            $(#[doc = concat!("`", $name, "`: ", $description, ".")] $variant,)*
        }

        impl Format {
            /// Every format.
            pub const ALL: &'static [Self] = &[$(Self::$variant,)*];

            /// The name of the format, as on the command line.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// One line for `--help`.
            pub fn description(self) -> &'static str {
                match self { $(Self::$variant => $description,)* }
            }
        }
    };
}

formats! {
    Text, "text", "plain lines or a drawing, whatever brackets they hold";
    Csv, "csv", "cells between commas or semicolons";
    Tsv, "tsv", "cells between tabs";
    Markdown, "markdown", "a table between bars";
    Json, "json", "JSON or JSON lines, strictly";
    Literal, "literal", "a program's lists, assignments or facts";
    Xml, "xml", "XML";
    Xlsx, "xlsx", "an Excel workbook";
    Ods, "ods", "an OpenDocument workbook";
    Plain, "plain", "the table has no labels";
    Labelled, "labelled", "the table's first row and first column are labels";
    Stacked, "stacked", "boards of weights follow one another with no gap";
    Rows, "rows", "each key of a dictionary is a row";
    Columns, "columns", "each key of a dictionary is a column";
    Lines, "lines", "each line is a whole puzzle or placement";
    Grid, "grid", "the lines are the rows of a Sudoku";
    FromZero, "from-0", "rows and columns count from 0";
    FromOne, "from-1", "rows and columns count from 1";
    Queens, "queens", "the marks on a board are given queens";
    Blocked, "blocked", "the marks on a board are blocked squares";
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Format {
    type Err = reinas_core::Error;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let found = Self::ALL
            .iter()
            .find(|format| format.name().eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|format| format.name()).collect();
            Self::Err::Invalid(format!(
                "there is no format {name:?}; there are {}",
                names.join(", ")
            ))
        })
    }
}
