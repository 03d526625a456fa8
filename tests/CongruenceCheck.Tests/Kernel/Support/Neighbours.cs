using System.Text.RegularExpressions;

namespace CongruenceCheck.Tests.Kernel;

/// <summary>The texts that differ by one slip from a claim. Some are no claims, and a few are true.</summary>
internal static class Neighbours
{
    /// <summary>The range of an index or a variable, whose name is the first group.</summary>
    private const string Range = @"\b(\w) (?:>= -?\d+|in Z|in [^,;{ ]+\.\.[^,; ]+)";

    /// <summary>Patterns, each with what may take its place.</summary>
    private static readonly (string Pattern, string[] Replacements)[] s_slips =
    [
        (@"\+", ["-"]),
        ("-", ["+", ""]),
        (@"\bq\b", ["(-q)", "(q^2)"]),
        (@"(?<![,(] |[a-z(])[a-eg-or-z]\b(?! (?:>=|in|=|\|) |\()", ["($0+1)", "(2$0)", "($0^2)"]),
        ("≡", ["≢"]),
        ("≢", ["≡"]),
        ("!=", ["="]),
        ("is not", ["is"]),
        ("is a", ["is not a"]),
        (" in primes", [""]),
        (" in Z", [" >= 0"]),
        (@"(?<=\w) >= -?\d+", [" in Z", " in 0..9"]),
        (@", [^,]+ (?:≡|≢|!=|=) [^,]+?(?=,| where|$)| when .*?(?= for| where|$)", [""]),
        (Range, ["$0, $1 != 2", "$0, $1 != 9", "$0, $1 ≢ 1 (mod 3)"]),
        (Range + ", ", ["$0(-1)^$1*", "$0$1*", "$0q^$1*", "$0(1+q^(2$1+1))*", "$0(1+q^(2$1+1))^(-1)*"]),
    ];

    public static IEnumerable<string> Of(string claim)
    {
        string Put(Match match, string text) => claim[..match.Index] + text + claim[(match.Index + match.Length)..];
        var numbers =
            from match in Regex.Matches(claim, @"\d+")
            let value = BigInteger.Parse(match.Value, provider: null)
            from other in new[] { value + 1, value - 1, 2 * value, value * value }
            select Put(match, $"{other}");
        var others =
            from slip in s_slips
            from match in Regex.Matches(claim, slip.Pattern)
            from replacement in slip.Replacements
            select Put(match, match.Result(replacement));
        return numbers.Concat(others).Except([claim]);
    }
}
