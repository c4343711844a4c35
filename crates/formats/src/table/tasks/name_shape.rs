//! The look of a task's name, by which a title stands out from the tasks round it.

/// A shorter word may be an abbreviation.
pub(super) fn is_in_capitals(name: &str) -> bool {
    name.chars().filter(|c| c.is_uppercase()).count() > 5 && !name.contains(char::is_lowercase)
}

/// What codes of one series share: `A 9` for `CS 101` and `MATH 20`, and `Task A` for `Task B`. Words have none.
pub(super) fn pattern(name: &str) -> Option<String> {
    let characters: Vec<char> = name.chars().take(40).collect();
    let mut pattern = String::new();
    let mut is_code = false;
    for run in
        characters.chunk_by(|a, b| (a.is_alphabetic(), a.is_numeric()) == (b.is_alphabetic(), b.is_numeric()))
    {
        let is_short_capitals = run.len() <= 4 && run.iter().all(|c| c.is_uppercase());
        match run {
            [first, ..] if first.is_numeric() => pattern.push('9'),
            [letter] if letter.is_uppercase() || letter.is_lowercase() => pattern.push('A'),
            _ if is_short_capitals && name.contains(char::is_numeric) => pattern.push('A'),
            _ => {
                pattern.extend(run);
                continue;
            }
        }
        is_code = true;
    }
    Some(pattern).filter(|pattern| is_code && pattern.split(' ').count() <= 2)
}
