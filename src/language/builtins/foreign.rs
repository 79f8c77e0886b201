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
    ("length", "len(v) for a vector; for a matrix, nrows(A) or ncols(A)"),
    ("numel", "len(v)"),
    ("dot matmul", "u * v"),
    ("norm", "sqrt(v * v), for a real vector"),
    ("pinv pseudoinverse", "inv(A' * A) * A', for a real A with independent columns"),
    ("lstsq leastsquares", "solve(A' * A, A' * b), for a real A"),
    ("proj project projection", "(v * u)/(u * u) * u, for a real v onto u"),
    ("nullity", "ncols(A) - rank(A)"),
    ("inner", "u * v"),
    ("outer", "u * v'"),
    ("mod", "a % n for a remainder, or Mod(a, n) for a residue"),
    ("div quo", "a // b"),
    ("ceil ceiling", "-floor(-v)"),
    ("round", "floor(v + 1/2), or approx(v, digits)"),
    ("isqrt", "floor(sqrt(n))"),
    ("cbrt", "a^(1/3)"),
    ("mean", "sum(v)/len(v)"),
    ("nroots", "approx(roots(p))"),
    ("coeffs", "[coeff(p, x, k) for k in 0:degree(p, x)]"),
    ("ctranspose", "conj(A')"),
    ("columnspace matimage image column_space", "colspace(A)"),
    ("rowspace", "colspace(A')'"),
    ("orthogonalize gramschmidt", "gram_schmidt(A)"),
    ("qr orth", "gram_schmidt(A), whose columns are not scaled to length 1"),
    ("chinese chineseremainder", "crt(Mod(a, m), Mod(b, n))"),
    ("powermod powmod pow", "a^k, or Mod(a, n)^k"),
    ("tan cot", "sin(t)/cos(t), or its inverse"),
    ("sinh cosh tanh", "it with exp, as (exp(t) + exp(-t))/2"),
    ("expm matrixexp", "exp(A)"),
    (
        "asin acos atan log logm ln",
        "only closed forms: c^n, and exp, cos and sin of linear forms, but not their inverses",
    ),
    ("conjugate", "conj(v)"),
    ("re", "real(v)"),
    ("sorted vecsort", "sort(v)"),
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
    ("rem", "a % b, which has the sign of b"),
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

/// Functions of their own, which are no slips for a builtin with a similar name.
const ABSENT: &str = "chol cholesky cond cummax cummin cumprod cumsum fft invmod ldl \
                      perm permanent schur sign sqrtm svd tril triu";

/// What to write for a name that is not ours.
pub fn foreign_hint(name: &str) -> Option<String> {
    let name = name.to_lowercase();
    if ABSENT.split(' ').any(|known| known == name) {
        return Some("cofactor does not have this; help lists what it has".into());
    }
    let (_, ours) =
        FOREIGN.iter().find(|(names, _)| names.split(' ').any(|known| known == name))?;
    Some(format!("here, write {ours}"))
}
