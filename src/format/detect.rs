//! Telling the format from the content.

use super::{Format, relations};

/// The likeliest format, and a rival if another is plausible too.
pub(super) fn detect(text: &str) -> (Format, Option<Format>) {
    if text.trim_start().starts_with("{\n") && !relations::has_sign(text.lines().next().unwrap_or_default()) {
        return (if text.contains("\"hasse-lab\"") { Format::HasseLab } else { Format::Json }, None);
    }
    (Format::Relations, None)
}
