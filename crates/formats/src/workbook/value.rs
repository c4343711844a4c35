//! A cell's value as text.

use crate::text::one_line;
use calamine::{Data, ExcelDateTime};

const MILLISECONDS_IN_A_DAY: f64 = 86_400_000.0;
/// From Excel's first day to the end of the year 9999.
const DATES: std::ops::Range<f64> = 0.0..2_958_466.0;

pub(super) enum Value {
    Text(String),
    /// A length of time, in days.
    Duration(f64),
}

impl Value {
    pub(super) fn new(data: &Data) -> Option<Self> {
        let text = match data {
            Data::DateTime(time) if time.is_duration() => return Some(Self::Duration(time.as_f64())),
            Data::DateTime(time) if DATES.contains(&time.as_f64()) => date_text(time),
            other => one_line(&other.to_string()),
        };
        (!text.is_empty()).then_some(Self::Text(text))
    }

    /// A duration is a number of days, which can be a score, unless durations are names.
    pub(super) fn text(&self, durations_are_names: bool) -> String {
        match *self {
            Self::Text(ref text) => text.clone(),
            Self::Duration(days) if durations_are_names && DATES.contains(&days.abs()) => duration_text(days),
            Self::Duration(days) => days.to_string(),
        }
    }
}

/// Excel keeps a date as a number of days. Written as a date, it cannot be taken for a score.
fn date_text(time: &ExcelDateTime) -> String {
    let (year, month, day, hours, minutes, seconds, milliseconds) = time.to_ymd_hms_milli();
    let date = format!("{year}-{month:02}-{day:02}");
    let clock = format!("{hours:02}:{minutes:02}");
    let seconds = seconds_text(u64::from(seconds) * 1000 + u64::from(milliseconds));
    match (clock.as_str(), seconds.as_str()) {
        _ if time.as_f64() < 1.0 => format!("{clock}:{seconds}"),
        ("00:00", "00") => date,
        (_, "00") => format!("{date} {clock}"),
        _ => format!("{date} {clock}:{seconds}"),
    }
}

/// As in `36:05:00`.
fn duration_text(days: f64) -> String {
    let sign = if days < 0.0 { "-" } else { "" };
    let milliseconds = (days.abs() * MILLISECONDS_IN_A_DAY).round() as u64;
    let minutes = milliseconds / 60_000;
    format!("{sign}{}:{:02}:{}", minutes / 60, minutes % 60, seconds_text(milliseconds % 60_000))
}

fn seconds_text(milliseconds: u64) -> String {
    let text = format!("{:02}.{:03}", milliseconds / 1000, milliseconds % 1000);
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}
