//! Showing what a file was read as, and converting it.

mod placements;

use reinas_methods::Error;
use reinas_tables::container::{MOST_TEXT, OPTIONS_LINE};
use reinas_tables::{ParseError, Source};

use crate::kinds::{Kinds, holds_placements};
use crate::read_options::ReadOptions;
use crate::report::Report;

pub use crate::description::{Description, Notation, Shown};
pub use placements::PLACEMENT_NAMES;

/// All that a file was read as.
#[non_exhaustive]
pub struct Showing {
    /// Its problems or placements, in order. There is at least one.
    pub items: Vec<Shown>,
    /// How it was read and what was left out, a sentence at a time.
    pub account: Vec<String>,
    kinds: Kinds,
}

impl Kinds {
    /// Reads `source` as one of `kind`, which may also be `placements`, or else as what it plainly is.
    pub fn show(
        &self,
        source: &mut Source<'_>,
        kind: Option<&str>,
        options: &ReadOptions,
    ) -> Result<Showing, ParseError> {
        if kind.is_none() {
            let file = source.container.bytes.rest(MOST_TEXT, "the file");
            let file = file.map_err(|error| source.own(error))?;
            return self.show_best_fit(source, &file, options);
        }
        self.show_as(source, kind, options)
    }

    /// Shows `file` with the options of `source`. Lists that are all permutations are placements
    /// rather than weights. Other placements are shown as such only if the file can be nothing else.
    fn show_best_fit(
        &self,
        source: &Source<'_>,
        file: &[u8],
        options: &ReadOptions,
    ) -> Result<Showing, ParseError> {
        let show_as = |kind| self.show_as(&mut source.again(file), kind, options);
        let placements = Some(PLACEMENT_NAMES[0]);
        if holds_placements(source.again(file)) {
            return show_as(placements);
        }
        show_as(None).or_else(|error| {
            match self.iter().any(|row| show_as(Some(row.names[0])).is_ok()) {
                true => Err(error),
                false => show_as(placements).or(Err(error)),
            }
        })
    }

    fn show_as(
        &self,
        source: &mut Source<'_>,
        kind: Option<&str>,
        options: &ReadOptions,
    ) -> Result<Showing, ParseError> {
        Ok(Showing {
            items: self.shown(source, kind, options)?,
            account: source.take_whole_account(),
            kinds: self.clone(),
        })
    }

    fn shown(
        &self,
        source: &mut Source<'_>,
        kind: Option<&str>,
        options: &ReadOptions,
    ) -> Result<Vec<Shown>, ParseError> {
        if kind.is_some_and(|kind| PLACEMENT_NAMES.contains(&kind)) {
            return placements::read(source);
        }
        let problems = self.read(source, kind, options)?.into_iter();
        Ok(problems
            .map(|(line, problem)| problem.shown(line))
            .collect())
    }
}

impl Showing {
    /// The account and then each item under a line that sums it up, for people. Those lines are
    /// comments.
    pub fn to_page(&self) -> String {
        let mut page: String = self
            .account
            .iter()
            .map(|sentence| format!("# {sentence}\n"))
            .collect();
        for Shown {
            line, description, ..
        } in &self.items
        {
            let place = line.map_or(String::new(), |line| format!(", from line {line}"));
            page += &format!("\n# {}{place}\n", description.summary());
            page += &description.write(Notation::Text).unwrap_or_default();
        }
        page
    }

    /// All items in `notation`, as a text that reads back as the same items.
    ///
    /// That is checked by reading it. Where the cells alone would be taken for something else, a
    /// first line such as `# reinas --box 3x2` states the options that settle it. It is an error if
    /// even that fails, which it never does for JSON.
    pub fn write(&self, notation: Notation) -> Result<String, Error> {
        let unfit = || {
            Error::Invalid(format!(
                "this cannot be written as {notation} so that it reads back the same; say --to json"
            ))
        };
        if notation == Notation::Json {
            let mut lines = Vec::new();
            for item in &self.items {
                item.fields()
                    .write_line(&mut lines)
                    .expect("a vector takes any write");
            }
            return Ok(String::from_utf8(lines).expect("JSON is UTF-8"));
        }
        let texts: Option<Vec<_>> = self
            .items
            .iter()
            .map(|item| item.description.write(notation))
            .collect();
        let texts = texts.ok_or_else(unfit)?;
        let has_long_item = texts.iter().any(|text| text.lines().nth(1).is_some());
        let body = texts.join(if has_long_item { "\n" } else { "" });
        if self.reads_back(&body) {
            return Ok(body);
        }
        let stated = format!(
            "{OPTIONS_LINE}{}\n{body}",
            self.items[0].description.options(notation)
        );
        self.reads_back(&stated).then_some(stated).ok_or_else(unfit)
    }

    fn reads_back(&self, text: &str) -> bool {
        let source = &mut Source::new("the output", text.as_bytes());
        let again = self
            .kinds
            .shown(source, Some(self.items[0].kind), &ReadOptions::default());
        again.is_ok_and(|again| {
            again
                .iter()
                .map(Shown::identity)
                .eq(self.items.iter().map(Shown::identity))
        })
    }
}
