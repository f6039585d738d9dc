using System;
using System.Collections.Generic;
using System.Linq;

namespace Shop.Orders
{
    public enum State
    {
        Open = 1 << 0,
        Paid = 1 << 1,
        Shipped,
    }

    [Serializable]
    public class Order<T> : Entity, IComparable<Order<T>> where T : class, new()
    {
        private readonly Dictionary<string, List<int>> lines = new Dictionary<string, List<int>>();

        int count, limit = 10;

        protected internal string Title { get; private set; } = "untitled";

        public Order(string title, int limit = 3) : base(title.Length)
        {
            Title = title ?? throw new ArgumentNullException(nameof(title));
        }

        int Size => lines.Sum(line => line.Value.Count);

        [Obsolete("Use Describe", error: false)]
        internal static string Path(string name)
        {
            var root = @"C:\orders";
            if (name is { Length: > 0 } and not "none")
            {
                return $"{root}/{name.Trim(),10:g}" + '!';
            }
            return root; /* as it is */
        }

        void Clear()
        {
            foreach (var (key, list) in lines)
            {
                list.RemoveAll(n => { return n > limit; });
            }
#if DEBUG
            Console.WriteLine("cleared {");
#endif
        }

        public int this[int index]
        {
            get { return index switch { 0 => count, _ => limit }; }
            protected set
            {
                count = value;
            }
        }

        private sealed class Line
        {
            public decimal Price;

            public event Action<Line> Changed;
        }

        string Describe<TKey>(TKey key)
        {
            var text = """
                An order { of sorts
                """;
            return text + (from line in lines where line.Key != "" select line.Key).First();
        }

        public static bool operator ==(Order<T> left, Order<T> right) => left.Equals(right);

        (int Low, int High) range;
    }

    internal record Receipt(int Number)
    {
        private string note = "paid";
    }
}
