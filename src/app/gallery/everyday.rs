//! Scheduling problems. A job is above those that wait for it, so the sampler deletes them in working order.

use crate::Poset;
use crate::error::Result;

pub(super) fn breakfast() -> Result<Poset> {
    schedule(&[
        ("Grind beans", &[]),
        ("Boil water", &[]),
        ("Slice bread", &[]),
        ("Brew coffee", &["Grind beans", "Boil water"]),
        ("Poach egg", &["Boil water"]),
        ("Make toast", &["Slice bread"]),
        ("Pour coffee", &["Brew coffee"]),
        ("Egg on toast", &["Poach egg", "Make toast"]),
        ("Eat", &["Pour coffee", "Egg on toast"]),
    ])
}

pub(super) fn moving() -> Result<Poset> {
    schedule(&[
        ("Sign lease", &[]),
        ("Declutter", &[]),
        ("Buy boxes", &[]),
        ("Get keys", &["Sign lease"]),
        ("Book van", &["Sign lease", "Declutter"]),
        ("Pack", &["Declutter", "Buy boxes"]),
        ("Drive van", &["Get keys", "Book van", "Pack"]),
        ("Build bed", &["Drive van"]),
        ("Unpack", &["Drive van"]),
        ("Return van", &["Drive van"]),
        ("Sleep", &["Build bed", "Unpack"]),
    ])
}

/// Takes each job with the jobs that it waits for.
fn schedule(jobs: &[(&str, &[&str])]) -> Result<Poset> {
    let names: Vec<&str> = jobs.iter().map(|&(job, _)| job).collect();
    let waits = jobs.iter().flat_map(|&(job, earlier)| earlier.iter().map(move |&first| (first, job)));
    Poset::new(&names, &waits.collect::<Vec<_>>())
}
