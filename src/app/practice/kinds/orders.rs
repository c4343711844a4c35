//! `orders`: every linear extension of a small poset, listed by hand.

use crate::app::practice::dealer::Dealer;
use crate::app::practice::elements::{elements_in, listed, names, still_above};
use crate::app::practice::exercise::{Exercise, Input, Question, Verdict, Working, check_size, note};
use crate::app::practice::kind::{Effort, Kind};
use crate::app::practice::pieces::order_count;
use crate::app::practice::words::Words;
use crate::error::Result;
use crate::{Element, Poset, exact};

pub(super) const KIND: Kind = Kind {
    uses_direction: true,
    measures: &[|poset, _| Ok(Effort::exactly([order_count(poset) as usize]))],
    ..Kind::new(
        "orders",
        "List the orders",
        |poset, sampling| Ok(Box::new(Orders::new(poset, false, sampling.words())?)),
        deal,
    )
};

const MOST_ELEMENTS: usize = 10;
const MOST_ORDERS: usize = 30;
/// The answer that says that the list is complete.
const NO_MORE: &str = "end";

pub(in crate::app::practice) struct Orders<'a> {
    poset: &'a Poset,
    words: &'static Words,
    found: Vec<Vec<Element>>,
    /// The first is the next to be settled.
    missing: Vec<Vec<Element>>,
    /// One for each order, and one for saying that the list is complete, if that is asked.
    parts: usize,
    settled: usize,
}

impl<'a> Orders<'a> {
    /// A student who `knows_count` need not say when the list is complete.
    pub(in crate::app::practice) fn new(
        poset: &'a Poset,
        knows_count: bool,
        words: &'static Words,
    ) -> Result<Self> {
        check_size(poset, "orders", MOST_ELEMENTS)?;
        let missing = exact::orders(poset, None, MOST_ORDERS + 1);
        if missing.len() > MOST_ORDERS {
            return note(format!(
                "The exercise “orders” takes a poset with at most {MOST_ORDERS} orders, and this one has more."
            ));
        }
        Ok(Self {
            poset,
            words,
            found: Vec::new(),
            parts: missing.len() + usize::from(!knows_count),
            missing,
            settled: 0,
        })
    }
}

impl Exercise for Orders<'_> {
    fn task(&self) -> String {
        format!("List every linear extension of this poset, {} first.", self.words.top)
    }

    fn parts(&self) -> usize {
        self.parts
    }

    fn question(&self) -> Option<Question> {
        let prompt = "Press the elements in an order that you have not listed yet.";
        (self.settled < self.parts).then(|| Question::new(Input::Order, prompt))
    }

    fn working(&self) -> Working {
        Working {
            headings: Vec::new(),
            rows: self.found.iter().map(|order| vec![names(self.poset, order)]).collect(),
        }
    }

    fn judge(&mut self, answer: &str) -> Result<Verdict> {
        if answer == NO_MORE {
            let more = "There are more. At each place in your orders, ask what else could have gone there.";
            return Ok(if self.missing.is_empty() { Verdict::Right } else { Verdict::Wrong(more.into()) });
        }
        if answer == Input::HELP {
            return Ok(Verdict::Wrong("At each place in your orders, ask what else could go there.".into()));
        }
        let poset = self.poset;
        let order = elements_in(answer, self.poset)?;
        for (place, &v) in order.iter().enumerate() {
            let name = poset.name(v);
            let above = still_above(poset, v, &order[..place]);
            if order[..place].contains(&v) {
                return note(format!("{name} has already gone."));
            } else if !above.is_empty() {
                return Ok(Verdict::Wrong(format!(
                    "{name} must wait for {}, still {} it.",
                    listed(poset, &above),
                    self.words.above
                )));
            }
        }
        if order.len() < poset.len() {
            return note(format!("So far: {}. What next?", names(poset, &order)));
        }
        let Some(index) = self.missing.iter().position(|missing| *missing == order) else {
            return Ok(Verdict::Excused(format!("You have {} already.", names(poset, &order))));
        };
        self.missing[..=index].rotate_right(1);
        Ok(Verdict::Right)
    }

    /// As little of a missing order as tells it from those found.
    fn hint(&self) -> String {
        let Some(order) = self.missing.first() else { return "Is any order still missing?".to_owned() };
        let is_new = |&length: &usize| !self.found.iter().any(|found| found[..length] == order[..length]);
        let length = (1..order.len()).find(is_new).unwrap_or(order.len());
        format!("An order that you lack begins {}.", names(self.poset, &order[..length]))
    }

    fn settle(&mut self) -> String {
        self.settled += 1;
        if self.missing.is_empty() {
            return format!("That is all of them: there are {}.", self.found.len());
        }
        self.found.push(self.missing.remove(0));
        let found = self.found.len();
        let all = self.found.len() + self.missing.len();
        let tally = if self.parts == all { format!(" That makes {found} of {all}.") } else { String::new() };
        format!("The order {} obeys every rule.{tally}", names(self.poset, &self.found[found - 1]))
    }
}

fn deal(dealer: &mut Dealer, level: usize) -> Result<Option<Poset>> {
    let poset = dealer.any([4, 4, 5, 5, 6][level - 1])?;
    let wanted = &[2.0..=3.0, 4.0..=5.0, 5.0..=7.0, 8.0..=10.0, 11.0..=14.0][level - 1];
    Ok(wanted.contains(&order_count(&poset)).then_some(poset))
}
