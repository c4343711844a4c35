//! The formats and their names.

use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt, quoted};
use std::str::FromStr;

/// A way of writing a poset down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// `a > c, d < b -> e`
    Relations,
    /// A textbook relation: `{(1,1),(1,2)}`.
    Pairs,
    /// Sage or Macaulay2: `Poset({1: [2, 3]})`.
    Sage,
    /// Graphviz DOT or dagitty.
    Dot,
    /// A Mermaid flowchart.
    Mermaid,
    /// Two names to a line, as for tsort.
    Edges,
    /// A table of tasks and their predecessors.
    Tasks,
    /// Rows of 0 and 1.
    Matrix,
    /// Node-link JSON.
    Json,
    /// GraphML, yEd's included.
    Graphml,
    /// A PSPLIB scheduling problem.
    Psplib,
    /// Hasse Lab's saved file.
    HasseLab,
    /// A figure: TikZ nodes and paths, tikz-cd, or a quiver link.
    Tikz,
    /// A table of scores, where a row is above those that it equals or beats in every column.
    Scores,
    /// Relations as they were copied from LaTeX, Markdown or a sentence: `$a \prec b$, and $b \prec c$.`
    Copied,
    /// Lists of neighbours: `1 -> 2, 3`, `u: v w` or `p-r`.
    Neighbours,
    /// A set and its order: `({2, 3, 6}, |)` or `divisors of 60`.
    OrderedSet,
    /// Edges inside code: `G.add_edge(1, 2)`.
    Code,
}

impl Format {
    /// The name that [`str::parse`] reads back.
    pub fn name(self) -> &'static str {
        self.words().0
    }

    /// The name, the title, and other names that people try.
    fn words(self) -> (&'static str, &'static str, &'static [&'static str]) {
        match self {
            Self::Relations => ("relations", "Relations", &["text"]),
            Self::Pairs => ("pairs", "Textbook pairs", &["textbook"]),
            Self::Sage => ("sage", "Sage or Macaulay2", &["sagemath", "macaulay2", "m2"]),
            Self::Dot => ("dot", "Graphviz DOT", &["graphviz", "gv", "dagitty"]),
            Self::Mermaid => ("mermaid", "Mermaid", &["mmd"]),
            Self::Edges => ("edges", "Edge list", &["edgelist", "edge-list", "tsort"]),
            Self::Tasks => ("tasks", "Task table", &["table", "csv", "tsv"]),
            Self::Matrix => ("matrix", "Matrix", &["adjacency"]),
            Self::Json => ("json", "Node-link JSON", &["node-link"]),
            Self::Graphml => ("graphml", "GraphML", &["yed"]),
            Self::Psplib => ("psplib", "PSPLIB", &["sm", "mm"]),
            Self::HasseLab => ("hasse-lab", "Hasse Lab file", &["saved"]),
            Self::Tikz => ("tikz", "TikZ figure", &["tikz-cd", "tikzcd", "quiver"]),
            Self::Scores => ("scores", "Table of scores", &["indicators"]),
            Self::Copied => ("copied", "Relations in LaTeX or prose", &["latex", "markdown"]),
            Self::Neighbours => ("neighbours", "Lists of neighbours", &["neighbors", "adjlist"]),
            Self::OrderedSet => ("ordered-set", "A set and its order", &["set"]),
            Self::Code => ("code", "Edges in code", &["python", "networkx", "mathematica"]),
        }
    }
}

/// What is no part of the published interface of [`Format`].
#[doc(hidden)]
pub trait FormatExt {
    /// Every format.
    const ALL: [Format; 18];

    /// What to call the format in front of people.
    fn title(self) -> &'static str;
}

impl FormatExt for Format {
    const ALL: [Self; 18] = [
        Self::Relations,
        Self::Pairs,
        Self::Sage,
        Self::Dot,
        Self::Mermaid,
        Self::Edges,
        Self::Tasks,
        Self::Matrix,
        Self::Json,
        Self::Graphml,
        Self::Psplib,
        Self::HasseLab,
        Self::Tikz,
        Self::Scores,
        Self::Copied,
        Self::Neighbours,
        Self::OrderedSet,
        Self::Code,
    ];

    fn title(self) -> &'static str {
        self.words().1
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let name = text.trim().to_ascii_lowercase();
        let fits = |format: &Self| format.name() == name || format.words().2.contains(&name.as_str());
        Self::ALL.into_iter().find(fits).ok_or_else(|| {
            let names = Self::ALL.map(Self::name).join(", ");
            ErrorCode::Argument.error(format!("There is no format {}. Use one of {names}.", quoted(text)))
        })
    }
}
