//! Naming the mistake behind a wrong answer.

use super::exercise::Verdict;

/// What a common mistake would give, and what to say of it.
pub(super) type Slip<Answer = f64> = (Answer, String);

pub(super) fn slip<Answer>(answer: Answer, text: impl Into<String>) -> Slip<Answer> {
    (answer, text.into())
}

/// Names a slip only if no other explains the answer too. Slips with the same words are forms of one mistake.
pub(super) fn blame<Answer>(
    slips: &[Slip<Answer>],
    explains: impl Fn(&Answer) -> bool,
    otherwise: &str,
) -> Verdict {
    let mut suspects = slips.iter().filter(|(answer, _)| explains(answer)).map(|(_, text)| text);
    match suspects.next() {
        Some(text) if suspects.all(|other| other == text) => Verdict::Slip(text.clone()),
        _ => Verdict::Wrong(otherwise.to_owned()),
    }
}
