using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search;
using CongruenceCheck.Search.Scan;

namespace CongruenceCheck.Rendering;

/// <summary>
/// The findings of a scan as a paper lists them: congruences that differ only in their residue make one claim.
/// </summary>
internal static class ScanText
{
    /// <summary>Whether two findings belong to one step, so that they might be joined.</summary>
    public static bool ShareAStep(ScanGuess one, ScanGuess other) =>
        (one.Congruence, other.Congruence) is ({ Partner: null, Start: 0 } x, { Partner: null, Start: 0 } y)
        && x.Class.Step == y.Class.Step;

    /// <summary>An entry for each group of findings that differ only in their residue.</summary>
    /// <param name="findings">The decisions on the guesses of a scan.</param>
    /// <param name="colour">Whether to colour the verdicts.</param>
    /// <param name="withReasons">Whether an open claim says why it is open.</param>
    public static IEnumerable<string> Entries(IEnumerable<Decision> findings, bool colour, bool withReasons) =>
        from decision in findings
        let details = TextReport.Conventions(decision)
            .Concat(new[] { withReasons ? decision.Reason : null, decision.Counterexample?.Text }.OfType<string>())
        let vanishing = OnOneResidue.Read(decision.Claim)
        let shape = vanishing?.ForResidues([0]) ?? decision.Claim
        group (decision.Claim, Vanishing: vanishing) by (decision.Verdict, shape, Details: TextReport.Indented(details))
        into alike
        let first = alike.First()
        let claim = alike.Count() > 1 && first.Vanishing is not null
            ? first.Vanishing.ForResidues(alike.Select(x => x.Vanishing!.Residue))
            : first.Claim
        select $"{TextReport.Word(alike.Key.Verdict, colour)}: {claim}{alike.Key.Details}";

    /// <summary>A claim a(mn+t) ≡ 0 or a(mn+t) = 0 for all n, with a letter that it does not use.</summary>
    private sealed record OnOneResidue(Claim Claim, BigInteger Step, BigInteger Residue, string Letter)
    {
        /// <summary>Null for any other text.</summary>
        public static OnOneResidue? Read(string text)
        {
            try
            {
                return PlainParser.ParseClaim(text) is { When: [], Ranges: [], Start: null } claim
                    && claim is { IsForAlmostAllN: false, Assertions: [{ Relation: Relation.Equal } assertion] }
                    && assertion.Sides is [Expr.Coefficient term, Expr.Number { Value.IsZero: true }]
                    && Folding.InPowersOfN(term.Index)?.Select(Folding.Value).ToList() is [{ } t, { } m, { Sign: 0 }]
                    && t.IsInteger && m is { IsInteger: true, Sign: > 0 }
                        ? new(claim, m.Numerator, t.Numerator, ScannedSeries.VariableFor(text, "r", "s"))
                        : null;
            }
            catch (InvalidClaimException)
            {
                // The report of a shard may have been edited.
                return null;
            }
        }

        /// <summary>Such as "a(49n+r) ≡ 0 (mod 49) for r in {19,33,40,47} where a = 1/f1".</summary>
        public string ForResidues(IEnumerable<BigInteger> residues)
        {
            var index = Build.SumOf(Build.Multiple(Step, Build.N), Build.Name(Letter));
            var term = (Expr.Coefficient)Claim.First.Sides[0] with { Index = index };
            var range = new VariableRange.Listed(Letter, [.. residues.Select(residue => Build.Number(residue))]);
            var assertion = Claim.First with { Sides = [term, Build.Zero] };
            return Printer.Print(Claim with { Assertions = [assertion], Ranges = [range] });
        }
    }
}
