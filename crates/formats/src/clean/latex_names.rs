//! The commands and environments of LaTeX that are understood.

/// Mathematica's names for an arrow, which it writes as `\[Rule]`.
pub(super) const MATHEMATICA_ARROWS: [&str; 2] = ["[DirectedEdge]", "[Rule]"];
/// The environments that only lay their content out.
pub(super) const LAYOUTS: [&str; 14] = [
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

/// What a command stands for among relations, beyond the characters that it could be anywhere.
pub(super) fn meaning(command: &str) -> Option<&'static str> {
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
        "supseteq" => "⊇",
        "to" | "rightarrow" | "longrightarrow" | "textrightarrow" => "→",
        "gets" | "leftarrow" | "longleftarrow" | "textleftarrow" => "←",
        "mid" | "vert" | "divides" | "textbar" => "|",
        "dots" | "ldots" | "cdots" | "dotsc" | "dotsb" => "…",
        "iff" | "Leftrightarrow" | "Longleftrightarrow" => "⇔",
        "coloneqq" => "=",
        "colon" => ":",
        "wp" => "P",
        "quad" | "qquad" | "enspace" | "thinspace" | "space" => " ",
        "left" | "right" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr" | "bigm" | "middle" | "item"
        | "displaystyle" | "noindent" | "nonumber" | "notag" | "par" | "newline" => "",
        _ => return None,
    })
}

/// The commands that only set their argument in some style.
pub(super) fn is_style(command: &str) -> bool {
    let style = command.strip_prefix("math").or(command.strip_prefix("text"));
    matches!(
        style,
        Some("" | "rm" | "bf" | "it" | "sf" | "tt" | "sc" | "cal" | "scr" | "bb" | "frak" | "rel" | "bin")
    ) || matches!(command, "mbox" | "emph" | "operatorname" | "boldsymbol" | "ensuremath")
}
