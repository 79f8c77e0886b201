//! Solution sets as a student would write them, and the reason when there is no solution.

use super::{Page, Room, modulus_suffix};
use crate::error::counted;
use crate::matrix::Matrix;
use crate::print::block::Block;
use crate::print::scalar::is_sum;
use crate::ring::Ring;
use crate::scalar::{RingName, Scalar, Scalars};
use crate::solver::Certificate;
use crate::symbol::Symbol;
use crate::value::{SolutionSet, Value};

/// A system and the names that it is shown with.
struct Named<'a> {
    set: &'a SolutionSet,
    ring: &'a Scalars,
    unknowns: Vec<Scalar>,
    parameters: Vec<Scalar>,
    /// Where the parameters range.
    domain: RingName,
}

impl<'a> Named<'a> {
    fn new(set: &'a SolutionSet) -> Named<'a> {
        let (found, ring) = (&set.found, &set.found.ring);
        let entries = RingName::of(ring, set.matrix.entries().iter().chain(&set.sides));
        let mut taken = entries.variables.clone();
        let unknowns = match &set.unknowns {
            Some(names) => names.clone(),
            None => Symbol::fresh_family(["x", "u", "v"], set.matrix.columns(), &taken),
        };
        taken.extend(&unknowns);
        let parameters = Symbol::fresh_family(["t", "s", "k"], found.kernel.rows(), &taken);
        let [unknowns, parameters] =
            [unknowns, parameters].map(|names| names.into_iter().map(Scalar::variable).collect());
        let domain = found.over.clone().unwrap_or_else(|| entries.fractions());
        Named { set, ring, unknowns, parameters, domain }
    }
}

impl Page<'_> {
    pub(super) fn solutions(&mut self, set: &SolutionSet, room: Room) -> Block {
        let named = Named::new(set);
        let x = match &set.found.answer {
            Ok(x) if x.is_empty() => return Block::text("solvable, with no unknowns"),
            Ok(x) => x,
            Err(Certificate::Remainder(rest)) => {
                let rest: Vec<_> =
                    rest.iter().map(|entry| self.text(named.ring, entry, 60)).take(12).collect();
                let reason = format!(
                    "no solution in {}: modulo a Gröbner basis of the columns, the right side leaves [{}], not 0",
                    named.domain,
                    rest.join(", ")
                );
                return Block::wrapped(&self.style.words(&reason), room.width);
            }
            Err(Certificate::Multipliers(z)) => {
                let reason = self.obstruction(&named, z);
                return Block::wrapped(&self.style.words(&reason), room.width);
            }
        };
        if named.parameters.is_empty() {
            return self.line_by_line(&named, x, room);
        }
        let ranges = self.ranges(&named);
        match self.in_columns(&named, x, room) {
            Some(columns) => columns.followed_by(&format!("    {ranges}"), room.width),
            None => {
                let lines = self.line_by_line(&named, x, Room { height: room.height - 1, ..room });
                Block::stack([lines, Block::wrapped(&ranges, room.width)])
            }
        }
    }

    /// "t₁, t₂ ∈ ℤ".
    fn ranges(&mut self, Named { ring, parameters, domain, .. }: &Named) -> String {
        let mut names: Vec<_> = parameters.iter().map(|t| self.text(ring, t, 20)).collect();
        if names.len() > 4 {
            names.splice(2..names.len() - 1, ["…".to_string()]);
        }
        let domain = domain.to_string().replacen("ZZ", "ℤ", 1).replacen("QQ", "ℚ", 1);
        self.style.words(&format!("{} ∈ {domain}", names.join(", ")))
    }

    /// `unknowns = x + t₁·k₁ + …`, if that fits.
    fn in_columns(&mut self, named: &Named, x: &[Scalar], room: Room) -> Option<Block> {
        let column = |page: &Page, entries: &[Scalar]| {
            page.whole_matrix(named.ring, &Matrix::column_of(entries.to_vec()), room)
        };
        let mut row = column(self, &named.unknowns)?.before(" = ");
        let mut sign = "";
        if !x.iter().all(Scalar::is_zero) {
            (row, sign) = (Block::beside([row, column(self, x)?]), " + ");
        }
        for (t, k) in named.parameters.iter().zip(named.set.found.kernel.each_row()) {
            let factor = format!("{sign}{} ", self.text(named.ring, t, 20));
            (row, sign) = (Block::beside([row, column(self, k)?.after(&factor)]), " + ");
            if row.width() > room.width {
                return None;
            }
        }
        Some(row.followed_by(&modulus_suffix(self.style.notation(), named.ring), room.width))
    }

    fn line_by_line(&mut self, named: &Named, x: &[Scalar], room: Room) -> Block {
        let Named { ring, unknowns, parameters, set, .. } = named;
        let labels: Vec<_> =
            unknowns.iter().map(|name| self.text(ring, name, 40) + " = ").collect();
        let lines = labels.into_iter().enumerate().map(|(j, label)| {
            let general = ring.add(&x[j], &ring.dot(parameters, &set.found.kernel.column(j)));
            (label, Value::Scalar(Scalars::clone(ring), general))
        });
        self.labelled(lines, "unknown", room)
    }

    fn obstruction(&mut self, named: &Named, z: &[Scalar]) -> String {
        let Named { set, ring, unknowns, domain, .. } = named;
        let coefficients: Vec<_> =
            (0..unknowns.len()).map(|j| ring.dot(z, &set.matrix.column(j))).collect();
        let left = self.text(ring, &ring.dot(&coefficients, unknowns), 160);
        let right = self.text(ring, &ring.dot(z, &set.sides), 160);
        let modulus = modulus_suffix(self.style.notation(), ring);
        let fact = format!("{} {left} = {right}{modulus}", self.combination(ring, z));
        match domain {
            _ if coefficients.iter().all(Scalar::is_zero) => format!("no solution: {fact}"),
            _ if *domain == RingName::default() => {
                format!("no integer solution: {fact}, but integers make the left side an integer")
            }
            _ => format!(
                "no solution in {domain}: {fact}, where the coefficients are in {domain} but the right side is not"
            ),
        }
    }

    /// "2 × equation 1 − equation 3 gives".
    fn combination(&mut self, ring: &Scalars, z: &[Scalar]) -> String {
        const MOST: usize = 12;
        let used: Vec<_> = z.iter().enumerate().filter(|(_, c)| !c.is_zero()).collect();
        if used.len() > MOST {
            return format!(
                "the combination .certificate of {} gives",
                counted(used.len(), "equation")
            );
        }
        let mut words = String::new();
        for &(index, c) in &used {
            let text = self.text(ring, c, 60);
            let (negative, size) = match text.strip_prefix('-') {
                _ if is_sum(c) => (false, format!("({text})")),
                Some(size) => (true, size.into()),
                None => (false, text),
            };
            words.push_str(match (words.is_empty(), negative) {
                (true, false) => "",
                (true, true) => "−",
                (false, false) => " + ",
                (false, true) => " − ",
            });
            let factor = if size == "1" { String::new() } else { size + " × " };
            words.push_str(&format!("{factor}equation {}", index + 1));
        }
        words + if matches!(used[..], [(_, c)] if c.is_one()) { " says" } else { " gives" }
    }
}
