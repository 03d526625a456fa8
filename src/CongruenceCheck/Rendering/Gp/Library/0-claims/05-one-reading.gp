\\ A claim has one reading.
\\
\\ The text of a claim may have been edited. Some texts fit the grammar of the plain form, though the tool never prints
\\ them, and the language reads them in another way or not at all (docs/language.md). They are refused here.

NUMBER_FUNCTIONS = Set(["floor", "abs", "kronecker", "gcd", "binomial", "zeta"]);

\\ The scope with the indices of a sum. Here only the names of a scope matter, and not their values.
withIndicesOf(items, scope) = {
  foreach (select(isRange, items), item, scope = bindIndex(scope, item[2], 0));
  scope;
}

\\ Whether the syntax is written as a number. So f1/f1 is not, though its value is 1.
isWrittenAsNumber(syntax, scope) = {
  if (type(syntax) == "t_STR", return(syntax != "q" && isNameOfNumber(syntax, scope)));
  if (type(syntax) != "t_VEC", return(1));
  my(kind = syntax[1]);
  if (kind == "call" && isDefined(syntax[2], scope), isCoefficient(syntax, scope),
    kind == "call", setsearch(NUMBER_FUNCTIONS, syntax[2]),
    kind == "sum" || kind == "prod", isWrittenAsNumber(syntax[3], withIndicesOf(syntax[2], scope)),
    #kind == 1 && kind != "f" && !#[part | part <- syntax[^1], !isWrittenAsNumber(part, scope)]);
}

isNameOfNumber(name, scope) = {
  my(body = definitionOf(name, scope));
  if (body === 0 || !(boundValue(name, scope) === NONE), return(1));
  remembered(["is a number", name, scope[2], scope[3]], () -> isWrittenAsNumber(body, scopeOfDefinition(name, scope)));
}

isWrittenAsTermInQ(syntax, scope) = {
  if (syntax === "q" || isWrittenAsNumber(syntax, scope), return(1));
  type(syntax) == "t_VEC" && setsearch(Set(["-", "*", "/", "^"]), syntax[1])
    && !#[part | part <- syntax[^1], !isWrittenAsTermInQ(part, scope)];
}

\\ The brackets in t(f1/f1) and t(q + 0) are factors. So is that in k(k + 1), if k is a variable or names a number.
requireArgument(name, argument, scope) = {
  require(boundValue(name, scope) === NONE, "a variable cannot stand before a bracket");
  require(isWrittenAsTermInQ(argument, scope), "a bracket after a series must hold an index or a power of q");
  my(isConstantIndex = !isSubstitution(argument) && !holdsN(argument));
  if (isConstantIndex && isNameOfNumber(name, scope),
    giveUp(Str("everything, as the bracket after the number ", name, " may be a factor")));
}

requireNewNames(names) = {
  require(#Set(names) == #names, "a name is introduced twice");
  foreach (names, name,
    require(parseExpression(name) === name && name != "gf" && name != "floor", Str(name, " has a meaning of its own")));
}

requireArguments(syntax, scope) = {
  if (type(syntax) != "t_VEC", return);
  if (syntax[1] == "call" && isDefined(syntax[2], scope), requireArgument(syntax[2], syntax[3][1], scope));
  if (!isOverRanges(syntax), foreach (children(syntax), child, requireArguments(child, scope)); return);
  requireNewNames([item[2] | item <- syntax[2], isRange(item)]);
  foreach (syntax[2], item,
    requireArguments(item, scope);
    scope = withIndicesOf([item], scope));
  foreach (syntax[3..#syntax], term, requireArguments(term, scope));
}

\\ The parser takes p (4) for a product, where the language has a coefficient. The name in (q;q)_k (1 + q) is a script.
requireNoSpacedArgument(tokens) = {
  for (i = 1, #tokens - 1,
    my([kind, word] = tokens[i], before = if (i > 2 && tokens[i - 1][1] == "-", i - 2, i - 1));
    if (tokens[i + 1][1] != "(" || !tokens[i + 1][3] || (before && tokens[before][1] == "_"), next);
    require(kind != "}" && (kind != "name" || word == "q"), "a bracket after a name and a space may be an argument"));
}

\\ The statement that a text makes.
statementOfClaim(text) = {
  my(goal = parseClaim(text), scope = newScope(goal.definitions));
  requireNoSpacedArgument(tokensOf(text));
  requireNewNames(variablesOf(goal));
  requireNewNames([definition[1] | definition <- goal.definitions]);
  foreach (variablesOf(goal), name, scope = bind(scope, name, 0));
  my(restrictsN = #[item | item <- goal.items, item[1] == "almost" || isStartOfN(item)]
    || #select(holdsN, conditionsOf(goal)));
  foreach (goal.definitions, definition,
    require(!holdsN(definition[2]), "a definition cannot hold a free n");
    requireArguments(definition[2], scope));
  foreach (concat(goal.conditions, goal.items), item, requireArguments(item, scope));
  foreach (goal.assertions, assertion,
    require(!restrictsN || #select(holdsN, assertion[2]), "n is restricted, but an assertion has no free n");
    foreach (concat(assertion[2], [assertion[3]]), side, requireArguments(side, scope)));
  goal;
}
