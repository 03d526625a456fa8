using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Conditions;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// A few values of the variables other than p that stand for all. They meet every periodic condition, and take every
/// residue that matters to those conditions and to the numbers that are watched. Other conditions are left out.
/// </summary>
internal sealed class Samples
{
    private const int Most = 200_000;

    private readonly Variables _variables;
    private readonly List<(Hypothesis Condition, List<string> Names)> _conditions = [];
    private readonly Dictionary<string, BigInteger> _periods = [];

    /// <summary>Each variable that stands in an exponent, with the base; null stands for p.</summary>
    private readonly HashSet<(string Name, BigInteger? Base)> _exponentials = [];

    /// <summary>The powers matter only modulo this.</summary>
    private BigInteger _denominator = 1;

    public Samples(Variables variables)
    {
        _variables = variables;
        foreach (var condition in DropConditionsRule.Conditions(variables.Statement))
        {
            if (variables.Periods.Of(condition) is { } period)
            {
                _conditions.Add((condition, [.. condition.Numbers.SelectMany(number => variables.In(number.Syntax))]));
                Watch(_conditions[^1].Names, period);
            }
        }
    }

    /// <summary>All that is watched depends only on the residue of p modulo this, if p is prime to it.</summary>
    public BigInteger PeriodInP => Integers.Lcm(_denominator, _variables.Range is { } p ? PeriodOf(p.Variable) : 1);

    /// <summary>Watches something that has this period in these variables.</summary>
    public void Watch(IEnumerable<string> names, BigInteger period) =>
        names.ToList().ForEach(name => _periods[name] = Integers.Lcm(PeriodOf(name), period));

    /// <summary>Watches the fractional part of p^k·x, for a polynomial x in variables and their exponentials.</summary>
    public void Watch(ExponentialPolynomial x, Unknown? k)
    {
        _exponentials.UnionWith(k is Unknown.Variable exponent ? [(exponent.Name, null)] : []);
        foreach (var (coefficient, powers) in x.Terms)
        {
            _denominator = Integers.Lcm(_denominator, coefficient.Denominator);
            Watch(powers.Where(power => power.Degree > 0).Select(NameOf), coefficient.Denominator);
            _exponentials.UnionWith(powers.Where(power => power.Base != 1)
                .Select(power => (NameOf(power), (BigInteger?)power.Base.Numerator)));
        }
    }

    /// <summary>The conditions that hold no other variable than this one, and their common period.</summary>
    public (Func<BigInteger, bool> Allows, BigInteger Period) Own(string name)
    {
        var own = _conditions.Where(x => x.Names.TrueForAll(other => other == name)).Select(x => x.Condition).ToList();
        Dictionary<BigInteger, bool> known = [];
        return (
            value => known.Remember(value, () => own.TrueForAll(condition => Meets(condition, [new(name, value)]))),
            Integers.Lcm(own.Select(condition => _variables.Periods.Of(condition)!.Value)));
    }

    /// <summary>
    /// The samples for one prime, or for the class of a number. Each holds p too, if that is a variable.
    /// </summary>
    public List<ImmutableArray<KeyValuePair<string, BigInteger>>> At(BigInteger p)
    {
        List<ImmutableArray<KeyValuePair<string, BigInteger>>> samples = [[]];
        List<string> names = [.. _variables.Names, Unknown.J.Name];
        foreach (var (index, name) in names.Index())
        {
            var values = name == _variables.Range?.Variable ? [p] : Values(name, p);
            Limits.Require((long)samples.Count * values.Count <= Most, "the number of residues of the variables");
            var ready = _conditions.FindAll(x => x.Names.Select(y => names.IndexOf(y)).Append(0).Max() == index);
            samples =
            [
                .. samples.SelectMany(_ => values, (sample, value) => sample.Add(new(name, value)))
                    .Where(sample => ready.TrueForAll(x => Meets(x.Condition, sample))),
            ];
        }

        return samples;
    }

    public Point PointAt(ImmutableArray<KeyValuePair<string, BigInteger>> sample) =>
        new(_variables.At(sample), sample.FirstOrDefault(x => x.Key == Unknown.N.Name).Value);

    private static string NameOf(PowerOf power) => ((Unknown.Variable)power.Unknown).Name;

    private BigInteger PeriodOf(string name) => _periods.GetValueOrDefault(name, 1);

    /// <summary>A sample need not be a case of the claim, so one at which a condition has no meaning is kept.</summary>
    private bool Meets(Hypothesis condition, ImmutableArray<KeyValuePair<string, BigInteger>> sample)
    {
        Cancellation.Check();
        try
        {
            return PointAt(sample).Meets(condition);
        }
        catch (InvalidClaimException)
        {
            return true;
        }
    }

    /// <summary>
    /// The first values of a variable, until its residue and those of its powers recur or its range ends.
    /// </summary>
    private List<BigInteger> Values(string name, BigInteger p)
    {
        var binder = _variables.Free.FirstOrDefault(x => x.Variable == name);
        var bounds = binder?.Bounds.Select(bound => _variables.Put(bound.Value).Constant).ToList();
        if (binder is Binder.Listed && bounds!.TrueForAll(value => value is { IsInteger: true }))
        {
            return bounds.ConvertAll(value => value!.Value.Numerator);
        }

        var first = binder is null ? null : _variables.First(binder);
        var last = first is not null && bounds is [_, { } end] ? end : (Rational?)null;
        var bases = _exponentials.Where(x => x.Name == name).Select(x => x.Base ?? p).ToList();
        if (bases.Count > 0 && !(first >= 0))
        {
            throw new HypothesisException($"{name} stands in an exponent, so its range must start at 0 or later");
        }

        IEnumerable<BigInteger> Powers(BigInteger value) =>
            bases.Select(b => BigInteger.ModPow(b, value - first!.Value, _denominator));
        string Residues(BigInteger value) =>
            string.Join(' ', Powers(value).Append(Integers.Mod(value, PeriodOf(name))));
        var (values, seen) = (new List<BigInteger>(), new HashSet<string>());
        for (var value = first ?? 0; !(value > last) && seen.Add(Residues(value)); value++)
        {
            Limits.Require(values.Count < Most, "the number of residues of the variables");
            values.Add(value);
        }

        return values;
    }
}
