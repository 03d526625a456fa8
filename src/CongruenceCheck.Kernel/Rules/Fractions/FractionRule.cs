using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Hypergeometric;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// The value of a continued fraction as a quotient of two hypergeometric sums. With N = q^n, let A_n = ρ(N) α(N) and
/// B_n = B(N), and let Y be a power series with ρ(N) Y(N/q) = B(N) Y(N) + α(qN) Y(qN) and Y(0) ≠ 0. If α(qN) has a
/// higher order than B(N) for all large n, then the tail from n on is α(N) Y(N)/Y(N/q). docs/kernel-bailey.md has
/// the proof.
/// </summary>
/// <param name="Site">The fraction.</param>
/// <param name="Start">The n whose tail is replaced.</param>
/// <param name="Equation">ρ, B and α.</param>
/// <param name="Term">The k-th nonzero term of Y at N = q^(Start−1).</param>
internal sealed record FractionRule(int Site, long Start, TailEquation Equation, Expr Term) : TailRule(Site, Start)
{
    protected override Outcome<Series> TailOf(EndlessFraction fraction, Expander expander)
    {
        var (q, (a, b, regular)) = (Unit.PowerOfQ(1), Read(fraction, step: 1, offset: 0));
        if (!(a - Equation.Rho * Equation.Alpha).IsZero || !(b - Equation.B).IsZero || Start < regular)
        {
            return Fails("the fraction does not have the given terms from the start on");
        }

        if (Equation.Fault(Start) is { } fault)
        {
            return Fails(fault);
        }

        var lower = OneSidedSum.Of(Term, start: 0, expander);
        if (!lower.Terms.SatisfiesFrom(0, Equation.Recurrence(q.Pow(Start - 1)), q.Pow(Equation.Step)))
        {
            return Fails("the terms of the sum are not those of a solution");
        }

        var upper = OneSidedSum.Of(Patterns.Fill($"t*q^({Equation.Step}k)", ("t", Term)), start: 0, expander);
        return ((RationalFunction)Equation.Alpha.AtN(q.Pow(Start))).ToSeries(expander)
            * Value(upper.Series)
            * Reciprocal.Of(Value(lower.Series), expander);
    }

    /// <summary>Where Y is a polynomial, its terms are added up.</summary>
    private static Series Value(Summation sum) =>
        sum.Rule.FiniteSupport is { } indices ? Sum.Of(indices.Select(index => sum.TermAt(index))) : sum;
}
