using System.Runtime.InteropServices;
using static CongruenceCheck.Benchmarks.SparseTerms;

namespace CongruenceCheck.Benchmarks;

/// <summary>FLINT's fastest ways that we know to each expansion, called in its shared library.</summary>
internal sealed unsafe class Flint(string path)
{
    private readonly nint _library = NativeLibrary.Load(path);

    public string Describe() =>
        $"FLINT {Marshal.PtrToStringAnsi(Function("flint_version"))}, "
        + (NativeLibrary.TryGetExport(_library, "sd_fft_ctx_init_prime", out _) ? "with" : "without")
        + " its vectorised `fft_small` module";

    /// <summary>The seconds and the checksum.</summary>
    public string Time(Expansion work)
    {
        nint result = 0;
        var seconds = Child.FastestExpansion(() =>
        {
            if (result != 0)
            {
                Call(work.Modulus == 0 ? "_fmpz_vec_clear" : "nmod_poly_clear", result, work.Length);
            }

            result = work.Modulus == 0 ? Exactly(work) : Modulo(work);
        });
        var remainder = (delegate* unmanaged<nint, nint, ulong>)Function("fmpz_fdiv_ui");
        var residue = (delegate* unmanaged<nint, nint, ulong>)Function("nmod_poly_get_coeff_ui");
        var checksum = Expansion.Checksum(work.Length, n => work.Modulus == 0
            ? remainder(result + sizeof(long) * (nint)n, unchecked((nint)Expansion.ChecksumPrime))
            : residue(result, n));
        return $"{seconds} {checksum}";
    }

    // Both quotients are the inverse of one sparse series. Replacing f_d^p by f_dp pays only modulo 2, where
    // 1/f1 = f1³/f4 takes one product.
    private nint Modulo(Expansion work)
    {
        var (m, n) = ((nint)work.Modulus, work.Length);
        var (sparse, result, byProduct) = (Polynomial(m), Polynomial(m), m == 2 && n > 1000);
        foreach (var (exponent, coefficient) in Below(n, byProduct ? Jacobi : work.F2 == 0 ? Euler : PhiOfMinusQ))
        {
            Call("nmod_poly_set_coeff_ui", sparse, exponent, (coefficient % m + m) % m);
        }

        if (byProduct)
        {
            var dilated = Polynomial(m);
            Call("nmod_poly_inflate", dilated, Modulo(work with { Length = (n - 1) / 4 + 1 }), 4);
            Call("nmod_poly_mullow", result, dilated, sparse, n);
            Call("nmod_poly_clear", dilated);
        }
        else
        {
            Call("nmod_poly_inv_series", result, sparse, n);
        }

        Call("nmod_poly_clear", sparse);
        return result;
    }

    // For large coefficients the sparse recurrence beats FLINT's own inversion. And f2²/f1⁷ = ψ(q)/(f1³)².
    private nint Exactly(Expansion work)
    {
        var values = (nint*)NativeMemory.AllocZeroed((nuint)work.Length, sizeof(long));
        if (work.F1 > 0)
        {
            Call("_fmpz_poly_eta_qexp", (nint)values, work.F1, work.Length);
            return (nint)values;
        }

        foreach (var (exponent, coefficient) in Below(work.F2 == 0 ? 1 : work.Length, Psi))
        {
            values[exponent] = coefficient;
        }

        for (var pass = 0; pass < (work.F2 == 0 ? 1 : 2); pass++)
        {
            Divide(values, work.Length, [.. Below(work.Length, work.F2 == 0 ? Euler : Jacobi).Skip(1)]);
        }

        return (nint)values;
    }

    private void Divide(nint* values, int length, (int Exponent, int Coefficient)[] terms)
    {
        var add = (delegate* unmanaged[SuppressGCTransition]<nint*, nint*, nint*, void>)Function("fmpz_add");
        var subtract = (delegate* unmanaged[SuppressGCTransition]<nint*, nint*, nint*, void>)Function("fmpz_sub");
        var subtractMultiple =
            (delegate* unmanaged[SuppressGCTransition]<nint*, nint*, nint, void>)Function("fmpz_submul_si");
        for (var n = 1; n < length; n++)
        {
            for (var k = 0; k < terms.Length && terms[k].Exponent <= n; k++)
            {
                var earlier = values + n - terms[k].Exponent;
                if (terms[k].Coefficient is 1 or -1)
                {
                    var operation = terms[k].Coefficient < 0 ? add : subtract;
                    operation(values + n, values + n, earlier);
                }
                else
                {
                    subtractMultiple(values + n, earlier, terms[k].Coefficient);
                }
            }
        }
    }

    private nint Polynomial(nint modulus)
    {
        var polynomial = (nint)NativeMemory.AllocZeroed(64);
        Call("nmod_poly_init", polynomial, modulus);
        return polynomial;
    }

    // The 64-bit calling conventions pass four words in registers, and a function ignores those that it does not take.
    private void Call(string name, nint a, nint b = 0, nint c = 0, nint d = 0) =>
        ((delegate* unmanaged<nint, nint, nint, nint, void>)Function(name))(a, b, c, d);

    private nint Function(string name) => NativeLibrary.GetExport(_library, name);
}
