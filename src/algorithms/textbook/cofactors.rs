//! Expansion by cofactors (Laplace, 1772) from the top down, along the line with the most zeros.
//!
//! It remembers no minor, so a full matrix takes about n! multiplications.

use std::fmt;

use crate::algorithms::Over;
use crate::base::context::{checkpoint, with_stack_room};
use crate::base::matrix::{Matrix, complement};
use crate::base::ring::{Ring, negate_if, product, sum};
use crate::base::steps::{Step, emit, note, quietly};

/// The letters of the minors at each depth.
const LETTERS: [char; 6] = ['M', 'N', 'P', 'Q', 'S', 'T'];

/// What the steps call a matrix, and how far in they set it.
#[derive(Clone, Copy)]
enum Label<'a> {
    Top(&'a str),
    Minor { depth: usize, place: (usize, usize) },
}

impl Label<'_> {
    fn depth(self) -> usize {
        match self {
            Label::Top(_) => 0,
            Label::Minor { depth, .. } => depth,
        }
    }

    fn of_minor(self, place: (usize, usize)) -> Label<'static> {
        Label::Minor { depth: self.depth() + 1, place }
    }

    fn line(self, text: &str) -> String {
        "  ".repeat(self.depth()) + text
    }
}

impl fmt::Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Label::Top(name) => f.write_str(name),
            Label::Minor { depth, place: (i, j) } => {
                write!(f, "{}{}", LETTERS[(depth - 1) % LETTERS.len()], subscript(i, j))
            }
        }
    }
}

fn subscript(i: usize, j: usize) -> String {
    let gap = if i.max(j) < 9 { "" } else { "_" };
    format!("{}{gap}{}", i + 1, j + 1)
}

fn is_negative((i, j): (usize, usize)) -> bool {
    (i + j) % 2 == 1
}

/// One `term` for each place, with the signs of the chessboard between them.
fn alternating(places: &[(usize, usize)], term: impl Fn((usize, usize)) -> String) -> String {
    let signed = |(index, &place): (usize, &(usize, usize))| {
        let signs = if index == 0 { ["", "−"] } else { [" + ", " − "] };
        signs[usize::from(is_negative(place))].to_string() + &term(place)
    };
    places.iter().enumerate().map(signed).collect()
}

/// Whether it is a column, and its place.
type RowOrColumn = (bool, usize);

fn line_name((is_column, k): RowOrColumn) -> String {
    format!("{} {}", if is_column { "column" } else { "row" }, k + 1)
}

/// The line with the fewest entries that are not 0, and the places of those.
fn sparsest_line<R: Ring>(ring: &R, a: &Over<R>) -> (RowOrColumn, Vec<(usize, usize)>) {
    let n = a.rows();
    let places = |(is_column, k): RowOrColumn| {
        let all = (0..n).map(move |other| if is_column { (other, k) } else { (k, other) });
        all.filter(|&place| !ring.is_zero(&a[place]))
    };
    let lines = [false, true].into_iter().flat_map(|is_column| (0..n).map(move |k| (is_column, k)));
    let best = lines.min_by_key(|&line| places(line).count()).expect("the matrix has a row");
    (best, places(best).collect())
}

fn is_triangular<R: Ring>(ring: &R, a: &Over<R>) -> bool {
    let below = || (0..a.rows()).flat_map(|i| (0..i).map(move |j| (i, j)));
    below().all(|(i, j)| ring.is_zero(&a[(i, j)])) || below().all(|(i, j)| ring.is_zero(&a[(j, i)]))
}

/// The matrix without the row and the column of a place.
fn minor<E: Clone + 'static>(
    a: &Matrix<E>,
    label: Label,
    (i, j): (usize, usize),
) -> (Matrix<E>, Label<'static>) {
    let n = a.rows();
    let minor = a.select(&complement(&[i], n), &complement(&[j], n));
    let inner = label.of_minor((i, j));
    emit(|| {
        let text = format!("{inner} is {label} without row {} and column {}", i + 1, j + 1);
        Step::new(inner.line(&text)).showing(&minor)
    });
    (minor, inner)
}

