using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation.Lexing;
using CongruenceCheck.Notation.Rewriting;
using static CongruenceCheck.Formulas.Folding;

namespace CongruenceCheck.Notation.Parsing;

/// <summary>Collects what the limits of one sum or product say, and turns it into a range for each index.</summary>
/// <param name="sign">The Σ or Π, or the word of the plain form.</param>
/// <param name="isUnclaimed">Whether a name has no value outside the limits, and so may be an index.</param>
internal sealed class IndexLimits(Token sign, Func<string, bool> isUnclaimed)
{
    private readonly List<IndexRange> _ranges = [];
    private readonly List<Condition> _conditions = [];

    /// <summary>The indices for which a first value, all integers or the divisors were given.</summary>
    private readonly HashSet<string> _started = [];

    /// <summary>The indices that run over ℕ, which starts at 0 for some authors and at 1 for others.</summary>
    private readonly HashSet<string> _natural = [];

    public bool IsPlain => sign.Kind == TokenKind.Name;

    public IEnumerable<string> Indices => _ranges.Select(range => range.Index);

    private bool IsProduct => sign.Kind == TokenKind.Product || sign.Text == "prod";

    private Condition.Among? Equation =>
        _conditions.OfType<Condition.Among>().FirstOrDefault(x => x is { Modulus: null, Negated: false, Values: [_] }
            && x.Left is not Expr.Call);

    /// <summary>Whether a sum of numbers ends at a bound in n. Its series may then settle its start.</summary>
    public static bool IsConvolution(IndexRange range, Expr term) =>
        range.Last is { HasFreeN: true } && !term.Holds("q");

    public bool Has(string name) => Indices.Contains(name);

    public bool MayBeIndex(Expr? expr) => expr is Expr.Name name && (Has(name.Text) || isUnclaimed(name.Text));

    public void Declare(Expr.Name index)
    {
        if (index.Text == "q" || Functions.Names.Contains(index.Text))
        {
            throw new InvalidClaimException($"{index.Text} cannot be an index. Use n.", index.Position);
        }

        if (!Has(index.Text))
        {
            _ranges.Add(_ranges.Count < TextLimits.Indices ? new(index.Text, null) : throw Fault(
                $"This has more than the limit of {TextLimits.Indices} indices. Write it as a product of sums."));
        }
    }

    /// <summary>Gives an index its least value; null stands for −∞.</summary>
    public void Start(Expr.Name index, Expr? first)
    {
        if (first is not null && Value(first) is { IsInteger: false })
        {
            throw new InvalidClaimException("The lower limit must be an integer, such as 0 or 1.", first.Position);
        }

        // As in "m, n ∈ ℤ, n ≥ 0".
        Change(index, range => range is { First: null, DivisorOf: null } ? range with { First = first } : null);
        _started.Add(index.Text);
    }

    public void StartNatural(Expr.Name index)
    {
        Start(index, Literal(1));
        _natural.Add(index.Text);
    }

    /// <summary>Gives an index its greatest value; null stands for ∞.</summary>
    public void End(Expr.Name index, Expr? last) =>
        Change(index, range => last is null ? range : range.IsEndless ? range with { Last = last } : null);

    public void Divisors(Expr.Name index, Expr number)
    {
        Change(index, range => range.IsEndless && (range.First is null || Is(range.First, 1))
            ? range with { First = null, DivisorOf = number }
            : null);
        _started.Add(index.Text);
        _natural.Remove(index.Text);
    }

    public void Require(Condition condition) => _conditions.Add(condition);

    /// <summary>Says that not all of the indices are 0.</summary>
    public void LeaveOutZero(List<Expr> indices) => Require(new Condition.Among(
        indices is [var only] ? only : new Expr.Sum([.. indices.Select(x => new Expr.Power(x, Literal(2)))]),
        [Literal(0)],
        Modulus: null,
        Negated: true));

    /// <summary>Takes the names that only a condition mentions, as in i + j = n, for indices.</summary>
    public void DeclareTheRest()
    {
        var names = _conditions.SelectMany(condition => condition.Operands).SelectMany(number => number.Nodes());
        names.OfType<Expr.Name>().Where(MayBeIndex).ToList().ForEach(Declare);
    }

