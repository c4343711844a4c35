//! Sage's `Poset(…)`, Macaulay2's `poset(…)`, and the bare lists and dictionaries that they print.

use super::source::tidy;
use super::{Undeclared, add_elements, add_pair, add_pairs, named, names};
use crate::cursor::line_error;
use crate::draft::Draft;
use crate::quote::quote;
use crate::term::Term;
use hasse_poset::error::Result;
use hasse_poset::{Poset, PosetExt};
use rustc_hash::FxHashMap;

pub(crate) const CONSTRUCTORS: [&str; 6] =
    ["Poset", "poset", "LatticePoset", "MeetSemilattice", "JoinSemilattice", "DiGraph"];

const SHOWING: [&str; 5] =
    [".show(", ".plot(", ".hasse_diagram(", ".linear_extensions(", ".cover_relations("];

pub(crate) fn write(poset: &Poset) -> String {
    let spell = |name: &String| match name.parse::<i32>() {
        Ok(number) if number.to_string() == *name => name.clone(),
        _ => quote(name),
    };
    let names: Vec<String> = poset.elements().iter().map(spell).collect();
    let covers = poset.cover_indices().map(|(upper, lower)| format!("[{}, {}]", names[lower], names[upper]));
    let covers = covers.collect::<Vec<_>>().join(", ");
    format!("Poset(([{}], [{covers}]), cover_relations=True)\n", names.join(", "))
}

struct Reader<'a> {
    draft: Draft,
    variables: FxHashMap<&'a str, Term<'a>>,
}

pub(crate) fn read(text: &str) -> Result<Draft> {
    let text = tidy(text)?;
    let whole = Term::new(&text, 1);
    let statements = || whole.split(b"\n;").map(Term::assignment);
    let draft = Draft::new("The second of each pair, or each element listed for another, is on top.");
    let mut reader = Reader { draft, variables: FxHashMap::default() };
    let builds = |value: Term| {
        let name = value.text.split(['(', '{']).next().map(|name| function(name.trim_end()));
        name.is_some_and(|name| {
            (name != "DiGraph" && CONSTRUCTORS.contains(&name)) || named::name(name).is_some()
        }) && value.call().is_some()
    };
    let chosen = statements().position(|(_, value)| builds(value));
    let is_data = |value: Term| value.unwrapped(&["DiGraph"]).inside().is_some();
    let chosen = chosen.or_else(|| statements().position(|(_, value)| is_data(value)));
    let chosen = chosen.ok_or_else(|| whole.expected("“Poset(…)” or a list of pairs"))?;
    for (index, (name, value)) in statements().enumerate() {
        if index == chosen {
            reader.statement(value)?;
        } else if index < chosen && !name.is_empty() {
            reader.variables.insert(name, value);
        } else {
            reader.draft.note("A statement besides the poset was passed over", value.line);
        }
    }
    Ok(reader.draft)
}

/// The last word before a bracket, without Macaulay2's prompt.
fn function(name: &str) -> &str {
    name.rsplit(' ').next().unwrap_or(name)
}

