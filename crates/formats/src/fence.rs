//! Markdown's code fences, which come along from READMEs and chats.

const NOTE: &str = "Only one code block was read, and the text round it was passed over.";

/// Keeps the first Mermaid or DOT block, or else the first block, on the lines where it stood.
pub(crate) fn unfence(text: String) -> (String, Option<&'static str>) {
    if !text.contains("```") {
        return (text, None);
    }
    let language =
        |line| str::trim(line).strip_prefix("```").map(|rest| rest.trim_matches(['`', '{', '}', ' ']));
    let fences = || text.lines().enumerate().filter_map(|(index, line)| Some((index, language(line)?)));
    let is_diagram = |(_, language): &(usize, &str)| matches!(*language, "mermaid" | "dot" | "graphviz");
    let Some((opening, _)) = fences().find(is_diagram).or_else(|| fences().next()) else {
        return (text, None);
    };
    let closing = fences().map(|(index, _)| index).find(|&index| index > opening);
    let is_blank = |(_, line): (usize, &str)| line.trim().is_empty();
    // A lone fence after the text closes a block whose opening was not copied.
    let (start, end) = match closing {
        None if text.lines().enumerate().skip(opening + 1).all(is_blank) => (0, opening),
        _ => (opening + 1, closing.unwrap_or(usize::MAX)),
    };
    let mut outside = text.lines().enumerate().filter(|&(index, _)| index + 1 < start || index > end);
    let note = (!outside.all(is_blank)).then_some(NOTE);
    let block = text.split_inclusive('\n').take(end).skip(start);
    (std::iter::repeat_n("\n", start).chain(block).collect(), note)
}
