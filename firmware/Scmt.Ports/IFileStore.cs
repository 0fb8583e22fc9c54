namespace Scmt.Ports;

/// <summary>
/// A few files in flash, known by number. Each call opens and closes its file, which is what makes data outlast a
/// power cut; one that is cut short may leave any part of its bytes. Calls are slow, allocate, and never throw.
/// </summary>
public interface IFileStore
{
    /// <summary>0 if there is no such file.</summary>
    int LengthOf(int file);

    bool TryRead(int file, int position, byte[] buffer, int offset, int count);

    /// <summary>Creates the file if need be. False if the flash is full or has failed.</summary>
    bool TryAppend(int file, byte[] buffer, int offset, int count);

    /// <summary>True if the file is gone, or never was.</summary>
    bool TryDelete(int file);
}
