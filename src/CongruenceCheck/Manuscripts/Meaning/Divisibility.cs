using System.Text.RegularExpressions;
using CongruenceCheck.Manuscripts.Layout;

namespace CongruenceCheck.Manuscripts.Meaning;

/// <summary>Writes "a(5n+4) is divisible by 5", "is even" and "5 divides …" as the congruences that they are.</summary>
internal static partial class Divisibility
{
    private const int MostSubjects = 20;

    [GeneratedRegex("^(is|are) (all |both |also )?(?<almost>almost )?(always )?"
        + "((?<parity>even|odd)|(divisible by|a multiple of|multiples of) (?<modulus>#)"
        + "|congruent to (?<residue>#) (modulo|mod) (?<modulus>#)) "
        + "(?!or |but |times |(and|,) # (?!is |are |divides ))")]
    private static partial Regex Predicate { get; }

    [GeneratedRegex(@"^(?<modulus>#) divides (?<subject>#) (?!or |but |exactly |(and|,) # (?!is |are |divides ))")]
    private static partial Regex Divides { get; }

    [GeneratedRegex("^are (divisible by|multiples of) (?<modulus>#) and (?<second>#) (, )?respectively ")]
    private static partial Regex Respectively { get; }

    public static List<Element> AsCongruences(List<Element> elements, Scope scope)
    {
        var sentence = new Outline(elements);
        List<Element> result = [];
        for (var i = 0; i < elements.Count;)
        {
            // In "the sum of A and B is even", neither A nor B is the subject.
            var mayStart = elements.ElementAtOrDefault(i - 1) is not Element.Word { Text: var word } || word switch
            {
                "of" or "or" or "by" or "in" or "times" or "plus" or "minus" => false,
                "and" => !IsSubject(result.ElementAtOrDefault(result.Count - 2), scope),
                _ => true,
            };
            var (congruences, end) = (mayStart ? At(sentence, i, scope) : null) ?? ([elements[i]], i + 1);
            result.AddRange(congruences);
            i = end;
        }

        return result;
    }

    private static bool IsSubject(Element? element, Scope scope) =>
        element is Element.Formula { Math: { HasRelation: false } math }
        && !math.Has("q") && math.Has("(") && scope.IsAboutSeries(math);

    private static (List<Element> Congruences, int End)? At(Outline sentence, int start, Scope scope)
    {
        if (sentence.Match(Divides, start) is { } divides && IsSubject(divides.Element("subject"), scope))
        {
            return ([Congruence(divides.Element("subject")!, divides)], divides.End);
        }

        List<Element> subjects = [];
        for (var i = start; subjects.Count < MostSubjects && IsSubject(sentence.Elements.ElementAtOrDefault(i), scope);)
        {
            subjects.Add(sentence.Elements[i++]);
            if (subjects is [var first, var second] && sentence.Match(Respectively, i) is { } pair)
            {
                var and = new Element.Word("and");
                return ([Congruence(first, pair), and, Congruence(second, pair, "second")], pair.End);
            }

            if (sentence.Match(Predicate, i) is { } predicate && (subjects.Count == 1 || predicate.Text[0] == 'a'))
            {
                var congruences = subjects.SelectMany(x => new[] { new Element.Word("and"), Congruence(x, predicate) });
                var range = predicate.Has("almost") ? ForAlmostAll(subjects[0]) : [];
                return ([.. congruences.Skip(1), .. range], predicate.End);
            }

            i += sentence.Elements.Skip(i).TakeWhile(x => x is Element.Word { Text: "," or "and" }).Count();
        }

        return null;
    }

    private static Element Congruence(Element subject, Outline.Found words, string group = "modulus")
    {
        var formula = (Element.Formula)subject;
        var place = formula.Math[^1].Place;
        var residue = words.Math("residue", place) ?? MathText.Of(words["parity"] == "odd" ? "1" : "0", place);
        var modulus = words.Math(group, place) ?? MathText.Of("2", place);
        return formula with
        {
            Math = [.. formula.Math, .. MathText.Of(@"\equiv", place), .. residue, .. Moduli.Of(modulus, place)],
        };
    }

    private static Element[] ForAlmostAll(Element subject) =>
    [
        new Element.Word("for"), new Element.Word("almost"), new Element.Word("all"),
        new Element.Formula(MathText.Of("n", ((Element.Formula)subject).Math[^1].Place)),
    ];
}
