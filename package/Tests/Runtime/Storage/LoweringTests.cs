using System;
using System.Collections.Generic;
using NUnit.Framework;
using Tenon.CompilerServices;

namespace Tenon.Tests
{
    /// <summary>The parts that generated callbacks are made of, on each runtime.</summary>
    public sealed class LoweringTests
    {
        [Test]
        public void Value_type_generics_go_there_and_back_with_no_emitted_code()
        {
            var cell = Lowerings.Nullable(Lowerings.Text<decimal>("", Assert.Fail));
            var grid = Lowerings.Grid(
                Lowerings.Grid<decimal?[,], decimal?, Optional<string>>(cell, (a, i) => ref a[i / a.GetLength(1), i % a.GetLength(1)]));
            var map = Lowerings.Map(Lowerings.Plain<DayOfWeek>(), grid, () => new Dictionary<DayOfWeek, decimal?[,]>());
            var value = new Dictionary<DayOfWeek, decimal?[,]> { [DayOfWeek.Friday] = new decimal?[,] { { 1.5m, null }, { 3, 4 } } };

            Assert.That(Trip(map, value)[DayOfWeek.Friday], Is.EqualTo(value[DayOfWeek.Friday]));
        }

        [Test]
        public void Texts_go_there_and_back_exactly()
        {
            var date = new DateTime(2030, 1, 2, 3, 4, 5, DateTimeKind.Local).AddTicks(1);
            var offset = new DateTimeOffset(2030, 1, 2, 3, 4, 5, TimeSpan.FromHours(-3));
            var id = Guid.NewGuid();

            Assert.That(Text(date).ToBinary(), Is.EqualTo(date.ToBinary()));
            Assert.That(Text(offset).EqualsExact(offset));
            Assert.That(Text(id).ToString(), Is.EqualTo(id.ToString()));
            Assert.That(Text(TimeSpan.MinValue).Ticks, Is.EqualTo(long.MinValue));
            Assert.That(Text(decimal.MaxValue) == decimal.MaxValue);
            Assert.That(Text(typeof(List<LoweringTests[]>)) == typeof(List<LoweringTests[]>));
        }

        private static T Text<T>(T value) => Trip(Lowerings.Text<T>("", Assert.Fail), value);

        private static T Trip<T, TStored>(Lowering<T, TStored> lowering, T value)
        {
            var stored = default(TStored);
            lowering.Store(value, ref stored);
            return lowering.Load(stored, default);
        }
    }
}
