using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Rendering.Proofs;

namespace CongruenceCheck.Rendering.Gp;

/// <summary>
/// The steps for roots, and for restating a claim. A Lambert series or a theta series needs none, as the library closes
/// it from its text.
/// </summary>
internal static class SumSteps
{
    public static Step? Of(Proof proof, CertificateWriter writer)
    {
        var step = proof.Rule switch
        {
            RestateRule rule => Restate(rule, proof, writer),
            RescaleRule rule => new Step("rescale") { ["power"] = rule.Power },
            RadicandRule rule => Radicand(rule, proof, writer),
            CollectRootsRule => Collect((Vanishing)proof.Goal, writer),
            SeparateRule => new Step("separate") { ["part"] = writer.Write(proof.Premises[0]) },
            RaiseRule rule => Raise(rule, (Vanishing)proof.Goal, writer),
            RootFrobeniusRule rule => FreeRoot(rule, (Vanishing)proof.Goal, writer),
            _ => null,
        };
        step?["then"] = writer.Write(proof.Premises[^1]);
        return step;
    }

    private static Step Restate(RestateRule rule, Proof proof, CertificateWriter writer)
    {
        var evaluator = new Evaluator(RestateRule.StatementOf(proof.Goal)!.Scope, [], writer.Expander);
        return new Step("restate")
        {
            ["name"] = rule.Name,
            ["step"] = rule.Step,
            ["residue"] = rule.Residue,
            ["by"] = writer.Text(evaluator.Evaluate(rule.Replacement)),
            ["dilation"] = rule.Dilation,
            ["agreement"] = rule.IsExact ? "equal" : "congruent",
            ["lemmas"] = proof.Premises[..^1].Select(writer.Write),
        };
    }

    private static Step Radicand(RadicandRule rule, Proof proof, CertificateWriter writer)
    {
        var goal = (Vanishing)proof.Goal;
        var radicand = RadicandRule.Radicand(RootRule.Sites(goal)[rule.Site - 1])!;
        var replacement = Evaluator.Evaluate(rule.Replacement, writer.Expander);
        var syntax = new SeriesSyntax();
        syntax.Abbreviate("X", radicand);
        return new Step("radicand")
        {
            ["radicand"] = writer.Text(radicand),
            ["equals"] = writer.Text(
                rule.KeepsDivisors ? replacement * RadicandRule.OverDivisors(radicand) : replacement),
            ["in X"] = Printer.Write(syntax.Write(goal.Series)),
            ["where"] = syntax.Definitions.Select(x => $"{x.Name} = {Printer.Write(x.Body)}"),
            ["because"] = writer.Write(proof.Premises[0]),
        };
    }

    private static Step Collect(Vanishing goal, CertificateWriter writer)
    {
        var step = new Step("collect");
        if (CollectRootsRule.Clears(goal))
        {
            step["multiplier"] = writer.Text(writer.Context.Kernel.Clearing.Of(goal.Series).Denominator);
        }

        return step;
    }

    private static Step Raise(RaiseRule rule, Vanishing goal, CertificateWriter writer)
    {
        var (left, right) = RootRule.Sides(goal, rule.Named, writer.Context.Kernel);
        var (exponent, coefficient) = rule.TermOfCofactor(goal, writer.Context.Kernel);
        return new Step("raise")
        {
            ["left"] = writer.Text(left),
            ["right"] = writer.Text(right),
            ["power"] = rule.Power,
            ["exponent"] = exponent,
            ["coefficient"] = coefficient,
        };
    }

    private static Step FreeRoot(RootFrobeniusRule rule, Vanishing goal, CertificateWriter writer) => new("root")
    {
        ["root"] = writer.Text(RootRule.Sites(goal)[rule.Site - 1]),
        ["whole"] = rule.Whole,
        ["step"] = rule.Step,
    };
}
