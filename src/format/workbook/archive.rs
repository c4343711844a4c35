//! The files inside a workbook, which is a zip archive.

use crate::error::{Error, ErrorCode, Result};
use crate::limits::MAX_INPUT_BYTES;
use crc::{CRC_32_ISO_HDLC, Crc};
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use rawzip::{CompressionMethod, ZipArchive, ZipFileHeaderRecord, ZipSliceArchive};

/// The one in `rawzip` is quicker, but has 16 KB of tables.
static CHECKSUM: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

pub(super) struct Archive<'a>(ZipSliceArchive<&'a [u8]>);

pub(super) fn damaged<Cause>(_: Cause) -> Error {
    ErrorCode::Syntax.error("This zip archive or Excel workbook is damaged, cut short or locked by a password. Save it again, or as CSV.")
}

impl<'a> Archive<'a> {
    pub(super) fn new(bytes: &'a [u8]) -> Result<Self> {
        let zip = ZipArchive::from_slice(bytes).map_err(damaged)?;
        let mut unpacked = 0u64;
        for entry in zip.entries() {
            unpacked = unpacked.saturating_add(entry.map_err(damaged)?.uncompressed_size_hint());
        }
        if unpacked > MAX_INPUT_BYTES as u64 {
            let message = "Unpacked, this workbook is past the limit of 16 MB. Save the one sheet as CSV.";
            return Err(ErrorCode::Limit.error(message));
        }
        Ok(Self(zip))
    }

    /// The text of a file, if there is one at `path`.
    pub(super) fn text(&self, path: &str) -> Result<Option<String>> {
        // Some programs on Windows write the paths with backslashes.
        let plain = |byte: &u8| if *byte == b'\\' { b'/' } else { byte.to_ascii_lowercase() };
        let is_wanted = |entry: &ZipFileHeaderRecord| {
            entry.file_path().as_ref().iter().map(plain).eq(path.as_bytes().iter().map(plain))
        };
        let Some(entry) = self.0.entries().flatten().find(is_wanted) else { return Ok(None) };
        let packed = self.0.get_entry(entry.wayfinder()).map_err(damaged)?.data();
        let bytes = if entry.compression_method() == CompressionMethod::STORE {
            packed.to_vec()
        } else {
            // A file that is larger than it claims to be is not unpacked any further.
            decompress_to_vec_with_limit(packed, entry.uncompressed_size_hint() as usize).map_err(damaged)?
        };
        if CHECKSUM.checksum(&bytes) != entry.crc32() {
            return Err(damaged(()));
        }
        String::from_utf8(bytes).map(Some).map_err(damaged)
    }
}
