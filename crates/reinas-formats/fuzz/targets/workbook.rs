//! The input is a sheet's XML. It is zipped here, since a mutated archive only fails its checksum.
#![no_main]

use std::io::{Cursor, Write};

use reinas_formats::{Source, weights};
use zip::write::{SimpleFileOptions, ZipWriter};

const WORKBOOK: &[u8] = br#"<workbook><sheets><sheet name="a" r:id="s"/></sheets></workbook>"#;
const RELATIONS: &[u8] = br#"<Relationships><Relationship Id="s" Target="worksheets/sheet1.xml"
 Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"/></Relationships>"#;
const ROOT: &[u8] = br#"<Relationships><Relationship Id="w" Target="xl/workbook.xml"
 Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"/></Relationships>"#;

fn read_zipped(parts: &[(&str, &[u8])]) {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, bytes) in parts {
        archive.start_file(*name, stored).unwrap();
        archive.write_all(bytes).unwrap();
    }
    let bytes = archive.finish().unwrap().into_inner();
    let _ = weights::read_all(&mut Source::new("input", &bytes[..]), None);
}

libfuzzer_sys::fuzz_target!(|sheet: &[u8]| {
    read_zipped(&[
        (
            "mimetype",
            b"application/vnd.oasis.opendocument.spreadsheet",
        ),
        ("content.xml", sheet),
    ]);
    read_zipped(&[
        ("_rels/.rels", ROOT),
        ("xl/workbook.xml", WORKBOOK),
        ("xl/_rels/workbook.xml.rels", RELATIONS),
        ("xl/worksheets/sheet1.xml", sheet),
    ]);
});
