//! The box that an element's name is drawn in. No font is at hand, so widths are generous estimates.

use serde::Serialize;

/// The diameter of the circle round a short name.
pub(super) const DIAMETER: f64 = 34.0;
const LINE_HEIGHT: f64 = 17.0;
const MOST_LINES: usize = 3;
/// More than can show. The cut keeps a huge name cheap to wrap.
const MOST_CHARACTERS: usize = 200;
/// Text up to this wide fits the circle.
const CIRCLE_TEXT: f64 = 26.0;
/// A name is wrapped once it is wider than this.
const SHORT_LINE: f64 = 104.0;
const LONGEST_LINE: f64 = 168.0;
const PADDING: f64 = 8.0;

/// A rounded box, and the lines of 15 px text inside it.
#[derive(Clone, Debug, PartialEq, Serialize, tsify::Tsify)]
pub(crate) struct Shape {
    pub(crate) lines: Vec<String>,
    pub(crate) width: f64,
    pub(crate) height: f64,
}

pub(crate) fn shape(name: &str) -> Shape {
    let words = name.split_whitespace().flat_map(|word| word.chars().chain([' ']));
    let text: Vec<char> = words.take(MOST_CHARACTERS).collect();
    let lines = lines(trim(&text));
    let widest = lines.iter().map(|line| line.chars().map(advance).sum()).fold(0.0, f64::max);
    let (width, height) = match lines.len() {
        1 if widest <= CIRCLE_TEXT => (DIAMETER, DIAMETER),
        1 => (widest + 2.0 * PADDING, DIAMETER),
        count => (widest + 2.5 * PADDING, count as f64 * LINE_HEIGHT + 10.0),
    };
    Shape { lines, width: (width / 2.0).ceil() * 2.0, height: (height / 2.0).ceil() * 2.0 }
}

/// The narrowest wrapping into two lines or, failing that, three; words are split as a last resort.
fn lines(text: &[char]) -> Vec<String> {
    let total: f64 = text.iter().copied().map(advance).sum();
    if total <= SHORT_LINE {
        return vec![text.iter().collect()];
    }
    for most in 2..=MOST_LINES {
        let narrowest = (total / most as f64) as usize;
        for width in (narrowest..=LONGEST_LINE as usize).step_by(8) {
            if let Some(lines) = wrap(text, width as f64, most, false) {
                return lines;
            }
        }
    }
    wrap(text, LONGEST_LINE, MOST_LINES, true).unwrap_or_default()
}

/// Fills lines greedily. Fails where it would have to split a word or drop text, unless `force` is set.
fn wrap(mut text: &[char], width: f64, most: usize, force: bool) -> Option<Vec<String>> {
    let mut lines = Vec::new();
    loop {
        let fits = fitting(text, width);
        if fits == text.len() {
            lines.push(text.iter().collect());
            return Some(lines);
        }
        if lines.len() + 1 == most {
            lines.push(trim(&text[..fitting(text, width - advance('…'))]).iter().chain(&['…']).collect());
            return force.then_some(lines);
        }
        let word_end = (1..=fits).rev().find(|&end| can_break(text[end - 1], text[end]));
        let end = word_end.or(force.then_some(fits))?;
        lines.push(trim(&text[..end]).iter().collect());
        text = trim(&text[end..]);
    }
}

/// How many characters from the start fit in `width`.
fn fitting(text: &[char], mut width: f64) -> usize {
    let fits = |&&c: &&char| {
        width -= advance(c);
        width >= 0.0
    };
    text.iter().take_while(fits).count()
}

fn trim(text: &[char]) -> &[char] {
    let text = text.strip_prefix(&[' ']).unwrap_or(text);
    text.strip_suffix(&[' ']).unwrap_or(text)
}

fn can_break(before: char, after: char) -> bool {
    let ideograph = |c| matches!(c, '\u{3040}'..='\u{9fff}');
    after == ' ' || matches!(before, '-' | '_' | '/' | ',' | ';') || (ideograph(before) && ideograph(after))
}

/// A little more than the width of a character in the common system fonts.
fn advance(c: char) -> f64 {
    match c {
        '\u{300}'..='\u{36f}' | '\u{200b}'..='\u{200f}' | '\u{fe00}'..='\u{fe0f}' => 0.0,
        ' ' | 'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | ';' | '\'' | '!' | '|' => 4.5,
        'f' | 'r' | 't' | '(' | ')' | '[' | ']' | '{' | '}' | '/' | '-' => 6.2,
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '…' => 14.0,
        'a'..='z' | '0'..='9' => 8.8,
        '\0'..='\u{10ff}' | '\u{1e00}'..='\u{20cf}' => 10.8,
        '\u{2600}'..='\u{27bf}' | '\u{2b00}'..='\u{2bff}' | '\u{1f000}'..='\u{1faff}' => 20.0,
        _ => 15.5,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;

    #[test]
    fn short_names_get_circles() {
        for name in ["a", "42", "∅", "{1}", "iii", "猫", "🙂", " "] {
            assert_eq!((shape(name).width, shape(name).height), (34.0, 34.0), "{name}");
        }
        assert!(shape("{1,2}").width > 34.0 && shape("猫猫").width > 34.0);
    }

    #[test]
    fn long_names_wrap_evenly_between_words() {
        assert_eq!(shape("Boil\n water").lines, ["Boil water"]);
        assert_eq!(shape(&format!("Boil{}water", " ".repeat(300))).lines, ["Boil water"]);
        assert_eq!(shape("Pour the concrete foundations").lines, ["Pour the concrete", "foundations"]);
        assert_eq!(shape("Internationalise").lines, ["Internationalise"]);
        let cut = shape(&"word ".repeat(1000)).lines;
        assert!(cut.len() == 3 && cut[2].ends_with('…'));
    }

    proptest! {
        #![proptest_config(seeded(300))]
        #[test]
        fn any_name_fits_a_modest_box(name in "[a-zW ,猫🙂\u{301}]{1,90}") {
            let Shape { lines, width, height } = shape(&name);
            prop_assert!((34.0..=190.0).contains(&width) && (34.0..=62.0).contains(&height));
            let shown = lines.concat().replace(' ', "");
            match shown.strip_suffix('…') {
                Some(start) => prop_assert!(name.replace(' ', "").starts_with(start)),
                None => prop_assert_eq!(shown, name.replace(' ', "")),
            }
        }
    }
}
