using System;
using System.Collections.Generic;
using NUnit.Framework;

namespace Tenon.Tests.Events
{
    public sealed partial class ObservableTests
    {
        [Test]
        public void The_setter_fires_once_for_each_real_change_until_the_listener_leaves()
        {
            var (unit, heard) = (new Unit(), new List<string>());
            void Note<T>(T value, T previous) => heard.Add(FormattableString.Invariant($"{previous}>{value}"));
            unit.HealthChanged += Note;
            unit.Health = 10;
            unit.Health = 7;
            unit.Health = 7;
            unit.SpeedChanged += Note;
            unit.Speed = float.NaN;
            unit.Speed = float.NaN;
            unit.HealthChanged -= Note;
            unit.Health = 1;
            Assert.That(heard, Is.EqualTo(new[] { "10>7", "0>NaN" }));
            Assert.That(unit.Health, Is.EqualTo(1));
        }

        [Test]
        public void A_change_by_a_listener_reaches_the_others_in_order()
        {
            var (unit, heard) = (new Unit(), new List<string>());
            void Note<T>(T value, T previous) => heard.Add(FormattableString.Invariant($"{previous}>{value}"));
            unit.HealthChanged += (value, _) => unit.Health = Math.Min(value, 50);
            unit.HealthChanged += Note;
            unit.Health = 80;
            Assert.That(heard, Is.EqualTo(new[] { "10>80", "80>50" }));
        }

        [Test]
        public void Listeners_that_never_settle_or_that_throw_leave_the_event_working()
        {
            var (unit, heard) = (new Unit(), new List<string>());
            void Note<T>(T value, T previous) => heard.Add(FormattableString.Invariant($"{previous}>{value}"));
            void Raise(int value, int previous) => unit.Health = value + 1;
            unit.HealthChanged += Note;
            unit.HealthChanged += Raise;
            Assert.That(Assert.Throws<TenonException>(() => unit.Health = 0)!.Message, Does.Contain("Unit.Health"));
            unit.HealthChanged -= Raise;
            heard.Clear();
            unit.Health = -1;
            Assert.That(heard.Count, Is.EqualTo(1));
        }

        private sealed partial class Unit
        {
            [Observable] private int _health = 10;
            [Observable] private float _speed;
        }
    }
}