impl<'a> Reader<'a> {
    fn resolve(&self, term: Term<'a>) -> Term<'a> {
        self.variables.get(term.text).copied().unwrap_or(term)
    }

    fn statement(&mut self, value: Term<'a>) -> Result<()> {
        let Some((name, arguments, mut rest)) = value.call().filter(|(name, ..)| !name.is_empty()) else {
            return self.data(value, false);
        };
        let by_name = named::name(function(name));
        if let Some(name) = by_name {
            self.draft = named::build(name, arguments)?;
        }
        while let Some(after) = rest.strip_prefix(".dual()") {
            self.draft.upside_down ^= true;
            rest = after;
        }
        if self.draft.upside_down {
            self.draft.direction = if by_name.is_some() {
                "This is the dual, so it is upside down."
            } else {
                "This is the dual, so the first of each pair is on top."
            };
        }
        if !rest.is_empty() {
            // A method may as well give another poset, as `.product(Q)` and `.subposet(…)` do.
            if by_name.is_some() && !SHOWING.iter().any(|method| rest.starts_with(method)) {
                return Err(Term::new(rest, value.line).expected("nothing but “.dual()” after the poset"));
            }
            self.draft.note("What follows the poset’s closing bracket was passed over", value.line);
        }
        match function(name) {
            _ if by_name.is_some() => Ok(()),
            // Macaulay2 needs no parentheses round a single argument.
            "poset" if value.text.ends_with('}') => {
                arguments.split(b",").try_for_each(|pair| add_pair(&mut self.draft, pair, Undeclared::Add))
            }
            "poset" => self.macaulay2(arguments),
            name => self.sage(arguments, name != "DiGraph"),
        }
    }

    fn macaulay2(&mut self, arguments: Term<'a>) -> Result<()> {
        let lists = arguments.split(b",").filter(|argument| argument.split_once(b"=").is_none());
        match lists.take(3).map(|list| self.resolve(list)).collect::<Vec<_>>()[..] {
            [pairs] => add_pairs(&mut self.draft, pairs, Undeclared::Add),
            [elements, pairs, ..] => self.elements_and_pairs(elements, pairs),
            [] => Err(arguments.expected("a list of pairs")),
        }
    }

    fn sage(&mut self, arguments: Term<'a>, is_poset: bool) -> Result<()> {
        let mut data = None;
        let mut labels = None;
        for (index, argument) in arguments.split(b",").enumerate() {
            match (argument.assignment(), index) {
                (("data", value), _) | (("", value), 0) => data = Some(self.resolve(value)),
                (("element_labels", value), _) | (("", value), 1) => labels = Some(self.resolve(value)),
                _ => {}
            }
        }
        let Some(data) = data else { return Ok(()) };
        let labels = labels.filter(|labels| labels.text != "None");
        // `Poset(elements, pairs)` lacks a pair of brackets, but its meaning is plain.
        if let Some(pairs) = labels.filter(|_| !lists_lists(data) && !is_dictionary(data)) {
            return self.elements_and_pairs(data, pairs);
        }
        let edges = self.resolve(data.unwrapped(&["DiGraph"]));
        self.data(edges, is_poset && edges.text == data.text)?;
        labels.map_or(Ok(()), |labels| self.label(labels))
    }

    /// Inside `Poset(…)`, a list of lists gives upper covers. On its own it is `cover_relations()`.
    fn data(&mut self, data: Term<'a>, in_poset: bool) -> Result<()> {
        if is_dictionary(data) {
            return data.items("a dictionary")?.try_for_each(|entry| {
                let (lower, uppers) =
                    entry.split_once(b":").ok_or_else(|| entry.expected("“element: [covers]”"))?;
                let lower = self.draft.element(&lower.name()?)?;
                self.upper_covers(lower, uppers)
            });
        }
        let mut first_items = data.items("a list or a dictionary")?.take(2);
        if let Some(function) = first_items.find(|item| item.text.starts_with("lambda ")) {
            return Err(function.expected("a list of pairs"));
        }
        if let Some([elements, pairs]) = data.pair().map(|pair| pair.map(|part| self.resolve(part))) {
            let is_pair = |term: Term| term.pair().is_some();
            let two_pairs = is_pair(elements) && is_pair(pairs);
            let has_pairs = lists_lists(pairs)
                || !is_pair(pairs) && pairs.inside().is_none_or(|list| list.text.is_empty());
            if has_pairs && (in_poset || !two_pairs || !lists_lists(elements)) {
                return self.elements_and_pairs(elements, pairs);
            }
        }
        let lists = || data.items("a dictionary, or elements and their relations");
        let is_index = |item: Term| item.text.parse::<u32>().is_ok();
        let has_indices = |list: Term| list.items("").is_ok_and(|mut items| items.all(is_index));
        if !in_poset || data.pair().is_some() || !lists()?.all(has_indices) {
            return add_pairs(&mut self.draft, data, Undeclared::Add);
        }
        self.draft.note("As in Sage, the lists were read as the upper covers of 0, 1, 2, …", data.line);
        for index in 0..lists()?.count() {
            self.draft.element(&index.to_string())?;
        }
        lists()?.enumerate().try_for_each(|(lower, uppers)| self.upper_covers(lower, uppers))
    }

    fn elements_and_pairs(&mut self, elements: Term, pairs: Term) -> Result<()> {
        add_elements(&mut self.draft, elements)?;
        let listed = self.draft.len();
        add_pairs(&mut self.draft, pairs, Undeclared::Add)?;
        if 0 < listed && listed < self.draft.len() {
            self.draft
                .note("The pairs name elements that are not in the list, and these were added", pairs.line);
        }
        Ok(())
    }

    fn upper_covers(&mut self, lower: usize, uppers: Term) -> Result<()> {
        if uppers.text == "set()" {
            return Ok(());
        }
        for upper in uppers.items("a list of elements")? {
            let v = self.draft.element(&upper.name()?)?;
            self.draft.edge(v, lower, upper.line);
        }
        Ok(())
    }

    /// Applies `element_labels`: a dictionary, or a list that the elements 0, 1, 2, … index.
    fn label(&mut self, labels: Term) -> Result<()> {
        let unfit = || line_error(labels.line, "the element labels do not match the elements");
        if is_dictionary(labels) {
            for entry in labels.items("a dictionary")? {
                let (id, label) = entry.split_once(b":").ok_or_else(|| entry.expected("“element: label”"))?;
                let v = self.draft.find(&id.name()?).ok_or_else(unfit)?;
                self.draft.label(v, label.name()?.into_owned())?;
            }
            return Ok(());
        }
        let names = names(labels)?;
        if names.len() != self.draft.len() {
            return Err(unfit());
        }
        for (index, label) in names.into_iter().enumerate() {
            self.draft.label(self.draft.find(&index.to_string()).ok_or_else(unfit)?, label)?;
        }
        Ok(())
    }
}

fn is_dictionary(term: Term) -> bool {
    term.text.starts_with('{') && term.inside().is_some_and(|inside| inside.split_once(b":").is_some())
}

fn lists_lists(term: Term) -> bool {
    term.inside().is_some_and(|inside| inside.text.starts_with(['[', '(', '{']))
}
