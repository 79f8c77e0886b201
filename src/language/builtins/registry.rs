//! The list of all topics, and the builtins in them by name.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::{
    Builtin, Topic, algebraic, build, calculus, classroom, eigen, elimination, files, inside,
    normal, numbers, pictures, polynomials, problems, rings, shape, shell, sparse,
};

pub const TOPICS: &[Topic] = &[
    build::TOPIC,
    shape::TOPIC,
    sparse::TOPIC,
    problems::TOPIC,
    elimination::TOPIC,
    eigen::TOPIC,
    normal::TOPIC,
    numbers::TOPIC,
    polynomials::TOPIC,
    rings::TOPIC,
    algebraic::TOPIC,
    calculus::TOPIC,
    inside::TOPIC,
    classroom::TOPIC,
    pictures::TOPIC,
    files::TOPIC,
    shell::TOPIC,
];

pub fn all() -> impl Iterator<Item = &'static Builtin> {
    TOPICS.iter().flat_map(|topic| topic.builtins)
}

/// Every name that calls a builtin.
pub fn names() -> impl Iterator<Item = &'static str> {
    all().flat_map(|builtin| builtin.aliases.iter().copied().chain([builtin.name()]))
}

pub fn find(name: &str) -> Option<&'static Builtin> {
    static BY_NAME: LazyLock<FxHashMap<&str, &Builtin>> = LazyLock::new(|| {
        let aliases = all().flat_map(|builtin| builtin.aliases.iter().map(move |&a| (a, builtin)));
        all().map(|builtin| (builtin.name(), builtin)).chain(aliases).collect()
    });
    BY_NAME.get(name).copied()
}
