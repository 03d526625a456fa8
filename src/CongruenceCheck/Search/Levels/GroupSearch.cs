using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Groups;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Search.Levels;

/// <summary>Finds the groups on which a form transforms, by rising index.</summary>
internal static class GroupSearch
{
    /// <summary>
    /// The multiplier of an eta quotient has order at most 24, so no level needs more than this extra factor.
    /// </summary>
    private const long Spare = 24 * 24;

    private const long LongSift = 20_000;

    /// <summary>The cheapest group found, with its orbit and bounds.</summary>
    public static Valence Cheapest(Form form, SearchContext context)
    {
        // Typing a long sift is costly, so one that is far past the budget is turned down by an estimate.
        var matrices = Valence.Matrices(form, []);
        var estimate = form is SiftedForm { Parts: [EtaForm eta] } sift
            ? PoleRemoval.Terms(eta.Factors, sift.Step)
            : form.Series.Cost.PerUnit * matrices / 24;
        if (matrices > Limits.Matrices / 50 || (matrices > LongSift && estimate > 3.0 * context.Expander.Budget.Terms))
        {
            context.Expander.Budget.Require(estimate);
        }

        var levels = Levels(form);
        Limits.Require(levels.Count > 0, $"the level {Needs(form, []).Least}");
        return levels.Select(level => OnGamma0(form, level, context)).FirstOrDefault(x => x is not null)
            ?? levels.Select(level => OnGammaH(form, level, context)).FirstOrDefault(x => x is not null)
            ?? throw new UnprovedException(
                $"no group of index up to {Limits.GroupIndex} was found on which all terms have one multiplier");
    }

    /// <summary>
    /// A few groups Γ₀(N) inside that of an orbit, whose index in it is well below the orbit's length.
    /// </summary>
    public static IEnumerable<Valence> Smaller(Valence valence, SearchContext context) => Levels(valence.Orbit[0])
        .Where(level => level > valence.Group.Level && level % valence.Group.Level == 0)
        .TakeWhile(level => 3 * IndexOfGamma0(level) <= (long)valence.Group.Index * valence.Orbit.Length)
        .Take(3)
        .Select(level => OnGamma0(valence.Orbit[0], level, context))
        .OfType<Valence>();

    public static long IndexOfGamma0(long level) =>
        Integers.Factor(level).Aggregate(level, (index, factor) => index / factor.Prime * (factor.Prime + 1));

    /// <summary>The lcm of the levels of its leaves, each times the dilations and steps that lead to it.</summary>
    public static long Reach(Form form) => Needs(form, []).Most;

    /// <summary>The levels at which the form may transform, by rising index.</summary>
    public static List<long> Levels(Form form)
    {
        var (least, most) = Needs(form, []);
        var factors = Integers.Lcm(least, most) / least * Spare;
        return
        [
            .. Integers.Divisors(factors).Where(k => k <= Limits.GroupIndex / least)
                .Select(k => k * least)
                .Where(level => IndexOfGamma0(level) <= Limits.GroupIndex)
                .OrderBy(IndexOfGamma0),
        ];
    }

    private static Valence? OnGamma0(Form form, long level, SearchContext context)
    {
        if (!Units(level).Take(3).All(unit => Transforms(form, level, unit)))
        {
            return null;
        }

        // The bound for the form alone is cheaper than its orbit, and no orbit does better.
        var group = CongruenceSubgroup.Gamma0(level);
        Dictionary<Form, double> parts = [];
        if (group.Index * Valence.Matrices(form, parts) * parts.Count > LongSift)
        {
            context.Expander.Budget.Require((double)group.Index * parts.Count / 10);
            var poles = Rational.Sum(group.FiniteCusps.Select(x => x.Width * new CuspOrders(x.Cusp).Of(form)));
            context.Expander.Budget.Require(form.Series.TermsThrough(form.Weight * group.Index / 12 - poles));
        }

        return context.ValenceOf(form, group);
    }

    /// <summary>The group of those units whose matrices take the form to itself.</summary>
    private static Valence? OnGammaH(Form form, long level, SearchContext context)
    {
        if (!Transforms(form, level, 1) || !Transforms(form, level, level + 1))
        {
            return null;
        }

        List<long> generators = [];
        HashSet<long> reached = [1, level - 1];
        foreach (var unit in Units(level).TakeWhile(unit => 2 * unit < level))
        {
            if (!reached.Contains(unit) && form.Equals(new Slash(Matrix.WithColumn(unit, level)).Of(form)?.Form))
            {
                generators.Add(unit);
                for (var count = 0; count < reached.Count;)
                {
                    count = reached.Count;
                    reached.UnionWith([.. reached.Select(x => x * unit % level)]);
                }
            }
        }

        return IndexOfGamma0(level) * Units(level).Count() / reached.Count > Limits.GroupIndex
            ? null
            : context.ValenceOf(form, CongruenceSubgroup.GammaH(level, generators));
    }

    private static IEnumerable<long> Units(long level) =>
        Enumerable.Range(1, (int)level).Select(unit => (long)unit).Where(unit => Integers.Gcd(unit, level) == 1);

    /// <summary>One matrix turns most levels down, long before their cosets are listed.</summary>
    private static bool Transforms(Form form, long level, long unit)
    {
        Cancellation.Check();
        return new Slash(Matrix.WithColumn(unit, level)).Of(form) is not null;
    }

    /// <summary>Every level that works is a multiple of Least, and some divisor of Most·Spare works.</summary>
    private static (long Least, long Most) Needs(Form form, Dictionary<Form, (long, long)> known) =>
        known.Remember(form, () =>
        {
            var (least, most) = form.Parts.Select(part => Needs(part, known))
                .Aggregate(
                    (Least: 1L, Most: 1L), (x, y) => (Integers.Lcm(x.Least, y.Least), Integers.Lcm(x.Most, y.Most)));
            return form switch
            {
                EtaForm x when Integers.Lcm(x.Factors.Period, x.Factors.EulerLevel) is var level =>
                    (level, level),
                EisensteinForm x => (x.Level, x.Level),
                LambertForm x => (x.Index.T, x.Index.T),
                DilatedForm x => (least * x.Step, most * x.Step),
                SiftedForm x => (
                    Integers.Factor(x.Step)
                        .Aggregate(least / Integers.Gcd(least, x.Step), (lcm, y) => Integers.Lcm(lcm, y.Prime)),
                    most * x.Step),
                _ => (least, most),
            };
        });
}
