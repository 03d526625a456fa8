using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation.Lexing;
using CongruenceCheck.Notation.Rewriting;

namespace CongruenceCheck.Notation.Parsing;

// The range of the m that stands for p₁⋯p_k. The products of primes from b on are the m prime to all smaller primes.
// No range gives the products of the primes in a residue class, so a condition on them makes the claim a wider one.
internal sealed partial class ClauseParser
{
    private const int LargestLeastPrime = 50;

    private readonly PrimeProduct? _primeProduct;

    /// <summary>The m that takes more values than the text gives it; null if there is none.</summary>
    private Token? _widened;

    /// <summary>Turns what the text says of each p_i into a range for their product, and one for the last.</summary>
    private void GiveRangeOfPrimeProduct()
    {
        if (_primeProduct is not (var m, var last, var top, var indices))
        {
            return;
        }

        Rational? StartOf(string name) => _ranges.Find(range => range.Variable == name) is VariableRange.Unbounded from
            ? Folding.Value(Shorthands.Rewrite(from.First))
            : null;

        var k = _primeProduct.Count;
        var isOdd = _conditions.RemoveAll(condition => Printer.Print(condition) == $"{m.Text} ≡ 1 (mod 2)") > 0;
        var onEachPrime = _conditions.FindAll(condition => IsOnlyAbout(condition, m.Text));
        _conditions.RemoveAll(onEachPrime.Contains);
        var leastK = _declared.Contains(k) ? StartOf(k) : top == k ? Rational.One : Rational.Zero;
        var fewest = leastK + _primeProduct.Surplus;
        var usesOnePrime = Sides.Concat(Others).SelectMany(expr => expr.Nodes())
            .Any(node => node.Mentions == m.Text && !_primeProduct.Places.Contains(node.Position));
        if (usesOnePrime || !_primeVariables.Contains(m.Text) || StartOf(m.Text) is not { } bound
            || bound > LargestLeastPrime || !(fewest <= 1)
            || _conditions.Exists(x => x.Numbers.Any(y => y.Holds(m.Text) || y.Holds(k))))
        {
            throw new InvalidClaimException(Undecidable.ManyPrimes, m.Position);
        }

        var least = Rational.Max(bound, isOdd ? 3 : 2);
        bool RunsOverSubscripts(VariableRange range) => indices.Contains(range.Variable)
            && range is VariableRange.Interval && range.Bounds.Select(Refusals.Quote).ToList() is ["1", var end]
            && end.Replace(" ", "") == top;

        _ranges.RemoveAll(range => range.Variable == k || range.Variable == m.Text || RunsOverSubscripts(range));
        _primeVariables.RemoveAll(name => name == m.Text);
        _ranges.Add(new VariableRange.Unbounded(m.Text, Literal(fewest == 1 ? 2 : 1, m)));
        if (last is { } p)
        {
            Add(p, new VariableRange.Unbounded(p.Text, Folding.Literal(least)), followsAnd: false);
            _conditions.AddRange(
                onEachPrime.Select(condition => condition.MapNumbers(x => x.Replace(m.Text, new Expr.Name(p.Text)))));
        }

        _conditions.AddRange(onEachPrime.Where(HoldsForProducts));
        var smaller = Enumerable.Range(1, LargestLeastPrime)
            .Where(x => PrimeRanges.IsSmallPrime(x) && (x < least || onEachPrime.Exists(one => RulesOut(one, x))))
            .Aggregate(BigInteger.One, (product, prime) => product * prime);
        if (!smaller.IsOne)
        {
            var (name, number) = (new Expr.Name(m.Text).At(m.Position), Folding.Literal(smaller).At(m.Position));
            _conditions.Add(Equation(Function.Gcd, name, number, Literal(1, m), negated: false));
        }

        _widened = onEachPrime is [] ? null : m;
        _source.Remarks.Note(_widened is null ? Conventions.PrimeProduct : Conventions.WiderProduct);
    }

    private static bool IsOnlyAbout(Condition condition, string name) =>
        condition.Numbers.SelectMany(number => number.Nodes()).Select(node => node.Mentions).OfType<string>()
            .Distinct().SequenceEqual([name]);

    /// <summary>Whether the condition is p ≡ 1 or p ≡ ±1, which a product of such primes meets too.</summary>
    private static bool HoldsForProducts(Condition condition) =>
        condition is Condition.Among { Left: Expr.Name, Negated: false, Modulus: Expr.Number } x
        && x.Values.Any(value => Folding.Is(value, 1))
        && x.Values.All(value => Folding.Is(value, 1) || Folding.Is(value, -1));

    /// <summary>Whether the prime divides the modulus of a congruence, and is in none of its classes.</summary>
    private static bool RulesOut(Condition condition, int prime) =>
        condition is Condition.Among { Left: Expr.Name, Negated: false, Modulus: Expr.Number { Value.Sign: > 0 } m } x
        && m.Value % prime == 0
        && x.Values.All(value => Folding.Value(value) is { } residue && !((residue - prime) / m.Value).IsInteger);
}
