using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using NUnit.Framework;

namespace Tenon.Tests;

/// <summary>Lists the tests that run on every runtime. They may use [Test], [TestCase], and [Values] on one enum parameter.</summary>
internal static class PortableTests
{
    /// <summary>The namespace of the tests that need .NET and its tools.</summary>
    private const string Host = "Tenon.Tests.Host";

    public static IEnumerable<(string Name, MethodInfo Method, object[] Arguments)> Cases() =>
        from type in typeof(PortableTests).Assembly.GetTypes()
        where type.Namespace != Host
        from method in type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
        from numbered in Arguments(method).Select((arguments, number) => (arguments, number))
        let name = $"{type.Name}.{method.Name} {numbered.number}"
        orderby name
        select (name, method, numbered.arguments);

    private static IEnumerable<object[]> Arguments(MethodInfo method)
    {
        if (!method.IsDefined(typeof(TestAttribute)))
            return method.GetCustomAttributes<TestCaseAttribute>().Select(test => test.Arguments);
        return method.GetParameters().SingleOrDefault() is { } parameter
            ? Enum.GetValues(parameter.ParameterType).Cast<object>().Select(value => new[] { value })
            : [[]];
    }
}
