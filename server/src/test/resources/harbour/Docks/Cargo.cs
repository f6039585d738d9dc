using System;
using System.Collections;
using System.Collections.Generic;

namespace Docks
{
    [AttributeUsage(AttributeTargets.Class)]
    public sealed class TariffAttribute : Attribute
    {
        public TariffAttribute(int rate) { Rate = rate; }

        public int Rate { get; }

        public string Note { get; set; }
    }

    public struct Tons
    {
        public readonly int Value;

        public Tons(int value) { Value = value; }

        public static Tons operator +(Tons left, Tons right) => new Tons(left.Value + right.Value);

        public static implicit operator Tons(int value) => new Tons(value);

        public void Split(out int hundreds, out int rest)
        {
            hundreds = Value / 100;
            rest = Value % 100;
        }
    }

    [Tariff(3, Note = "dry")]
    public class Crate
    {
        public Crate() { }

        public Tons Weight { get; set; }

        internal Seal Mark { get; } = Seal.Issue();

        internal class Seal
        {
            internal Seal(int number) { }

            public static Seal Issue() => new Seal(Vessel.launched);
        }
    }

    public partial class Hold<T> : IEnumerable<T>, IDisposable where T : Crate, new()
    {
        internal readonly List<T> crates = new List<T>();

        public T this[int index]
        {
            get => crates[index];
            set => crates[index] = value;
        }

        public void Add(T crate) => crates.Add(crate);

        public IEnumerator<T> GetEnumerator() => crates.GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        public void Dispose() => crates.Clear();
    }

    public partial class Hold<T>
    {
        public Receipt Fill(int count)
        {
            while (crates.Count < count) Add(new T { Weight = 1 });
            return new Receipt(count);
        }

        public class Receipt
        {
            internal Receipt(int count) { Count = count; }

            public int Count { get; internal set; }
        }
    }

    public static class Scales
    {
        public static Tons Weigh<T>(this Hold<T> hold) where T : Crate, new()
        {
            Tons sum = 0;
            foreach (var crate in hold.crates) sum += crate.Mark == null ? 0 : crate.Weight;
            return sum;
        }

        public static bool IsHeavy(this Crate crate, int limit = 10) => crate.Weight.Value > limit;

        public static string Label(object thing) => "thing";

        public static string Label(Vessel vessel) => vessel.Describe() + vessel.Dues;
    }
}
