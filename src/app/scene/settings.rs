//! The values of the settings, as links, saved files and the element's attributes give them.

use super::declared::{Kind, SETTINGS, Setting};
use super::versions;
use crate::Method;
use crate::error::{Error, ErrorCode, ErrorCodeExt, Result, quoted};
use crate::poset::names;
use hasse_formats::SavedSetting;
use serde::Serialize;

const LONGEST_TITLE: usize = 200;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
enum Value {
    Switch(bool),
    Whole(u64),
    Text(String),
    Words(Vec<String>),
}

impl Value {
    /// The first format version that has this value of the setting.
    fn version(&self, setting: &Setting) -> u64 {
        let words = match self {
            Self::Text(text) if matches!(setting.kind, Kind::Importance) => {
                return versions::of_importance(text);
            }
            Self::Text(word) => std::slice::from_ref(word),
            Self::Words(words) => words,
            Self::Switch(_) | Self::Whole(_) => &[],
        };
        let used = setting.later.iter().filter(|(choice, _)| words.iter().any(|word| word == choice));
        used.map(|&(_, version)| version).fold(setting.since, u64::max)
    }

    fn text(&self) -> String {
        match self {
            Self::Switch(on) => u8::from(*on).to_string(),
            Self::Whole(number) => number.to_string(),
            Self::Text(text) => text.clone(),
            // A lone comma says "none", where an empty value would say nothing.
            Self::Words(words) if words.is_empty() => ",".to_owned(),
            Self::Words(words) => words.join(","),
        }
    }
}

/// A valid value for each of [`SETTINGS`] that was given.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Settings([Option<Value>; SETTINGS.len()]);

impl Default for Settings {
    fn default() -> Self {
        Self([const { None }; SETTINGS.len()])
    }
}

impl Serialize for Settings {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        use serde::ser::SerializeStruct;
        let mut fields = serializer.serialize_struct("Settings", self.given().count())?;
        self.given().try_for_each(|(setting, value)| fields.serialize_field(setting.name, value))?;
        fields.end()
    }
}

impl Settings {
    pub(super) fn has_name(name: &str) -> bool {
        SETTINGS.iter().any(|setting| setting.name.eq_ignore_ascii_case(name))
    }

    /// Reads `(name, value)` pairs as attributes and link parameters give them.
    /// Other names are passed over, and so is an empty value, except that it turns a switch on.
    pub(crate) fn from_pairs<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Self> {
        let mut settings = Self::default();
        for (name, value) in pairs {
            settings.set(&name.to_ascii_lowercase(), value)?;
        }
        Ok(settings)
    }

    /// Those of the pairs that are valid, so that a bad setting never costs the poset that it is written with.
    pub(crate) fn valid<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let mut settings = Self::default();
        pairs.into_iter().for_each(|(name, value)| _ = settings.set(name, value));
        settings
    }

    /// Another release may know other settings and values, so these get a note and do not stop the file.
    pub(super) fn from_saved(saved: &[SavedSetting], notes: &mut Vec<String>) -> Self {
        let mut settings = Self::default();
        for Setting { name, .. } in SETTINGS {
            let mut given = saved.iter().filter(|setting| setting.name.eq_ignore_ascii_case(name));
            if let Some((value, line)) =
                given.find_map(|setting| Some((setting.value.as_ref()?, setting.line)))
                && let Err(error) = settings.set(name, value)
            {
                notes.push(format!("The setting “{name}” on line {line} was ignored. {error}"));
            }
        }
        if let Some(SavedSetting { name, line, .. }) = saved.iter().find(|it| !Self::has_name(&it.name)) {
            notes.push(format!("Unknown settings such as {} were ignored (line {line}).", quoted(name)));
        }
        settings
    }

    /// The earliest format version that can hold these, so that an earlier release opens all that it can.
    pub(crate) fn version(&self) -> u64 {
        self.given().map(|(setting, value)| value.version(setting)).max().unwrap_or(1)
    }

    /// The settings that are present, as [`Settings::from_pairs`] reads them.
    pub(super) fn to_pairs(&self) -> Vec<(&'static str, String)> {
        self.given().map(|(setting, value)| (setting.name, value.text())).collect()
    }

    fn given(&self) -> impl Iterator<Item = (&'static Setting, &Value)> {
        SETTINGS.iter().zip(&self.0).filter_map(|(setting, value)| Some((setting, value.as_ref()?)))
    }

    /// Changes nothing if it fails.
    fn set(&mut self, name: &str, text: &str) -> Result<()> {
        let Some(index) = SETTINGS.iter().position(|setting| setting.name == name) else { return Ok(()) };
        let text = text.trim();
        self.0[index] = Some(match SETTINGS[index].kind {
            Kind::Switch => Value::Switch(switch(name, text)?),
            _ if text.is_empty() => return Ok(()),
            Kind::Whole { least, most } => {
                let number = text.parse().ok().filter(|number| (least..=most).contains(number));
                let range = || refusal(name, text, &format!("a whole number from {least} to {most}"));
                Value::Whole(number.ok_or_else(range)?)
            }
            Kind::OneOf(choices) => Value::Text(one_of(name, text, choices)?),
            Kind::AnyOf(choices) => {
                let mut words = Vec::new();
                for word in text.split(|c: char| c.is_whitespace() || c == ',' || c == '+') {
                    if !word.is_empty() && !words.contains(&word.to_ascii_lowercase()) {
                        words.push(one_of(name, word, choices)?);
                    }
                }
                Value::Words(words)
            }
            Kind::Importance => Method::new(text).map(|_| Value::Text(text.to_owned()))?,
            Kind::Path => {
                names::list(text).ok_or_else(|| refusal(name, text, "a list of names such as b, a"))?;
                Value::Text(text.to_owned())
            }
            Kind::Text => Value::Text(text.to_owned()),
            Kind::Title => Value::Text(text.chars().take(LONGEST_TITLE).collect()),
        });
        Ok(())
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
