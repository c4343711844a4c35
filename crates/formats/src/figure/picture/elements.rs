//! Which sites are elements, and what they are called.

use super::site::Site;
use crate::draft::{Draft, NO_LINE};
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result, quoted};
use hasse_poset::limits::check_elements;
use rustc_hash::{FxHashMap, FxHashSet};

/// Makes one note for a kind of thing, which names the first of them.
fn note_all(sites: &[&Site], draft: &mut Draft, remark: impl Fn(&str) -> String) {
    let remark = sites.first().map(|first| remark(&first.title())).unwrap_or_default();
    sites.iter().for_each(|site| draft.note(&remark, site.line));
}

/// Whatever has a line is an element. Text that has none is one too, unless it is set unlike the others.
pub(super) fn choose(sites: &[Site], draft: &mut Draft) -> Result<Vec<usize>> {
    let joined: Vec<&Site> = sites.iter().filter(|site| site.degree > 0 && site.is_marked()).collect();
    let all_joined = |test: fn(&Site) -> bool| !joined.is_empty() && joined.iter().all(|site| test(site));
    let are_drawn = all_joined(|site| site.is_drawn || site.text.is_empty() && site.is_called);
    let are_centred = all_joined(|site| !site.text.is_empty());
    let have_ids = all_joined(|site| !site.id.is_empty());
    let is_caption = |site: &Site| {
        let is_unlike =
            are_drawn || (are_centred && site.text.is_empty()) || (have_ids && site.id.is_empty());
        site.degree == 0 && site.is_marked() && !site.is_drawn && is_unlike
    };
    let is_corner = |site: &Site| joined.is_empty() && site.degree > 0;
    let is_element = |site: &Site| is_corner(site) || (site.is_marked() && !is_caption(site));
    let those = |test: &dyn Fn(&Site) -> bool| sites.iter().filter(|site| test(site)).collect::<Vec<_>>();

    note_all(&those(&is_caption), draft, |first| {
        format!("Text that has no line, such as {first}, was taken for a caption and left out")
    });
    let has_lines = sites.iter().any(|site| site.degree > 0);
    note_all(
        &those(&|site| has_lines && is_element(site) && site.degree == 0 && !site.is_drawn),
        draft,
        |first| {
            format!("Text that has no line, such as {first}, was read as an element and not as a caption")
        },
    );
    note_all(&those(&is_corner), draft, |_| {
        "The lines have no dots, so each corner was read as an element".into()
    });
    note_all(
        &those(&|site| is_element(site) && matches!(site.words(), "…" | "⋮" | "⋱" | "...")),
        draft,
        |first| format!("{first} was read as one element, though it may stand for many"),
    );
    note_all(&those(&|site| is_element(site) && site.words().contains('\\')), draft, |first| {
        format!("TeX that is not known was kept in a name, as in {first}")
    });
    let has_both = |site: &Site| !site.text.is_empty() && !site.label.is_empty() && site.text != site.label;
    note_all(&those(&has_both), draft, |first| {
        format!("Text beside a node, as beside {first}, was left out")
    });
    let elements: Vec<usize> = (0..sites.len()).filter(|&site| is_element(&sites[site])).collect();
    if elements.is_empty() {
        let advice = "Write each element as \\node (a) at (0,1) {a}; and each line as \\draw (a) -- (b);";
        return Err(ErrorCode::Syntax.error(format!("This figure shows no elements. {advice}")));
    }
    if !has_lines && elements.len() > 1 {
        draft.note("The figure draws no lines, so no two elements are related", NO_LINE);
    }
    check_elements(elements.len())?;
    Ok(elements)
}

/// An element is called by its text, or else by its node's name, or else by a number.
pub(super) fn name(sites: &[Site], elements: &[usize], draft: &mut Draft) -> Result<()> {
    let wanted =
        |site: &Site| [site.words(), &site.id].into_iter().find(|name| !name.is_empty()).map(str::to_owned);
    let taken: FxHashSet<String> = elements.iter().filter_map(|&site| wanted(&sites[site])).collect();
    let mut numbers = (1..).map(|number: usize| number.to_string()).filter(|name| !taken.contains(name));
    let mut twins = None;
    let mut copies = FxHashMap::default();
    for site in elements.iter().map(|&site| &sites[site]) {
        let name = wanted(site).or_else(|| numbers.next()).unwrap_or_default();
        if wanted(site).is_none() {
            draft.note("A point that has no label was given a number", site.line);
        }
        if !draft.has(&name) {
            draft.exact_element(&name)?;
            continue;
        }
        let remark =
            || format!("Nodes that share a label, such as {}, were kept apart and numbered", quoted(&name));
        draft.note(twins.get_or_insert_with(remark), site.line);
        let copy = copies.entry(name.clone()).or_insert(1);
        let mut spellings = std::iter::repeat_with(|| {
            *copy += 1;
            format!("{name} ({copy})")
        });
        let free = spellings.find(|name| !taken.contains(name) && !draft.has(name));
        draft.exact_element(&free.unwrap_or_default())?;
    }
    Ok(())
}