    /// <summary>The ranges, outermost first, each with the conditions whose last index it has.</summary>
    public List<IndexRange> Ranges(Expr term, Remarks remarks)
    {
        var ranges = new List<IndexRange>();
        for (var waiting = _ranges.ConvertAll(range => Started(range, term, remarks)); waiting.Count > 0;)
        {
            // The plain form keeps its order, in which a bound may use an outer index that a later range hides.
            bool Waits(IndexRange range) => (IsPlain ? [range] : waiting)
                .Exists(other => range.Bounds.Any(bound => bound.Holds(other.Index)));
            var next = waiting.Find(range => !Waits(range)) ?? throw Fault(
                $"The limits of {waiting[0].Index} hold {waiting[0].Index} itself. Use another letter for the index.");
            waiting.Remove(next);
            ranges.Add(next);
        }

        foreach (var condition in _conditions)
        {
            var last = ranges.FindLastIndex(range => condition.Operands.Any(number => number.Holds(range.Index)));
            last = last < 0 ? ranges.Count - 1 : last;
            ranges[last] = ranges[last] with { Conditions = ranges[last].Conditions.Add(condition) };
        }

        return ranges;
    }

    /// <summary>The range with the start that its limits leave unsaid, where only one is likely.</summary>
    private IndexRange Started(IndexRange range, Expr term, Remarks remarks)
    {
        if (_natural.Contains(range.Index) && !IsProduct)
        {
            var isOfNumbers = Equation is not null || IsConvolution(range, term);
            remarks.Note(isOfNumbers ? Conventions.Naturals : throw TwoStarts(range, "ℕ may or may not hold 0"));
        }

        if (range.Index == "p" && !IsPlain && (range.DivisorOf is not null || !_started.Contains("p")))
        {
            throw Fault("p may run over primes only, which no sum can say. For all integers use another letter.");
        }

        if (range is { First: null, Last: not null })
        {
            var runsDownwards = _started.Contains(range.Index) || Value(range.Last) <= 0;
            return runsDownwards || (IsConvolution(range, term) && !IsProduct)
                ? range
                : throw TwoStarts(range, $"{range.Index} has an upper limit but no first value");
        }

        if (_started.Contains(range.Index))
        {
            return range;
        }

        if (_started.Count > 0)
        {
            // As in 1 ≤ i, j.
            throw Fault($"{range.Index} may share the range of another index, or have none. Give it one of its own.");
        }

        var first = IsProduct ? 1 : UnsaidStart(range, term);
        remarks.Note(first switch
        {
            null => Conventions.UnsaidIntegers,
            0 => Conventions.UnsaidFromZero,
            _ => Conventions.UnsaidFromOne,
        });
        return range with { First = first is { } value ? Literal(value) : null };
    }

    private int? UnsaidStart(IndexRange range, Expr term)
    {
        if (Equation is { } equation)
        {
            var difference = IndexAlgebra.Polynomial(new Expr.Sum([equation.Left, Negate(equation.Values[0])]));
            var slope = difference?.LinearIn(new(range.Index))?.Slope;
            return slope is null ? null : Indices.Any(slope.Syntax().Holds) ? 1 : 0;
        }

        if (_conditions is [Condition.Among { Negated: true, Modulus: null, Values: [var value] }] && Is(value, 0))
        {
            return null;
        }

        var isOfCoefficients = term.Holds("q") && term.Nodes().Any(x => x is Expr.Coefficient && x.Holds(range.Index));
        return isOfCoefficients ? 0
            : _ranges.Count > 1 ? null
            : throw Refusals.Ambiguous(
                $"{range.Index} has no first value", $"{range.Index} >= 0", $"{range.Index} in Z", sign.Position);
    }

    private void Change(Expr.Name index, Func<IndexRange, IndexRange?> change)
    {
        Declare(index);
        var place = _ranges.FindIndex(range => range.Index == index.Text);
        _ranges[place] = change(_ranges[place]) ?? throw new InvalidClaimException(
            $"{index.Text} has two ranges here. Give it one, as in 0 <= j <= n.", index.Position);
    }

    private InvalidClaimException TwoStarts(IndexRange range, string cause) =>
        Refusals.Ambiguous(cause, $"{range.Index} >= 0", $"{range.Index} >= 1", sign.Position);

    private InvalidClaimException Fault(string message) => new(message, sign.Position);
}
