// Its errors are intended: each leads through another part of the hover and the fixes.
#pragma warning disable CS0168
using System.Collections;
using System.Runtime.CompilerServices;
using System.Text;
using Unrestored;
using static System.Math;
using Counts = System.Collections.Generic.Dictionary<string, int>;

[assembly: InternalsVisibleTo("Rehearsal.Tools")]

namespace Depot;

[Flags]
public enum Mark : byte { None, Light = 1 << 0, Heavy = Light * 2 }

public delegate T Maker<out T>(int size);

public interface IStore<T> : IEnumerable<T> where T : class, new()
{
    T this[int index] { get; }
    event EventHandler? Changed;
}

public record Parcel(string Name, int Weight)
{
    public static Parcel operator +(Parcel a, Parcel b) => a with { Weight = a.Weight + b.Weight };
    public static implicit operator int(Parcel parcel) => parcel.Weight;
}

public readonly record struct Place(int Row, long Column);

public abstract partial class Shelf
{
    private const int Most = 4 * (1 << 3) - 'a' % 2;
    private static int made;
    private int load;
    static Shelf() { made = Most; }
    protected Shelf(int load) { this.load = load; }
    private Shelf() : this(0) { }
    public static int Made => made;
    public int Depth { get; private set; }
    protected virtual void Put(Parcel parcel) { }
    private void Put(string name, int weight) { }
    public void Put(object thing) { }
    protected abstract int Room { get; }
    private class Slot { }
}

internal sealed class Secret { }

public sealed partial class Rack<T>(int size) : Shelf(size), IStore<T>, IDisposable where T : class, new()
{
    private readonly List<T> items = new();
    private Action? done;
    static Rack() { }
    public event EventHandler? Changed;
    public T this[int index] => index < 0 ? new T() : items[^1];
    protected override int Room => Max(size, Rack<T>.Made);
    public IEnumerator<T> GetEnumerator() { foreach (var item in items) { yield return item; } }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    public void Dispose() { done?.Invoke(); Changed?.Invoke(this, EventArgs.Empty); }

    [Obsolete("Use " + nameof(Room), false)]
    public async Task<string> Tour(object thing, Parcel parcel, params int[] weights)
    {
        var counts = new Counts { ["a"] = 1 };
        List<Place> places = [new(1, 2), .. weights.Select(each => new Place(each, 0xFFUL > 1 ? 2L : 3))];
        var (name, weight) = parcel + parcel;
        (int Low, double High) range = (weight, weight * 1.5f);
        var twice = (int n) => (n, n);
        var found = from place in places where place.Row > range.Low orderby place.Column select new { place.Row };
        var text = new StringBuilder().Append(name).Append(found.Count(each => each.Row != 0)).Append('c');
        var groups = items.GroupBy(each => each.ToString() ?? "").ToDictionary(each => each.Key, each => each.ToArray());
        int Half(int n) => n >> 1;
        done += delegate { counts.Clear(); };
        Maker<int[]> maker = n => new int[n];
        for (int i = 0; i < weights.Length; i++) { weights[i] += Half(i) - (int)Mark.Heavy; }
        while (counts.TryGetValue(name, out var count) && count-- > 0) { lock (items) { break; } }
        do { weight = -weight; } while (weight is not (> 0 and < 9 or 12));
        try { using var stream = new MemoryStream(); await stream.FlushAsync().ConfigureAwait(false); }
        catch (IOException e) when (e.InnerException is { Message.Length: > 0 }) { throw new Failure(e); }
        finally { places.Sort((a, b) => a.Row.CompareTo(b.Row)); }
        switch (thing)
        {
            case Parcel(var label, _) when label.StartsWith("x"): return label[1..];
            case int[] and [1, .., var last]: return last.ToString();
            default: break;
        }
#if MODERN
        Span<int> span = stackalloc int[2];
        int? total = places.Sum(each => each.Row) + parcel;
#endif
        return thing as string ?? thing switch { Mark.Light => $"{text,4} {typeof(T).Name}", _ => items.Describe(Half) };
    }
}

public static class Shelves
{
    public static string Describe<T>(this IEnumerable<T> all, Func<int, int> map) => string.Join(", ", all.Select((each, i) => map(i)));
}

public class Crate : Shelf, IDisposable
{
    public Crate() : base(1) { }
    public Secret Key => new();
    internal override int Room => 0;
    void Dispose() { }
    public int Made;

    void Take(Shelf other, Parcel parcel)
    {
        other.Put("name", other.load);
        other.Depth = other.Room;
        _ = new Shelf.Slot();
    }
}
