using System.Diagnostics;
using System.Reflection;
using Tenon.Packaging;

var root = Assembly.GetExecutingAssembly().GetCustomAttributes<AssemblyMetadataAttribute>()
    .Single(entry => entry.Key == "RepositoryRoot").Value!;
var package = new PackageFolder(Path.Combine(root, "package"));
switch (args)
{
    case ["update"]:
        foreach (var name in PackageFolder.Analyzers)
        {
            using var build = Process.Start("dotnet", ["build", Path.Combine(root, "src", name), "-c", "Release", "-v", "q", "--nologo"]);
            build.WaitForExit();
            if (build.ExitCode != 0)
                return 1;
            File.Copy(Path.Combine(root, $"artifacts/bin/{name}/release/{name}.dll"),
                Path.Combine(package.Root, $"Analyzers/{name}.dll"), overwrite: true);
        }

        File.WriteAllText(Path.Combine(package.Root, RuleListSource.Path), RuleListSource.Text);
        package.UpdateMetas();
        return 0;
    case ["pack", var folder]:
        Console.WriteLine(package.Pack(folder));
        return 0;
    default:
        Console.Error.WriteLine(
            "Usage: update (builds the analyzer DLLs and the list of rules, adds and removes .meta files) | pack FOLDER (writes the tarball)");
        return 2;
}
