using System.Collections.Generic;

namespace Storage;

public class Folder : Entry
{
    private readonly List<Entry> children = new();

    public void Add(Entry child)
    {
        children.Add(child);
        child.Owner = this;
    }

    public sealed class Walker
    {
    }
}
