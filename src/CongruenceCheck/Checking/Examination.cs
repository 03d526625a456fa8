namespace CongruenceCheck.Checking;

/// <summary>How a stored witness stands to its row.</summary>
internal enum Standing
{
    /// <summary>There is none.</summary>
    Missing,

    /// <summary>It is sound, but the row has been edited since.</summary>
    Outdated,

    /// <summary>The row was searched afresh on request.</summary>
    SetAside,

    /// <summary>The kernel read it in place of a search, and did not turn it down.</summary>
    Rechecked,

    /// <summary>The kernel turned it down.</summary>
    Rejected,
}

/// <summary>The verdict on a row, from its stored witness if that serves, and from a search otherwise.</summary>
/// <param name="Decision">The verdict.</param>
/// <param name="Standing">What became of the stored witness.</param>
/// <param name="Objection">Why the kernel turned it down.</param>
internal sealed record Examination(Decision Decision, Standing Standing, string? Objection = null)
{
    public static Examination Of(
        string claim, string? stored, bool rederive, ProverOptions options, CancellationToken cancellation)
    {
        if (stored is null)
        {
            return Searched(Standing.Missing);
        }

        // A re-check starts at the claim line, so one that succeeds spares a second reading of the claim.
        Lazy<Decision> recheck = new(() => Prover.RecheckAgainst(claim, stored, options, cancellation));
        var isConfirmed = !rederive && options.WitnessGroup is null && recheck.Value.Witness is not null;
        if (!isConfirmed && !Prover.Fits(claim, stored, options))
        {
            // Either the row or the snapshot was edited. An untouched snapshot still proves its own claim.
            var plain = new ProverOptions { Budget = options.Budget, Timeout = options.Timeout };
            var own = Prover.Recheck(stored, plain, cancellation);
            return WitnessText.Confirms(own, stored)
                ? Searched(Standing.Outdated)
                : Searched(Standing.Rejected, own.Reason ?? "the figures are not those of the claim that it names");
        }

        if (rederive)
        {
            return Searched(Standing.SetAside);
        }

        var rechecked = recheck.Value;
        return rechecked.WitnessRejected
            ? Searched(Standing.Rejected, rechecked.Reason)
            : new(rechecked, Standing.Rechecked);

        Examination Searched(Standing standing, string? objection = null) =>
            new(Prover.Decide(claim, options, cancellation), standing, objection);
    }
}
