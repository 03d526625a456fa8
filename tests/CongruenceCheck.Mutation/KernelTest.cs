using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;

namespace CongruenceCheck.Mutation;

/// <summary>A test, with the mutants that it reaches and the processor time that it takes.</summary>
/// <param name="name">Its full name.</param>
/// <param name="className">The class that it belongs to.</param>
/// <param name="run">Runs it, and says whether it passed.</param>
internal sealed class KernelTest(string name, string className, Func<bool> run)
{
    private static readonly string[] s_kindsOfCache =
        [typeof(ConcurrentDictionary<,>).Name, typeof(SharedResults<,>).Name];

    /// <summary>Empties each static cache of the kernel, which would carry one mutant's results to the next.</summary>
    private static readonly List<Action> s_clearings =
    [
        .. from type in typeof(Theorem).Assembly.GetTypes()
           from cache in type.GetFields(BindingFlags.NonPublic | BindingFlags.Static)
           where s_kindsOfCache.Contains(cache.FieldType.Name)
           select ClearingOf(cache.GetValue(null)!),
    ];

    private BitArray _reached = new(0);
    private bool _isWarm;

    /// <summary>A short name that stays the same when other tests are added.</summary>
    public string Key { get; } = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(name)), 0, 8);

    public string ClassName => className;

    public double Seconds { get; private set; } = double.PositiveInfinity;

    /// <summary>The tests. Those that the file of coverage lacks are measured, and added to it.</summary>
    public static List<KernelTest> Load(string coverage)
    {
        List<KernelTest> tests = [.. Suites.UnitTests(), .. Suites.Snapshots()];
        var known = (File.Exists(coverage) ? File.ReadLines(coverage) : []).Select(line => line.Split(' '))
            .ToLookup(fields => fields[0]);
        foreach (var test in tests)
        {
            if (known[test.Key].LastOrDefault() is [_, var seconds, var bits, _])
            {
                test.Seconds = double.Parse(seconds, provider: null);
                test._reached = new(Convert.FromBase64String(bits));
            }
            else
            {
                File.AppendAllLines(coverage, [test.Measure()]);
            }
        }

        return tests;
    }

    public bool Reaches(Mutant mutant) => _reached[mutant.Id];

    /// <summary>The first run in a process has no mutant, since what it puts in static fields stays there.</summary>
    public void WarmUp()
    {
        MutantSwitch.Active = MutantSwitch.None;
        if (!_isWarm && !Passes())
        {
            throw new InvalidOperationException($"{name} fails with no mutant.");
        }

        _isWarm = true;
    }

    public bool Passes()
    {
        s_clearings.ForEach(clear => clear());
        var start = Environment.CpuUsage.TotalTime;
        try
        {
            if (!run())
            {
                return false;
            }
        }
        catch (Exception) when (MutantSwitch.Active != MutantSwitch.None)
        {
            return false;
        }

        Seconds = Math.Min(Seconds, (Environment.CpuUsage.TotalTime - start).TotalSeconds);
        return true;
    }

    private static Action ClearingOf(object cache) => cache is IDictionary dictionary
        ? dictionary.Clear
        : () => cache.GetType().GetMethod(nameof(SharedResults<,>.ShrinkTo))!.Invoke(cache, [-1L]);

    /// <returns>Its line in the file of coverage.</returns>
    private string Measure()
    {
        Array.Clear(MutantSwitch.Reached);
        WarmUp();
        _reached = new(MutantSwitch.Reached);
        var bits = new byte[_reached.Length / 8];
        _reached.CopyTo(bits, 0);
        return $"{Key} {Seconds} {Convert.ToBase64String(bits)} {ClassName}";
    }
}
