//! The commands of TeX that mean the same in typed relations and in a figure's labels.

use super::markup::entity;

/// The sign or the Greek letter that a command names.
pub(crate) fn character(command: &str) -> Option<String> {
    let sign = match command {
        "subseteq" => "⊆",
        "lbrace" => "{",
        "rbrace" => "}",
        "langle" => "⟨",
        "rangle" => "⟩",
        "emptyset" | "varnothing" => "∅",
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
        // HTML has the same names for the Greek letters.
        _ => {
            let letter = entity(command.strip_prefix("var").unwrap_or(command));
            return letter.filter(|letter| letter.starts_with(|c| matches!(c, 'Α'..='ω')));
        }
    };
    Some(sign.to_owned())
}
