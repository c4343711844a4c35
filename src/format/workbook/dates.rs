//! Excel keeps a date as a number of days. Written as a date, it cannot be taken for a score or a name.

/// Whether a number format, such as `d-mmm` or `0.0 "days"`, shows a date or a time of day.
pub(super) fn shows_a_date(format: &str) -> bool {
    let mut characters = format.chars();
    while let Some(c) = characters.next() {
        match c.to_ascii_lowercase() {
            '"' => _ = characters.find(|&c| c == '"'),
            // `[h]:mm` is a length of time, which is a number like any other.
            '[' if characters.as_str().starts_with(['h', 'm', 's']) => return false,
            '[' => _ = characters.find(|&c| c == ']'),
            '\\' | '_' | '*' => _ = characters.next(),
            'y' | 'm' | 'd' | 'h' | 's' => return true,
            _ => {}
        }
    }
    false
}

pub(super) fn date_text(days: f64, counts_from_1904: bool) -> String {
    if !(0.0..3e6).contains(&days) {
        return days.to_string();
    }
    let seconds = (days * 86_400.0).round() as u64;
    let (whole_days, minutes) = (seconds / 86_400, seconds / 60 % 1440);
    let time = format!("{:02}:{:02}", minutes / 60, minutes % 60);
    if whole_days == 0 {
        return format!("{time}:{:02}", seconds % 60);
    }
    // Day 1 is 1 January 1900, and Excel counts a 29 February in that year.
    let since_1900 =
        if counts_from_1904 { whole_days + 1460 } else { whole_days - 1 - u64::from(whole_days >= 60) };
    let (year, month, day) = calendar_date(since_1900);
    let date = format!("{year}-{month:02}-{day:02}");
    if seconds.is_multiple_of(86_400) { date } else { format!("{date} {time}") }
}

/// The date that is this many days after 1 January 1900.
fn calendar_date(days: u64) -> (u64, u64, u64) {
    let days_before = |year: u64| 365 * year + (year - 1) / 4 - (year - 1) / 100 + (year - 1) / 400;
    let day = days + days_before(1900);
    let year = (1900 + days / 366..).find(|&year| days_before(year + 1) > day).unwrap_or(1900);
    let february = days_before(year + 1) - days_before(year) - 337;
    let (mut month, mut day) = (1, day - days_before(year));
    for length in [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30] {
        if day < length {
            break;
        }
        (month, day) = (month + 1, day - length);
    }
    (year, month, day + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn days_are_the_dates_that_excel_shows() {
        for (days, text) in [
            (1.0, "1900-01-01"),
            (61.0, "1900-03-01"),
            (25_569.0, "1970-01-01"),
            (36_585.0, "2000-02-29"),
            (45_657.75, "2024-12-31 18:00"),
            (2_958_465.0, "9999-12-31"),
            (0.5, "12:00:00"),
        ] {
            assert_eq!(date_text(days, false), text);
        }
        assert_eq!(date_text(24_107.0, true), "1970-01-01");
    }

    #[test]
    fn only_a_format_s_own_letters_make_it_a_date() {
        assert!(["d-mmm", "[$-409]h:mm AM/PM", "YYYY\\-MM"].into_iter().all(shows_a_date));
        assert!(
            !["General", "0.0 \"days\"", "[Red]0.00E+00", "0\\m", "[h]:mm"].into_iter().any(shows_a_date)
        );
    }
}
