using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using Assignment = System.Collections.Immutable.ImmutableArray<
    System.Collections.Generic.KeyValuePair<string, System.Numerics.BigInteger>>;

namespace CongruenceCheck.Search.Points;

/// <summary>The series of one round of the search. All cases in which a series is the same share its table.</summary>
internal sealed class CoefficientTables(Scope scope, Effort effort, Expander expander)
{
    /// <summary>Exact coefficients are long, so their tables are kept shorter than this.</summary>
    private const int MostExactTerms = 50_000;

    private readonly Dictionary<(string Name, string Values, BigInteger Modulus), CoefficientTable?> _tables = [];
    private readonly Dictionary<(string Name, string Variable), bool> _depends = [];
    private readonly Dictionary<string, int> _counts = [];

    /// <summary>The table of a named series, modulo a number or exact for 0; null if it is out of reach.</summary>
    public CoefficientTable? Of(string name, int position, Assignment at, BigInteger modulus)
    {
        var used = at.Where(x => _depends.Remember(
            (name, x.Key), () => scope.DependsOn(new Kernel.Syntax.Expr.Name(name), x.Key)));
        return _tables.Remember((name, string.Join(',', used.Select(x => x.Value)), modulus), Make);

        CoefficientTable? Make()
        {
            var number = _counts.GetValueOrDefault(name);
            _counts[name] = number + 1;
            if (number >= effort.Series)
            {
                return null;
            }

            var terms = effort.TermsOf(number);
            var series = Outcome.Of<Series>(() => new Evaluator(scope, at, expander).WithCoefficients(name, position));
            return series.Failed
                ? null
                : new(series.Value, modulus, modulus.IsZero ? Math.Min(terms, MostExactTerms) : terms, expander);
        }
    }
}
