using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules.Appell;

namespace CongruenceCheck.Rendering.Proofs;

/// <summary>An Appell sum m that a <see cref="SplitRule"/> splits.</summary>
/// <param name="Sum">The sum.</param>
/// <param name="Scale">The steps of the dilations around it, over those of the sifts.</param>
/// <param name="Parts">Into how many parts it is split.</param>
internal sealed record AppellSplitting(AppellSeries Sum, Rational Scale, int Parts)
{
    /// <summary>All that the rule splits in a series.</summary>
    public static List<AppellSplitting> In(Series whole, SplitRule rule)
    {
        HashSet<(Series Part, Rational Scale)> seen = [];
        List<AppellSplitting> found = [];
        Visit(whole, 1);
        return found;

        void Visit(Series part, Rational scale)
        {
            if (!seen.Add((part, scale)))
            {
                return;
            }

            if (part is AppellSeries m && rule.Parts(m.Base * scale) is var parts and > 1)
            {
                found.Add(new(m, scale, parts));
            }

            foreach (var operand in part.Operands)
            {
                Visit(operand, scale * SplitRule.Scale(part));
            }
        }
    }
}
