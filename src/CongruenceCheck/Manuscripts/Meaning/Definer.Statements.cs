using CongruenceCheck.Manuscripts.Tex;

namespace CongruenceCheck.Manuscripts.Meaning;

/// <summary>What a statement comes to.</summary>
/// <param name="Defined">The names that it defines.</param>
/// <param name="Claimed">The sides that are left to check.</param>
internal sealed record Parts(List<Binding> Defined, List<Side> Claimed);

// Telling a definition from a claim.
internal sealed partial class Definer
{
    private Parts DefineByWords(Statement statement)
    {
        var sides = Chain.Sides(statement.Formula.Math);
        if (ThetaSymbol.DefinedBy(statement.Formula.Math) is { } theta)
        {
            Scope = Scope with { Thetas = Scope.Thetas.SetItem(theta.Name, theta) };
            return new([], sides[1..]);
        }

        var equal = sides[..(1 + sides.Skip(1).TakeWhile(side => side.IsEqual).Count())];
        if (equal.Count is < 2 or > ManuscriptLimits.Links || equal[^1].Modulus is not []
            || sides.Exists(side => side.Math is []))
        {
            return new([], sides);
        }

        var heads = equal.ConvertAll(side => Head.Of(side.Math));
        var isArbitrary = statement.IsGeneric && !heads.Contains(null);
        var fresh = Enumerable.Range(0, equal.Count)
            .Where(i => isArbitrary || (heads[i] is not null && IsNew(i, heads, equal, statement.Cue)))
            .ToList();
        var bodies = equal.Where((_, i) => !fresh.Contains(i)).OrderBy(x => x.IsSketch).Select(x => x.Math).ToList();
        var defined = fresh.DistinctBy(i => (heads[i]!.Name.Written, heads[i]!.IsSum))
            .Select(i => Bind(heads[i]!, equal[i].Math, bodies, statement));
        return new([.. defined], [.. sides.Where((_, i) => !fresh.Contains(i))]);
    }

    /// <summary>Whether the side at an index, of some that are said to be equal, is defined by the others.</summary>
    private bool IsNew(int index, List<Head?> heads, List<Side> sides, Cue cue)
    {
        var (name, isSum) = heads[index]!;
        var next = sides.ElementAtOrDefault(index + 1);
        if (next?.Relation?.Text == ":=" || sides[index].Relation?.Text == "=:")
        {
            return true;
        }

        if (heads[index]!.IsSigned && cue != Cue.Strong && !IsUnknown(name))
        {
            return false;
        }

        // In F = F(q) = …, the second spelling goes with the first.
        if (index > 0 && heads[0] is { } first && first.Name.Written == name.Written && first.IsSum == isSum)
        {
            return name.IsAtSeriesVariable != first.Name.IsAtSeriesVariable && IsNew(0, heads, sides, cue);
        }

        var isInX = name.Arguments is [[{ Text: "x" }]] && next?.Math.Any(x => x.Text is @"\sum" or @"\prod") is true;
        var isValue = !isSum && name.Arguments.Length > 0 && !name.IsAtSeriesVariable && !isInX;
        if ((next is not null && Recurs(name, next.Math)) || (isValue && (cue != Cue.Strong || index > 0))
            || (index > 0 && !isSum && cue == Cue.None))
        {
            return false;
        }

        // In "write F = Σ a(n) q^n" with F known, it is a(n) that is defined.
        var definesOther = index == 0 && heads[1] is { } second && IsUnknown(second.Name)
            && (!second.IsSum || sides.Count == 2);
        var leads = !definesOther && (index == 0 || (isSum && next is not null && heads[0] is { IsSum: false }));
        var redefines = cue == Cue.Strong || (cue == Cue.GeneratingFunction && Block is BlockKind.Plain);
        return IsUnknown(name) || (leads && Scope.Find(name) switch
        {
            { Body: null } => cue != Cue.None,
            null => redefines || (cue != Cue.None && Block is not (BlockKind.Theorem or BlockKind.Proof)),

            // The generating function of one member of a family is a claim.
            var known => known.Name.Written == name.Written ? redefines : cue == Cue.Strong,
        });
    }

    /// <summary>Whether neither a formula nor the claim reader gives it a meaning.</summary>
    private bool IsUnknown(Symbol name) =>
        Scope.Find(name) is { } binding ? binding is { Body: null, Standard: null } : !StandardNames.Has(name);

    /// <summary>Whether the other side is written in terms of the name, as in a recurrence.</summary>
    private bool Recurs(Symbol name, TexToken[] side) => Head.Of(side)?.Name.Written != name.Written
        && Scope.SymbolsIn(side).Any(x => x.Written == name.Written && x.IsAtSeriesVariable == name.IsAtSeriesVariable);
}
