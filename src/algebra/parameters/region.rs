//! Sets of values of the parameters, given by equations and by polynomials that are not 0.

use super::ideal::{eliminant, factors, factors_fully, have_a_point, names, reduce};
use crate::algebra::scalar::{Scalar, ScalarMatrix, Scalars};
use crate::algebra::solver::bezout;
use crate::base::context::{checkpoint, with_stack_room};
use crate::base::matrix::Matrix;
use crate::base::ring::{Ring, exact};
use crate::base::sorting::sort_by_key;
use crate::base::steps::quietly;
use crate::base::symbol::Symbol;

/// It is never empty.
#[derive(Clone)]
pub struct Region {
    ring: Scalars,
    /// Parameters that are polynomials in the others. They occur nowhere else here.
    fixed: Vec<(Symbol, Scalar)>,
    /// A Gröbner basis, in which nothing factors.
    equations: Vec<Scalar>,
    /// Distinct factors, reduced by the equations.
    pub nonzero: Vec<Scalar>,
}

impl Region {
    pub fn everywhere(ring: &Scalars) -> Region {
        Region { ring: ring.clone(), fixed: Vec::new(), equations: Vec::new(), nonzero: Vec::new() }
    }

    pub fn ring(&self) -> &Scalars {
        &self.ring
    }

    /// The part where none of these is 0. They are reduced factors, and that part must have a point.
    pub fn without(&self, factors: &[Scalar]) -> Region {
        let mut region = self.clone();
        region.nonzero.extend(factors.iter().filter(|f| !self.nonzero.contains(f)).cloned());
        region
    }

    /// The polynomial without the factors that are known not to be 0. It is not 0 itself.
    pub fn without_known_factors(&self, f: &Scalar) -> Scalar {
        let mut rest = f.clone();
        for factor in &self.nonzero {
            while let Some(quotient) = self.ring.whole_quotient(&rest, factor) {
                rest = quotient;
            }
        }
        rest
    }

    /// The factors of a polynomial that are not known to be other than 0.
    pub fn new_factors(&self, f: &Scalar) -> Vec<Scalar> {
        // Factors with a generator are in an order that depends on the others.
        let rest = if self.ring.coefficients.extends_rationals() {
            f.clone()
        } else {
            self.without_known_factors(f)
        };
        let mut found = factors(&self.ring, [&rest]);
        found.retain(|f| !self.nonzero.contains(f));
        found
    }

    /// The simplest polynomials that have the same values here.
    pub fn reduced(&self, items: &[Scalar]) -> Vec<Scalar> {
        let mut items = items.to_vec();
        for (name, value) in &self.fixed {
            put_in(&self.ring, &mut items, *name, value);
        }
        let [_, remainders] = reduce(&self.ring, &self.equations, &items);
        remainders
    }

    pub fn reduced_matrix(&self, a: &ScalarMatrix) -> ScalarMatrix {
        Matrix::from_entries(a.rows(), a.columns(), self.reduced(a.entries()))
    }

    /// The simplest form here of a quotient whose denominator is not 0 throughout. One that an equation in its
    /// one parameter makes a unit is inverted.
    pub fn reduced_quotient(&self, a: &Scalar) -> Scalar {
        let ring = &self.ring;
        let (top, bottom) = ring.parts(a);
        let parts = self.reduced(&[top, bottom]);
        let used = names(ring, [&parts[1]]);
        let equation = self.equations.iter().find(|g| used.len() == 1 && names(ring, [*g]) == used);
        if let Some(g) = equation
            && let Ok((gcd, coefficients)) =
                quietly(|| bezout(ring, &[parts[1].clone(), g.clone()], None))
            && gcd.is_one()
        {
            return self.reduced(&[ring.mul(&parts[0], &coefficients[0])]).remove(0);
        }
        exact(ring, &parts[0], &parts[1])
    }

    /// Whether a reduced polynomial is 0 throughout.
    pub fn annuls(&self, f: &Scalar) -> bool {
        // The multiples of one irreducible polynomial are all that vanish with it.
        let is_prime = self.equations.len() <= usize::from(factors_fully(&self.ring));
        if is_prime || f.as_number().is_some() {
            return f.is_zero();
        }
        !have_a_point(
            &self.ring,
            &self.equations,
            &[&self.nonzero[..], std::slice::from_ref(f)].concat(),
        )
    }

