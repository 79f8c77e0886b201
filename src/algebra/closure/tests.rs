use super::tower::{Element, principal_root};
use super::{Form, Forms, cos, exp, power, roots, scalar_of};
use crate::algebra::coefficients::ball::{Ball, Balls};
use crate::base::ring::{Integer, RATIONALS, Ring, laws};
use crate::base::symbol::Symbol;

fn whole(n: i64) -> Form {
    Element::integer(n).into()
}

fn name(text: &str) -> Form {
    Form::variable(Symbol::new(text))
}

fn root(a: &Form, index: i64) -> Form {
    power(a, &Form::ONE.over(&whole(index)).unwrap()).unwrap()
}

fn roots_of(coefficients: &[Form]) -> Vec<Form> {
    roots(coefficients).unwrap().into_iter().map(|(root, _)| root).collect()
}

#[test]
fn algebraic_numbers_obey_the_laws_of_a_field() {
    let [two, six] = [2, 6].map(|n| root(&whole(n), 2));
    let mut samples = roots_of(&[-2, 0, 0, 1].map(whole));
    samples.push(root(&Forms.add(&Form::ONE, &two), 2));
    samples.extend([Forms.add(&two, &six), root(&whole(-3), 2), root(&whole(4), 3), Form::ZERO]);
    laws::domain(&Forms, &samples);
}

#[test]
fn roots_of_parameters_obey_the_laws_of_a_field() {
    let [x, y] = ["x", "y"].map(name);
    let mut samples = roots_of(&[x.clone(), Form::ONE, Form::ZERO, Form::ONE]);
    samples.push(root(&Forms.add(&y, &y), 2));
    samples.extend([Forms.add(&root(&y, 2), &x), root(&whole(2), 2)]);
    laws::domain(&Forms, &samples);
}

#[test]
fn closed_forms_obey_the_laws_of_a_ring() {
    let [t, n] = ["t", "n"].map(name);
    let raised = |base: i64| power(&whole(base), &n).unwrap();
    let growth = Forms.add(&exp(&t).unwrap(), &Form::ONE);
    let wave = cos(&t).unwrap();
    let mut samples = vec![t.over(&growth).unwrap(), wave, Forms.sub(&raised(6), &raised(2))];
    samples.extend([raised(-3), root(&whole(2), 2), Form::ZERO]);
    laws::domain(&Forms, &samples);
    samples.push(Forms.add(&raised(-1), &Form::ONE));
    laws::ring(&Forms, &samples);
}

#[test]
fn a_value_leaves_the_closure_when_it_can() {
    let [two, three] = [2, 3].map(|n| root(&whole(n), 2));
    let is_in_closure = |form: Form| scalar_of(&form).unwrap().0.coefficients.is_closure();
    assert!(is_in_closure(Forms.add(&two, &three)));
    assert!(!is_in_closure(Forms.mul(&two, &three)));
    assert!(!is_in_closure(Forms.mul(&root(&name("x"), 2), &root(&name("x"), 2))));
}

#[test]
fn a_principal_root_is_a_root() {
    let one_and_im = Forms.add(&Form::ONE, &root(&whole(-1), 2));
    for radicand in [whole(-4), whole(72), one_and_im] {
        for index in 2..=6 {
            let found = principal_root(radicand.as_element().unwrap(), index);
            assert_eq!(power(&found.into(), &whole(index as i64)).unwrap(), radicand);
        }
    }
}

/// At every precision, each ball must meet the one at a far higher precision.
#[test]
fn balls_hold_their_numbers() {
    const FINE: u64 = 600;
    let values = |balls: Balls| -> Vec<Option<Ball>> {
        let real = balls.rational(&RATIONALS.fraction(&Integer::from(-37), &7.into()));
        let mut z = balls.pi();
        z.centre = [real.centre[0].clone(), z.centre[0].clone()];
        vec![
            Some(balls.pi()),
            balls.exp(&z),
            balls.exp(&balls.neg(&z)),
            Some(balls.real_root(&balls.pi(), 7)),
            balls.quotient(&real, &z),
            balls.square_root(&z, false),
            balls.square_root(&real, true),
        ]
    };
    let fine = values(Balls { precision: FINE });
    for precision in [16, 17, 40, 64, 131] {
        let balls = Balls { precision };
        for (rough, fine) in values(balls).into_iter().zip(&fine) {
            let fine = fine.as_ref().unwrap();
            assert!(fine.radius.bits() < 100);
            assert!(balls.sub(&rough.unwrap(), &fine.halved(FINE - precision)).may_be_zero());
        }
    }
}
