namespace CongruenceCheck.Mutation;

/// <summary>Orders the tests that reach a mutant so that a kill is likely to come cheaply.</summary>
internal sealed class TestOrder(List<KernelTest> tests, List<Mutant> mutants)
{
    private readonly ILookup<string, Mutant> _bySource = mutants.ToLookup(mutant => mutant.Source);
    private readonly Dictionary<(KernelTest, string Source), (int Runs, int Kills)> _history = [];
    private readonly Dictionary<(KernelTest, string Source), int> _paths = [];

    /// <summary>
    /// Tests of one class that reach the same mutants of a file are likely to kill the same ones. So each of them is
    /// taken to be less promising than the one before.
    /// </summary>
    public IEnumerable<KernelTest> For(Mutant mutant) => tests.Where(test => test.Reaches(mutant))
        .OrderBy(test => CostOfAKill(test, mutant.Source))
        .GroupBy(test => (test.ClassName, PathThrough(test, mutant.Source)))
        .SelectMany(alike => alike.Select((test, i) => (Test: test, Cost: (i + 1) * CostOfAKill(test, mutant.Source))))
        .OrderBy(x => x.Cost)
        .Select(x => x.Test);

    public void Note(KernelTest test, Mutant mutant, Outcome outcome)
    {
        var (runs, kills) = _history.GetValueOrDefault((test, mutant.Source));
        _history[(test, mutant.Source)] = (runs + 1, outcome == Outcome.Killed ? kills + 1 : kills);
    }

    /// <summary>The seconds of a test, over a guess at its chance to kill the next mutant of a file.</summary>
    private double CostOfAKill(KernelTest test, string source)
    {
        var (runs, kills) = _history.GetValueOrDefault((test, source));
        return test.Seconds * (runs + 2) / (kills + 0.2);
    }

    /// <summary>A hash of the mutants of a file that a test reaches.</summary>
    private int PathThrough(KernelTest test, string source)
    {
        if (!_paths.TryGetValue((test, source), out var hash))
        {
            hash = _bySource[source].Where(test.Reaches).Aggregate(0, (sum, x) => HashCode.Combine(sum, x.Id));
            _paths[(test, source)] = hash;
        }

        return hash;
    }
}
