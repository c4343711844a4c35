//! What a typed answer may mean. `1,333` is four thirds in Paris and over a thousand in London.
//!
//! Each reading is written in plain digits and signs, which is how it is judged and kept.

use super::exercise::Input;
use super::number::Given;

/// The zero of each script's digits: Arabic, Persian, Devanagari, Bengali and Thai.
const ZEROS: [char; 5] = ['٠', '۰', '०', '০', '๐'];
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const FRACTIONS: &str =
    "½1/2 ⅓1/3 ⅔2/3 ¼1/4 ¾3/4 ⅕1/5 ⅖2/5 ⅗3/5 ⅘4/5 ⅙1/6 ⅚5/6 ⅐1/7 ⅛1/8 ⅜3/8 ⅝5/8 ⅞7/8 ⅑1/9";
const SEPARATORS: [char; 5] = ['.', ',', ' ', '\'', '_'];

/// What is made of a numeral such as `1,333` or `1.333`, whose one mark may be a decimal mark or group the digits.
#[derive(Clone, Copy)]
enum Custom {
    DecimalPoint,
    DecimalComma,
    NoGroups,
}

/// The readings of an answer, of which there is at least one. Numbers that cannot be read are among them only if
/// none can.
pub(super) fn readings(input: Input, typed: &str) -> Vec<String> {
    match input {
        Input::Number | Input::Weights => numbers(typed),
        Input::Function => {
            vec![typed.to_owned(), with_plain_numerals(&with_plain_signs(typed), Custom::NoGroups)]
        }
        _ => vec![typed.to_owned()],
    }
}

fn numbers(typed: &str) -> Vec<String> {
    let plain = with_plain_signs(typed);
    let mut all = Vec::new();
    for is_mixed in [false, true] {
        for custom in [Custom::DecimalPoint, Custom::DecimalComma, Custom::NoGroups] {
            let read = |text: &str| {
                let text = text.trim().trim_start_matches('+').trim_end_matches('.');
                mixed_number(text).filter(|_| is_mixed).unwrap_or_else(|| with_plain_numerals(text, custom))
            };
            let reading = plain.split(';').map(read).collect::<Vec<_>>().join(";");
            if !all.contains(&reading) {
                all.push(reading);
            }
        }
    }
    let first = all[0].clone();
    all.retain(|reading| reading.split(';').all(|text| Given::read(text).is_ok()));
    if all.is_empty() { vec![first] } else { all }
}

/// Puts the keyboard's own digits and signs for those of other scripts and of print.
fn with_plain_signs(text: &str) -> String {
    let mut plain = String::new();
    let mut was_raised = false;
    for character in text.chars() {
        let raised = RAISED.chars().position(|other| other == character);
        if let Some(place) = raised {
            plain.extend((!was_raised).then_some('^'));
            plain.push(char::from_digit(place as u32, 10).unwrap_or('-'));
        } else if let Some(fraction) = FRACTIONS.split(' ').find_map(|entry| entry.strip_prefix(character)) {
            plain += &format!("({fraction})");
        } else {
            plain.extend(plain_sign(character));
        }
        was_raised = raised.is_some();
    }
    ["per cent", "percent"].iter().fold(plain, |plain, words| plain.replace(words, "%"))
}

/// Nothing for a character that cannot be seen.
fn plain_sign(character: char) -> Option<char> {
    let code = u32::from(character);
    let digit = |&zero: &char| char::from_digit(code.checked_sub(zero.into())?, 10);
    Some(match character {
        '！'..='～' => return plain_sign(char::from_u32(code - (u32::from('！') - u32::from('!')))?),
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}' => {
            return None;
        }
        '。' | '٫' | '…' => '.',
        '、' | '،' => ',',
        '’' | '٬' => '\'',
        '٪' => '%',
        ':' | '⁄' | '∕' => '/',
        '⋅' | '∙' | '•' | '・' | '∗' | '✕' | '✖' => '*',
        '–' => '-',
        '[' | '{' => '(',
        ']' | '}' => ')',
        _ if character.is_whitespace() => ' ',
        _ => ZEROS.iter().find_map(digit).unwrap_or(character),
    })
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `1 1/3` or `1(1/3)`, as a sum.
fn mixed_number(text: &str) -> Option<String> {
    let (whole, fraction) = text.trim_end_matches(')').split_once([' ', '('])?;
    let (above, below) = fraction.trim_start_matches([' ', '(']).split_once('/')?;
    let is_proper = above.parse::<u32>().ok()? < below.parse().ok()?;
    (is_digits(whole) && is_proper).then(|| format!("{whole}+{above}/{below}"))
}

/// Rewrites each numeral with no groups and a decimal point. The comma of `C(7,2)` is no part of one.
fn with_plain_numerals(text: &str, custom: Custom) -> String {
    let mut plain = String::new();
    // For each open bracket, whether it holds a function's arguments.
    let mut brackets = Vec::new();
    let mut rest = text;
    while let Some(next) = rest.chars().next() {
        let length = numeral_length(rest, brackets.last() == Some(&true));
        let (taken, after) = rest.split_at(length.max(next.len_utf8()));
        if next == '(' {
            let before = plain.trim_end();
            brackets.push(
                ["C", "choose", "binom", "min", "max", "pow"].iter().any(|name| before.ends_with(name)),
            );
        } else if next == ')' {
            brackets.pop();
        }
        plain += &(length > 0).then(|| plain_numeral(taken, custom)).flatten().unwrap_or(taken.to_owned());
        rest = after;
    }
    plain
}

/// How far the digits at the start of `text` go on, with single separators between them.
fn numeral_length(text: &str, is_argument: bool) -> usize {
    let bytes = text.as_bytes();
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let joins = |at: usize| match char::from(bytes[at]) {
        ',' if is_argument => false,
        '.' | ',' => is_digit(at + 1),
        other => at > 0 && SEPARATORS.contains(&other) && is_digit(at + 1),
    };
    (0..bytes.len()).take_while(|&at| is_digit(at) || joins(at)).count()
}

fn plain_numeral(text: &str, custom: Custom) -> Option<String> {
    let by_point = with_decimal_mark(text, '.');
    let by_comma = with_decimal_mark(text, ',');
    match custom {
        Custom::DecimalPoint => by_point.or(by_comma),
        Custom::NoGroups if by_point.as_ref().is_some_and(|plain| plain.contains('.')) => by_point,
        Custom::DecimalComma | Custom::NoGroups => by_comma.or(by_point),
    }
}

/// Nothing unless the other separators group the digits in threes, or as in India's `1,20,960`.
fn with_decimal_mark(text: &str, mark: char) -> Option<String> {
    let (whole, decimals) = text.split_once(mark).map_or((text, None), |(whole, rest)| (whole, Some(rest)));
    let groups: Vec<&str> = whole.split(SEPARATORS).collect();
    if let [first, middle @ .., last] = &groups[..] {
        let is_regular = |size| middle.iter().all(|group| group.len() == size);
        let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
        if !leads || last.len() != 3 || !(is_regular(3) || is_regular(2)) {
            return None;
        }
    }
    let Some(decimals) = decimals else { return Some(groups.concat()) };
    let is_in_threes = decimals.rsplit(' ').skip(1).all(|group| group.len() == 3);
    let decimals = decimals.replace(' ', "");
    (is_in_threes && is_digits(&decimals)).then(|| format!("{}.{decimals}", groups.concat()))
}
