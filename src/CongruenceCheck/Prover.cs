using CongruenceCheck.Arithmetic;
using CongruenceCheck.Checking;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation;
using CongruenceCheck.Notation.Rewriting;
using CongruenceCheck.Notation.Systems;
using CongruenceCheck.Search;
using CongruenceCheck.Search.Identities;
using CongruenceCheck.Search.Mends;
using CongruenceCheck.Witnesses;

namespace CongruenceCheck;

/// <summary>Decides claims about q-series. Every method may be called from several threads at once.</summary>
public static partial class Prover
{
    private static readonly ProverOptions Defaults = new();

    /// <summary>The claim in canonical plain form, self-contained through <c>where</c>.</summary>
    /// <exception cref="FormatException">
    /// The text is not a claim; the message gives the column and the cause.
    /// </exception>
    public static string Parse(string claim, ProverOptions? options = null)
    {
        try
        {
            return SourceReader.Claim(claim, options ?? Defaults).Text;
        }
        catch (InvalidClaimException invalid)
        {
            throw AsFormatException(invalid);
        }
    }

    /// <summary>Proves or refutes a claim, or says why it is open or invalid.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Decision Decide(
        string claim, ProverOptions? options = null, CancellationToken cancellationToken = default) =>
        Decide(claim, new SearchContext(options ?? Defaults), cancellationToken);

    /// <summary>Checks a saved witness for the claim that it names, with no search.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Decision Recheck(
        string witness, ProverOptions? options = null, CancellationToken cancellationToken = default)
    {
        if (Witness.ClaimOf(witness) is not { } claim)
        {
            return Rejected("", $"this is not a witness: it must begin with \"{Witness.FormatLine}\" and a claim line");
        }

        // A stored claim is in plain form already, so no later change to the notation can alter what it says.
        var settings = options ?? Defaults;
        var decision = Judge(claim, isPlain: true, x => Check(x, witness, settings), settings, cancellationToken);
        return decision.Verdict == Verdict.Invalid
            ? Rejected(claim, $"its claim is invalid: {decision.Reason}")
            : decision;
    }

    /// <summary>Checks that a saved witness settles this claim, with no search.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Decision RecheckAgainst(
        string claim, string witness, ProverOptions? options = null, CancellationToken cancellationToken = default)
    {
        var settings = options ?? Defaults;
        return Judge(claim, isPlain: false, x => Check(x, witness, settings), settings, cancellationToken);
    }

    /// <summary>
    /// Whether a stored witness is about this claim, and holds the identities that the options ask for.
    /// </summary>
    internal static bool Fits(string claim, string witness, ProverOptions options)
    {
        try
        {
            var plain = SourceReader.Claim(claim, options).Text;
            var asksForNone = options.WitnessGroup is null || Witness.SaysRefuted(witness);
            return Witness.ClaimOf(witness) == plain
                && (asksForNone || RequestedIdentities.AreAmong(Witness.IdentitiesIn(witness), new(plain), options));
        }
        catch (Exception fault) when (fault is InvalidClaimException or FormatException or UnprovedException
            or OverflowException or InsufficientExecutionStackException)
        {
            return false;
        }
    }

    /// <summary>Why work ended without an answer, for the exceptions that mean only that; otherwise null.</summary>
    internal static string? Obstacle(Exception fault) => fault switch
    {
        UnprovedException or PlainLimitException => fault.Message,
        OverflowException => "a number is too large for the checker; docs/limits.md lists the limits",
        InsufficientExecutionStackException => "the expression is nested too deeply for the checker",
        OutOfMemoryException => Isolation.Explain(fault),
        _ => null,
    };

    /// <summary>The one source of the verdicts proved and refuted: the kernel's judgement.</summary>
    private static Decision Describe(Witness witness)
    {
        var (finding, text, failure) = witness;
        if (finding.Judgement is Theorem theorem)
        {
            return new(Verdict.Proved, theorem.Claim.Text)
            {
                Witness = text,
                BestModulus = theorem.Proof.BestModulus(),
                IsBestModulusSharp = theorem.Proof.SharpModulus() is not null,
            };
        }

        var refutation = (Refutation)finding.Judgement;
        var (left, right) = ($"{failure!.Left}", $"{failure.Right}");
        var sentence = failure.Text + (finding.SkipsEarlierCases ? "; some earlier cases are out of reach" : "");
        return new(Verdict.Refuted, refutation.Claim.Text)
        {
            Witness = text,
            Counterexample = new($"{refutation.Index}", refutation.At, left, right, sentence),
        };
    }

    private static Decision Decide(string text, SearchContext context, CancellationToken cancellationToken)
    {
        Decision Settle(PlainClaim claim)
        {
            var finding = Decider.Decide(claim, context).Require();
            var decision = Describe(Witness.Of(finding, context.Kernel));
            if (finding.Judgement is Refutation refutation)
            {
                var mends = MendSearch.Of(refutation, context.Options, cancellationToken);
                decision.Mends = mends.ConvertAll(mend => mend.Claim.Text);
            }

            return decision;
        }

        return Judge(text, isPlain: false, Settle, context.Options, cancellationToken);
    }

    private static Decision Check(PlainClaim claim, string witness, ProverOptions options)
    {
        try
        {
            var context = new SearchContext(options);
            var outcome = Witness.Check(claim, witness, context);
            if (outcome.Failed)
            {
                return Rejected(claim.Text, outcome.Obstacle.Reason);
            }

            return outcome.Value.Finding.Judgement is Theorem && !Decider.SaysSomething(claim, context)
                ? Rejected(claim.Text, "no case was found that meets the ranges and conditions of its claim")
                : Describe(outcome.Value);
        }
        catch (Exception fault) when (fault is InvalidClaimException or InsufficientExecutionStackException)
        {
            return Rejected(claim.Text, Obstacle(fault) ?? fault.Message);
        }
    }

    /// <summary>
    /// Brings a text to plain form, unless it is there already, and has that claim settled within the timeout. Whatever
    /// ends the work early becomes an open or an invalid verdict.
    /// </summary>
    private static Decision Judge(
        string text,
        bool isPlain,
        Func<PlainClaim, Decision> settle,
        ProverOptions options,
        CancellationToken cancellationToken)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        deadline.CancelAfter(options.Timeout ?? Timeout.InfiniteTimeSpan);
        using var scope = Cancellation.Use(deadline.Token);
        Reading? reading = null;
        IReadOnlyList<string> previews = [];
        Decision decision;
        try
        {
            reading = isPlain ? null : SourceReader.Claim(text, options);
            var claim = new PlainClaim(reading?.Text ?? text);
            if (isPlain)
            {
                NameResolver.Check(claim.Syntax);
            }

            previews = Coefficients.Previews(claim.Syntax);
            decision = AsWritten(settle(claim), reading);
        }
        catch (InvalidClaimException invalid)
        {
            var position = reading?.SourceOf(invalid.Position) ?? invalid.Position;
            return new(Verdict.Invalid, text) { Reason = invalid.Message, Column = position + 1 };
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            var reason = $"the timeout of {options.Timeout?.TotalSeconds} s ran out; allow more with --timeout "
                + "(ProofTimeout in MSBuild)";
            decision = new(Verdict.Open, reading?.Text ?? text) { Reason = reason };
        }
        catch (Exception fault) when (Obstacle(fault) is { } reason)
        {
            decision = new(Verdict.Open, reading?.Text ?? text) { Reason = reason };
        }

        (decision.Expansions, decision.Conventions) = (previews, reading?.Conventions ?? []);
        return decision;
    }

    /// <summary>A counterexample to a wider claim than the user's may lie outside the user's cases.</summary>
    private static Decision AsWritten(Decision decision, Reading? reading) =>
        reading?.Widened is { Text: var product } && decision.Counterexample is { } failure
        && !failure.At.Contains(new(product, 1))
            ? new(Verdict.Open, decision.Claim)
            {
                Reason = $"this claim says more than was written, as the primes of {product} need not meet their "
                    + $"condition, and it fails: {failure.Text}. State the claim for one or two such primes",
            }
            : decision;

    private static Decision Rejected(string claim, string reason) =>
        new(Verdict.Open, claim) { Reason = $"the witness is rejected: {reason}", WitnessRejected = true };

    private static FormatException AsFormatException(InvalidClaimException invalid) =>
        new($"column {invalid.Position + 1}: {invalid.Message}", invalid);
}
