//! What the page opens and saves: a poset with its positions and settings.

pub(crate) mod declared;
pub(crate) mod link;
mod percent;
pub(crate) mod reading;
pub(crate) mod settings;
#[cfg(test)]
mod tests;
mod versions;

use crate::Poset;
use crate::app::layout::Point;
use hasse_formats::json::saved;
use hasse_formats::{Parsed, Position};
use settings::Settings;

/// A poset as it was read, with the settings that came with it.
#[derive(Debug)]
pub(crate) struct Scene {
    pub(crate) parsed: Parsed,
    pub(crate) settings: Settings,
}

impl From<Parsed> for Scene {
    /// Checks the settings, which only a saved file has.
    fn from(mut parsed: Parsed) -> Self {
        let settings = Settings::from_saved(&parsed.settings, &mut parsed.notes);
        Self { parsed, settings }
    }
}

/// The saved file.
pub(crate) fn save(poset: &Poset, points: &[Point], settings: &Settings) -> String {
    let text = serde_json::to_string(settings).expect("settings are plain data");
    saved::write(poset, Some(&positions(points)), &text, settings.version())
}

fn positions(points: &[Point]) -> Vec<Position> {
    points.iter().map(|point| [point.x, point.y]).collect()
}
