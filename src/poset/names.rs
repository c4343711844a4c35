//! Names of elements inside a setting, such as the `b, a` of a path or the `a=2` of a weight.

/// The name that `text` begins with, and what follows it. A name is quoted as in JSON, or runs up to `end`.
pub(crate) fn take(text: &str, end: char) -> Option<(String, &str)> {
    let text = text.trim_start();
    let (name, length) = if text.starts_with('"') {
        let mut strings = serde_json::Deserializer::from_str(text).into_iter::<String>();
        (strings.next()?.ok()?, strings.byte_offset())
    } else {
        let length = text.find(end).unwrap_or(text.len());
        (text[..length].trim_end().to_owned(), length)
    };
    (!name.is_empty()).then(|| (name, text[length..].trim_start()))
}

/// Names with commas between them.
#[cfg(feature = "wasm")]
pub(crate) fn list(text: &str) -> Option<Vec<String>> {
    let mut names = Vec::new();
    let mut rest = text.trim();
    while !rest.is_empty() {
        let (name, after) = take(rest, ',')?;
        names.push(name);
        rest = after.strip_prefix(',').or(after.is_empty().then_some(after))?.trim_start();
    }
    Some(names)
}

/// The name as [`take`] reads it back.
#[cfg(feature = "wasm")]
pub(crate) fn spell(name: &str) -> String {
    let is_plain = name.chars().all(|c| c.is_alphanumeric() || c == '_');
    if is_plain { name.to_owned() } else { serde_json::to_string(name).expect("a string is plain data") }
}
