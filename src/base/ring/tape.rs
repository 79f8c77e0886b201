//! Differentiation in reverse (Baur and Strassen, 1983): all partial derivatives of a computation
//! for a small multiple of its cost.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::Ring;
use crate::base::context::{checkpoint, reserve};

/// The derivative of a node with respect to one of its operands.
#[derive(Clone, Copy)]
enum Slope {
    One,
    MinusOne,
    Node(usize),
}

struct Node<E> {
    value: E,
    operands: Vec<(usize, Slope)>,
}

/// A ring that records every operation. Its elements are places in the record.
pub struct Tape<'a, R: Ring> {
    ring: &'a R,
    nodes: Mutex<Vec<Node<R::Element>>>,
}

impl<'a, R: Ring> Tape<'a, R> {
    pub fn new(ring: &'a R) -> Tape<'a, R> {
        Tape { ring, nodes: Mutex::default() }
    }

    fn nodes(&self) -> MutexGuard<'_, Vec<Node<R::Element>>> {
        self.nodes.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn record(&self, value: R::Element, operands: Vec<(usize, Slope)>) -> usize {
        let mut nodes = self.nodes();
        reserve(nodes.len() as f64 * (64 * operands.len() + size_of::<Node<R::Element>>()) as f64);
        nodes.push(Node { value, operands });
        nodes.len() - 1
    }

    pub fn input(&self, value: R::Element) -> usize {
        self.record(value, Vec::new())
    }

    fn value(&self, node: usize) -> R::Element {
        self.nodes()[node].value.clone()
    }

    /// `1/a`, as `invert` finds it.
    pub fn inverse(&self, a: usize, invert: impl FnOnce(&R::Element) -> R::Element) -> usize {
        let inverse = invert(&self.value(a));
        let slope = self.input(self.ring.neg(&self.ring.mul(&inverse, &inverse)));
        self.record(inverse, vec![(a, Slope::Node(slope))])
    }

    /// The derivatives of `output` with respect to the first `count` inputs.
    pub fn gradient(&self, output: usize, count: usize) -> Vec<R::Element> {
        let ring = self.ring;
        let nodes = self.nodes();
        let mut derivatives = vec![ring.zero(); output + 1];
        derivatives[output] = ring.one();
        for node in nodes[count..=output].iter().rev() {
            checkpoint();
            let Some(derivative) = derivatives.pop().filter(|d| !ring.is_zero(d)) else { continue };
            for &(operand, slope) in &node.operands {
                let sum = &mut derivatives[operand];
                *sum = match slope {
                    Slope::One => ring.add(sum, &derivative),
                    Slope::MinusOne => ring.sub(sum, &derivative),
                    Slope::Node(other) => {
                        ring.add(sum, &ring.mul(&derivative, &nodes[other].value))
                    }
                };
            }
        }
        derivatives
    }
}

impl<R: Ring> Ring for Tape<'_, R> {
    type Element = usize;

    fn zero(&self) -> usize {
        self.input(self.ring.zero())
    }

    fn one(&self) -> usize {
        self.input(self.ring.one())
    }

    /// A value that happens to be 0 still has derivatives, so no work may be skipped for it.
    fn is_zero(&self, _: &usize) -> bool {
        false
    }

    fn add(&self, &a: &usize, &b: &usize) -> usize {
        self.record(
            self.ring.add(&self.value(a), &self.value(b)),
            vec![(a, Slope::One), (b, Slope::One)],
        )
    }

    fn sub(&self, &a: &usize, &b: &usize) -> usize {
        self.record(
            self.ring.sub(&self.value(a), &self.value(b)),
            vec![(a, Slope::One), (b, Slope::MinusOne)],
        )
    }

    fn mul(&self, &a: &usize, &b: &usize) -> usize {
        self.dot(&[a], &[b])
    }

    fn dot(&self, a: &[usize], b: &[usize]) -> usize {
        let [left, right] =
            [a, b].map(|nodes| nodes.iter().map(|&node| self.value(node)).collect::<Vec<_>>());
        let operands =
            a.iter().zip(b).flat_map(|(&a, &b)| [(a, Slope::Node(b)), (b, Slope::Node(a))]);
        self.record(self.ring.dot(&left, &right), operands.collect())
    }
}
