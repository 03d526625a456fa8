using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Kernel.Expressions;

/// <summary>
/// A formal series in q with rational coefficients, as an expression with no names or variables. Every exponent
/// is Least + i/Grain for some i ≥ 0. The kinds are Monomial, Leaf, Sum, Product and Operator.
/// </summary>
internal abstract class Series : Node
{
    protected Series(Rational least, long grain, ImmutableArray<Series> operands)
    {
        (Least, Grain, Operands) = (least, grain, operands);
        (Degree, Cost) = (1, new(grain, 0));
        foreach (var x in operands)
        {
            (Depth, Degree) = (Math.Max(Depth, 1 + x.Depth), Math.Max(Degree, x.Degree));
            Cost = new(Math.Max(Cost.PerUnit, x.Cost.PerUnit), Math.Max(Cost.Fixed, x.Cost.Fixed));
        }

        Limits.Require(Depth <= Limits.Depth, "the depth of an expression");
    }

    public static Monomial Zero { get; } = Constant(0);

    public static Monomial One { get; } = Constant(1);

    /// <summary>A lower bound on the exponents.</summary>
    public Rational Least { get; }

    public long Grain { get; }

    public ImmutableArray<Series> Operands { get; }

    public bool HasWholeExponents => Grain == 1 && Least.IsInteger;

    /// <summary>Whether this is the literal 0. Other expressions may vanish too.</summary>
    public bool IsZero => this is Monomial { Coefficient.IsZero: true };

    /// <summary>An estimate for budgets; no proof depends on it.</summary>
    public ExpansionCost Cost { get; protected init; }

    /// <summary>The degree as a polynomial in the leaves, which bounds how fast coefficients can grow.</summary>
    public double Degree { get; protected init; }

    private int Depth { get; }

    public static Series operator +(Series x, Series y) => Sum.Of([x, y]);

    public static Series operator -(Series x, Series y) => x + -y;

    public static Series operator -(Series x) => -Rational.One * x;

    public static Series operator *(Series x, Series y) => Product.Of([(x, 1), (y, 1)]);

    public static Series operator *(Rational x, Series y)
    {
        var (head, factors) = Product.Split(y);
        return x == 1 ? y : Product.Join(new(x * head.Coefficient, head.Least, head.Factors), factors);
    }

    public static Monomial Constant(Rational value) => new(value, 0, InfiniteProduct.One);

    public static Monomial PowerOfQ(Rational exponent) => new(1, exponent, InfiniteProduct.One);

    /// <summary>A power; only a monomial takes a negative one. To divide, see <see cref="Reciprocal.Of"/>.</summary>
    public Series Pow(long exponent) => Product.Of([(this, exponent)]);

    /// <summary>q → q^k, for k ≥ 1.</summary>
    public Series Dilate(long k) => Dilation.Of(this, k);

    /// <summary>About how many terms the longest series has in an expansion through the given exponent.</summary>
    public double TermsThrough(Rational last) => Cost.Fixed + Cost.PerUnit * Math.Max(0, (double)(last - Least)) + 1;

    /// <summary>The greatest exponent that an expansion of about so many terms reaches.</summary>
    public Rational ReachOf(double terms) => Least + (BigInteger)Math.Floor((terms - 1 - Cost.Fixed) / Cost.PerUnit);

    /// <summary>This and every expression in it, each once, parents first and then from left to right.</summary>
    public ImmutableArray<Series> Subexpressions()
    {
        var (seen, found, waiting) = (new HashSet<Series>(), new List<Series>(), new Stack<Series>([this]));
        while (waiting.TryPop(out var next))
        {
            if (seen.Add(next))
            {
                found.Add(next);
                next.Operands.Reverse().ToList().ForEach(waiting.Push);
            }
        }

        return [.. found];
    }
}

/// <summary>Expanding through Least + x needs a series of about Fixed + PerUnit·x terms.</summary>
internal readonly record struct ExpansionCost(double PerUnit, double Fixed)
{
    public ExpansionCost Skipping(Rational exponents) => new(PerUnit, Fixed + PerUnit * (double)exponents);
}
