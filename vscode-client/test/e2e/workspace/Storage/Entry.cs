namespace Storage;

public abstract class Entry
{
    public Folder Owner { get; protected set; }

    private sealed class PathCache
    {
    }
}
