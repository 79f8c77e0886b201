//! `exercise`. Without a level, each seed gives what it gave in version 0.1.0.

use super::kinds::{Kind, Problem};
use super::levels::{Dice, combination};
use super::stirring::{diagonal, stirred};
use crate::base::context::{Random, checkpoint, with_random};
use crate::base::error::Result;
use crate::base::ring::Integer;
use crate::base::steps::quietly;
use crate::language::builtins::Call;
use crate::language::value::{Presentation, Record, Value};

const LARGEST_ENTRY: u64 = 9;
const LARGEST_ORDER: usize = 12;

/// For the kinds that version 0.1.0 had.
fn without_level(random: &mut Random, kind: Kind, n: usize, rank: usize) -> Option<Problem> {
    let plain =
        match kind {
            Kind::Determinant => diagonal(n, n, |i| {
                if i + 2 >= n { [-3, -2, 2, 3][random.below(4) as usize] } else { 1 }
            }),
            Kind::Eigenvalues => {
                let first = random.within(2) - 1;
                let step = 1 + random.below(2) as i64;
                diagonal(n, n, |i| first + (i as i64 * step) % 7)
            }
            Kind::Rank => diagonal(n, n + 1, |i| i64::from(i < rank)),
            Kind::Many | Kind::None => diagonal(n, n, |i| i64::from(i + 1 < n)),
            Kind::Diophantine => diagonal(n, n + 1, |_| 1),
            Kind::Inverse | Kind::System | Kind::One => diagonal(n, n, |_| 1),
            _ => return None,
        };
    let a = stirred(random, plain, kind == Kind::Eigenvalues, LARGEST_ENTRY);
    let mut b = combination(random, &a, 3);
    if kind == Kind::None {
        let i = random.below(n as u64) as usize;
        b[i] = &b[i] + Integer::ONE;
    }
    let has_side =
        matches!(kind, Kind::System | Kind::One | Kind::Many | Kind::None | Kind::Diophantine);
    Some(Problem::of_integers(kind, a, has_side.then_some(b)))
}

pub fn exercise(call: &mut Call) -> Result<Value> {
    let kind = call.get("kind", Kind::named)?;
    let least = if matches!(kind, Kind::Parameters | Kind::Jordan) { 2 } else { 1 };
    let n = call.option("n", |n| n.to_size_within(least..=LARGEST_ORDER))?.unwrap_or(3);
    let level = call.option("level", |level| level.to_size_within(1..=3))?;
    let rank = call.option("rank", |rank| rank.to_size_within(0..=n))?;
    if rank.is_some() && !matches!(kind, Kind::Rank | Kind::Kernel) {
        call.ignore("rank");
    }
    loop {
        checkpoint();
        let problem = with_random(|random| {
            let usual_rank = rank.unwrap_or(n - usize::from(n > 1));
            let released =
                if level.is_none() { without_level(random, kind, n, usual_rank) } else { None };
            released
                .unwrap_or_else(|| Dice { random, level: level.unwrap_or(1), n }.draw(kind, rank))
        });
        let solution = quietly(|| problem.solve(call.host))?;
        if problem.kind != Kind::None || !solution.field("solvable")?.to_boolean()? {
            let question = [("question", Value::text(kind.question()))];
            let fields =
                question.into_iter().chain(problem.givens()).chain([("solution", solution)]);
            return Ok(Record::new(fields).presented_as(Presentation::Exercise).into());
        }
    }
}
