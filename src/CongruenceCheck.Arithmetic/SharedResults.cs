namespace CongruenceCheck.Arithmetic;

/// <summary>
/// Results of a costly function that all threads share, in memory and within a bound. Those that were not used for
/// the longest time go first. A failure is never kept. Under <see cref="Plain"/> nothing is read or kept.
/// </summary>
/// <param name="capacity">The most bytes that are kept.</param>
/// <param name="function">It must depend on its key alone, and give a value that never changes.</param>
/// <param name="bytesOf">The memory that a result keeps alive.</param>
internal sealed class SharedResults<TKey, TValue>(
    long capacity, Func<TKey, TValue> function, Func<TValue, long> bytesOf)
    where TKey : IEquatable<TKey>
{
    /// <summary>Each result counts as at least such a part of the capacity, which keeps the list short.</summary>
    private const int MostResults = 1024;
    private const int MillisecondsBetweenChecks = 20;

    /// <summary>Results, and computations under way. The last was used most recently.</summary>
    private readonly List<Entry> _entries = [];

    public TValue Of(TKey key) => Of((other, _) => key.Equals(other), _ => key);

    /// <summary>
    /// The result for a key that serves. If another thread is computing it, this one waits, for as long as it is not
    /// cancelled itself. Should that thread fail, this one starts again.
    /// </summary>
    /// <param name="serves">Whether a key will do, given whether its result is ready.</param>
    /// <param name="choose">The key to compute if none serves, given those that are there.</param>
    public TValue Of(Func<TKey, bool, bool> serves, Func<IEnumerable<TKey>, TKey> choose)
    {
        while (!Plain.IsInUse)
        {
            var (entry, isNew) = Claim(serves, choose);
            if (isNew)
            {
                Compute(entry);
            }

            while (!entry.Ended.Task.Wait(MillisecondsBetweenChecks))
            {
                Cancellation.Check();
            }

            if (entry.IsReady)
            {
                return entry.Value!;
            }
        }

        return function(choose([]));
    }

    /// <summary>Forgets all results.</summary>
    public void Clear()
    {
        lock (_entries)
        {
            _entries.RemoveAll(entry => entry.IsReady);
        }
    }

    private (Entry Entry, bool IsNew) Claim(Func<TKey, bool, bool> serves, Func<IEnumerable<TKey>, TKey> choose)
    {
        lock (_entries)
        {
            var found = _entries.FindAll(x => serves(x.Key, x.IsReady)).MaxBy(x => x.IsReady);
            var entry = found ?? new(choose(_entries.Select(x => x.Key)));
            _entries.Remove(entry);
            _entries.Add(entry);
            return (entry, found is null);
        }
    }

    private void Compute(Entry entry)
    {
        try
        {
            var value = function(entry.Key);
            lock (_entries)
            {
                (entry.Value, entry.Bytes) = (value, Math.Max(bytesOf(value), 1 + capacity / MostResults));
                while (_entries.Sum(x => x.Bytes) > capacity)
                {
                    _entries.Remove(entry.Bytes > capacity ? entry : _entries.First(x => x.IsReady));
                }
            }
        }
        finally
        {
            lock (_entries)
            {
                _entries.RemoveAll(x => x == entry && !x.IsReady);
            }

            entry.Ended.SetResult();
        }
    }

    private sealed class Entry(TKey key)
    {
        public TKey Key => key;

        /// <summary>Completes when the computation has ended, with a result or without.</summary>
        public TaskCompletionSource Ended { get; } = new();

        public TValue? Value { get; set; }

        public long Bytes { get; set; }

        public bool IsReady => Bytes > 0;
    }
}
