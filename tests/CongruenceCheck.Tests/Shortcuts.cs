using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation;

namespace CongruenceCheck.Tests;

/// <summary>What tests need of the product's types, and the product does not.</summary>
internal static class Shortcuts
{
    extension(ClaimReader)
    {
        /// <summary>The tree of a series or a sum of coefficients, with an optional <c>where</c>.</summary>
        public static DefinedSeries ReadSeries(string text, IReadOnlyDictionary<string, string>? definitions = null)
        {
            var series = ClaimReader.ReadOne(text, definitions).Written;
            return new(series.Sides[0], series.Where);
        }
    }

    /// <summary>The proof and all under it, each before its premises.</summary>
    public static IEnumerable<Proof> Steps(this Proof proof) => proof.Premises.SelectMany(Steps).Prepend(proof);
}
