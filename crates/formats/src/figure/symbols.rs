//! The characters that TeX's commands stand for in a label.

use crate::tex;

pub(super) fn symbol(command: &str) -> Option<String> {
    let plain = match command {
        "O" => "∅",
        "sqcup" => "⊔",
        "sqcap" => "⊓",
        "setminus" | "backslash" | "textbackslash" => "\\",
        "oplus" => "⊕",
        "otimes" => "⊗",
        "pm" => "±",
        "ast" => "*",
        "star" => "⋆",
        "bullet" | "textbullet" => "•",
        "circ" => "∘",
        "mid" | "vert" | "lvert" | "rvert" | "textbar" => "|",
        "le" | "leq" => "≤",
        "ge" | "geq" => "≥",
        "ne" | "neq" => "≠",
        "approx" => "≈",
        "cong" => "≅",
        "sim" => "~",
        "subset" => "⊂",
        "to" | "rightarrow" => "→",
        "leftarrow" => "←",
        "uparrow" => "↑",
        "downarrow" => "↓",
        "dots" | "ldots" | "cdots" => "…",
        "vdots" => "⋮",
        "ddots" => "⋱",
        "ell" => "ℓ",
        "aleph" => "ℵ",
        "ss" => "ß",
        "o" => "ø",
        "l" => "ł",
        "quad" | "qquad" | "newline" | "par" | "\\" | " " | "\n" => " ",
        "," | ";" | ":" | "!" | "/" | "-" => "",
        "{" | "}" | "_" | "&" | "%" | "$" | "#" => command,
        _ if is_switch(command) => "",
        _ => return tex::character(command),
    };
    Some(plain.to_owned())
}

/// The commands that take no argument and only change the look of what follows.
pub(super) fn is_switch(command: &str) -> bool {
    matches!(command, "tiny" | "scriptsize" | "footnotesize" | "small" | "normalsize" | "large" | "Large")
        || matches!(
            command,
            "LARGE" | "huge" | "Huge" | "bf" | "it" | "rm" | "sf" | "tt" | "sc" | "em" | "cal"
        )
        || matches!(command, "bfseries" | "itshape" | "sffamily" | "ttfamily" | "rmfamily" | "boldmath")
        || matches!(command, "displaystyle" | "textstyle" | "scriptstyle" | "scriptscriptstyle" | "strut")
        || matches!(command, "left" | "right" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr")
        || matches!(command, "centering" | "noindent" | "relax" | "pause" | "selectfont" | "mathstrut")
}

/// The combining character that an accent's command puts on its argument.
pub(super) fn accent(command: &str) -> Option<char> {
    Some(match command {
        "`" => '\u{300}',
        "'" => '\u{301}',
        "^" | "hat" | "widehat" => '\u{302}',
        "~" | "tilde" | "widetilde" => '\u{303}',
        "=" | "bar" | "overline" => '\u{304}',
        "." | "dot" => '\u{307}',
        "\"" | "ddot" => '\u{308}',
        "H" => '\u{30b}',
        "v" | "check" => '\u{30c}',
        "c" => '\u{327}',
        "underline" => '\u{332}',
        "not" => '\u{338}',
        "vec" => '\u{20d7}',
        _ => return None,
    })
}

pub(super) fn blackboard(c: char) -> char {
    counterpart(c, "CFHNPQRZ", "ℂ𝔽ℍℕℙℚℝℤ").unwrap_or(c)
}

pub(super) fn subscript(c: char) -> Option<char> {
    counterpart(c, "0123456789+-", "₀₁₂₃₄₅₆₇₈₉₊₋")
}

pub(super) fn superscript(c: char) -> Option<char> {
    counterpart(c, "0123456789+-′*", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻′*")
}

fn counterpart(c: char, plain: &str, special: &str) -> Option<char> {
    plain.chars().zip(special.chars()).find(|&(known, _)| known == c).map(|(_, special)| special)
}
