\\ Estimates of the term of a sum.
\\
\\ The order of a series is its least exponent. An estimate says that, past the threshold, a part of the term is
\\ defined, and is a sum of leads S q^E and a rest. Here S is a series with no index, and E is a polynomial in the
\\ indices. It is
\\   [leads, polynomials of which the least bounds the order of the rest, offset, step, valuation].
\\ The exponents are offset plus multiples of step, and the last entry bounds the valuations at PRIME.

estimate.leads = estimate[1];
estimate.rest = estimate[2];
estimate.grid = estimate[3..4];
estimate.integrality = estimate[5];

addedValuations(a, b) = if (a == -oo || b == -oo, -oo, a == oo || b == oo, oo, a + b);

orderBounds(estimate) = concat([lead[1].least + lead[2] | lead <- estimate.leads], estimate.rest);

estimateOfConstant(value) = {
  my(S = asSeries(value));
  [if (S == ZERO, [], [[S, 0]]), [], S.least, S.step, leastValuation(S, PRIME)];
}

\\ The estimate of something that has no lead.
roughEstimate(order, grid, integrality) = [[], [order], grid[1], grid[2], integrality];

\\ Equal leads cancel.
collectedLeads(leads) = {
  my(exponents = Set([simplify(lead[2]) | lead <- leads]));
  my(totals = [[sumOf([lead[1] | lead <- leads, lead[2] == E]), E] | E <- exponents]);
  [lead | lead <- totals, lead[1] != ZERO];
}

addedEstimates(a, b) = {
  if (a.integrality == oo, return(b));
  if (b.integrality == oo, return(a));
  [collectedLeads(concat(a.leads, b.leads)), concat(a.rest, b.rest),
    a[3], gcd([a[4], b[4], a[3] - b[3]]), min(a.integrality, b.integrality)];
}

multipliedEstimates(a, b) = {
  my(leads = collectedLeads([[times(s[1], t[1]), s[2] + t[2]] | s <- a.leads; t <- b.leads]));
  my(rest = concat([P + Q | P <- a.rest; Q <- orderBounds(b)], [P + Q | P <- orderBounds(a); Q <- b.rest]));
  [leads, withoutLargerBounds(rest), a[3] + b[3], gcd(a[4], b[4]), addedValuations(a.integrality, b.integrality)];
}

