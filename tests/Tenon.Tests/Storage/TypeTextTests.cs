using Tenon.CompilerServices;

namespace Tenon.Tests.Storage;

internal sealed class TypeTextTests
{
    [TestCase(typeof(int[][,]))]
    [TestCase(typeof(Dictionary<string, List<TypeTextTests>[]>))]
    [TestCase(typeof(Dictionary<int, string>.KeyCollection))]
    [TestCase(typeof(List<>))]
    public void A_type_comes_back(Type type)
    {
        string text = null;
        Lowerings.Text<Type>("", Assert.Fail).Store(type, ref text);
        Assert.That((Load(text), Load(type.AssemblyQualifiedName), Load(type.ToString().Replace("[T]", ""))),
            Is.EqualTo((type, type, type)));
    }

    [TestCase("System.Int32[")]
    [TestCase("System.Int32]")]
    [TestCase("System.Int32[[System.Int32]]")]
    [TestCase("System.Nullable`1[[System.String]]")]
    [TestCase("System.Collections.Generic.List`1[[Gone, Gone]]")]
    public void Other_text_is_no_type(string text) => Assert.That(Load(text), Is.Null);

    [Test]
    public void Endless_nesting_is_no_type() => Assert.That(Load(string.Concat(Enumerable.Repeat("A[", 100_000))), Is.Null);

    private static Type Load(string text) => Lowerings.Text<Type>("", _ => { }).Load(text, null);
}
