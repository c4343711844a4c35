//! Tables of scores, ordered by "at least as high in every column".

use super::draft::Draft;
use super::options::Column;
use super::readers::Fit;
use crate::error::{ErrorCode, Result};

pub(super) fn fit(_text: &str) -> Fit {
    Fit::No
}

/// `chosen` holds the user's choices, if any. The draft's `columns` tell how each column was counted.
pub(super) fn read(_text: &str, _chosen: &[Column]) -> Result<Draft> {
    Err(ErrorCode::Syntax.error("Tables of scores are not read yet."))
}
