//! Opening the ZIP archive that a workbook is.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use crate::collector::{MOST_ENTRIES, too_large};
use crate::error::{Error, Result, damaged};

const MOST_UNPACKED: u64 = 256 << 20;
/// The limit on a table of strings is lower, since it is held whole, at several times its size.
const MOST_UNPACKED_STRINGS: u64 = 64 << 20;

pub(crate) type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// Opens `file`, unless it unpacks to too much. The sizes that it states may be false, so each
/// entry is also unpacked and thrown away.
pub(crate) fn open(file: &[u8]) -> Result<Archive<'_>> {
    let mut archive = ZipArchive::new(Cursor::new(file)).map_err(damaged)?;
    if archive.len() > MOST_ENTRIES {
        return Err(too_large());
    }
    let mut left = MOST_UNPACKED;
    for index in 0..archive.len() {
        let is_strings = archive.name_for_index(index).is_some_and(|name| {
            name.is_ok_and(|name| !name.contains("sheet") && !name.contains("content"))
        });
        let limit = if is_strings {
            MOST_UNPACKED_STRINGS
        } else {
            MOST_UNPACKED
        };
        let most = left.min(limit);
        let entry = archive.by_index(index).map_err(damaged)?;
        let size = match entry.size() {
            stated if stated > most => stated,
            _ => std::io::copy(&mut entry.take(most + 1), &mut std::io::sink()).map_err(damaged)?,
        };
        if size > most {
            let excess = format!("unpacks to more than the limit of {} MiB", limit >> 20);
            return Err(Error::TooLarge(excess));
        }
        left -= size;
    }
    Ok(archive)
}
