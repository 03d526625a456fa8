using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Sums;

/// <summary>
/// Sums with powers of a root of unity ζ in their terms. Such a sum is Σ N_c ζ^c, where N_c takes the terms whose
/// exponent is c. Reduced by the minimal polynomial of ζ, it is rational exactly when only the constant term is left.
/// </summary>
internal static class RootsOfUnity
{
    private const int GreatestOrder = 120;
    private const int MostParts = 64;
    private const int PowersSeen = 100;

    /// <summary>The value of a sum with zeta in its term; null if it has none.</summary>
    /// <exception cref="InvalidClaimException">A coefficient is not rational.</exception>
    /// <exception cref="HypothesisException">The coefficients are not shown to be rational.</exception>
    public static Series? Value(Expr.Indexed node, Evaluator evaluator)
    {
        var nest = IndexedSeries.Nest(node);
        if (node is not Expr.IndexedSum || !Zetas(nest[^1].Term).Any())
        {
            return null;
        }

        var indices = nest.Select(x => x.Range.Index).ToList();
        BigInteger OrderOf(Expr m) => !indices.Exists(m.Holds) && evaluator.Integer(m) is { Sign: > 0 } value
            ? value
            : throw Evaluator.Fault(m, "must be a positive integer that holds no index");
        var common = Integers.Lcm(Zetas(nest[^1].Term).Select(OrderOf));
        Limits.Require(common <= GreatestOrder, "the order of a root of unity");

        var (order, parts) = ((int)common, Parts(nest[^1].Term, m => common / OrderOf(m)));
        Series SumOf(Part part, int c)
        {
            try
            {
                return IndexedSeries.Of(OnClass(nest, part, c, order), evaluator);
            }
            catch (InvalidClaimException fault) when (fault.IsDivergence && parts.Count > 1)
            {
                // The parts may still cancel, as in ζ^n/(1 − q^n) − ζ^n.
                throw new HypothesisException("a part of a sum with a root of unity does not converge by itself");
            }
        }

        var classes = Enumerable.Range(0, order).Select(c => Sum.Of(parts.Select(part => SumOf(part, c))));
        var coordinates = Reduce([.. classes], evaluator);
        coordinates[1..].ForEach(coordinate => RequireZero(coordinate, node, evaluator));
        return coordinates[0];
    }

    /// <summary>The m of each zeta(m) that is not in an inner sum.</summary>
    private static IEnumerable<Expr> Zetas(Expr expr) => expr switch
    {
        Expr.Call(Function.Zeta, [var order]) => [order],
        Expr.Indexed => [],
        _ => expr.Children.SelectMany(Zetas),
    };

    /// <summary>Writes a term as a sum of parts ζ^Exponent · Factor, given the exponent of each zeta(m).</summary>
    private static List<Part> Parts(Expr expr, Func<Expr, BigInteger> exponentOf)
    {
        List<Part> Of(Expr inner) => Parts(inner, exponentOf);
        List<Part> Multiply(List<Part> left, List<Part> right)
        {
            Limits.Require(left.Count * right.Count <= MostParts, "the number of parts of a term");
            return [.. left.SelectMany(_ => right, (x, y) => x * y)];
        }

        return expr switch
        {
            _ when !Zetas(expr).Any() => [new(new Expr.Number(0), expr)],
            Expr.Call(Function.Zeta, [var order]) => [new(new Expr.Number(exponentOf(order)), new Expr.Number(1))],
            Expr.Power { Base: Expr.Call } x when !Zetas(x.Exponent).Any() && Of(x.Base) is [var zeta] =>
                [new(new Expr.Product([zeta.Exponent, x.Exponent]), OneIfInteger(x.Exponent))],
            Expr.Power x when !Zetas(x.Exponent).Any() && Of(x.Base) is [var only] =>
            [
                new(
                    new Expr.Product([only.Exponent, x.Exponent, OneIfInteger(x.Exponent)]),
                    x with { Base = only.Factor }),
            ],
            Expr.Negation x => Of(x.Operand).ConvertAll(part => part with { Factor = new Expr.Negation(part.Factor) }),
            Expr.Sum x => [.. x.Terms.SelectMany(Of)],
            Expr.Product x => x.Factors.Select(Of).Aggregate(Multiply),
            Expr.Quotient x when Of(x.Denominator) is [var divisor] =>
                Of(x.Numerator).ConvertAll(part => new Part(
                    new Expr.Sum([part.Exponent, new Expr.Negation(divisor.Exponent)]),
                    new Expr.Quotient(part.Factor, divisor.Factor))),
            _ => throw Evaluator.Fault(expr, "holds zeta, whose powers may only be factors of the term of a sum"),
        };
    }

    /// <summary>gcd(x, 1), which is invalid unless x is an integer. A root of ζ would have several readings.</summary>
    private static Expr.Call OneIfInteger(Expr x) => new(Function.Gcd, [x, new Expr.Number(1)]);

    /// <summary>The sum of one part over the indices at which its exponent is c modulo the order.</summary>
    private static Expr.Indexed OnClass(ImmutableArray<Expr.Indexed> nest, Part part, int c, int order)
    {
        var condition =
            new Condition.Among(part.Exponent, [new Expr.Number(c)], new Expr.Number(order), Negated: false);
        var range = nest[^1].Range with { Conditions = nest[^1].Range.Conditions.Add(condition) };
        return nest[..^1].Reverse().Aggregate(
            nest[^1] with { Range = range, Term = part.Factor }, (inner, outer) => outer with { Term = inner });
    }

    /// <summary>The remainder of Σ N_c x^c by the cyclotomic polynomial ∏ (1 − x^d)^μ(m/d).</summary>
    private static List<Series> Reduce(List<Series> classes, Evaluator evaluator)
    {
        var order = classes.Count;
        var factors = Integers.Divisors(order)
            .Select(d => (Degree: d, Power: (long)Integers.Moebius(order / d))).ToList();
        var degree = (int)factors.Sum(x => x.Degree * x.Power);
        var polynomial = evaluator.Expander.Expand(Monomial.Of(InfiniteProduct.Of([], [], factors)), degree, 0);
        for (var c = order - 1; c >= degree; c--)
        {
            for (var j = 0; j < degree; j++)
            {
                classes[c - degree + j] -= polynomial[j] * classes[c];
            }
        }

        return classes[..degree];
    }

    /// <summary>The closed forms of the sums in a coordinate must cancel term by term.</summary>
    private static void RequireZero(Series coordinate, Expr node, Evaluator evaluator)
    {
        var context = new ProofContext(evaluator.Expander);
        if (context.Grading.Of(context.Clearing.Of(coordinate).Numerator).IsEmpty)
        {
            return;
        }

        throw evaluator.Expander.ProbeNonZero(coordinate, coordinate.Least + PowersSeen) is { } exponent
            ? Evaluator.Fault(node, $"has a coefficient that is not rational, at q^{exponent}; add the conjugate terms")
            : new HypothesisException("a sum with a root of unity is not shown to have rational coefficients");
    }

    private sealed record Part(Expr Exponent, Expr Factor)
    {
        public static Part operator *(Part x, Part y) =>
            new(new Expr.Sum([x.Exponent, y.Exponent]), new Expr.Product([x.Factor, y.Factor]));
    }
}
