using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Syntax;
using Assignment = System.Collections.Immutable.ImmutableArray<
    System.Collections.Generic.KeyValuePair<string, System.Numerics.BigInteger>>;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// All values of the endless variables of a statement, at one value of the others. Each endless variable is written as
/// its first value plus an unknown x ≥ 0. Its conditions are dropped, which only adds values.
/// </summary>
internal sealed class Orthant(Statement statement, Assignment at, Expander expander)
{
    public Evaluator Evaluator { get; } = new(statement.Scope, at, expander);

    /// <summary>The statement with only its bounded variables, and no modulus.</summary>
    /// <exception cref="HypothesisException">A range depends on an endless variable.</exception>
    public static Statement Bounded(Statement statement)
    {
        var bounded = statement.Binders.RemoveRange(statement.EndlessBinders());
        var numbers = statement.Binders.SelectMany(binder => binder.Bounds)
            .Concat(bounded.SelectMany(binder => binder.Conditions).SelectMany(condition => condition.Numbers));
        return numbers.Any(number => Varies(statement, number.Syntax))
            ? throw new HypothesisException("in a claim for almost all n, no range may depend on an endless one")
            : statement with { Binders = bounded, Modulus = null };
    }

    public static bool Varies(Statement statement, Expr expr) =>
        statement.EndlessBinders().Any(binder => statement.Scope.DependsOn(expr, binder.Variable));

    /// <summary>Whether a number is visibly an integer at every point.</summary>
    public static bool IsWhole(ExponentialPolynomial number) => number.Terms.All(term =>
        term.Coefficient.IsInteger && term.Powers.All(power => power.Base.IsInteger && Least(power.Unknown) >= 0));

    public static bool IsPositiveInteger(ExponentialPolynomial number) => IsWhole(number) && Least(number) >= 1;

    /// <summary>
    /// A lower bound, or null. Each b^x ≥ 1 in a positive term is lowered to 1. If then no term but the constant is
    /// negative, the number is least where the unknowns are.
    /// </summary>
    public static Rational? Least(ExponentialPolynomial number)
    {
        static bool MayBeLowered(PolynomialTerm term) =>
            term.Powers.All(power => power.Base == 1 || (power.Base > 1 && term.Coefficient.Sign > 0));
        static ExponentialPolynomial Lowered(PolynomialTerm term) => term.Powers
            .SelectMany(power => Enumerable.Repeat(power.Unknown, power.Degree))
            .Aggregate((ExponentialPolynomial)term.Coefficient, (product, unknown) => product * unknown);

        var lowered = ExponentialPolynomial.Sum(number.Terms.Select(Lowered));
        var isRising = number.Terms.All(MayBeLowered)
            && number.Terms.SelectMany(term => term.Powers).All(power => Least(power.Unknown) is not null)
            && lowered.Terms.All(term => term.Powers.IsEmpty || term.Coefficient.Sign >= 0);
        return isRising ? lowered.Substitute(unknown => Least(unknown)!.Value).Constant : null;
    }

    /// <summary>A number, in the unknowns x and in n.</summary>
    public ExponentialPolynomial Put(Quantity number) =>
        Varies(statement, number.Syntax) ? Put(number.Value) : Evaluator.Put(number.Value);

    /// <summary>Moduli whose multiples are multiples of the statement's modulus, at every point.</summary>
    /// <exception cref="HypothesisException">The modulus is not visibly a positive integer.</exception>
    public List<Moduli> ModuliNeeded()
    {
        if (statement.Modulus is not { } written || !Varies(statement, written.Syntax))
        {
            return [.. Evaluator.ModulusOf(statement.Modulus).PrimePowers().Select(Moduli.Only)];
        }

        var modulus = Put(written);
        if (!IsPositiveInteger(modulus))
        {
            throw new HypothesisException("the modulus is not seen to be a positive integer in every case");
        }

        if (modulus.Terms is not [var term]
            || term.Powers.Aggregate((Rational?)Rational.One, (all, x) => all * FixedBase(x)) is not { } bases)
        {
            return [Moduli.Every];
        }

        var powers = new Modulus(term.Coefficient.Numerator * bases.Numerator).PrimePowers();
        return [.. powers.Select(x => (bases.Numerator % x.Base).IsZero ? Moduli.PowersOf(x.Base) : Moduli.Only(x))];
    }

    /// <summary>The b of a factor b^x, or of b to a longer exponent; null for any other factor.</summary>
    private static Rational? FixedBase(PowerOf power) =>
        power.Degree == 0 ? power.Base : (power.Unknown as Unknown.Power)?.Base.Constant;

    /// <summary>A lower bound on an unknown that is an integer at least 0; null for any other.</summary>
    private static Rational? Least(Unknown unknown) => unknown switch
    {
        Unknown.Variable when unknown != Unknown.N => Rational.Zero,
        Unknown.Power x when IsPositiveInteger(x.Base) && IsWhole(x.Exponent) && Least(x.Exponent) >= 0 => Rational.One,
        _ => null,
    };

    private ExponentialPolynomial Put(ExponentialPolynomial number) => number.Substitute(unknown => unknown switch
    {
        Unknown.Variable x when statement.EndlessBinders().FirstOrDefault(y => y.Variable == x.Name) is { } binder =>
            (ExponentialPolynomial)unknown + (Rational)Evaluator.Integer(binder.First),
        Unknown.Variable => Evaluator.Put(unknown),
        Unknown.Power x => ExponentialPolynomial.Power(Put(x.Base), Put(x.Exponent), x.Position),
        _ => unknown,
    });
}
