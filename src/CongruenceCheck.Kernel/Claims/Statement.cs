using System.Diagnostics;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Claims;

/// <summary>
/// What a claim says: for all values of the binders, and all n that meet the hypotheses, the sides of the body are
/// equal, or congruent if there is a modulus.
/// </summary>
/// <param name="Scope">The meaning of its names.</param>
/// <param name="Binders">The range variables, in order; a later one may use those before it.</param>
/// <param name="Hypotheses">The conditions on n.</param>
/// <param name="Body">The sides, each said to equal the last.</param>
/// <param name="Modulus">Null for an exact equation.</param>
internal sealed record Statement(
    Scope Scope, ImmutableArray<Binder> Binders, ImmutableArray<Hypothesis> Hypotheses, Body Body, Quantity? Modulus)
    : IGoal
{
    /// <summary>Whether it says that single coefficients are multiples of a modulus, as in p(5n+4) ≡ 0.</summary>
    public bool IsVanishing => Modulus is not null && Body is Body.OfSequences { Sides: var sides }
        && sides.Any(side => side.IsZero) && sides.All(side => side.IsZero || side is Sequence.Coefficients);

    /// <summary>
    /// Elaborates one assertion of a claim. Nothing is expanded, and nothing depends on the values of the variables.
    /// </summary>
    /// <exception cref="InvalidClaimException">The syntax has no meaning.</exception>
    public static Statement Of(Claim claim, Assertion assertion)
    {
        var scope = new Scope(claim.Where, claim.Ranges.Select(range => range.Variable));
        return new(
            scope,
            [.. claim.Ranges.Select(range => Binder.Of(range, scope))],
            [.. claim.When.Select(condition => Hypothesis.Of(condition, scope))],
            BodyOf(claim, assertion.Sides, scope),
            assertion.Modulus is { } modulus ? scope.Number(modulus) : null);
    }

    /// <summary>Whether a condition holds no range variable but that of the binder.</summary>
    public bool IsOwn(Hypothesis condition, Binder binder) => Binders.Where(other => other.Variable != binder.Variable)
        .All(other => !condition.Numbers.Any(number => Scope.DependsOn(number.Syntax, other.Variable)));

    private static Body BodyOf(Claim claim, ImmutableArray<Expr> sides, Scope scope)
    {
        var start = scope.Number(claim.Start ?? new Expr.Number(0));
        if (sides.Any(side => side.HasFreeN))
        {
            return new Body.OfSequences([.. sides.Select(scope.Sequence)], start, sides.Any(Alternates));
        }

        return claim.When.IsEmpty && !claim.IsForAlmostAllN && start.Value.Constant == 0
            ? new Body.OfSeries(sides)
            : throw new InvalidClaimException(
                "this restricts n, but the statement has no free n; state it with coefficients, as in a(n) ≡ b(n)",
                (claim.When is [var first, ..] ? Hypothesis.Of(first, scope).Left : start).Syntax.Position);
    }

    private static bool Alternates(Expr expr) =>
        expr.HasFreeN && (expr is Expr.Power { Exponent.HasFreeN: true } || expr.Children.Any(Alternates));
}

/// <summary>A number in a statement, with the syntax that a message about it points to.</summary>
internal sealed record Quantity(ExponentialPolynomial Value, Expr Syntax);

/// <summary>A chain of two or more sides.</summary>
/// <param name="Length">The number of sides.</param>
internal abstract record Body(int Length)
{
    /// <summary>Series in q, compared at every power.</summary>
    public sealed record OfSeries(ImmutableArray<Expr> Sides) : Body(Sides.Length);

    /// <summary>Sequences, compared at each n from the start on. They alternate if n stands in an exponent.</summary>
    public sealed record OfSequences(ImmutableArray<Sequence> Sides, Quantity Start, bool Alternates)
        : Body(Sides.Length);
}

/// <summary>A function of n: a sum of multiples of coefficients.</summary>
internal abstract record Sequence
{
    public bool IsZero => this is Multiple { Operand: Ones, Factor.Value.Constant.IsZero: true };

    /// <summary>The syntax of each series, index and factor.</summary>
    public IEnumerable<Expr> Parts() => this switch
    {
        Ones => [],
        Coefficients x => [x.Series, x.Index.Syntax],
        Sum x => x.Terms.SelectMany(term => term.Parts()),
        Multiple x => x.Operand.Parts().Append(x.Factor.Syntax),
        _ => throw new UnreachableException(),
    };

    /// <summary>1, for every n.</summary>
    public sealed record Ones : Sequence;

    /// <summary>a(Index), for the named series Σ a(i) q^i.</summary>
    public sealed record Coefficients(Expr.Name Series, Quantity Index) : Sequence;

    public sealed record Sum(ImmutableArray<Sequence> Terms) : Sequence;

    /// <summary>A sequence times a number, which may hold n.</summary>
    public sealed record Multiple(Quantity Factor, Sequence Operand) : Sequence;
}
