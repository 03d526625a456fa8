namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>
/// Arithmetic modulo a prime p &lt; 2^49 on integers held exactly in the lanes of a vector of doubles.
/// </summary>
/// <remarks>
/// Sizes are in units of p, and every integer of size at most 16 is a double. A product ab is reduced by subtracting
/// qp, where q is the integer nearest to an estimate of ab/p. That estimate has at most three roundings, so for
/// |ab| ≤ Kp² the result has size at most 1/2 + 3·2^−53·Kp &lt; 1/2 + 3K/16. Rounding q needs K ≤ 4.
/// </remarks>
internal unsafe interface ILanes<TVector>
    where TVector : unmanaged
{
    static abstract TVector Broadcast(double value);

    static abstract TVector Convert(int* source);

    static abstract TVector Add(TVector x, TVector y);

    static abstract TVector Subtract(TVector x, TVector y);

    /// <summary>The estimate of y/p that <see cref="Multiply"/> needs. It is made once for many x.</summary>
    static abstract TVector Ratio(TVector y, TVector reciprocal);

    /// <summary>A residue of xy of size at most 1/2 + 3K/16, where |xy| ≤ Kp² and K ≤ 4.</summary>
    static abstract TVector Multiply(TVector x, TVector y, TVector ratio, TVector p);

    /// <summary>A residue of size at most 1/2 + 2^−47, for x of size at most 15.</summary>
    static abstract TVector Reduce(TVector x, TVector p, TVector reciprocal);

    /// <summary>Lanes 0, 2, 4, … of x followed by y.</summary>
    static abstract TVector Evens(TVector x, TVector y);

    /// <summary>Lanes 1, 3, 5, … of x followed by y.</summary>
    static abstract TVector Odds(TVector x, TVector y);

    /// <summary>The first half of x₀, y₀, x₁, y₁, ….</summary>
    static abstract TVector ZipLow(TVector x, TVector y);

    /// <summary>The second half of x₀, y₀, x₁, y₁, ….</summary>
    static abstract TVector ZipHigh(TVector x, TVector y);
}
