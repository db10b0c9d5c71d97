namespace GeoPipeline.Host;

/// <summary>
/// Keeps two processes from using one embedded ledger. The system drops the lock with the process, so a kill never leaves it behind.
/// </summary>
internal static class FolderLock
{
    /// <param name="stateFolder">Created if need be.</param>
    /// <param name="shownAs">The folder as the user named it.</param>
    /// <param name="flag">The flag that names it.</param>
    public static FileStream Take(string stateFolder, string shownAs, string flag)
    {
        try
        {
            Directory.CreateDirectory(stateFolder);
            return new FileStream(Path.Combine(stateFolder, "lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        // Windows' sharing violation, and EWOULDBLOCK on Linux and on macOS.
        catch (IOException fault) when (fault.HResult is unchecked((int)0x80070020) or 11 or 35)
        {
            throw new CommandException($"Another geopipeline is writing to {shownAs}. Wait for it to end, or give {flag} another folder.");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new CommandException($"The folder {shownAs} cannot be written to: {fault.Message} Give {flag} another folder.");
        }
    }
}
