//! PSPLIB's `.sm` and `.mm` files, of which only the precedence relations matter.

use super::cursor::line_error;
use super::draft::Draft;
use super::fit::Fit;
use super::table::rows::first_lines;
use super::text::content_lines;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result, quoted};

pub(crate) fn fit(text: &str) -> Fit {
    Fit::sure_if(first_lines(text).any(is_heading) && text.contains("jobnr"))
}

fn is_heading(line: &str) -> bool {
    let heading = "PRECEDENCE RELATIONS";
    line.trim_end_matches([':', ' ']).eq_ignore_ascii_case(heading)
}

pub(crate) fn read(text: &str) -> Result<Draft> {
    let mut lines = content_lines(text).skip_while(|(_, line)| !is_heading(line));
    let missing = || ErrorCode::Syntax.error("This PSPLIB file has no “PRECEDENCE RELATIONS:” section.");
    let (heading, _) = lines.next().ok_or_else(missing)?;
    let rows = lines.skip_while(|(_, line)| line.to_ascii_lowercase().starts_with("jobnr"));
    let rows = rows.take_while(|(_, line)| !line.starts_with(['*', 'R']));
    let mut draft = Draft::new("Each job is above its successors.");
    for (line, row) in rows.clone() {
        let job = job_and_successors(row, line)?.0;
        if draft.find(job).is_some() {
            return Err(line_error(line, &format!("job {job} is listed twice")));
        }
        draft.element(job)?;
    }
    if draft.len() == 0 {
        return Err(line_error(heading, "this section lists no jobs"));
    }
    if let Some(stated) = stated_jobs(text).filter(|&stated| stated != draft.len()) {
        return Err(line_error(
            heading,
            &format!("the file states {stated} jobs, but lists {}", draft.len()),
        ));
    }
    for (job, (line, row)) in rows.enumerate() {
        for successor in job_and_successors(row, line)?.1 {
            let unknown = || line_error(line, &format!("the successor {} is not a job", quoted(successor)));
            draft.relate(job, draft.find(successor).ok_or_else(unknown)?, line);
        }
    }
    Ok(draft)
}

/// A row holds the job, its number of modes, its number of successors, and the successors.
fn job_and_successors(row: &str, line: usize) -> Result<(&str, impl Iterator<Item = &str>)> {
    let mut words = row.split_whitespace();
    let mut number = || words.next().and_then(|word| Some((word, word.parse::<usize>().ok()?)));
    let (Some((job, _)), Some(_), Some((_, stated))) = (number(), number(), number()) else {
        return Err(line_error(line, "expected a job, its number of modes and its number of successors"));
    };
    match words.clone().count() {
        listed if listed == stated => Ok((job, words)),
        listed => Err(line_error(line, &format!("job {job} states {stated} successors, but lists {listed}"))),
    }
}

fn stated_jobs(text: &str) -> Option<usize> {
    let (_, line) = content_lines(text).find(|(_, line)| line.starts_with("jobs"))?;
    line.split_once(':')?.1.trim().parse().ok()
}
