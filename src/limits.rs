//! The limits on input.

use crate::error::{ErrorCode, Result};

pub(crate) const MAX_ELEMENTS: usize = 2000;
pub(crate) const MAX_INPUT_BYTES: usize = 16 << 20;
pub(crate) const MAX_NESTING: usize = 64;
/// Seeds and sample numbers cross to JavaScript, whose integers end here.
#[cfg(feature = "wasm")]
pub(crate) const MAX_SAFE_INTEGER: u64 = (1 << 53) - 1;

pub(crate) fn check_elements(count: usize) -> Result<()> {
    if count > MAX_ELEMENTS {
        return Err(ErrorCode::Limit.error("This poset is past the limit of 2,000 elements."));
    }
    Ok(())
}
