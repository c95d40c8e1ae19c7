//! Text as different editors and systems save it.

use reinas_tables::Source;

/// A source called `input` that reads `bytes`.
pub fn source(bytes: &(impl AsRef<[u8]> + ?Sized)) -> Source<'_> {
    Source::new("input", bytes.as_ref())
}

/// `text` in every encoding and with every line ending, and under a comment and a title.
pub fn savings(text: &str) -> Vec<Vec<u8>> {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let mut all = vec![[b"# caf\xe9\nMi se\xf1al de prueba\n\n", text.as_bytes()].concat()];
    for text in [
        text.to_owned(),
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.replace('\n', "  \n"),
        text.trim_end_matches('\n').to_owned(),
    ] {
        let marked = format!("\u{feff}{text}");
        all.extend([
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(&text, u16::to_le_bytes),
            marked.into_bytes(),
            text.into_bytes(),
        ]);
    }
    all
}
