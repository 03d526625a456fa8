using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Search.Primes;

namespace CongruenceCheck.Witnesses;

// The rules for primes and for squares, which rest on lemmas in atoms.
internal sealed partial class WitnessWriter
{
    private void ByPrime(PrimeRule rule, Proof proof)
    {
        var variable = proof.Premises.Select(x => ((PrimeGoal)x.Goal).Variables.Range?.Variable).FirstOrDefault();
        Line("prime", rule.Prime is { } prime ? $"{prime}" : $"every {variable ?? rule.Variable} in its range");
        ForEach(proof.Premises, Laws);
    }

    private void Laws(Proof proof)
    {
        var facts = new LawsFacts(proof);
        var (goal, rule) = (facts.Goal, facts.Rule);
        var modulus = goal.PowerOfP is { } power ? $"mod {goal.Variables.Range!.Variable}^{power}" : $"{goal.Modulus}";
        Line("laws", $"{modulus}, at x = I + {rule.Shift} for each index I, by its class mod {rule.Step}", () =>
        {
            rule.Lemmas.ToList().ForEach(Atoms);
            foreach (var (_, eigenvalue) in facts.Eigenvalues)
            {
                Line("hecke", $"the eigenvalue is {FailureValues.Shorten(eigenvalue)}");
            }

            var primes = facts.Period is { } period ? $" for {facts.Classes.Count} classes of primes mod {period}" : "";
            Line("checked", $"the laws cancel every term{primes}");
            ForEach(facts.Lemmas, lemma => Lemma("", lemma));
            ForEach(facts.Exceptions, exception => Instance("exception", goal.Variables.Range!.Variable, exception));
        });
    }

    private void BySquares(Proof proof) => ForEach(proof.Premises, premise =>
    {
        var goal = (SquaresGoal)premise.Goal;
        Line("squares", $"{goal.Name}({goal.Indices}), {goal.Modulus}", () =>
        {
            var lemma = ((SquaresRule)premise.Rule).Lemma;
            Line("shift", $"{lemma.Shift}");
            Atoms(lemma);
            Lemma("", premise.Premises.Single());
        });
    });

    private void Atoms(AtomLemma lemma)
    {
        Line("class", $"{lemma.Offset} mod {lemma.Step}");
        foreach (var (coefficient, atom, scale) in lemma.Terms)
        {
            Line("atom", $"{coefficient} times the coefficient at {scale} x of {AtomText.Write(atom, spelling)}");
        }
    }
}
