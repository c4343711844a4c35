//! Adjacency lists: on each line a name and then its neighbours, with or without a colon between them.

use crate::cursor::line_error;
use crate::draft::Draft;
use crate::fit::Fit;
use crate::table::{is_none, is_number};
use crate::text::{content_lines, is_blank, is_word_character, trim};
use crate::words::{is_connective, is_relating, is_symbol, is_topic};
use hasse_poset::error::Result;
use rustc_hash::FxHashSet;

/// The name that heads a line, and then its neighbours.
fn names(line: &str) -> impl Iterator<Item = &str> + Clone {
    let line = line.split_once(" #").map_or(line, |(before, _)| before);
    let (head, list) = line.split_once(':').unwrap_or(("", line));
    let list = trim(list).trim_end_matches([',', ';']);
    let list = list.strip_prefix(['[', '{']).and_then(|rest| rest.strip_suffix([']', '}'])).unwrap_or(list);
    let has_marks = list.contains([',', '\t']) || trim(head).contains(' ');
    let listed = list.split(move |c| if has_marks { matches!(c, ',' | '\t') } else { is_blank(c) }).map(trim);
    let listed = listed.filter(move |name| head.is_empty() || !(is_none(name) || *name == "∅"));
    [trim(head)].into_iter().chain(listed).filter(|name| !name.is_empty())
}

pub(super) fn fit(text: &str) -> Fit {
    let lines = || content_lines(text).map(|(_, line)| line);
    let rows: Vec<Vec<&str>> = lines().map(|line| names(line).take(100).collect()).collect();
    let all = || rows.iter().flatten().copied();
    let mut heads = FxHashSet::default();
    let has_distinct_heads = rows.iter().all(|row| row.first().is_some_and(|&head| heads.insert(head)));
    let listed = || rows.iter().flat_map(|row| row.iter().skip(1));
    let mut seen = heads.clone();
    let is_connected = listed().any(|name| !seen.insert(name));
    let is_name = |name: &str| {
        name.contains(is_word_character)
            && !name.contains(['[', ']', '{', '}', '(', ')', '"'])
            && !is_connective(name)
            && !is_relating(name)
    };
    if !all().all(is_name) || listed().next().is_none() {
        return Fit::No;
    }
    if lines().any(|line| line.contains(':')) {
        let is_headed = lines().all(|line| line.contains(':')) && !heads.iter().any(|head| is_topic(head));
        return Fit::sure_if(is_headed && (is_connected || all().all(is_symbol)));
    }
    // Numbers among words, and decimals, are weights or durations.
    let is_of_one_kind = !all().any(is_number) || all().all(|name| name.parse::<u32>().is_ok());
    let is_long = |row: &Vec<&str>| row.len() > 2;
    // Spaced symbols such as `a R b` have the same middle in every row.
    let has_verb = rows.iter().all(|row| row.len() == 3 && row[1] == rows[0][1]);
    let leads_on = has_distinct_heads
        && rows.len() > 1
        && (rows.iter().any(|row| row[1..].iter().any(|name| *name != row[0] && heads.contains(name)))
            || (is_connected && all().all(is_symbol)));
    if !(is_of_one_kind && rows.iter().any(is_long) && leads_on) || has_verb {
        return Fit::No;
    }
    // An edge list may have weights, or several pairs to a line.
    let is_weighted = all().all(is_number) && rows.iter().all(|row| row.len() == rows[0].len());
    let is_paired =
        !text.contains([',', '\t']) && rows.iter().all(|row| row.len() == 1 || row.len() % 2 == 0);
    if is_weighted || is_paired { Fit::Possible } else { Fit::Likely }
}

pub(super) fn read(text: &str) -> Result<Draft> {
    let mut draft = Draft::new("The first name of each line is above the others.");
    for (number, line) in content_lines(text) {
        let mut names = names(line);
        let head = names
            .next()
            .ok_or_else(|| line_error(number, "expected a name and its neighbours, as in “a: b, c”"))?;
        let upper = draft.element(head)?;
        for name in names {
            let lower = draft.element(name)?;
            draft.edge(upper, lower, number);
        }
    }
    Ok(draft)
}
