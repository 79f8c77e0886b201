use super::*;
use crate::algebra::coefficients::tests::four_elements;
use crate::algebra::coefficients::{self, Coefficients, Number, Poly};
use crate::base::context::Random;
use crate::base::ring::Ring;
use crate::base::ring::polynomial::{Monomial, Polynomials};
use crate::base::ring::{Domain, GcdDomain, laws};
use crate::base::symbol::Symbol;

fn fields() -> [Coefficients; 5] {
    let modulo = |n: i64| coefficients::modulo(n.into()).unwrap();
    [Coefficients::RATIONALS, modulo(2), modulo(10007), coefficients::gaussian(), four_elements()]
}

fn polynomial(field: &Coefficients, random: &mut Random, names: &[&str], terms: usize) -> Poly {
    let term = |_| {
        let monomial =
            Monomial::from_sorted(names.iter().map(|name| (Symbol::new(name), random.below(3))));
        let whole = field.image_of_integer(random.within(9).into());
        let algebraic = field.degree() > 1 && random.below(2) == 0;
        (monomial, if algebraic { field.add(&whole, &Number::generator()) } else { whole })
    };
    Polynomials(field.clone()).collect((0..terms).map(term).collect::<Vec<_>>())
}

#[test]
fn polynomials_obey_the_laws_of_a_gcd_domain() {
    for field in fields() {
        let random = &mut Random::from_seed(3);
        let shapes: [(&[&str], usize); 6] = [
            (&[], 0),
            (&[], 1),
            (&["x"], 3),
            (&["x", "y"], 1),
            (&["x", "y"], 4),
            (&["x", "y", "z"], 3),
        ];
        laws::gcd_domain(
            &Polynomials(field.clone()),
            &shapes.map(|(names, terms)| polynomial(&field, random, names, terms)),
        );
    }
}

#[test]
fn scalars_obey_the_laws_of_a_field_and_stay_in_their_smallest_form() {
    for field in fields() {
        let ring = Scalars::over(field.clone());
        let random = &mut Random::from_seed(5);
        let mut samples = vec![Scalar::ZERO, ring.divide(&Scalar::ONE, &ring.integer(3)).unwrap()];
        for names in [&["x"][..], &["x", "y"]] {
            let [a, b] = [2, 3].map(|terms| Scalar::from(polynomial(&field, random, names, terms)));
            samples.extend(ring.quotient(&a, &b).into_iter().chain([a]));
        }
        laws::domain(&ring, &samples);
        for (a, b) in samples.iter().zip(&samples[1..]) {
            assert_eq!(ring.sub(&ring.add(a, b), b), *a);
        }
    }
}

#[test]
fn a_planted_factor_is_found_among_many_indeterminates() {
    let ring = Polynomials(Coefficients::RATIONALS);
    let random = &mut Random::from_seed(9);
    let names = ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j"];
    for count in [2, 5, 10] {
        let [a, b, common] = [3, 3, 3].map(|terms| {
            ring.add(&polynomial(&ring.0, random, &names[..count], terms), &ring.one())
        });
        assert_eq!(ring.gcd(&ring.mul(&a, &common), &ring.mul(&b, &common)), ring.normal(&common));
    }
}
