using CongruenceCheck.Catalog;
using CongruenceCheck.Manuscripts;

namespace CongruenceCheck.Checking;

/// <summary>Finds the rows that must be known before a snapshot is called unused, or pruned.</summary>
internal static class SnapshotOwners
{
    /// <summary>A file that is named alone shares its folder of snapshots with the catalog files beside it.</summary>
    public static CatalogContents Read(IReadOnlyList<string> paths, ProverOptions options)
    {
        var beside = paths.Where(File.Exists)
            .SelectMany(file => Directory.EnumerateFiles(Path.GetDirectoryName(Path.GetFullPath(file))!))
            .Where(CatalogFile.Belongs).Where(UnreadFiles.LooksLikeACatalog);
        var named = ClaimSources.Read(paths, options);
        var wider = ClaimSources.Read(paths.Concat(beside), options);

        // The id of a formula can depend on the rows that are read with it, so it is taken from both readings.
        return wider with
        {
            Rows = [.. wider.Rows, .. named.Rows.OfType<FormulaRow>()],
            Notices = [.. wider.Notices.Where(notice => !Manuscript.IsAt(notice.File))],
        };
    }
}
