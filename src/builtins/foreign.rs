//! Names from other systems, and what to write here.

/// Each entry lists names in lower case, then our spelling.
const FOREIGN: &[(&str, &str)] = &[
    ("matdet determinant", "det(A)"),
    ("inverse matinv matrixinverse", "inv(A)"),
    ("null matker ker right_kernel", "kernel(A)"),
    ("matrank matrixrank matrix_rank", "rank(A)"),
    ("rowreduce echelon_form reducedrowechelonform gaussjordan", "rref(A)"),
    ("matadjoint", "adj(A)"),
    ("poly characteristicpolynomial", "charpoly(A)"),
    ("linsolve linearsolve matsolve mldivide lusolve", "A \\ b, or solve(A, b)"),
    ("mattranspose", "A'"),
    ("tr", "trace(A)"),
    ("identity identitymatrix matid", "eye(n)"),
    ("diagonal diagonalmatrix matdiagonal blkdiag", "diag(v)"),
    ("hilb mathilbert hilbertmatrix", "hilbert(n)"),
    ("vander", "vandermonde(v)"),
    ("compan matcompanion", "companion(p)"),
    ("kroneckerproduct", "kron(A, B)"),
    ("rand randi randint randmatrix randominteger", "random(n, m)"),
    ("size shape matsize dimensions", "nrows(A) and ncols(A)"),
    ("length numel", "len(v)"),
    ("dot matmul", "u * v"),
    ("range", "1:n"),
    ("table vector", "[f(i) for i in 1:n]"),
    ("eig eigvals eigenvals mateigen", "eigenvalues(A)"),
    ("eigvecs eigenvects eigensystem", "eigenvectors(A)"),
    ("minimalpolynomial", "minpoly(A)"),
    ("jordan_form jordandecomposition diagonalize", "jordan(A)"),
    ("matfrobenius", "frobenius(A)"),
    ("ludecomposition", "lu(A)"),
    ("mathnf hermiteform hermite_normal_form hermitedecomposition", "hnf(A)"),
    ("matsnf smithform smith_normal_form smithdecomposition", "snf(A)"),
    ("qflll latticereduce", "lll(A)"),
    ("matsolvemod", "solve(Mod(A, n), b)"),
    ("factorint factorinteger", "factor(n)"),
    ("polroots", "roots(p)"),
    ("polresultant", "resultant(p, q, x)"),
    ("groebnerbasis gbasis", "groebner(list)"),
    ("evalf vpa double float", "approx(v, digits)"),
    ("texform printtex", "latex(v)"),
    ("gcdext xgcd gcdex extendedgcd", "bezout(a, b)"),
    ("polynomialgcd", "gcd(p, q)"),
    ("factorial", "n!"),
    ("nchoosek choose comb", "binomial(n, k)"),
    ("primeq is_prime", "isprime(n)"),
    ("rem", "a % b"),
    ("poldegree deg exponent", "degree(p)"),
    ("polcoef polcoeff coefficient", "coeff(p, x, k)"),
    ("subst polyval polyvalm replaceall", "subs(p, x = a)"),
    ("deriv derivative", "diff(p, x)"),
    ("disp display println pprint printf", "print(v)"),
    ("load source include", "run(path), or read(path) for data"),
    ("csvread readmatrix loadtxt mmread import", "read(path)"),
    ("who whos", "vars()"),
    ("expand simplify cancel together", "the value alone: it is always expanded and reduced"),
    ("syms sym symbols var symbol", "the name alone: one without a value is an indeterminate"),
];

/// What to write for a name that is not ours.
pub fn foreign_hint(name: &str) -> Option<String> {
    let name = name.to_lowercase();
    let (_, ours) =
        FOREIGN.iter().find(|(names, _)| names.split(' ').any(|known| known == name))?;
    Some(format!("here, write {ours}"))
}
