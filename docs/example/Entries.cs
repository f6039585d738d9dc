namespace Files;

public abstract class Entry
{
    public Entry Owner { get; protected set; }

    protected abstract long Weigh();
}

public class Leaf(long size) : Entry
{
    protected override long Weigh() => size;
}

public class Folder : Entry
{
    private readonly List<Entry> children = [];

    public void Adopt(Entry child)
    {
        child.Owner = this;
        children.Add(child);
    }

    protected override long Weigh() => children.Sum(child => child.Weigh());
}
