//! The files inside a workbook, which is a zip archive.

use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt, Result};
use hasse_poset::limits::MAX_INPUT_BYTES;
use std::io::{self, Cursor, Read};
use zip::ZipArchive;

/// An archive that unpacks to no more than the limit on input.
pub(super) struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

pub(super) fn damaged<Cause>(_: Cause) -> Error {
    ErrorCode::Syntax.error("This zip archive or Excel workbook is damaged, cut short or locked by a password. Save it again, or as CSV.")
}

impl<'a> Archive<'a> {
    /// Unpacks every file once and keeps none, since a file may be larger than it claims to be.
    pub(super) fn new(bytes: &'a [u8]) -> Result<Self> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut packed_left = bytes.len() as u64;
        let mut unpacked_left = MAX_INPUT_BYTES as u64;
        for index in 0..zip.len() {
            let file = zip.by_index(index).map_err(damaged)?;
            // Files that overlap could have the same bytes gone through any number of times.
            packed_left = packed_left.checked_sub(file.compressed_size()).ok_or_else(|| damaged(()))?;
            let size = io::copy(&mut file.take(unpacked_left + 1), &mut io::sink()).map_err(damaged)?;
            unpacked_left = unpacked_left.checked_sub(size).ok_or_else(|| {
                ErrorCode::Limit
                    .error("Unpacked, this workbook is past the limit of 16 MB. Save the one sheet as CSV.")
            })?;
        }
        Ok(Self(zip))
    }

    pub(super) fn has(&self, path: &str) -> bool {
        // Some programs on Windows write the paths with backslashes.
        let is_wanted = |name| String::from_utf8_lossy(name).replace('\\', "/").eq_ignore_ascii_case(path);
        self.0.file_names_raw().any(is_wanted)
    }

    pub(super) fn text(&mut self, path: &str) -> Result<String> {
        io::read_to_string(self.0.by_name(path).map_err(damaged)?).map_err(damaged)
    }
}
