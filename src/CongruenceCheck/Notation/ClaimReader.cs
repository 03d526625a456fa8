using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation.Lexing;
using CongruenceCheck.Notation.Parsing;
using CongruenceCheck.Notation.Rewriting;

namespace CongruenceCheck.Notation;

/// <summary>
/// Reads plain text, Unicode or LaTeX into the self-contained plain form. <c>Lexing</c> cuts the text into tokens and
/// takes out its layout, <c>Parsing</c> builds a tree of what was written, and the passes of <c>Rewriting</c> turn that
/// into the plain form's tree. Syntax and names are checked here; numbers are not. Every method throws
/// <see cref="InvalidClaimException"/> for text that it refuses.
/// </summary>
internal static class ClaimReader
{
    /// <summary>The plain form of a claim, with the conventions that it took to read it.</summary>
    public static Reading Read(string text, IReadOnlyDictionary<string, string>? definitions = null) =>
        ReadOrWiden(text, definitions) switch
        {
            { Widened: { } product } wider => throw new InvalidClaimException(
                "No claim can put a condition on each of p₁, …, p_k. This one says more, and so a proof of it " +
                $"would do: {wider.Text}",
                product.Position),
            var exact => exact,
        };

    /// <summary>The same, for a caller that heeds <see cref="Reading.Widened"/>.</summary>
    public static Reading ReadOrWiden(string text, IReadOnlyDictionary<string, string>? definitions = null) =>
        Read(text, definitions, parser => parser.Claim());

    /// <summary>The same for a series or a sum of coefficients, with an optional <c>where</c>.</summary>
    public static Reading ReadOne(string text, IReadOnlyDictionary<string, string>? definitions = null) =>
        Read(text, definitions, parser => parser.Series());

    /// <summary>
    /// The tree of a claim, with those of the catalog's definitions that it uses appended to its <c>where</c>.
    /// </summary>
    public static Claim ReadClaim(string text, IReadOnlyDictionary<string, string>? definitions = null) =>
        Read(text, definitions).Written;

    /// <summary>The plain spelling of a name that can be defined: d2 for <c>d_{2}</c>.</summary>
    public static string ReadName(string text)
    {
        var tokens = Typography.Tokens(text);
        ClauseParser.RequireDefinable(tokens[0]);
        return tokens is [_, _] or [_, { Text: "(" }, { Text: "q" or "tau" }, { Text: ")" }, _]
            ? tokens[0].Text
            : throw new InvalidClaimException(
                $"'{TextLimits.Excerpt(text)}' is not a name. Write a letter, then letters and digits.", 0);
    }

    private static Reading Read(
        string text, IReadOnlyDictionary<string, string>? definitions, Func<ClauseParser, Draft> parse)
    {
        try
        {
            return ReadOrComplain(text, definitions, parse);
        }
        catch (InvalidClaimException refusal) when (Undecidable.Explain(text, refusal) is { } explained)
        {
            throw explained;
        }
    }

    private static Reading ReadOrComplain(
        string text, IReadOnlyDictionary<string, string>? definitions, Func<ClauseParser, Draft> parse)
    {
        var catalog = new CatalogNames(definitions ?? ImmutableDictionary<string, string>.Empty);
        var remarks = new Remarks();
        var draft = parse(new(text, catalog, remarks));
        var resolver = new NameResolver(catalog.Definitions, name => ReadDefinition(name, catalog, remarks));
        var resolved = resolver.Resolve(Rewrite(draft, remarks));
        UndeclaredPrime.Refuse(resolved);
        var withoutSumsInN = SequenceSums.Rewrite(RootsOfUnity.Rewrite(resolved), remarks);
        var claim = ConditionPlaces.Rewrite(withoutSumsInN, draft.HasConditionAfterWhen, remarks);
        NegativeIndices.Check(claim, draft.Domain, remarks);

        var reading = new Reading(claim, remarks.Conventions) { Widened = draft.Widened };
        return remarks.FirstDoubt is { } doubt && reading.Text != text.Trim() ? throw doubt : reading;
    }

    /// <summary>A catalog's definition, whose names are not yet resolved. It is never spared a doubt.</summary>
    private static Claim ReadDefinition(string name, CatalogNames catalog, Remarks remarksOfClaim)
    {
        var remarks = new Remarks();
        var draft = new ClauseParser(catalog.Definitions[name], catalog, remarks).Series(defining: name);
        remarks.Conventions.ToList().ForEach(remarksOfClaim.Note);
        return remarks.FirstDoubt is { } doubt ? throw doubt : Rewrite(draft, remarks);
    }

    /// <summary>The passes that need only one text, in their order.</summary>
    private static Claim Rewrite(Draft draft, Remarks remarks)
    {
        var whole = draft.Claim with { Where = draft.Claim.Where.AddRange(remarks.Implied) };
        var spelledOut = whole.MapExpressions(expr => DottedFractions.Rewrite(Shorthands.Rewrite(expr), remarks));
        var closed = ClosedForms.Rewrite(spelledOut);
        var listed = PrimeRanges.Rewrite(closed, draft.PrimeVariables);
        var canonical = listed.MapExpressions(CanonicalForm.Of);
        return canonical.Start is Expr.Number { Value.IsZero: true } ? canonical with { Start = null } : canonical;
    }
}
