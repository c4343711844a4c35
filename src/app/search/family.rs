//! A family with a parameter, such as `fence of n` or `Young diagram 2n, n - 1`.
//!
//! Each sum that holds an `n` is worked out, and the text that results is read like any other.

use crate::error::{ErrorCode, ErrorCodeExt, Result, quoted};

/// No family needs more, and this bounds how deep a sum can go.
const LONGEST: usize = 500;
const SIGNS: [char; 5] = ['+', '-', '−', '*', '^'];

/// The text of the member of `family` for this `n`.
pub(crate) fn member(family: &str, n: u32) -> Result<String> {
    if family.chars().count() > LONGEST {
        return Err(ErrorCode::Limit.error("A family is past the limit of 500 characters."));
    }
    let mut text = String::new();
    let mut has_parameter = false;
    let mut rest = family;
    while !rest.is_empty() {
        let (piece, after) = rest.split_at(piece_length(rest));
        let is_sum = piece.chars().all(|c| c == 'n' || c == 'x' || !c.is_alphabetic());
        // The reader would pass over a factorial's sign, as it does the end of a sentence.
        if is_sum && piece.contains(['n', '!']) {
            text += &worked_out(piece, n)?;
            has_parameter |= piece.contains('n');
        } else {
            text += piece;
        }
        rest = after;
    }
    if !has_parameter {
        return Err(
            ErrorCode::Syntax.error("A family needs the letter n for its parameter, as in fence of n.")
        );
    }
    Ok(text)
}

/// The length of the first word, together with any that signs join to it. Anything else is a piece by itself.
fn piece_length(text: &str) -> usize {
    let word = |text: &str| text.find(|c: char| !c.is_alphanumeric() && c != '!').unwrap_or(text.len());
    let mut end = word(text);
    if end == 0 {
        return text.chars().next().map_or(0, char::len_utf8);
    }
    let is_term =
        |word: &str| !word.is_empty() && word.chars().all(|c| matches!(c, '0'..='9' | 'n' | 'x' | '!'));
    while is_term(&text[..word(text)])
        && let Some(next) = text[end..].trim_start().strip_prefix(SIGNS).map(str::trim_start)
        && is_term(&next[..word(next)])
    {
        end = text.len() - next.len() + word(next);
    }
    end
}

/// The `x` of `2xn` stays, since it separates the sides of a grid.
fn worked_out(piece: &str, n: u32) -> Result<String> {
    let side = |sum: &str| match value(&sum.replace(char::is_whitespace, "").replace('−', "-"), n.into()) {
        _ if sum.is_empty() => Ok(String::new()),
        Some(number @ 0..) => Ok(number.to_string()),
        Some(_) => Err(ErrorCode::Argument.error(format!("{} is negative here.", quoted(sum)))),
        None => Err(ErrorCode::Syntax.error(format!(
            "{} could not be worked out. Keep it small and without brackets, as in 2n + 1.",
            quoted(sum)
        ))),
    };
    Ok(piece.split('x').map(side).collect::<Result<Vec<_>>>()?.join("x"))
}

/// Splits at the sign that binds least. `None` if the sum is unsound or overflows.
fn value(sum: &str, n: i64) -> Option<i64> {
    if let Some(at) = sum.rfind(['+', '-']) {
        let sign = if sum[at..].starts_with('+') { 1 } else { -1 };
        value(&sum[..at], n)?.checked_add(sign * value(&sum[at + 1..], n)?)
    } else if let Some((left, right)) = sum.split_once('*') {
        value(left, n)?.checked_mul(value(right, n)?)
    } else if let Some(at) =
        sum.find(|c: char| !c.is_ascii_digit()).filter(|&at| at > 0 && sum[at..].starts_with('n'))
    {
        value(&sum[..at], n)?.checked_mul(value(&sum[at..], n)?)
    } else if let Some((base, exponent)) = sum.split_once('^') {
        value(base, n)?.checked_pow(value(exponent, n)?.try_into().ok()?)
    } else if let Some(last) = sum.strip_suffix('!').filter(|last| !last.ends_with('!')) {
        (1..=value(last, n)?).try_fold(1, i64::checked_mul)
    } else if sum == "n" {
        Some(n)
    } else {
        sum.parse().ok()
    }
}
