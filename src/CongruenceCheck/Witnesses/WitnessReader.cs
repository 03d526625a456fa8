using System.Globalization;
using System.Text.RegularExpressions;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Groups;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search;

namespace CongruenceCheck.Witnesses;

/// <summary>
/// Reads the certificates of a stored witness, and gives each to its rule. Figures are passed over here, and a line
/// may be read loosely: the whole text is compared afterwards with the one that the proof yields.
/// </summary>
internal sealed partial class WitnessReader(StoredLines lines, Spelling spelling, SearchContext context)
{
    private const int LongestNumber = 10_000;

    public static (string Label, string Claim)? SplitIdentity(string text) =>
        text.Split(": ", 2) is [var label, var claim] ? (label, claim) : null;

    /// <summary>A stored claim must be spelt as the printer spells it, so that it cannot look like another.</summary>
    public Outcome<Finding> Read(PlainClaim claim)
    {
        lines.Require(Witness.FormatLine);
        lines.Require(StoredLines.Prefix("claim", 0) + Printer.Print(claim.Syntax));
        return lines.Take("verdict") == "refuted"
            ? Refutation(claim).Then<Finding>(refutation => new Finding(refutation))
            : Theorem(claim).Then(WithIdentities);
    }

    private static Rational Number(string text) =>
        text.Length <= LongestNumber && Rational.TryParse(text, out var number)
            ? number
            : throw new HypothesisException("the witness has no number where one is needed");

    private static BigInteger Integer(Match match, string name) => Number(match.Groups[name].Value).Numerator;

    private static IEnumerable<long> Integers(Match match, string name) =>
        match.Groups[name].Captures.Select(x => long.Parse(x.Value, CultureInfo.InvariantCulture));

    private Outcome<Finding> WithIdentities(Theorem theorem)
    {
        var finding = new Finding(theorem);
        while (lines.Peek("identity") is { } text)
        {
            var (label, claim) = SplitIdentity(text) ?? throw lines.Malformed("identity");
            lines.Take("identity");
            var identity = lines.Under(() => Theorem(new(Printer.Print(PlainParser.ParseClaim(claim)))));
            if (identity.Failed)
            {
                return identity.Obstacle;
            }

            finding = finding with { Identities = finding.Identities.Add((label, identity.Value)) };
        }

        return finding;
    }

    private Outcome<Refutation> Refutation(PlainClaim claim)
    {
        var part = lines.TryTake("part", PartPattern()) is { } match ? (int)Integer(match, "number") - 1 : 0;
        var point = lines.TryTake("point");
        var place = (point ?? lines.Take("index")).Split(" at ");
        var values = place.Skip(1).SelectMany(x => x.Split(", ")).Select(x => x.Split(" = ") is [var name, var value]
            ? KeyValuePair.Create(name, Number(value).Floor)
            : throw new HypothesisException("the index line must give each range variable its value"));
        var index = Number(place[0]);
        if (point is not null)
        {
            return Kernel.Refutation.AtPoint(claim, part, [.. values], index.Floor, context.Expander);
        }

        return lines.TryTake("strand") is { } strand
            ? RefutationByTowers(claim, part, [.. values], index.Floor, (int)Number(strand).Floor - 1)
            : Kernel.Refutation.ByExpansion(claim, [.. values], index, context.Expander, part);
    }

    private Outcome<Theorem> Theorem(PlainClaim claim) =>
        Statement(claim.Goal).Then<Theorem>(proof => new Theorem(claim, proof));

    private Outcome<Proof> Lemma(IGoal goal) => Under("lemma", goal);

    /// <summary>Reads the line that states a goal about a series, and the proof under it.</summary>
    private Outcome<Proof> Under(string key, IGoal goal)
    {
        lines.Take(key);
        return lines.Under(() => Series(goal, rewrites: 0));
    }

    private Outcome<Proof> Series(IGoal goal, int rewrites)
    {
        Limits.Require(rewrites <= Limits.LemmaDepth, "the number of rewrites");
        if (Rewrite() is { } rewrite)
        {
            return context.Apply(rewrite, goal, (subgoal, inference) =>
                ReferenceEquals(subgoal, inference.Subgoals[^1]) ? Series(subgoal, rewrites + 1) : Lemma(subgoal));
        }

        while (lines.TryTake("sum") is not null)
        {
            // A closed sum has no certificate.
        }

        var rule = new ComponentsRule(Lift: lines.TryTake("lift") is not null);
        var proof = context.Apply(rule, goal, subgoal => subgoal is FormGoal form ? Form(form) : Lemma(subgoal));
        lines.TryTake("formal");
        return proof;
    }

    private RewritingRule? Rewrite()
    {
        if (lines.TryTake("factor", FactorPattern()) is { } factor)
        {
            return new FactorRule((int)Integer(factor, "site"), [.. Integers(factor, "d").Zip(Integers(factor, "e"))]);
        }

        if (lines.TryTake("replace", ReplacePattern()) is { } replace)
        {
            var series = spelling.Parse(replace.Groups["text"].Value);
            return new ReplaceRule((int)Integer(replace, "site"), (long)Integer(replace, "step"), series);
        }

        return lines.TryTake("widen") is not null ? new WidenRule()
            : lines.TryTake("exactly") is not null ? new ExactlyRule()
            : Carry() ?? Roots() ?? Bailey() ?? Appell();
    }

    private Outcome<Proof> Form(FormGoal goal)
    {
        lines.TryTake("component");
        var group = CongruenceSubgroup.Parse(lines.Peek("valence")?.Split(", ")[0] ?? "")
            ?? throw lines.Malformed("valence");
        var isAlone = lines.Take("valence").EndsWith(WitnessWriter.OneMember, StringComparison.Ordinal);
        lines.Take("checked");
        return context.ApplyValence(goal, group, isAlone ? OrbitRule.OneMember : OrbitRule.WholeOrbit);
    }

    [GeneratedRegex(
        @"^site (?<site>[0-9]{1,9}) by \(f_d\^p/f_dp\)\^e for d:e in( (?<d>[0-9]{1,9}):(?<e>-?[0-9]{1,9}))+$")]
    private static partial Regex FactorPattern();

    [GeneratedRegex("^(?<number>[0-9]{1,9}) of ")]
    private static partial Regex PartPattern();

    [GeneratedRegex("^site (?<site>[0-9]{1,9}) after step (?<step>[0-9]{1,18}) by (?<text>.+)$")]
    private static partial Regex ReplacePattern();
}
