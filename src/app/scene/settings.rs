//! The choices that travel with a poset: in links, saved files and the element's attributes.

use crate::Method;
use crate::error::{Error, ErrorCode, Result, quoted};
use crate::format::json::saved::SavedSetting;
use crate::limits::MAX_SAFE_INTEGER;
use serde::{Deserialize, Serialize};

const PANELS: [&str; 3] = ["diagram", "tree", "chart"];
const THEMES: [&str; 3] = ["light", "dark", "auto"];

/// Each setting is absent unless it was given.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
pub(crate) struct Settings {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) importance: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) recursive: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) seed: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) panels: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) theme: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) readonly: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) autoplay: Option<bool>,
}

impl Settings {
    pub(super) const NAMES: [&str; 7] =
        ["importance", "recursive", "seed", "panels", "theme", "readonly", "autoplay"];

    /// Reads `(name, value)` pairs as attributes and link parameters give them.
    /// Other names are passed over, and so is an empty value, except that it turns a switch on.
    pub(crate) fn from_pairs<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Self> {
        let mut settings = Self::default();
        for (name, value) in pairs {
            settings.set(&name.to_ascii_lowercase(), value)?;
        }
        Ok(settings)
    }

    /// Another release may know other settings and values, so these get a note and do not stop the file.
    pub(super) fn from_saved(saved: &[SavedSetting], notes: &mut Vec<String>) -> Self {
        let mut settings = Self::default();
        for name in Self::NAMES {
            let mut given = saved.iter().filter(|setting| setting.name.eq_ignore_ascii_case(name));
            if let Some((value, line)) =
                given.find_map(|setting| Some((setting.value.as_ref()?, setting.line)))
                && let Err(error) = settings.set(name, value)
            {
                notes.push(format!("The setting “{name}” on line {line} was ignored. {error}"));
            }
        }
        let is_known = |name: &str| Self::NAMES.iter().any(|known| known.eq_ignore_ascii_case(name));
        if let Some(SavedSetting { name, line, .. }) = saved.iter().find(|setting| !is_known(&setting.name)) {
            notes.push(format!("Unknown settings such as {} were ignored (line {line}).", quoted(name)));
        }
        settings
    }

    /// Those of the settings that would be read back.
    pub(super) fn valid(&self) -> Self {
        let mut valid = Self::default();
        for (name, value) in self.to_pairs() {
            _ = valid.set(name, &value);
        }
        valid
    }

    /// Changes nothing if it fails.
    fn set(&mut self, name: &str, value: &str) -> Result<()> {
        let value = value.trim();
        match name {
            "recursive" => self.recursive = Some(switch(name, value)?),
            "readonly" => self.readonly = Some(switch(name, value)?),
            "autoplay" => self.autoplay = Some(switch(name, value)?),
            _ if value.is_empty() => {}
            "importance" => self.importance = Method::new(value).map(|_| Some(value.to_owned()))?,
            "seed" => {
                let seed = value.parse().ok().filter(|&seed| seed <= MAX_SAFE_INTEGER);
                let range = format!("a whole number from 0 to {MAX_SAFE_INTEGER}");
                self.seed = Some(seed.ok_or_else(|| refusal(name, value, &range))?);
            }
            "theme" => self.theme = Some(one_of(name, value, &THEMES)?),
            "panels" => {
                let mut panels = Vec::new();
                for word in value.split(|c: char| c.is_whitespace() || c == ',' || c == '+') {
                    if !word.is_empty() && !panels.contains(&word.to_ascii_lowercase()) {
                        panels.push(one_of(name, word, &PANELS)?);
                    }
                }
                self.panels = Some(panels);
            }
            _ => {}
        }
        Ok(())
    }

    /// The settings that are present, as [`Settings::from_pairs`] reads them.
    pub(super) fn to_pairs(&self) -> Vec<(&'static str, String)> {
        let switch = |on: Option<bool>| on.map(|on| u8::from(on).to_string());
        let values = [
            self.importance.clone(),
            switch(self.recursive),
            self.seed.map(|seed| seed.to_string()),
            // A lone comma says "none", where an empty value would say nothing.
            self.panels.as_ref().map(|panels| if panels.is_empty() { ",".into() } else { panels.join(",") }),
            self.theme.clone(),
            switch(self.readonly),
            switch(self.autoplay),
        ];
        Self::NAMES.into_iter().zip(values).filter_map(|(name, value)| Some((name, value?))).collect()
    }
}

fn switch(name: &str, value: &str) -> Result<bool> {
    match value.to_ascii_lowercase().as_str() {
        "" | "true" | "1" | "yes" => Ok(true),
        "false" | "0" | "no" => Ok(false),
        word if word == name => Ok(true),
        _ => Err(refusal(name, value, "true or false")),
    }
}

fn one_of(name: &str, value: &str, choices: &[&str]) -> Result<String> {
    let word = value.to_ascii_lowercase();
    if !choices.contains(&word.as_str()) {
        return Err(refusal(name, value, &format!("one of {}", choices.join(", "))));
    }
    Ok(word)
}

fn refusal(name: &str, value: &str, wanted: &str) -> Error {
    ErrorCode::Argument.error(format!("In the setting “{name}”, {} is not {wanted}.", quoted(value)))
}
