//! Every setting of a scene, declared once. Links, saved files, the element's attributes and the page's
//! TypeScript types all follow from this list.

use crate::app::practice::kinds;
use crate::importance::REGISTRY;
use crate::limits::MAX_SAFE_INTEGER;
use crate::sample::population::MOST_WALKS;
use serde::Serialize;

/// In the order that they are written.
#[rustfmt::skip]
pub(crate) const SETTINGS: &[Setting] = &[
    setting("importance", Kind::Importance, Group::Method, 1).by_default("descendants"),
    setting("recursive", Kind::Switch, Group::Method, 1).by_default("false"),
    setting("seed", COUNT, Group::Method, 1).by_default("1"),
    setting("from", Kind::OneOf(&["top", "bottom"]), Group::Method, 3).by_default("top"),
    setting("panels", Kind::AnyOf(PANELS), Group::View, 1).by_default("diagram tree chart").with_later(LATER_PANELS),
    setting("theme", Kind::OneOf(&["light", "dark", "auto"]), Group::Embedding, 1).by_default("auto"),
    setting("readonly", Kind::Switch, Group::Embedding, 1),
    setting("autoplay", Kind::Switch, Group::Embedding, 1),
    setting("samples", COUNT, Group::Moment, 2),
    setting("sample", Kind::Whole { least: 1, most: MAX_SAFE_INTEGER }, Group::Moment, 2),
    setting("step", COUNT, Group::Moment, 2),
    setting("beat", Kind::OneOf(&["weigh", "draw", "multiply", "delete"]), Group::Moment, 2),
    setting("path", Kind::Path, Group::Moment, 2),
    setting("tab", Kind::OneOf(TABS), Group::View, 2).by_default("convergence"),
    setting("stage", Kind::OneOf(&["one", "many"]), Group::View, 3),
    setting("curves", Kind::AnyOf(FUNCTIONS), Group::View, 3),
    setting("show", Kind::AnyOf(&["shares", "forest", "whole", "path", "uniform"]), Group::View, 2),
    setting("topic", Kind::OneOf(&["facts", "downsets", "orders"]), Group::View, 3),
    setting("select", Kind::Path, Group::View, 3),
    setting("fact", Kind::OneOf(FACTS), Group::View, 3),
    setting("order", Kind::Text, Group::View, 3),
    setting("fold", COUNT, Group::View, 3),
    setting("experiment", Kind::OneOf(&["walks", "coverage", "needed", "chance"]), Group::View, 3),
    setting("walks", Kind::Whole { least: 2, most: MOST_WALKS as u64 }, Group::View, 3).by_default("100"),
    setting("resample", Kind::Switch, Group::View, 3),
    setting("blind", Kind::Switch, Group::View, 3),
    setting("repeat", Kind::Switch, Group::View, 3),
    setting("frame", Kind::Whole { least: 0, most: 100_000 }, Group::View, 3),
    setting("each", Kind::Whole { least: 2, most: 100_000 }, Group::View, 3).by_default("100"),
    setting("across", PERCENT, Group::View, 2),
    setting("down", PERCENT, Group::View, 2),
    setting("maximise", Kind::OneOf(PANELS), Group::View, 2).with_later(LATER_PANELS),
    setting("present", Kind::Switch, Group::View, 2),
    setting("conceal", Kind::Switch, Group::View, 2),
    setting("practice", Kind::OneOf(kinds::NAMES), Group::View, 2).with_later(kinds::LATER),
    setting("hide", Kind::AnyOf(&["bar", "settings", "controls", "summary"]), Group::Embedding, 2).with_later(&[("controls", 3), ("summary", 3)]),
    setting("name", Kind::Title, Group::Title, 2),
];

const PANELS: &[&str] = &[
    "diagram",
    "tree",
    "chart",
    "algorithm",
    "facts",
    "downsets",
    "orders",
    "walks",
    "coverage",
    "needed",
    "chance",
];
const LATER_PANELS: &[(&str, u64)] = &[
    ("algorithm", 2),
    ("facts", 3),
    ("downsets", 3),
    ("orders", 3),
    ("walks", 3),
    ("coverage", 3),
    ("needed", 3),
    ("chance", 3),
];
#[rustfmt::skip]
const FACTS: &[&str] = &[
    "maximal", "minimal", "components", "height", "width", "graded", "series-parallel",
    "lattice", "modular", "distributive", "complemented", "mobius", "downsets", "orders",
    "upper", "lower", "interval", "selected-mobius", "before", "after",
];
const TABS: &[&str] = &["convergence", "distribution", "compare", "orders", "why"];
const FUNCTIONS: &[&str] = &{
    let mut names = [""; REGISTRY.len()];
    let mut index = 0;
    while index < names.len() {
        names[index] = REGISTRY[index].name;
        index += 1;
    }
    names
};
const COUNT: Kind = Kind::Whole { least: 0, most: MAX_SAFE_INTEGER };
const PERCENT: Kind = Kind::Whole { least: 10, most: 90 };

#[derive(Serialize)]
pub(crate) struct Setting {
    pub(super) name: &'static str,
    pub(super) kind: Kind,
    group: Group,
    /// The first format version that has it.
    pub(super) since: u64,
    /// The choices that came later than the setting itself, each with its first format version.
    pub(super) later: &'static [(&'static str, u64)],
    /// As an attribute would give it.
    default: Option<&'static str>,
}

/// What values a setting takes.
#[derive(Clone, Copy, Serialize)]
#[serde(tag = "type", content = "choices")]
pub(super) enum Kind {
    Switch,
    Whole {
        least: u64,
        most: u64,
    },
    OneOf(&'static [&'static str]),
    AnyOf(&'static [&'static str]),
    Importance,
    Path,
    Title,
    /// As it was typed, right or wrong.
    Text,
}

/// What a setting is about. The page's actions, Undo and My posets treat all of a group alike.
#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Group {
    /// How the samples are drawn.
    Method,
    /// How far the sampling has gone.
    Moment,
    /// What is on show, and where.
    View,
    /// What the author of a page has fixed, and its reader cannot change.
    Embedding,
    Title,
}

const fn setting(name: &'static str, kind: Kind, group: Group, since: u64) -> Setting {
    Setting { name, kind, group, since, later: &[], default: None }
}

impl Setting {
    const fn by_default(self, value: &'static str) -> Self {
        Self { default: Some(value), ..self }
    }

    const fn with_later(self, later: &'static [(&'static str, u64)]) -> Self {
        Self { later, ..self }
    }
}