    /// Whether a reduced polynomial is 0 at some point.
    pub fn has_zero_of(&self, f: &Scalar) -> bool {
        if f.as_number().is_some() {
            return f.is_zero();
        }
        have_a_point(
            &self.ring,
            &[&self.equations[..], std::slice::from_ref(f)].concat(),
            &self.nonzero,
        )
    }

    /// The points where one of these reduced factors is 0, as regions that do not overlap.
    pub fn zeros_of(&self, factors: &[Scalar]) -> Vec<Region> {
        let with_zero = |(k, f): (usize, &Scalar)| {
            let mut region = self.without(&factors[..k]);
            region.equations.push(f.clone());
            with_stack_room(|| region.settled())
        };
        factors.iter().enumerate().flat_map(with_zero).collect()
    }

    /// From any equations, the regions that have the same points.
    fn settled(mut self) -> Vec<Region> {
        let ring = &self.ring.clone();
        loop {
            checkpoint();
            [self.equations, self.nonzero] = reduce(ring, &self.equations, &self.nonzero);
            let Some((name, value)) = self.equations.iter().find_map(|g| solved(ring, g)) else {
                break;
            };
            put_in(ring, &mut self.equations, name, &value);
            put_in(ring, &mut self.nonzero, name, &value);
            put_in(ring, self.fixed.iter_mut().map(|(_, earlier)| earlier), name, &value);
            self.equations.retain(|g| !g.is_zero());
            self.fixed.push((name, value));
        }
        if !have_a_point(ring, &self.equations, &self.nonzero) {
            return Vec::new();
        }
        self.nonzero = factors(ring, &self.nonzero);
        for g in &self.equations {
            let parts = factors(ring, [g]);
            if parts != [ring.normal(g)] {
                return self.zeros_of(&parts);
            }
        }
        // Several equations may hide one in a single parameter, whose factors give its values.
        for name in names(ring, &self.equations).into_iter().filter(|_| self.equations.len() > 1) {
            let Some(g) = eliminant(ring, &self.equations, name) else { continue };
            let parts = factors(ring, [&g]);
            if parts != [ring.normal(&g)] {
                return self.zeros_of(&parts);
            }
        }
        vec![self]
    }

    /// The polynomials that are 0, and those that are not, without any that the others imply.
    pub fn conditions(&self) -> [Vec<Scalar>; 2] {
        let ring = &self.ring;
        let mut fixed = self.fixed.clone();
        sort_by_key(&mut fixed, |(name, _)| *name);
        let values = self.reduced(&Vec::from_iter(fixed.iter().map(|(_, value)| value.clone())));
        let differences = fixed
            .iter()
            .zip(&values)
            .map(|((name, _), value)| ring.sub(&Scalar::variable(*name), value));
        let zero = differences.chain(self.equations.iter().map(|g| ring.normal(g))).collect();
        let mut rest = self.clone();
        if !self.equations.is_empty() {
            for k in (0..rest.nonzero.len()).rev() {
                let f = rest.nonzero.remove(k);
                if rest.has_zero_of(&f) {
                    rest.nonzero.insert(k, f);
                }
            }
        }
        [zero, rest.nonzero]
    }
}

fn put_in<'a>(
    ring: &Scalars,
    items: impl IntoIterator<Item = &'a mut Scalar>,
    name: Symbol,
    value: &Scalar,
) {
    for item in items.into_iter().filter(|item| item.degree_in(name) > 0) {
        *item = ring.substituted(item.as_fraction().numerator(), name, value);
    }
}

/// A parameter that the equation gives as a polynomial in the others, and that polynomial. The last
/// that brings no fraction is preferred, as in c = a + b.
fn solved(ring: &Scalars, equation: &Scalar) -> Option<(Symbol, Scalar)> {
    let for_name = |name: Symbol| match &equation.coefficients_in(name)[..] {
        [rest, factor] if factor.as_number().is_some() => {
            Some((name, exact(ring, &ring.neg(rest), factor)))
        }
        _ => None,
    };
    let linear = names(ring, [equation]).into_iter().filter(|&name| equation.degree_in(name) == 1);
    linear.filter_map(for_name).max_by_key(|(_, value)| ring.denominator([value]).is_one())
}
