//! A lecturer's own figures: TikZ, tikz-cd and quiver links.

use super::draft::Draft;
use super::readers::Fit;
use crate::error::{ErrorCode, Result};

pub(super) fn fit(_text: &str) -> Fit {
    Fit::No
}

pub(super) fn read(_text: &str) -> Result<Draft> {
    Err(ErrorCode::Syntax.error("Figures are not read yet."))
}
