using System;
using System.Collections.Generic;

namespace Docks
{
    public enum Flag { Home, Foreign }

    public delegate void Signal(Vessel from, Flag flag);

    public interface IMoored
    {
        int Length { get; set; }

        void CastOff();
    }

    public abstract class Vessel : IMoored, IComparable<Vessel>
    {
        public const int LongestBerth = 300;

        protected internal static int launched;

        protected int draught;

        protected Vessel(string name)
        {
            Name = name;
            launched++;
        }

        public event Signal Hailed;

        public string Name { get; protected set; }

        public int Length { get; set; }

        protected internal abstract int Dues { get; }

        public void CastOff() => Sound(Flag.Home);

        public int CompareTo(Vessel other) => Dues - other.Dues;

        public virtual string Describe() => Name;

        protected virtual void Sound(Flag flag) => Hailed?.Invoke(this, flag);

        protected static bool Fits(int length) => length <= LongestBerth;

        protected class Log
        {
            public readonly List<string> Lines = new List<string>();

            public void Write(string line) => Lines.Add(line);

            public void Write(int number) => Write(number.ToString());
        }
    }

    public class Barge : Vessel
    {
        private readonly Log log = new Log();

        public Barge() : base("barge") { }

        public Barge(string name, int draught) : base(name)
        {
            this.draught = draught;
            log.Write(draught);
        }

        protected internal override int Dues => draught * 2 + log.Lines.Count;

        public bool IsDeeperThan(Barge other) => draught > other.draught && Fits(other.Length);

        public override string Describe() => base.Describe() + new Gauge(this).Read();

        protected override void Sound(Flag flag)
        {
            log.Write("hoot");
            base.Sound(flag);
        }

        private sealed class Gauge
        {
            private readonly Barge barge;

            internal Gauge(Barge barge) { this.barge = barge; }

            public int Read() => barge.draught;
        }
    }
}
