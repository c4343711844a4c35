//! The registry of readers. Each says how well it fits a text, and [`super::choose`] decides among them.

use super::clean::View;
use super::draft::Draft;
use super::fit::Fit;
use super::json::fit::keyed;
use super::options::ReadOptions;
use super::table::rows::first_lines;
use super::table::{edge_shape, edges, matrix, tasks};
use super::text::words;
use super::{
    Format, code, construction, dot, figure, graphml, json, literal, mermaid, neighbours, ordered_set,
    psplib, relations, scores,
};
use hasse_poset::error::Result;
use rustc_hash::FxHashSet;

pub(crate) struct Reader {
    pub(crate) format: Format,
    pub(crate) fit: fn(&str) -> Fit,
}

const fn reader(format: Format, fit: fn(&str) -> Fit) -> Reader {
    Reader { format, fit }
}

/// The first reader to claim a text gets it. A format that is known by several marks has a line for each.
pub(crate) const READERS: &[Reader] = &[
    // Formats that announce themselves.
    reader(Format::Matrix, matrix::fit_as_written),
    reader(Format::Dot, dot::fit),
    reader(Format::Mermaid, mermaid::fit),
    reader(Format::Graphml, graphml::fit),
    reader(Format::Psplib, psplib::fit),
    reader(Format::HasseLab, |text| Fit::sure_if(keyed(text) == Some(Format::HasseLab))),
    reader(Format::Json, |text| Fit::sure_if(keyed(text) == Some(Format::Json))),
    reader(Format::Sage, |text| Fit::sure_if(keyed(text) == Some(Format::Sage))),
    reader(Format::Tikz, figure::fit),
    reader(Format::Dot, dot::fit_embedded),
    reader(Format::OrderedSet, construction::fit),
    reader(Format::OrderedSet, ordered_set::fit),
    reader(Format::Code, code::fit),
    reader(Format::Sage, literal::fit::constructor),
    // Tables that are known by their headings or their numbers.
    reader(Format::Tasks, |text| {
        if edge_shape::fit_with_header(text) == Fit::No { tasks::unheaded::fit(text) } else { Fit::No }
    }),
    reader(Format::Scores, scores::fit),
    reader(Format::Edges, edge_shape::fit_with_header),
    reader(Format::Tasks, tasks::header::fit),
    reader(Format::Matrix, matrix::fit),
    // What people write by hand.
    reader(Format::Sage, literal::fit::sage),
    reader(Format::Pairs, literal::fit::pairs),
    reader(Format::Mermaid, mermaid::fit_without_header),
    reader(Format::Dot, dot::fit_without_header),
    reader(Format::Neighbours, neighbours::fit),
    // Any text with a sign is claimed, so that a slip in typing is reported and not read as something else.
    reader(Format::Copied, |text| Fit::likely_if(relations::has_signs(text))),
    // Bare columns of names.
    reader(Format::Tasks, tasks::header::fit_without_order),
    reader(Format::Edges, edge_shape::fit),
    reader(Format::Copied, |text| if is_plain_list(text) { Fit::Possible } else { Fit::No }),
];

/// Whether each line may be one name. In lines of several words, no word may come again, but in the same place of two.
fn is_plain_list(text: &str) -> bool {
    let mut seen = FxHashSet::default();
    let is_apart = first_lines(text).flat_map(words).all(|word| seen.insert(word));
    !text.contains('[') && (is_apart || edge_shape::word_pairs(text).is_some())
}

/// How much of LaTeX, Markdown and prose is undone for a format's reader.
pub(crate) fn view(format: Format) -> View {
    match format {
        Format::Edges | Format::Tasks | Format::Matrix | Format::Scores => View::Table,
        Format::Pairs | Format::Sage | Format::OrderedSet | Format::Code => View::Notation,
        Format::Copied | Format::Neighbours => View::Statements,
        _ => View::Raw,
    }
}

/// Whether nearly any text passes for a name in this reading, so that the gate must look at the names.
pub(crate) fn is_gated(format: Format, text: &str) -> bool {
    match format {
        Format::Edges => edge_shape::fit_with_header(text) == Fit::No,
        // A construction makes its own names, and has its operands checked.
        Format::OrderedSet => construction::fit(text) == Fit::No,
        _ => matches!(view(format), View::Notation | View::Statements),
    }
}

pub(crate) fn read(format: Format, text: &str, options: &ReadOptions) -> Result<Draft> {
    match format {
        Format::Relations | Format::Copied => relations::read(text),
        Format::Pairs => literal::pairs::read(text),
        Format::Sage => literal::sage::read(text),
        Format::Dot => dot::read(text),
        Format::Mermaid => mermaid::read(text),
        Format::Edges => edges::read(text),
        Format::Tasks => tasks::read(text, options.table.as_ref()),
        Format::Matrix => matrix::read(text),
        Format::Json => json::node_link::read(text),
        Format::Graphml => graphml::read(text),
        Format::Psplib => psplib::read(text),
        Format::HasseLab => json::saved::read(text),
        Format::Neighbours => neighbours::read(text),
        Format::OrderedSet if construction::fit(text) == Fit::Sure => construction::read(text),
        Format::OrderedSet => ordered_set::read(text),
        Format::Code => code::read(text),
        Format::Tikz => figure::read(text),
        Format::Scores => scores::read(text, &options.columns),
    }
}