fn expand<R: Ring>(ring: &R, a: &Over<R>, label: Label) -> R::Element {
    checkpoint();
    let n = a.rows();
    if n == 2 {
        let entries = [(0, 0), (1, 1), (0, 1), (1, 0)].map(|place| &a[place]);
        let value = ring.sub(&ring.mul(entries[0], entries[1]), &ring.mul(entries[2], entries[3]));
        let text = || label.line(&format!("det {label} = {{}} × {{}} − {{}} × {{}} = {{}}"));
        emit(|| Step::new(text()).with(entries).with([&value]));
        return value;
    }
    if is_triangular(ring, a) {
        let diagonal = || (0..n).map(|k| &a[(k, k)]);
        let value = product(ring, diagonal().cloned());
        if n > 2 {
            let text = || {
                format!("{label} is triangular: det {label} = {} = {{}}", vec!["{}"; n].join(" × "))
            };
            emit(|| Step::new(label.line(&text())).with(diagonal()).with([&value]));
        }
        return value;
    }
    along_a_line(ring, a, label)
}

fn along_a_line<R: Ring>(ring: &R, a: &Over<R>, label: Label) -> R::Element {
    let (line, places) = sparsest_line(ring, a);
    if places.is_empty() {
        note(|| label.line(&format!("{} has only zeros, so det {label} = 0", line_name(line))));
        return ring.zero();
    }
    emit(|| {
        let reason = if places.len() < a.rows() { ", which has the most zeros" } else { "" };
        let terms = alternating(&places, |place| format!("{{}} × det {}", label.of_minor(place)));
        let text = format!("along {}{reason}: det {label} = {terms}", line_name(line));
        Step::new(label.line(&text)).with(places.iter().map(|&place| &a[place]))
    });
    let of_minor = |&place: &(usize, usize)| {
        let (minor, inner) = minor(a, label, place);
        with_stack_room(|| expand(ring, &minor, inner))
    };
    let minors = Vec::from_iter(places.iter().map(of_minor));
    let terms = || places.iter().zip(&minors);
    let value = sum(
        ring,
        terms()
            .map(|(&place, minor)| negate_if(ring, is_negative(place), ring.mul(&a[place], minor))),
    );
    emit(|| {
        let text = format!("det {label} = {} = {{}}", alternating(&places, |_| "{} × {}".into()));
        Step::new(label.line(&text))
            .with(terms().flat_map(|(&place, minor)| [&a[place], minor]))
            .with([&value])
    });
    value
}

/// The steps call the matrix by this `name`.
pub fn cofactor_determinant<R: Ring>(ring: &R, a: &Over<R>, name: &str) -> R::Element {
    emit(|| Step::new(format!("the matrix {name}")).showing(a));
    expand(ring, a, Label::Top(name))
}

/// The transposed matrix of cofactors. Without a `determinant` for the minors, they are expanded.
pub fn cofactor_adjoint<R: Ring>(
    ring: &R,
    a: &Over<R>,
    determinant: Option<Determinant<R>>,
) -> Over<R> {
    let n = a.rows();
    let label = Label::Top("A");
    emit(|| Step::new("the matrix A").showing(a));
    note(|| "each cofactor is the determinant of a minor, with a sign as on a chessboard".into());
    let cofactors = Matrix::from_fn(n, n, |i, j| {
        let (minor, inner) = minor(a, label, (i, j));
        let of_minor = || {
            determinant.map_or_else(|| expand(ring, &minor, inner), |method| method(ring, &minor))
        };
        // Larger minors would bury the cofactors under their own steps.
        let value = if n <= 3 && determinant.is_none() { of_minor() } else { quietly(of_minor) };
        let cofactor = negate_if(ring, is_negative((i, j)), value);
        emit(|| {
            let term = alternating(&[(i, j)], |_| format!("det {inner}"));
            Step::new(inner.line(&format!("C{} = {term} = {{}}", subscript(i, j))))
                .with([&cofactor])
        });
        cofactor
    });
    emit(|| Step::new("adj A is the transpose of this matrix of cofactors").showing(&cofactors));
    cofactors.transpose()
}

type Determinant<R> = fn(&R, &Over<R>) -> <R as Ring>::Element;
