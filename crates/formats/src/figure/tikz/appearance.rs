//! Options that need no reading, and those that cannot be read.

/// Whether an option that has no value only changes how something looks.
pub(super) fn is_appearance(key: &str) -> bool {
    let is_colour = key.contains('!')
        || matches!(key, "black" | "gray" | "darkgray" | "lightgray" | "red" | "green" | "blue" | "cyan")
        || matches!(key, "magenta" | "yellow" | "orange" | "purple" | "violet" | "brown" | "teal" | "pink")
        || matches!(key, "olive" | "lime");
    let is_arrow_or_weight = key.contains('-') && !key.contains(['_', ' ']) && is_arrow(key)
        || key.ends_with("thick")
        || key.ends_with("thin");
    is_colour
        || is_arrow_or_weight
        || matches!(key, "circle" | "rectangle" | "ellipse" | "diamond" | "rounded rectangle" | "star")
        || matches!(key, "rounded corners" | "sharp corners" | "solid" | "double" | "smooth" | "decorate")
        || matches!(key, "auto" | "swap" | "'" | "sloped" | "baseline" | "transform shape" | "overlay")
        || matches!(key, "remember picture" | "on background layer" | "framed" | "use as bounding box")
        || matches!(key, "semitransparent" | "text centered" | "drop shadow" | "nodes in empty cells")
}

/// `->`, `-latex` or `{Stealth}-{Stealth}`, but not the name of a style such as `big-dot`.
fn is_arrow(key: &str) -> bool {
    key.split('-').all(|tip| {
        !tip.starts_with(|c: char| c.is_ascii_lowercase())
            || matches!(tip.trim_end_matches('\''), "latex" | "stealth" | "to" | "o")
    })
}

/// Whether an option moves or draws things in a way that is not followed here.
pub(super) fn is_unreadable(key: &str) -> bool {
    matches!(key, "cm" | "reset cm" | "rotate around" | "scale around" | "transform canvas" | "shift only")
        || matches!(key, "on chain" | "start chain" | "join" | "to path" | "insert path" | "turn" | "fit")
        || matches!(key, "append after command" | "name prefix" | "name suffix" | "name intersections")
        || matches!(key, "rotate around x" | "rotate around y" | "rotate around z" | "tdplot_main_coords")
        || key == "node contents"
        || key.starts_with("canvas is")
        || key.starts_with("execute at")
        || key.ends_with(" layout")
}
