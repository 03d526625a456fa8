using System.Diagnostics;

namespace CongruenceCheck.Mutation;

/// <summary>Runs on a mutant the tests that reach it, until one fails. All times are processor times.</summary>
/// <param name="allowance">The seconds after which no further test is started on a mutant.</param>
internal sealed class Worker(TestOrder order, double allowance)
{
    /// <summary>The seconds that a mutant may take to come back from the arithmetic, before its process ends.</summary>
    private const double Grace = 5;

    private static readonly TimeSpan s_tick = TimeSpan.FromMilliseconds(100);

    private static double Now => Environment.CpuUsage.TotalTime.TotalSeconds;

    public void Try(Mutant mutant)
    {
        var passed = mutant.Passed;

        // This outcome stands if the process ends.
        mutant.Save(Outcome.Crashed, passed);
        mutant.Save(Try(mutant, passed), passed);
    }

    private static Outcome Run(KernelTest test, Mutant mutant)
    {
        var deadline = Now + 0.5 + 4 * test.Seconds;
        var watchdog = new Timer(_ => Enforce(deadline), null, s_tick, s_tick);
        MutantSwitch.Active = mutant.Id;
        var passes = test.Passes();
        watchdog.DisposeAsync().AsTask().Wait();
        var outcome = MutantSwitch.Expired ? Outcome.TimedOut : passes ? Outcome.Survived : Outcome.Killed;
        MutantSwitch.Expired = false;
        return outcome;
    }

    private static void Enforce(double deadline)
    {
        MutantSwitch.Expired = Now > deadline;
        if (Now > deadline + Grace)
        {
            Process.GetCurrentProcess().Kill();
        }
    }

    private Outcome Try(Mutant mutant, HashSet<string> passed)
    {
        var spent = 0.0;
        foreach (var test in order.For(mutant).Where(test => !passed.Contains(test.Key)))
        {
            if (spent + test.Seconds > allowance && spent > 0)
            {
                return Outcome.SurvivedSoFar;
            }

            test.WarmUp();
            var start = Now;
            var outcome = Run(test, mutant);
            spent += Now - start;
            order.Note(test, mutant, outcome);
            if (outcome != Outcome.Survived)
            {
                return outcome;
            }

            passed.Add(test.Key);
        }

        return passed.Count == 0 ? Outcome.NotReached : Outcome.Survived;
    }
}
