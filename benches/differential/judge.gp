\\ What the claims of by_pari.py need. The order of the variables is t, x, y, z, w.
t = varhigher("t"); z; w = varlower("w");
default(realprecision, 300);
true = 1; false = 0;

zeros(n, m) = matrix(n, m);
Matrix(rows) = matrix(#rows, #rows[1], i, j, rows[i][j]);
Read(v) = if(type(v) != "t_VEC", v, #v && type(v[1]) == "t_VEC", Matrix(v), v~);

Adjoint(A) = matrix(#A, #A, i, j, (-1)^(i + j) * if(#A == 1, 1, matdet(A[^j, ^i])));
Pivot(A, i) = for(j = 1, #A, if(A[i, j] != 0, return(j))); #A + i;
IsStaircase(A) = for(i = 2, #A~, if(Pivot(A, i) <= Pivot(A, i - 1), return(0))); 1;
IsKernel(A, K) = #K == #A - matrank(A) && (!#K || A * K == 0 && matrank(K) == #K);

\\ matindexrank may choose other columns than the leftmost independent ones.
PivotColumns(A) = [j | j <- [1..#A], matrank(A[, 1..j]) > if(j > 1, matrank(A[, 1..j - 1]))];

IsEchelon(A, E) = {
  my(rank = matrank(A), pivots = vector(rank, i, Pivot(E, i)));
  if(!rank, return(E == 0));
  IsStaircase(E) && vecextract(E, pivots) == matrix(#E~, rank, i, j, i == j)
    && vecextract(A, pivots) * E[1..rank, ] == A && matrank(E) == rank;
}

\\ Whether it is a polynomial, with whole coefficients unless `over_field` is set.
IsWhole(v) = {
  if(type(v) == "t_MAT" || type(v) == "t_COL" || type(v) == "t_VEC",
    return(!#select(a -> !IsWhole(a), Vec(v))));
  v = simplify(v);
  type(v) != "t_RFRAC" && (over_field || denominator(content(lift(v))) == 1);
}

IsUnit(U) = {
  if(N, return(gcd(matdet(lift(U)), N) == 1));
  my(d = matdet(U));
  d != 0 && IsWhole(U) && IsWhole(1 / d);
}

IsChain(S) = {
  my(n = vecmin(matsize(S)));
  for(i = 2, n,
    if(if(S[i - 1, i - 1] == 0, S[i, i] != 0, !IsWhole(S[i, i] / S[i - 1, i - 1])), return(0)));
  S == matrix(#S~, #S, i, j, if(i == j, S[i, j]));
}

\\ The largest minors must have no common factor.
IsSaturated(K) = {
  my(d = 0, plain = v -> if(over_field, v, subst(lift(v), w, I)));
  if(!#K, return(1));
  forsubset([#K~, #K], rows, d = gcd(d, plain(matdet(vecextract(K, Vec(rows), [1..#K])))));
  if(over_field, poldegree(d, x) == 0, norm(d) == 1);
}

Span(K, n, N) = mathnf(if(#K, concat(lift(K), N * matid(n)), N * matid(n)));

IsFrobenius(F) = {
  my(start = 1, last = 1, blocks = List());
  for(i = 1, #F, if(i == #F || F[i + 1, i] == 0,
    my(p = charpoly(F[start..i, start..i]));
    if(p % last != 0, return(0));
    listput(blocks, matcompanion(p)); last = p; start = i + 1));
  F == matconcat(matdiagonal(Vec(blocks)));
}

IsFactored(v, unit, factors, powers, test) = {
  v == unit * prod(i = 1, #factors, factors[i]^powers[i])
    && #select(test, factors) == #factors && #Set(factors) == #factors && poldegree(unit) == 0;
}

AreRoots(p, found) = {
  my(left = List(polroots(p)));
  for(i = 1, #found,
    my(nearest); vecmin([abs(r - found[i]) | r <- Vec(left)], &nearest);
    if(abs(left[nearest] - found[i]) > 1e-24 * abs(found[i]), return(0));
    listpop(left, nearest));
  !#left;
}

\\ What the claims of number_fields.py need. `place` is the value of the field's generator w.
Close(a, b) = normlp(a - b) <= 10.^-150 * (1 + normlp(b));
Digits(v) = subst(liftall(v), w, place);
Near(ours, exact) = Close(ours, Digits(exact));
Cleaned(z) = if(abs(imag(z)) < 10.^-150, real(z), z);
InOrder(v) = vecsort(v, z -> [abs(imag(z)) > 10.^-150, round(10^100 * real(z)), imag(z)]);
root(f, k) = Cleaned(InOrder(Vec(polroots(f)))[k]);

\\ For pairs of a polynomial and one of its roots: those roots, as elements of one field.
Field(pairs) = {
  my(T = w, images = []);
  place = 0;
  foreach(pairs, pair,
    my(scale = pollead(pair[1]), monic = subst(pair[1], w, w / scale));
    foreach(polcompositum(T, monic / pollead(monic), 1), choice,
      my([R, old, new, k] = choice, there = scale * pair[2] + k * place);
      if(abs(subst(R, w, there)) < 10.^-120,
        images = concat([subst(lift(a), w, old) * new^0 | a <- images], new / scale);
        T = R; place = there; break)));
  images;
}
