using CsCheck;

namespace Tenon.Tests.Bulk;

/// <summary>Random sequences of commands, beside a model of what the scene should then hold.</summary>
internal sealed class AnySequenceTests : BulkTest
{
    private const int Commands = 9;

    [Test]
    public void Any_sequence_of_changes_reads_back_breaks_no_structure_and_is_undone_to_the_original_bytes()
    {
        var original = Files();
        Gen.Select(Gen.Int[0, Commands - 1], Gen.Int[0, 999], Gen.Int[0, 999]).Array[1, 8]
            .Sample(steps => Try(steps, original), iter: 12, threads: 1);
    }

    private void Try((int Command, int Place, int Value)[] steps, Dictionary<string, string> original)
    {
        foreach (var (path, content) in original)
            Project.Write(path, content);
        var model = new Dictionary<string,
            int?>
        { ["Hall"] = null, ["Guard"] = 10, ["Guard/Hand"] = null, ["Boss"] = 50, ["Boss/Hand"] = null };
        var patches = new Stack<string>();
        foreach (var (number, (command, place, value)) in steps.Index())
        {
            var path = model.Keys.Order().ElementAtOrDefault(place % Math.Max(1, model.Count));
            foreach (var arguments in Change(model, path, command, value, $"New{number}"))
            {
                patches.Push(Succeeds([.. arguments, "--dry-run"]).Out);
                Succeeds(arguments);
            }

            Assert.That(Structure.FaultsIn(Project), Is.Empty);
        }

        var stored = Objects(Main + ":GameObject", "name").ToDictionary(item => item.GetProperty("object").GetString(), _ => default(int?));
        foreach (var unit in Objects(Main + ":Unit", "health"))
            stored[unit.GetProperty("object").GetString()] = unit.GetProperty("values").GetProperty("health").GetInt32();
        Assert.That(stored, Is.EquivalentTo(model));
        Assert.That(Project.Check().Findings, Is.Empty);

        // Each patch is that of a dry run, so this also shows that a dry run prints what the real one writes.
        foreach (var patch in patches.Where(patch => patch.Length > 0))
        {
            File.WriteAllText(Project.PathOf("../undo.patch"), patch);
            Processes.Require(Prerequisites.Program("git"), Project.Root, "apply", "--reverse", "../undo.patch");
        }

        AssertSame(Files(), original);
    }

    /// <summary>Makes one change to the model, and returns the commands that make it to the project.</summary>
    private static string[][] Change(Dictionary<string, int?> model, string path, int command, int value, string name)
    {
        var (subject, inside) = path == null ? (Main, "") : ($"{Main}#{path}", path + "/");
        var units = model.Keys.Where(key => model[key] != null).Order().ToArray();
        switch (path == null ? 0 : command)
        {
            case 0:
                model[inside + name] = null;
                return [["add", subject, "object", name]];
            case 1:
                (model[inside + name], model[$"{inside}{name}/Hand"]) = (0, null);
                return [["add", subject, "instance", Imp], ["set", $"{Main}#{inside}Imp:Unit", "health=0"],
                    ["set", $"{Main}#{inside}Imp", "name=" + name]];
            case 2 when model[path] == null:
                model[path] = 0;
                return [["add", subject, "component", "Unit"]];
            case 2:
                model[path] = null;
                return [["remove", subject + ":Unit", "--force"]];
            case 3:
                model.Keys.Where(key => key == path || key.StartsWith(inside, StringComparison.Ordinal)).ToList()
                    .ForEach(key => model.Remove(key));
                return [["remove", subject, "--force"]];
            case 4:
                Array.ForEach(units, key => model[key] += value % 9);
                return [["set", "Unit", $"health+={value % 9}"]];
            case > 4 when units.Length > 0:
                var unit = units[value % units.Length];
                model[unit] = value % 100;
                string[] more = [$"target=#{path}", $"friends+=#{path}", $"effect={(value % 2 == 0 ? "Burn" : "null")}",
                    $"ammo[k{value % 3}]={value}"];
                return [["set", $"{Main}#{unit}:Unit", $"health={value % 100}", more[command - 5]]];
            default:
                return [];
        }
    }
}
