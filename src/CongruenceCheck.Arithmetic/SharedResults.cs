namespace CongruenceCheck.Arithmetic;

/// <summary>
/// Results of a costly function that all threads share, in memory and within a bound. Those that were not used for
/// the longest time go first. A failure is never kept. Under <see cref="Plain"/> nothing is read or kept.
/// </summary>
/// <param name="capacity">The most bytes that are kept.</param>
/// <param name="function">It must depend on its key alone, and give a value that never changes.</param>
/// <param name="bytesOf">The memory that a result keeps alive, with its key. It is positive.</param>
internal sealed class SharedResults<TKey, TValue>(
    long capacity, Func<TKey, TValue> function, Func<TValue, long> bytesOf)
    where TKey : notnull
{
    private const int MillisecondsBetweenChecks = 20;

    /// <summary>Results, and computations that are under way.</summary>
    private readonly Dictionary<TKey, Entry> _entries = [];
    private long _bytes, _uses;

    public TValue Of(TKey key) => OfChosen(_ => key);

    /// <summary>
    /// The result for a key that is chosen in view of those that are there. If another thread is computing it, this one
    /// waits until it is cancelled itself. Should that thread fail, this one chooses again.
    /// </summary>
    public TValue OfChosen(Func<IEnumerable<(TKey Key, bool IsReady)>, TKey> choose)
    {
        while (!Plain.IsInUse)
        {
            TKey key;
            Entry entry;
            bool isNew;
            lock (_entries)
            {
                key = choose(_entries.Select(x => (x.Key, x.Value.IsReady)));
                isNew = _entries.TryAdd(key, new());
                entry = _entries[key];
                entry.LastUse = ++_uses;
            }

            if (isNew)
            {
                Compute(key, entry);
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

    /// <summary>Forgets results until the others take at most so many bytes.</summary>
    public void ShrinkTo(long bytes)
    {
        lock (_entries)
        {
            var oldestFirst = _entries.Where(x => x.Value.IsReady).OrderBy(x => x.Value.LastUse).ToList();
            foreach (var (key, entry) in oldestFirst.TakeWhile(_ => _bytes > bytes))
            {
                _entries.Remove(key);
                _bytes -= entry.Bytes;
            }
        }
    }

    private void Compute(TKey key, Entry entry)
    {
        try
        {
            var value = function(key);
            lock (_entries)
            {
                (entry.Value, entry.Bytes) = (value, bytesOf(value));
                _bytes += entry.Bytes;
                if (_bytes > capacity)
                {
                    // Some room to spare keeps the results from being sorted at each new one.
                    ShrinkTo(capacity - capacity / 8);
                }
            }
        }
        finally
        {
            lock (_entries)
            {
                if (!entry.IsReady)
                {
                    _entries.Remove(key);
                }
            }

            entry.Ended.SetResult();
        }
    }

    private sealed class Entry
    {
        /// <summary>Completes when the computation has ended, with a result or without.</summary>
        public TaskCompletionSource Ended { get; } = new();

        public TValue? Value { get; set; }

        public long Bytes { get; set; }

        public long LastUse { get; set; }

        public bool IsReady => Bytes > 0;
    }
}
