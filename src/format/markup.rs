//! Labels as DOT, Mermaid and GraphML hold them: with tags, entities and line breaks.

use super::text::is_fragile;

/// The names of U+00A0 to U+00FF, in order.
const LATIN_1: &str = " nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg \
    plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute \
    Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve \
    Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc \
    atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute \
    ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml ";
/// The names of U+03B1 to U+03C9, in order.
const GREEK: &str = " alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho \
    sigmaf sigma tau upsilon phi chi psi omega ";
const LONGEST_ENTITY: usize = 10;

/// Drops HTML tags, and leaves a space for those that break the text. A lone `<` stays.
pub(super) fn strip_tags(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let opens_tag = piece.starts_with(|c: char| c.is_ascii_alphabetic() || matches!(c, '/' | '!'));
        match piece.split_once('>').filter(|_| opens_tag) {
            Some((tag, after)) => {
                let name = tag.split([' ', '/', '\n']).find(|word| !word.is_empty()).unwrap_or_default();
                let breaks = ["br", "td", "p", "div", "li"].iter().any(|tag| name.eq_ignore_ascii_case(tag));
                text.extend([if breaks { " " } else { "" }, after]);
            }
            None => text.extend(["<", piece]),
        }
    }
    text
}

/// Decodes `&amp;` and `&#38;`, and with `#` among the `marks`, Mermaid's `#amp;` and `#38;`.
pub(super) fn decode_entities(text: &str, marks: &[char]) -> String {
    let mut decoded = String::new();
    let mut rest = text;
    while let Some(at) = rest.find(marks) {
        let (before, mark, after) = (&rest[..at], &rest[at..=at], &rest[at + 1..]);
        let end = after.bytes().take(LONGEST_ENTITY).position(|byte| byte == b';');
        decoded += before;
        rest = after;
        match end.and_then(|end| Some((entity(&after[..end])?, end))) {
            Some((c, end)) => {
                decoded.push(c);
                rest = &after[end + 1..];
            }
            None => decoded += mark,
        }
    }
    decoded + rest
}

/// The character for `amp`, `#38`, `38` or `#x26`.
pub(super) fn entity(name: &str) -> Option<char> {
    let number = name.strip_prefix('#').unwrap_or(name);
    let listed = |names: &str, first: u32| {
        let before = &names[..names.find(&format!(" {name} ")).filter(|_| !name.contains(' '))?];
        Some(first + before.bytes().filter(|&byte| byte == b' ').count() as u32)
    };
    char::from_u32(match name {
        "amp" => 38,
        "lt" => 60,
        "gt" => 62,
        "quot" => 34,
        "apos" => 39,
        "empty" => 0x2205,
        _ if name.starts_with("#x") => u32::from_str_radix(&name[2..], 16).ok()?,
        _ if number.starts_with(|c: char| c.is_ascii_digit()) => number.parse().ok()?,
        _ => listed(LATIN_1, 0xa0).or_else(|| listed(GREEK, 0x3b1))?,
    })
}

/// Writes as a numbered entity each `special` character, and each that [`super::text::one_line`] would change.
pub(super) fn encode_entities(name: &str, mark: &str, special: &str) -> String {
    let mut text = String::new();
    for (at, c) in name.char_indices() {
        let loose_space = c == ' ' && (at == 0 || at + 1 == name.len() || text.ends_with(' '));
        if loose_space || is_fragile(c) || special.contains(c) {
            text += &format!("{mark}{};", u32::from(c));
        } else {
            text.push(c);
        }
    }
    text
}
