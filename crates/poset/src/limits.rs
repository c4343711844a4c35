//! The limits on input.

use crate::error::{ErrorCode, ErrorCodeExt, Result};

/// In one poset.
pub const MAX_ELEMENTS: usize = 2000;
/// For a workbook, both packed and unpacked.
pub const MAX_INPUT_BYTES: usize = 16 << 20;
/// Of brackets, groups, macros and the like.
pub const MAX_NESTING: usize = 64;
/// Seeds and sample numbers cross to JavaScript, whose integers end here.
pub const MAX_SAFE_INTEGER: u64 = (1 << 53) - 1;

/// Refuses more than [`MAX_ELEMENTS`].
pub fn check_elements(count: usize) -> Result<()> {
    if count > MAX_ELEMENTS {
        return Err(ErrorCode::Limit.error("This poset is past the limit of 2,000 elements."));
    }
    Ok(())
}

/// Refuses more than [`MAX_INPUT_BYTES`].
pub fn check_size(bytes: usize) -> Result<()> {
    if bytes > MAX_INPUT_BYTES {
        return Err(ErrorCode::Limit.error("This input is past the limit of 16 MB."));
    }
    Ok(())
}
