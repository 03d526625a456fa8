using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Rendering.Proofs;
using CongruenceCheck.Search;

namespace CongruenceCheck.Rendering.Gp;

/// <summary>Writes the kernel's proof of one claim as a certificate for the GP library.</summary>
internal sealed class CertificateWriter(SearchContext context)
{
    /// <summary>Gives names to the series that the certificate uses more than once.</summary>
    private readonly SeriesSyntax _syntax = new();

    public SearchContext Context => context;

    public Expander Expander => context.Expander;

    public Step Write(Finding finding)
    {
        var certificate = finding.Judgement is Theorem theorem
            ? new Step("proved") { ["proof"] = Write(theorem.Proof) }
            : new Step("refuted") { ["proof"] = Write((Refutation)finding.Judgement) };
        if (!finding.Identities.IsEmpty)
        {
            certificate["identities"] = finding.Identities.Select(
                x => new Step("identity") { ["claim"] = x.Theorem.Claim.Text, ["proof"] = Write(x.Theorem.Proof) });
        }

        certificate.Prepend("where", _syntax.Definitions.Select(x => $"{x.Name} = {Printer.Write(x.Body)}"));
        return certificate;
    }

    /// <summary>The step for a proof. If its goal is about a series, the step states that goal first.</summary>
    public Step Write(Proof proof)
    {
        var stated = proof.Goal is Vanishing goal ? (Text: Text(goal.Series), goal.Modulus) : default;
        var step = StatementSteps.Of(proof, this)
            ?? FormSteps.Of(proof, this)
            ?? FamilySteps.Of(proof, this)
            ?? PrimeSteps.Of(proof, this)
            ?? SumSteps.Of(proof, this)
            ?? HypergeometricSteps.Of(proof, this)
            ?? new Step("trusted") { ["what"] = $"a step by the kernel's {proof.Rule.GetType().Name}" };
        if (stated.Text is not null)
        {
            step.Prepend("modulus", stated.Modulus);
            step.Prepend("series", stated.Text);
        }

        return step;
    }

    public List<Step> Lemmas(Proof proof) => [.. proof.Premises.Select(Write)];

    /// <summary>The series in plain form.</summary>
    public string Text(Series series) => Printer.Write(_syntax.Write(series));

    private Step Write(Refutation refutation) => refutation.Evidence is IteratedEvidence evidence
        ? TowerSteps.Counterexample(refutation, evidence, this)
        : StatementSteps.Counterexample(refutation);
}
