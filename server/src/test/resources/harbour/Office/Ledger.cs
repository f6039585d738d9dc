using System;
using System.Collections.Generic;
using System.Linq;
using Docks;

namespace Office
{
    public class Ferry : Vessel
    {
        protected readonly Log log = new Log();

        public Ferry() : base("ferry") { }

        protected override int Dues => draught + launched;

        public void Rename(Ferry sister)
        {
            sister.Name = Name + " II";
            log.Write(sister.Name);
            if (Fits(Length)) Sound(Flag.Foreign);
        }

        protected override void Sound(Flag flag) => log.Write((int)flag);
    }

    [Tariff(9, Note = "cold")]
    internal class Reefer : Crate
    {
        public int Degrees;
    }

    internal static class Clerk
    {
        internal static readonly List<Vessel> Arrivals = new List<Vessel>();

        public static string Register(Vessel vessel)
        {
            vessel.Hailed += Note;
            vessel.Length = Vessel.LongestBerth / 2;
            Arrivals.Add(vessel);
            return Scales.Label(vessel);
        }

        private static void Note(Vessel from, Flag flag) => Console.WriteLine(from.Name + flag);
    }

    public class Ledger
    {
        public int Close()
        {
            var barge = new Barge("Maud", 4);
            IMoored moored = barge;
            moored.CastOff();
            Clerk.Register(barge);
            new Ferry().Rename(new Ferry { Length = 40 });
            using (var hold = new Hold<Reefer> { new Reefer { Degrees = -18, Weight = new Tons(5) } })
            {
                hold[0] = hold[hold.Fill(2).Count - 1];
                hold.Weigh().Split(out int hundreds, out int rest);
                int heavy = hold.Count(crate => crate.IsHeavy() && crate.Degrees < 0);
                return barge.IsDeeperThan(new Barge()) ? hundreds + rest : heavy + Clerk.Arrivals.Count;
            }
        }
    }
}
