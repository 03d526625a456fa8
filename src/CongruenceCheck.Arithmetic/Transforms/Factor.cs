using System.Runtime.CompilerServices;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>A residue in each lane, made ready to multiply others modulo a prime p.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Factor<T, TVector>(TVector value, TVector reciprocal)
    where T : ILanes<TVector>
    where TVector : unmanaged
{
    private readonly TVector _value = value;
    private readonly TVector _ratio = T.Ratio(value, reciprocal);

    /// <summary>The product, of the size that <see cref="ILanes{TVector}.Multiply"/> states.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TVector Times(TVector x, TVector p) => T.Multiply(x, _value, _ratio, p);
}
