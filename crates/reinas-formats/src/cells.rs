//! Splitting a line of a table into cells.

/// The separator that a line announces as Excel's `sep=;`.
pub(crate) fn announced_separator(line: &str) -> Option<char> {
    line.trim_matches([' ', '"'])
        .strip_prefix("sep=")?
        .chars()
        .next()
        .filter(char::is_ascii)
}

/// The separator of `line`, or none for spaces. Decimal commas occur beside the others, so the comma comes last.
pub(crate) fn separator_of(line: &str) -> Option<char> {
    let outside_quotes = || line.split('"').step_by(2);
    [';', '\t', '|', ',']
        .into_iter()
        .find(|&separator| outside_quotes().any(|part| part.contains(separator)))
}

/// At most `most` trimmed, unquoted cells.
pub(crate) fn split(line: &str, separator: Option<char>, most: usize) -> Vec<String> {
    let clean = |cell: &str| cell.trim().trim_matches(['"', '\'']).trim().to_owned();
    match separator {
        None => line.split_whitespace().take(most).map(clean).collect(),
        Some(separator) if line.contains('"') && line.len() < 1 << 20 => {
            let mut reader = csv::ReaderBuilder::new()
                .has_headers(false)
                .delimiter(separator as u8)
                .from_reader(line.as_bytes());
            reader
                .records()
                .flatten()
                .next()
                .map_or_else(Vec::new, |record| {
                    record.iter().take(most).map(clean).collect()
                })
        }
        Some(separator) => line.split(separator).take(most).map(clean).collect(),
    }
}

/// Whether `cells` count up by one from 0 or 1, as a spreadsheet's or pandas' headings do.
pub(crate) fn is_numbering<'a>(cells: impl IntoIterator<Item = &'a String>) -> bool {
    let mut numbers = cells.into_iter().map(|cell| cell.parse::<usize>().ok());
    numbers.next().flatten().is_some_and(|first| {
        first <= 1
            && numbers
                .zip(first + 1..)
                .all(|(number, expected)| number == Some(expected))
    })
}
