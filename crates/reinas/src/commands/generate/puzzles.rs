//! Printing puzzles as they are made, and their booklet.

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use reinas_jobs::Conclusion;
use reinas_jobs::puzzles::Generated;
use reinas_methods::Error;
use reinas_replay::pages::Booklet;

use crate::context::Context;
use crate::output_file::Output;

/// Where the puzzles of an order go.
pub(super) struct Printer {
    /// Whether a puzzle takes several lines, so that a blank line must set it off.
    as_grids: bool,
    booklet: Option<(Output, Booklet)>,
}

impl Printer {
    /// Checks, before any work, that a booklet of `count` puzzles can be written to `booklet`.
    pub(super) fn open(
        context: &mut Context,
        count: u64,
        as_grids: bool,
        booklet: Option<&PathBuf>,
    ) -> Result<Self> {
        if booklet.is_some() {
            let count = count.try_into().unwrap_or(usize::MAX);
            Error::check_limit("--count for --print", count, Booklet::MAX_PUZZLES)?;
        }
        let booklet = Output::for_page(context, booklet)?.map(|file| (file, Booklet::default()));
        Ok(Self { as_grids, booklet })
    }

    /// Prints each of `puzzles` as `text_of` writes it, which also adds it to the booklet if there is one.
    pub(super) fn print<T>(
        mut self,
        context: &mut Context,
        mut puzzles: Generated<T>,
        title: &str,
        text_of: impl Fn(T, Option<&mut Booklet>) -> Result<String>,
    ) -> Result<Conclusion> {
        let printed = self.print_each(context, &mut puzzles, text_of);
        // The puzzles that were made are kept, however the run has ended.
        if let Some((file, booklet)) = self.booklet.filter(|_| puzzles.made() > 0) {
            file.write(context, booklet.to_html(title))?;
        }
        printed?;
        if let Some(alternative) = puzzles.alternative() {
            // This is the answer, not a remark, so --quiet does not hide it.
            writeln!(
                std::io::stderr(),
                "stopped: the request cannot be met; {} of {} puzzles were made, and no more turn up. Ask for fewer, or {alternative}",
                puzzles.made(),
                puzzles.wanted()
            )?;
        } else if let Some(reason) = puzzles.status().stop_reason() {
            context.note(format_args!("stopped: {}", reason.in_words()));
        }
        Ok(puzzles.status().into())
    }

    fn print_each<T>(
        &mut self,
        context: &mut Context,
        puzzles: &mut Generated<T>,
        text_of: impl Fn(T, Option<&mut Booklet>) -> Result<String>,
    ) -> Result<()> {
        let mut progress = context.progress("puzzles");
        loop {
            let (made, wanted) = (puzzles.made(), puzzles.wanted());
            let waiting = |tried: Option<u64>| {
                // An output that is closed fails again at the next write.
                let _ = context.out.flush();
                let tried = tried.map(|tried| format!(", {tried} tried"));
                progress.show(made, Some(wanted), &tried.unwrap_or_default());
            };
            let Some(puzzle) = puzzles.next_with(waiting)? else {
                return Ok(());
            };
            progress.clear();
            let gap = if self.as_grids && made > 0 { "\n" } else { "" };
            let booklet = self.booklet.as_mut().map(|(_, booklet)| booklet);
            write!(context.out, "{gap}{}", text_of(puzzle, booklet)?)?;
        }
    }
}
