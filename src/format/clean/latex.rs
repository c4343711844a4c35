//! LaTeX's dollars, signs, letters and spacing. A command that is not known stays, and is refused later.

use super::edits::Edits;
use crate::format::markup::entity;
use crate::format::text::is_word_character;
use crate::format::unquoted::Unquoted;
use std::borrow::Cow;

/// Mathematica's names for an arrow, which it writes as `\[Rule]`.
const MATHEMATICA_ARROWS: [&str; 2] = ["[DirectedEdge]", "[Rule]"];
/// The environments that only lay their content out.
const LAYOUTS: [&str; 14] = [
    "align",
    "aligned",
    "cases",
    "center",
    "displaymath",
    "document",
    "enumerate",
    "eqnarray",
    "equation",
    "gather",
    "gathered",
    "itemize",
    "math",
    "split",
];

/// What a command stands for.
fn meaning(command: &str) -> Option<&'static str> {
    Some(match command {
        "lt" | "textless" | "prec" | "lessdot" | "sqsubset" | "lhd" | "triangleleft" | "vartriangleleft" => {
            "<"
        }
        "gt" | "textgreater" | "succ" | "gtrdot" | "sqsupset" | "rhd" | "triangleright"
        | "vartriangleright" => ">",
        "le" | "leq" | "leqslant" | "leqq" => "≤",
        "ge" | "geq" | "geqslant" | "geqq" => "≥",
        "preceq" | "preccurlyeq" | "sqsubseteq" | "unlhd" | "trianglelefteq" => "≼",
        "succeq" | "succcurlyeq" | "sqsupseteq" | "unrhd" | "trianglerighteq" => "≽",
        "subset" | "subsetneq" => "⊂",
        "supset" | "supsetneq" => "⊃",
        "subseteq" => "⊆",
        "supseteq" => "⊇",
        "to" | "rightarrow" | "longrightarrow" | "textrightarrow" => "→",
        "gets" | "leftarrow" | "longleftarrow" | "textleftarrow" => "←",
        "mid" | "vert" | "divides" | "textbar" => "|",
        "lbrace" => "{",
        "rbrace" => "}",
        "langle" => "⟨",
        "rangle" => "⟩",
        "dots" | "ldots" | "cdots" | "dotsc" | "dotsb" => "…",
        "emptyset" | "varnothing" => "∅",
        "iff" | "Leftrightarrow" | "Longleftrightarrow" => "⇔",
        "coloneqq" => "=",
        "colon" => ":",
        "in" => "∈",
        "top" => "⊤",
        "bot" | "perp" => "⊥",
        "wedge" | "land" => "∧",
        "vee" | "lor" => "∨",
        "neg" | "lnot" => "¬",
        "cup" => "∪",
        "cap" => "∩",
        "times" => "×",
        "cdot" => "·",
        "infty" => "∞",
        "prime" => "′",
        "wp" => "P",
        "quad" | "qquad" | "enspace" | "thinspace" | "space" => " ",
        "left" | "right" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr" | "bigm" | "middle" | "item"
        | "displaystyle" | "noindent" | "nonumber" | "notag" | "par" | "newline" => "",
        _ => return None,
    })
}

/// The commands that only set their argument in some style.
fn is_style(command: &str) -> bool {
    let style = command.strip_prefix("math").or(command.strip_prefix("text"));
    matches!(
        style,
        Some("" | "rm" | "bf" | "it" | "sf" | "tt" | "sc" | "cal" | "scr" | "bb" | "frak" | "rel" | "bin")
    ) || matches!(command, "mbox" | "emph" | "operatorname" | "boldsymbol" | "ensuremath")
}

/// The Greek letter that a command such as `\alpha` or `\varphi` names. HTML has the same names for them.
fn greek(command: &str) -> Option<String> {
    let letter = entity(command.strip_prefix("var").unwrap_or(command));
    letter.filter(|letter| letter.starts_with(|c| matches!(c, 'Α'..='ω')))
}

