//! A set and its order, as an exercise gives them: `({2, 3, 6}, |)`, `divisors of 60`, `P({a, b})`.

mod build;
mod description;
pub(crate) mod members;
mod token;
mod vocabulary;

use super::draft::{Draft, NO_LINE};
use super::fit::Fit;
use super::masked::relates_quoted_names;
use super::text::words;
use super::words::is_connective;
pub(crate) use build::CORNER;
use description::{Description, Family, Order};
use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt, Result, quoted};
use token::{Token, tokens};

const EXAMPLES: &str = "Write it as ({2, 3, 4, 12}, |), as ({{1}, {1, 2}}, ⊆) or as “divisors of 60”.";

pub(crate) fn fit(text: &str) -> Fit {
    let Some(tokens) = tokens(text).filter(|_| !text.contains("lambda")) else { return Fit::No };
    let found = Description::new(&tokens);
    let has_order = !found.orders.is_empty();
    let is_member = |letter: &&str| {
        found.sets.iter().any(|set| words(&set.replace(['{', '}', ','], " ")).any(|word| word == *letter))
    };
    let defines_order = !found.sets.is_empty()
        || tokens.iter().any(|token| matches!(token, Token::Word("iff" | "if") | Token::Mark("⇔")));
    let relates_names = match found.variables[..] {
        [] => false,
        [_] | [_, _] => !defines_order || found.variables.as_flattened().iter().any(is_member),
        _ => true,
    };
    let holds_pairs = found.sets.iter().any(|set| set[1..].trim_start().starts_with(['(', '⟨']));
    let lists_sets = found.orders == [Order::Inclusion]
        && found.variables.is_empty()
        && !found.is_enclosed
        && !text.contains(['=', '∅']);
    let is_sage = text.contains("oset(") && !has_order;
    if found.lists_relations
        || relates_names
        || (found.sets.len() > 1 && !lists_sets)
        || holds_pairs
        || is_sage
        || relates_quoted_names(text)
    {
        return Fit::No;
    }
    // Without a set or an order, `D4, C2` and `chain 1` on one of several lines are names.
    let is_shape = found.families.iter().any(|family| matches!(family, Family::Grid | Family::Young));
    let is_phrase = !tokens.contains(&Token::Mark("\n")) && (is_shape || !tokens.contains(&Token::Mark(",")));
    let is_sentence =
        tokens.iter().filter(|token| matches!(token, Token::Word(word) if is_connective(word))).count() > 1;
    let is_understood = found.unknown_words.is_empty();
    match (found.sets.len(), found.numbers.len(), found.families.len()) {
        (1, ..) => Fit::sure_if(
            has_order
                || (is_understood
                    && found.families.iter().any(|family| !matches!(family, Family::Chain | Family::Fence))),
        ),
        (2.., ..) => Fit::sure_if(is_understood),
        (_, 0, _) => Fit::No,
        // As the edge `B3 D12`.
        (_, 2, 2) if tokens.len() == 4 => Fit::No,
        (_, numbers, 0) => Fit::sure_if(has_order && numbers > 1 && is_understood),
        _ if has_order && (is_understood || found.is_enclosed) => Fit::Sure,
        _ if tokens.len() == 2 => Fit::likely_if(is_understood),
        _ => Fit::sure_if(is_understood && (is_phrase || is_sentence)),
    }
}

fn refusal(cause: &str) -> Error {
    ErrorCode::Syntax.error(format!("This looks like a set with an order, but {cause}. {EXAMPLES}"))
}

pub(crate) fn read(text: &str) -> Result<Draft> {
    let tokens = tokens(text).ok_or_else(|| refusal("it is too long, or a bracket is never closed"))?;
    let found = Description::new(&tokens);
    let unknown = found.unknown_words.first();
    if let Some(word) = found.obstacles.first().or(unknown.filter(|_| !found.is_enclosed)) {
        return Err(refusal(&format!("{} is not understood here", quoted(word))));
    }
    if found.lists_relations || found.variables.iter().any(|[left, right]| left > right) {
        return Err(refusal("which way round it goes is not clear"));
    }
    let mut draft = build::draft(&found, order(&found)?)?;
    if unknown.is_some() {
        draft.note("The words round the set and its order were passed over", NO_LINE);
    }
    if found.is_reversed {
        draft.upside_down = true;
        draft.direction = "The order was given as ≥ or ⊇, so the least is on top.";
    }
    Ok(draft)
}

/// The one order that is meant. Beside another, as in `a ≤ b iff a | b`, the sign ≤ is only its name.
fn order(found: &Description) -> Result<Option<Order>> {
    let mut specific = found.orders.iter().copied().filter(|&order| order != Order::Size);
    let order = specific.next();
    if specific.any(|other| Some(other) != order)
        || (found.is_reversed && order.is_some() && found.orders.contains(&Order::Size))
    {
        return Err(refusal("it names more than one order"));
    }
    Ok(order.or(found.orders.first().copied()))
}
