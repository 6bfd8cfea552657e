using NUnit.Framework.Constraints;

namespace Tenon.Tests;

/// <summary>Constraints on a collection's items. NUnit 3 takes no collection expression.</summary>
internal static class Are
{
    public static EqualConstraint These(params object[] items) => Is.EqualTo(items);

    public static CollectionEquivalentConstraint TheseInAnyOrder(params object[] items) => Is.EquivalentTo(items);
}
