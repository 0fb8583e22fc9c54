using System;
using System.IO;
using Scmt.Ports;

namespace Scmt.Esp32;

/// <summary>Files on drive I:, the littlefs partition of the internal flash.</summary>
internal sealed class FlashFiles : IFileStore
{
    public int LengthOf(int file)
    {
        try
        {
            if (!File.Exists(PathOf(file)))
            {
                return 0;
            }

            using var stream = new FileStream(PathOf(file), FileMode.Open, FileAccess.Read);
            return (int)stream.Length;
        }
        catch (Exception)
        {
            return 0;
        }
    }

    public bool TryRead(int file, int position, byte[] buffer, int offset, int count)
    {
        try
        {
            using var stream = new FileStream(PathOf(file), FileMode.Open, FileAccess.Read);
            stream.Position = position;
            while (count > 0)
            {
                int read = stream.Read(buffer, offset, count);
                if (read <= 0)
                {
                    return false;
                }

                offset += read;
                count -= read;
            }

            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    public bool TryAppend(int file, byte[] buffer, int offset, int count)
    {
        try
        {
            using var stream = new FileStream(PathOf(file), FileMode.Append, FileAccess.Write);
            stream.Write(buffer, offset, count);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    public bool TryDelete(int file)
    {
        try
        {
            if (File.Exists(PathOf(file)))
            {
                File.Delete(PathOf(file));
            }

            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    private static string PathOf(int file) => @"I:\scmt" + file + ".bin";
}
