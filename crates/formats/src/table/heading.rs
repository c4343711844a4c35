//! What a column's heading says that it holds.

use crate::text::is_word_character;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Heading {
    Id,
    Task,
    Name,
    Other,
    Predecessors,
    Successors,
    Source,
    Target,
}

const LONGEST_HEADING: usize = 80;
const MOST_WORDS: usize = 10;
/// A word that ends in `*` stands for all that begin so.
const VOCABULARY: [(Heading, &str); 7] = [
    (
        Heading::Predecessors,
        "predec* prédéc* preced* pred preds pred1 pred2 pred3 prereq* prerreq* prérequis depends dependson dependenton \
         dependency dependencies dependancies dependences dependencias deps requires required requirements \
         needs blockedby waitsfor after follow follows prior previous vorgänger vorgaenger voraussetzung* \
         abhängigkeit* antécédent* antecedent* antériorité*",
    ),
    (Heading::Successors, "successor* succ succs blocks before dependents nachfolger successeur* sucesor*"),
    (Heading::Source, "source src from tail parent upper greater start node1 vertex1 first"),
    (Heading::Target, "target dst dest destination to head child lower lesser end node2 vertex2 second"),
    (Heading::Id, "id no nr num number code key wbs uid"),
    (
        Heading::Task,
        "task tasks activity activities act course job step item node element module package target vorgang \
         aufgabe tâche tarea actividad",
    ),
    (Heading::Name, "name title description summary label"),
];
/// These make a heading something else: “Number of predecessors”, “Dependency type”, “Hours required”.
const MEASURES: &str = "count of type lag days weeks hours time duration date cost resource resources staff";
/// These join a heading without changing it.
const FILLERS: &str = "immediate immediately direct on by s list the must be done come comes activity activities \
    task tasks course courses job jobs step steps node id ids name names no nr number numbers code codes";

pub(crate) fn is_listed(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known.strip_suffix('*').map_or(word == known, |stem| word.starts_with(stem)))
}

impl Heading {
    pub(crate) fn names_tasks(self) -> bool {
        matches!(self, Self::Id | Self::Task | Self::Name)
    }

    pub(crate) fn lists_tasks(self) -> bool {
        matches!(self, Self::Predecessors | Self::Successors)
    }
}

pub(crate) fn heading(cell: &str) -> Heading {
    if cell.len() > LONGEST_HEADING || cell.contains(['<', '>']) {
        return Heading::Other;
    }
    let words = words(cell);
    if words.len() > MOST_WORDS {
        return Heading::Other;
    }
    let joined = words.concat();
    // A long word such as “predecessors” is telling in any company. “After” is not.
    let is_telling = |said: &String| {
        (said.len() > 9 && words.len() <= 4)
            || words.iter().all(|word| word == said || is_listed(word, FILLERS))
    };
    let says = |list: &str| {
        list.split(' ').any(|known| known == joined)
            || words.iter().any(|word| is_listed(word, list) && is_telling(word))
    };
    match &*joined {
        "" if cell == "#" => Heading::Id,
        "precedes" | "followedby" | "requiredby" | "requiredfor" | "prerequisitefor" => Heading::Successors,
        "taskname" | "activityname" | "coursename" | "jobname" => Heading::Name,
        _ if words.iter().any(|word| is_listed(word, MEASURES)) => Heading::Other,
        _ => VOCABULARY.iter().find(|(_, list)| says(list)).map_or(Heading::Other, |(heading, _)| *heading),
    }
}

/// The words of `Depends_on (IDs)` or `dependsOn`, in lower case and without the aside.
pub(crate) fn words(cell: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut previous = ' ';
    for c in cell.chars().take_while(|&c| c != '(').filter(|&c| c != '-') {
        if is_word_character(c) {
            match words.last_mut() {
                Some(word) if is_word_character(previous) && !is_hump(previous, c) => {
                    word.extend(c.to_lowercase())
                }
                _ => words.push(c.to_lowercase().collect()),
            }
        }
        previous = c;
    }
    words
}

fn is_hump(previous: char, c: char) -> bool {
    previous.is_ascii_lowercase() && c.is_ascii_uppercase()
}
