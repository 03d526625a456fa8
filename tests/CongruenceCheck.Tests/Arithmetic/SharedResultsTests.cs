using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Tests.Arithmetic;

internal sealed class SharedResultsTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    /// <summary>Each key is the size of its own result.</summary>
    [TestCase(new[] { 40, 50, 40, 50 }, new[] { 40, 50 })]
    [TestCase(new[] { 40, 50, 40, 30, 40, 50 }, new[] { 40, 50, 30, 50 })]
    [TestCase(new[] { 40, 60, 40, 61, 40 }, new[] { 40, 60, 61, 40 })]
    [TestCase(new[] { 5, 50, 40, 6, 40, 6, 50 }, new[] { 5, 50, 40, 6, 50 })]
    [TestCase(new[] { 101, 101 }, new[] { 101, 101 })]
    public void TheResultsThatWereUsedLastAreKeptWithinTheBound(int[] asked, int[] expected)
    {
        List<int> computed = [];
        var results = Logged(computed);

        Assert.That(Array.ConvertAll(asked, results.Of), Is.EqualTo(asked));
        Assert.That(computed, Is.EqualTo(expected));
    }

    [Test]
    public void PlainWorkNeitherReadsNorKeepsAResult()
    {
        List<int> computed = [];
        var results = Logged(computed);
        results.Of(1);
        using (Plain.Use())
        {
            results.Of(1);
            results.Of(2);
        }

        results.Of(2);
        Assert.That(computed, Is.EqualTo([1, 1, 2, 2]));
    }

    [Test]
    public void ShrinkingForgetsTheResults()
    {
        List<int> computed = [];
        var results = Logged(computed);
        results.Of(1);
        results.ShrinkTo(0);
        results.Of(1);
        Assert.That(computed, Is.EqualTo([1, 1]));
    }

    [TestCase(false, 1)]
    [TestCase(true, 2)]
    public void AThreadWaitsForAnotherAndSurvivesItsCancellation(bool isCancelled, int computation)
    {
        using var held = new Held();
        using var stop = new CancellationTokenSource();
        var first = held.Ask(stop.Token);
        var second = held.Join(CancellationToken.None);
        if (isCancelled)
        {
            stop.Cancel();
        }

        held.Release();
        Assert.That(second.WaitAsync(Patience).Result, Is.EqualTo(computation));
        Assert.That(
            () => first.WaitAsync(Patience).GetAwaiter().GetResult(),
            isCancelled ? Throws.InstanceOf<OperationCanceledException>() : Is.EqualTo(1));
    }

    [Test]
    public void AThreadThatWaitsObeysItsOwnCancellation()
    {
        using var held = new Held();
        using var stop = new CancellationTokenSource();
        var first = held.Ask(CancellationToken.None);
        var second = held.Join(stop.Token);
        stop.Cancel();

        Assert.That(
            () => second.WaitAsync(Patience).GetAwaiter().GetResult(), Throws.InstanceOf<OperationCanceledException>());
        held.Release();
        Assert.That(first.WaitAsync(Patience).Result, Is.EqualTo(1));
    }

    private static SharedResults<int, int> Logged(List<int> computed) => new(
        capacity: 100,
        key =>
        {
            computed.Add(key);
            return key;
        },
        value => value);

    /// <summary>One key, whose computations end only when they are released. The n-th gives n.</summary>
    private sealed class Held : IDisposable
    {
        private readonly ManualResetEventSlim _started = new(), _found = new(), _released = new();
        private readonly SharedResults<int, int> _results;
        private int _computations;

        public Held() => _results = new(capacity: 100, _ => Compute(), _ => 1);

        /// <summary>Returns once the computation has begun.</summary>
        public Task<int> Ask(CancellationToken token) => Start(_started, token);

        /// <summary>Returns once another thread has found that computation.</summary>
        public Task<int> Join(CancellationToken token) => Start(_found, token);

        public void Release() => _released.Set();

        public void Dispose() => Array.ForEach([_started, _found, _released], signal => signal.Dispose());

        private Task<int> Start(ManualResetEventSlim reached, CancellationToken token)
        {
            var task = Task.Factory.StartNew(
                () =>
                {
                    using var scope = Cancellation.Use(token);
                    return _results.OfChosen(Choose);
                },
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default);
            Assert.That(reached.Wait(Patience, CancellationToken.None));
            return task;
        }

        private int Choose(IEnumerable<(int Key, bool IsReady)> known)
        {
            if (known.Any())
            {
                _found.Set();
            }

            return 0;
        }

        private int Compute()
        {
            var number = Interlocked.Increment(ref _computations);
            _started.Set();
            _released.Wait(Patience);
            Cancellation.Check();
            return number;
        }
    }
}
