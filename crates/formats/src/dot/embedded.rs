//! DOT inside something else: a string in R or Python, or what Sage printed under its prompt.

use super::read::header;
use crate::cursor::Cursor;
use crate::relations::has_signs;
use crate::table::rows::head;

/// How many strings are looked into.
const MOST_TRIED: usize = 32;

/// The graph, on the lines where it stood, and whether anything but a closing bracket follows it.
pub(super) fn extract(text: &str) -> Option<(String, bool)> {
    let opens_graph = |rest: &str| header(&mut Cursor::new(head(rest))).is_ok();
    let blanked = |lead: &str| lead.chars().map(|c| if c == '\n' { c } else { ' ' }).collect::<String>();
    let prompts: usize = text
        .split_inclusive('\n')
        .take_while(|line| line.starts_with("sage:") || line.starts_with(">>>"))
        .map(str::len)
        .sum();
    if prompts > 0 && opens_graph(&text[prompts..]) {
        return Some((blanked(&text[..prompts]) + &text[prompts..], false));
    }
    head(text).match_indices(['"', '\'']).take(MOST_TRIED).find_map(|(at, mark)| {
        let lead = &text[..at];
        let string = text[at..].trim_start_matches(mark);
        let is_code = lead.trim_end().trim_end_matches('r').ends_with(['(', '=', '-'])
            && !has_signs(&lead.replace("<-", "").replace(">>>", ""));
        if !(is_code || at == prompts) || !opens_graph(string) {
            return None;
        }
        let quote = &text[at..text.len() - string.len()];
        let (end, _) = string.match_indices(quote).find(|&(end, _)| !string[..end].ends_with('\\'))?;
        let graph = &string[..end];
        let after = string[end + quote.len()..].trim_matches([')', ';', ' ', '\n']);
        // A string on one line has `\n` for its line breaks.
        let graph = if graph.contains('\n') { graph.to_owned() } else { graph.replace("\\n", "  ") };
        let graph = blanked(&text[..text.len() - string.len()]) + &graph.replace(&format!("\\{mark}"), mark);
        (is_code || after.is_empty()).then_some((graph, !after.is_empty()))
    })
}