withoutLargerBounds(bounds) = {
  my(kept = []);
  foreach (Set(simplify(bounds)), P,
    if (#[Q | Q <- kept, isNonNegative(P - Q)], next);
    kept = concat([Q | Q <- kept, !isNonNegative(Q - P)], [P]));
  kept;
}

\\ The estimate of the syntax if the side is 1, and of its inverse if the side is -1.
estimateOf(syntax, side) = {
  my(kind = operatorOf(syntax));
  if (isConstantLeaf(syntax) || (kind == "finite" && !#freeNames(syntax)),
    return(estimateOfConstant(valueOfPower(syntax, side, newScope([])))));
  \\ A divisor such as n (-1)^n is seen not to be 0 only factor by factor.
  my(P = if (side < 0 && (kind == "-" || kind == "*" || kind == "^"), NONE, indexPolynomial(syntax)));
  if (!(P === NONE), return(estimateOfNumber(P, side)));
  if (kind == "-", multipliedEstimates(estimateOfConstant(-1), estimateOf(syntax[2], side)),
    kind == "*", fold(multipliedEstimates, [estimateOf(part, side) | part <- syntax[^1]]),
    kind == "/",
      if (side < 0, estimateOf(syntax[3], -1));
      multipliedEstimates(estimateOf(syntax[2], side), estimateOf(syntax[3], -side)),
    kind == "+" && side > 0, fold(addedEstimates, [estimateOf(part, 1) | part <- syntax[^1]]),
    kind == "+", estimateOfInverseSum(syntax[^1]),
    kind == "^", estimateOfPower(syntax[2], neededPolynomial(syntax[3]), side),
    kind == "f", estimateOfSymbol(["^", powerOfQ(1), syntax[2]], ["^", powerOfQ(1), syntax[2]], NONE, side),
    kind == "poch", fold(multipliedEstimates, [estimateOfSymbol(a, syntax[3], NONE, side) | a <- syntax[2]]),
    kind == "finite",
      fold(multipliedEstimates, [estimateOfSymbol(a, syntax[3], neededPolynomial(syntax[4]), side) | a <- syntax[2]]),
    kind == "call", estimateOfCall(syntax[2], syntax[3], side),
    kind == "sum" && side > 0, estimateOfInnerSum(syntax),
    kind == "prod", estimateOfInnerProduct(syntax),
    notUnderstood("a part of its term"));
}

estimateOfNumber(P, side) = {
  if (isRational(simplify(P)), return(estimateOfConstant(simplify(P)^side)));
  if (side > 0, return(roughEstimate(0, [0, 0], valuation(gcd(gridOf(P)), PRIME))));
  if (!isNonZero(P), notUnderstood("a divisor away from 0"));
  roughEstimate(0, [0, 0], -oo);
}

\\ A divisor is t (1 + u), where t is one of its terms and u has positive order. Or it is 1 - u or 1 + u times t, where
\\ u is a power of q or its negative, and is not 1 or -1. Its inverse then has at least the order of 1/t.
estimateOfInverseSum(terms) = {
  my(constant = sumOf(select(isConstantLeaf, terms)));
  terms = concat(if (constant == ZERO, [], [constant]), [term | term <- terms, !isConstantLeaf(term)]);
  if (#terms == 1, return(estimateOf(terms[1], -1)));
  for (i = 1, #terms,
    my(inverse = iferr(estimateOf(terms[i], -1), fault, NONE, errname(fault) == "e_USER"));
    if (inverse === NONE, next);
    my(u = multipliedEstimates(inverse, estimateOf(concat(["+"], terms[^i]), 1)), bounds = orderBounds(u));
    if (#select(P -> isPositive(P), bounds) == #bounds,
      my(unit = [[[ONE, 0]], bounds, 0, gcd(u.grid), if (u.integrality >= 0, 0, -oo)]);
      return(multipliedEstimates(inverse, unit))));
  my(u = if (#terms == 2, signedPowerOf(["/", terms[2], terms[1]]), NONE));
  if (u === NONE || !(u[1] == 1 || isNonZero(u[2])), notUnderstood("a divisor away from 0"));
  my(integrality = if (u[1] == 1 && PRIME == 2 && !isNonZero(u[2]), -1, 0));
  multipliedEstimates(estimateOf(terms[1], -1), roughEstimate(0, [0, gcd(gridOf(u[2]))], integrality));
}

\\ [sign, E] if the syntax is q^E times a sign, which is 0 if it varies; otherwise NONE.
signedPowerOf(syntax) = {
  if (type(syntax) == "t_STR", return(NONE));
  if (type(syntax) != "t_VEC",
    my(A = asSeries(syntax));
    return(if (isSignedPower(A), [A.constant, A.least], NONE)));
  my(kind = syntax[1]);
  if (kind == "^",
    my(base = signedPowerOf(syntax[2]), k = indexPolynomial(syntax[3]));
    if (base === NONE || k === NONE || (base[1] != 1 && !isIntegerValued(k)), return(NONE));
    return([base[1] == 1, base[2] * k]));
  if (kind != "-" && kind != "*" && kind != "/", return(NONE));
  my(parts = apply(signedPowerOf, syntax[^1]));
  if (#[part | part <- parts, part === NONE], return(NONE));
  if (kind == "/", parts[2][2] *= -1);
  [vecprod([part[1] | part <- parts]) * if (kind == "-", -1, 1), vecsum([part[2] | part <- parts])];
}

estimateOfPower(base, k, side) = {
  k = simplify(k);
  if (type(k) == "t_INT" && k && abs(k) <= 4,
    if (k < 0, estimateOf(base, -1));
    my(single = estimateOf(base, side * sign(k)));
    return(fold(multipliedEstimates, vector(abs(k), i, single))));
  my(signed = signedPowerOf(base), E = if (signed === NONE, 0, side * k * signed[2]));
  if (!(signed === NONE) && signed[1] == 1, return(concat([[[[ONE, E]], []], gridOf(E), [0]])));
  if (!isIntegerValued(k), notUnderstood("a root in its term"));
  if (!(signed === NONE), return(roughEstimate(E, gridOf(E), 0)));
  k *= side;
  if (isNonNegative(k) && side > 0, return(estimateOfWholePower(estimateOf(base, 1), k)));
  my(inverse = estimateOf(base, -1));
  if (isNonNegative(-k), return(estimateOfWholePower(inverse, -k)));
  \\ The exponent has either sign, so the order of the base must be known exactly.
  my(direct = estimateOf(base, 1), [P, Q] = [withoutLargerBounds(orderBounds(e)) | e <- [direct, inverse]]);
  if (#P != 1 || #Q != 1 || P[1] + Q[1] != 0, notUnderstood("a power"));
  if (inverse.integrality < 0, direct[5] = -oo);
  estimateOfWholePower(direct, k);
}

\\ A power of 1 + u is 1 plus a multiple of u.
estimateOfWholePower(base, k) = {
  my(grid = gridOf(k * base[3]), integrality = if (base.integrality >= 0, 0, -oo));
  my(small = orderBounds(addedEstimates(base, estimateOfConstant(-1))));
  if (#select(P -> isPositive(P), small) == #small, return([[[ONE, 0]], small, 0, gcd(base.grid), integrality]));
  [[], if (#orderBounds(base), [k * P | P <- orderBounds(base)], [0]), grid[1], gcd(grid[2], base[4]), integrality];
}

estimateOfCall(name, arguments, side) = {
  if (side < 0, notUnderstood("a divisor away from 0"));
  if (#arguments == 1 && setsearch(Set(["phi", "psi", "E2", "E4", "E6"]), name) && isSubstitution(arguments[1]),
    name = valueOfFunction(name, ["q"], newScope([])));
  if (isSeries(name) && !isSubstitution(arguments[1]),
    neededPolynomial(arguments[1]);
    return(roughEstimate(0, [0, 0], leastValuation(name, PRIME))));
  if (isSeries(name) || name == "qbinomial",
    my(u = signedPowerOf(arguments[#arguments]), A = if (isSeries(name), name, etaProduct(1)));
    if (u === NONE || !isPositive(u[2]), notUnderstood("a substitution"));
    my(grid = gridOf(A.least * u[2]), step = gcd(grid[2], A.step * gcd(gridOf(u[2]))));
    if (!isSeries(name) && #[a | a <- arguments[1..2], !isIntegerValued(neededPolynomial(a))],
      notUnderstood("a length"));
    return(roughEstimate(A.least * u[2], [grid[1], step], leastValuation(A, PRIME))));
  my(parts = apply(neededPolynomial, arguments));
  if (name == "abs", return(estimateOfNumber(parts[1], 1)));
  if (name != "binomial" || !isIntegerValued(parts[2]), notUnderstood(Str("the function ", name)));
  roughEstimate(0, [0, 0], if (denominator(gridOf(parts[1])) % PRIME, 0, -oo));
}

\\ Bounds on the order of all terms over the items together. They tend to infinity with each endless index.
estimateOverRanges(items, from, estimateOfTerm) = {
  local(RANGES = RANGES, INDICES = INDICES, DIVISORS = DIVISORS);
  my(kept = #RANGES);
  enterRanges(items, from);
  my(estimate = estimateOfTerm(), bounds = lowerBounds(orderBounds(estimate), #RANGES, kept, 1));
  if (bounds === NONE, notUnderstood("its terms over an inner index"));
  concat([[], bounds], estimate[3..5]);
}

estimateOfInnerSum(syntax) = estimateOverRanges(syntax[2], 1, () -> estimateOf(syntax[3], 1));

\\ Each factor must be 1 plus a series of positive order.
estimateOfInnerProduct(syntax) = {
  my(u = estimateOverRanges(syntax[2], 1, () -> estimateOf(["+", syntax[3], -1], 1)));
  if (#select(P -> isPositive(P), u.rest) < #u.rest, notUnderstood("an inner product"));
  [[[ONE, 0]], u.rest, 0, gcd(u.grid), if (u.integrality >= 0, 0, -oo)];
}
