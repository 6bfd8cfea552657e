namespace Tenon.Tests.Repository;

internal sealed class WebLayerTests
{
    [TestCase("State", "Views", "Hosting")]
    [TestCase("Views", "Hosting")]
    public void The_browser_editors_folders_depend_one_way(string folder, params string[] above)
    {
        var files =
            Directory.GetFiles(Path.Combine(Prerequisites.RepositoryRoot, "src/Tenon.Web", folder), "*", SearchOption.AllDirectories);
        Assert.That(files, Is.Not.Empty);
        Assert.That(files.Where(file => above.Any(name => File.ReadAllText(file).Contains("Tenon.Web." + name))), Is.Empty);
    }
}
