using System.Globalization;
using System.Text.RegularExpressions;

namespace CongruenceCheck.EndToEndTests;

/// <summary>The snapshot workflow, which <c>check --snapshots</c> and <c>dotnet test</c> share.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class SnapshotTests : IDisposable
{
    private const string Eleven = "p(11n+6) ≡ 0 (mod 11)";
    private const string Verified = "snapshots/mine.verified.txt";
    private const string Received = "snapshots/mine.received.txt";

    private readonly ScratchFolder _scratch = new();
    private readonly Dictionary<string, string> _environment = [];

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void AMissingSnapshotFailsInCIAndIsWrittenElsewhere()
    {
        _environment["CI"] = "true";
        Assert.That(Check(Eleven).Expect(1).Output, Does.Contain("is missing").And.Contain("--accept"));
        Assert.That(_scratch.PathOf("snapshots"), Does.Not.Exist);

        _environment["CI"] = "false";
        Assert.That(Check(Eleven).Expect(0).Output, Does.Contain("wrote"));
        Assert.That(_scratch.Read(Verified), Does.StartWith($"witness 1\nclaim     {Eleven}"));

        _environment["CI"] = "true";
        Assert.That(Check(Eleven).Expect(0).Output, Does.Not.Contain("wrote"));
    }

    [Test]
    public void EditingAnyFigureInASnapshotFailsItsRow()
    {
        var sound = Snapshot(Eleven);

        // How many coefficients go into the gcd is a free choice: any count gives a sound witness.
        var numbers = Regex.Matches(sound, "(?<!first |[0-9])[0-9]+");
        Assert.That(numbers, Has.Count.GreaterThan(8));
        foreach (Match number in numbers)
        {
            var changed = BigInteger.Parse(number.Value, CultureInfo.InvariantCulture) + 1;
            var forged = $"{sound[..number.Index]}{changed}{sound[(number.Index + number.Length)..]}";
            _scratch.Write(Verified, forged);
            Assert.That(Check(Eleven).Status, Is.EqualTo(1), forged);
            Assert.That(_scratch.Read(Verified), Is.EqualTo(forged));
        }
    }

    [TestCase("")]
    [TestCase("<<<<<<< HEAD\n\0")]
    [TestCase("witness 1\nclaim     " + Eleven + "\nverdict   proved\n")]
    public void ADamagedSnapshotLeavesAReceivedFileUntilItIsAccepted(string damaged)
    {
        var sound = Snapshot(Eleven);
        _scratch.Write(Verified, damaged);
        Assert.That(Check(Eleven).Expect(1).Output, Does.Contain("\n  + ").And.Contain("to accept: "));
        Assert.That(_scratch.Read(Received), Is.EqualTo(sound));

        Check(Eleven, "--accept").Expect(0);
        Assert.That(_scratch.Read(Verified), Is.EqualTo(sound));
        Assert.That(_scratch.PathOf(Received), Does.Not.Exist);
    }

    [Test]
    public void AnEditedRowIsSearchedAfresh()
    {
        const string Seven = "p(7n+5) ≡ 0 (mod 7)";
        Snapshot(Eleven);
        _environment["CI"] = "true";
        Assert.That(Check(Seven).Expect(1).Output, Does.Contain("an earlier form of this row"));

        _environment.Clear();
        Assert.That(Snapshot(Seven), Does.Contain(Seven));
    }

    [Test]
    public void ATrueWitnessDoesNotServeAFalseRowEvenWhenAllIsAccepted()
    {
        var sound = Snapshot(Eleven);
        Assert.That(Check("p(11n+6) ≡ 0 (mod 121)", "--accept").Expect(1).Output, Does.Contain("refuted"));
        Assert.That(_scratch.Read(Verified), Is.EqualTo(sound));
    }

    [Test]
    public void RederivingPassesWithAnotherWitnessAndWritesItOnlyWhenAccepted()
    {
        var sound = Snapshot(Eleven);
        var other = sound + "a line that search does not write\n";
        _scratch.Write(Verified, other);
        Assert.That(Check(Eleven, "--rederive").Expect(0).Output, Does.Contain("another witness"));
        Assert.That(_scratch.Read(Verified), Is.EqualTo(other));

        Check(Eleven, "--rederive", "--accept").Expect(0);
        Assert.That(_scratch.Read(Verified), Is.EqualTo(sound));
    }

    [Test]
    public void ARowExpectedOpenHasNoSnapshotAndItsOldOneIsReported()
    {
        Snapshot(Eleven);
        var text = Check(Eleven + ",open").Expect(0).Output;
        Assert.That(text, Does.Contain("now proved").And.Contain("No row uses these snapshots:\n  mine.verified.txt"));
        Assert.That(_scratch.PathOf(Verified), Does.Exist);
    }

    [Test]
    public void TheSnapshotOfARowInAFileBesideIsNotReported()
    {
        var beside = _scratch.Write("b.csv", "id,claim\ntheirs,f1 = f1\ngone,f2 = f2\n");
        Congruence.Run("check", beside, "--snapshots", _scratch.PathOf("snapshots"), "--accept").Expect(0);
        _scratch.Write("b.csv", "id,claim\ntheirs,f1 = f1\n");
        Assert.That(Check("f3 = f3").Expect(0).Output, Does.Contain("gone.verified.txt").And.Not.Contain("theirs"));
    }

    [Test]
    public void ASnapshotThatCannotBeWrittenFailsItsRowAndKeepsTheVerdict()
    {
        _scratch.Write("snapshots", "a file in the place of the folder");
        Assert.That(Check(Eleven).Expect(1).Output, Does.Contain("proved: ").And.Contain("could not be written"));
    }

    private string Snapshot(string claim)
    {
        Check(claim).Expect(0);
        return _scratch.Read(Verified);
    }

    private Outcome Check(string cells, params string[] options)
    {
        var catalog = _scratch.Write("a.csv", $"id,claim,expect\nmine,{cells}\n");
        return Congruence.RunWith(
            _environment, ["check", catalog, "--snapshots", _scratch.PathOf("snapshots"), .. options]);
    }
}
