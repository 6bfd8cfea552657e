using System.ComponentModel;
using System.Linq;
using System.Reflection;
using NUnit.Framework;

namespace Tenon.Tests.Host;

public sealed class PublicSurfaceTests
{
    [Test]
    public void One_using_gives_the_whole_api_and_the_rest_is_hidden()
    {
        var others = typeof(Serializer).Assembly.GetExportedTypes().Where(type => type.Namespace != "Tenon").ToArray();
        Assert.That(others.Select(type => type.Namespace).Distinct(), Is.EqualTo(new[] { "Tenon.CompilerServices" }));
        Assert.That(
            others.Where(type => type.GetCustomAttribute<EditorBrowsableAttribute>(false)?.State != EditorBrowsableState.Never), Is.Empty);
    }
}
