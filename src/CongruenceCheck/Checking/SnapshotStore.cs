using System.Text;
using CongruenceCheck.Catalog;

namespace CongruenceCheck.Checking;

/// <summary>
/// A folder with a witness for each row. A file is written in full under another name and then renamed, so a
/// kill, a full disk or a second run leaves the old witness or the new one, never a part.
/// </summary>
internal sealed class SnapshotStore(string folder)
{
    public const string VerifiedSuffix = ".verified.txt";
    public const string ReceivedSuffix = ".received.txt";
    private const int RenameAttempts = 10;

    public string PathOf(string id) => Path.Combine(folder, SnapshotName.Of(id) + VerifiedSuffix);

    public string ReceivedPathOf(string id) => Path.Combine(folder, SnapshotName.Of(id) + ReceivedSuffix);

    public string? Read(string id) => PathOf(id) is var path && File.Exists(path) ? WitnessText.Read(path) : null;

    public void Write(string id, string witness) => Replace(PathOf(id), witness);

    /// <summary>Leaves a witness beside the row's snapshot, for the user to review.</summary>
    public void WriteReceived(string id, string witness) => Replace(ReceivedPathOf(id), witness);

    public void DeleteReceived(string id)
    {
        if (ReceivedPathOf(id) is var path && File.Exists(path))
        {
            File.Delete(path);
        }
    }

    /// <summary>
    /// The names of the witnesses that no row uses. Each belongs to just one shard. A file that is not a witness,
    /// such as the snapshot of a user's own Verify test, is left out.
    /// </summary>
    /// <param name="rows">All rows of the catalog, whatever the shard or filter.</param>
    /// <param name="shard">The part of the folder to look at.</param>
    public IReadOnlyList<string> Unused(IEnumerable<CatalogRow> rows, Shard shard)
    {
        if (!Directory.Exists(folder))
        {
            return [];
        }

        // On Windows and macOS a row reads its snapshot whatever the case of the file's name.
        var used = rows.Where(RowChecker.HasSnapshot).Select(row => SnapshotName.Of(row.Id))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. Directory.EnumerateFiles(folder, "*" + VerifiedSuffix)
                .Select(path => Path.GetFileName(path)[..^VerifiedSuffix.Length])
                .Where(stem => !used.Contains(stem) && shard.Holds(stem))
                .Order(StringComparer.Ordinal)
                .Select(stem => stem + VerifiedSuffix)
                .Where(name => WitnessText.BeginsAsWitness(Path.Combine(folder, name))),
        ];
    }

    /// <summary>Deletes the snapshots that <see cref="Unused"/> names, and gives their names.</summary>
    /// <param name="rows">
    /// All rows of the catalog, whatever the shard or filter. Do not prune if some could not be read.
    /// </param>
    /// <param name="shard">The part of the folder to prune.</param>
    public IReadOnlyList<string> Prune(IEnumerable<CatalogRow> rows, Shard shard)
    {
        var unused = Unused(rows, shard);
        foreach (var name in unused)
        {
            Delete(name);
        }

        return unused;
    }

    /// <summary>Deletes a snapshot that <see cref="Unused"/> named, and the received file beside it.</summary>
    public void Delete(string name)
    {
        File.Delete(Path.Combine(folder, name));
        File.Delete(Path.Combine(folder, name[..^VerifiedSuffix.Length] + ReceivedSuffix));
    }

    private void Replace(string path, string witness)
    {
        Directory.CreateDirectory(folder);

        // The pattern that keeps received files out of version control also covers a draft that a kill leaves.
        var draft = Path.Combine(folder, $".{Guid.NewGuid():N}.received.tmp");
        try
        {
            using (var file = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                file.Write(Encoding.UTF8.GetBytes(WitnessText.Normalise(witness)));
                file.Flush(flushToDisk: true);
            }

            Rename(draft, path);
        }
        catch
        {
            File.Delete(draft);
            throw;
        }
    }

    /// <summary>
    /// Windows refuses to move a file onto one that is open, but lets it be replaced if its readers share the right
    /// to delete, as ours do. Other readers, such as a virus scanner, are waited for.
    /// </summary>
    private static void Rename(string draft, string path)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                if (File.Exists(path))
                {
                    File.Replace(draft, path, destinationBackupFileName: null, ignoreMetadataErrors: true);
                }
                else
                {
                    File.Move(draft, path, overwrite: true);
                }

                return;
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException
                && attempt < RenameAttempts && OperatingSystem.IsWindows())
            {
                Thread.Sleep(attempt * 20);
            }
        }
    }
}