/// Dollars are taken for LaTeX's if they pair up. Those of `$5 < $10` and `$x < $y` begin names.
fn has_math_dollars(text: &str) -> bool {
    let mut is_open = false;
    for (at, _) in Unquoted::new(text).filter(|&(at, c)| c == '$' && !text[..at].ends_with(['\\', '$'])) {
        let begins_name =
            text[at + 1..].starts_with(is_word_character) && !text[..at].ends_with(is_word_character);
        if is_open && begins_name {
            return false;
        }
        is_open = !is_open;
    }
    !is_open
}

pub(super) fn commands(text: &str, edits: &mut Edits) {
    let has_dollars = text.contains('$') && has_math_dollars(text);
    if !has_dollars && !text.contains('\\') {
        return;
    }
    let is_aligned = text.contains("\\begin{");
    // For each open brace, whether it is dropped with its partner.
    let mut braces: Vec<bool> = Vec::new();
    let mut characters = Unquoted::new(text);
    while let Some((at, c)) = characters.next() {
        let rest = &text[characters.at..];
        match c {
            '$' if has_dollars => edits.replace(at..at + 1, ""),
            '~' => edits.replace(at..at + 1, " "),
            '&' if is_aligned => edits.replace(at..at + 1, " "),
            '%' if at == 0 || text[..at].ends_with('\n') => {
                characters.at += rest.find('\n').unwrap_or(rest.len());
                edits.remove(at..characters.at);
            }
            '{' => {
                let is_index = (text[..at].ends_with('_')
                    && rest.trim_start_matches(is_word_character).starts_with('}'))
                    || (text[..at].ends_with('^') && rest.starts_with("\\{"));
                braces.push(is_index);
                if is_index {
                    edits.replace(at..at + 1, "");
                }
            }
            '}' if braces.pop() == Some(true) => edits.replace(at..at + 1, ""),
            '\\' => {
                let (length, plain) = command(rest, &mut braces);
                characters.at += length;
                if let Some(plain) = plain {
                    edits.replace(at..characters.at, &plain);
                }
            }
            _ => {}
        }
    }
}

/// The length of the command that follows a backslash, and its plain spelling if it has one.
fn command(rest: &str, braces: &mut Vec<bool>) -> (usize, Option<Cow<'static, str>>) {
    let after = rest.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let name = &rest[..rest.len() - after.len()];
    match name {
        "" => symbol(rest, braces).map_or((0, None), |(length, plain)| (length, Some(plain.into()))),
        "begin" | "end" => {
            let is_layout = |layout: &&str| {
                let rest = after.strip_prefix('{').and_then(|rest| rest.strip_prefix(layout));
                rest.is_some_and(|rest| rest.starts_with('}') || rest.starts_with("*}"))
            };
            let end = LAYOUTS.iter().any(is_layout).then(|| rest.find('}')).flatten();
            end.map_or((name.len(), None), |end| (end + 1, Some("".into())))
        }
        _ if is_style(name) => {
            let has_brace = after.starts_with('{');
            braces.extend(has_brace.then_some(true));
            (name.len() + usize::from(has_brace), Some("".into()))
        }
        _ => (name.len(), meaning(name).map(Cow::from).or_else(|| greek(name).map(Cow::from))),
    }
}

/// As [`command`], for those that are not words.
fn symbol(rest: &str, braces: &mut Vec<bool>) -> Option<(usize, &'static str)> {
    if let Some(arrow) = MATHEMATICA_ARROWS.iter().find(|arrow| rest.starts_with(**arrow)) {
        return Some((arrow.len(), "→"));
    }
    let plain = match rest.chars().next()? {
        '{' => {
            braces.push(false);
            "{"
        }
        '}' => {
            braces.pop();
            "}"
        }
        // A new line of the formula ends a statement, unless it only breaks a long set.
        '\\' if braces.is_empty() && !rest[1..].trim_start_matches(' ').starts_with('\n') => ";",
        '\\' | ',' | ';' | ':' | ' ' => " ",
        '(' | ')' | '[' | ']' | '!' => "",
        '_' => "_",
        '&' => "&",
        '%' => "%",
        '$' => "$",
        _ => return None,
    };
    Some((1, plain))
}
