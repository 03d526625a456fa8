using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Rules.Appell;
using CongruenceCheck.Rendering.Proofs;

namespace CongruenceCheck.Rendering.Gp;

/// <summary>The steps for Appell sums and Hecke-type sums. Each states some sums and their values.</summary>
internal static class AppellSteps
{
    public static Step? Of(Proof proof, CertificateWriter writer) => (proof.Rule, proof.Goal) switch
    {
        (SumsRule rule, Vanishing goal) => new("appell sums")
        {
            ["sums"] = Sums(rule, goal, writer),
            ["lemmas"] = writer.Lemmas(proof),
        },
        (SplitRule rule, Vanishing goal) => new("splitting")
        {
            ["sums"] = Splittings(rule, goal, writer),
            ["lemmas"] = writer.Lemmas(proof),
        },
        _ => null,
    };

    private static IEnumerable<Step> Sums(SumsRule rule, Vanishing goal, CertificateWriter writer)
    {
        var (sites, identities) = (SumSites.Of(goal), new AppellIdentities(writer.Expander));
        return rule.Sites.Select(number => sites[number - 1]).Select(site => new Step("equals")
        {
            ["sum"] = writer.Text(site),
            ["value"] = writer.Text(rule.ValueOf(site, identities).Value!),
        });
    }

    private static IEnumerable<Step> Splittings(SplitRule rule, Vanishing goal, CertificateWriter writer)
    {
        var identities = new AppellIdentities(writer.Expander);
        foreach (var (m, scale, parts) in AppellSplitting.In(goal.Series, rule))
        {
            yield return new("splits")
            {
                ["m"] = writer.Text(m),
                ["x"] = writer.Text(m.X.Value),
                ["base"] = m.Base,
                ["order"] = m.Order,
                ["scale"] = scale,
                ["parts"] = parts,
                ["value"] = writer.Text(identities.Split(m.X with { Rate = 1 }, m.Base, parts)[m.Order]),
            };
        }
    }
}
