using System.Globalization;
using Tenon.Model.Changes;
using static Tenon.Tests.Migration.RenameNameTests;

namespace Tenon.Tests.Migration;

internal sealed class AllOrNothingTests : MigrationTest
{
    // Two folders and three files are staged, and the journal is saved twice, before the first file is replaced.
    private const int BeforeSecondFile = 12;

    private Dictionary<string, string> _before;
    private Dictionary<string, string> _after;

    [SetUp]
    public void AddFiles()
    {
        Project.Scene(Tagged(20, "Enemy")).Objects(Prefab, Tagged(20, "Enemy"));
        _before = Files();
        _after = _before.ToDictionary(file => file.Key, file => file.Value.Replace("Enemy", "Foe"));
    }

    [Test]
    public void A_process_that_is_killed_at_any_step_is_completed_or_rolled_back_by_the_next_command()
    {
        string[][] commands = [["check"], ["show", Main], ["refs", Main], ["generate", "--check"], ["fix"], ["fix", "--dry-run"]];
        var (completed, rolledBack, halfDone) = (0, 0, 0);
        for (var step = 0; KillAt(step); step++)
        {
            halfDone += Project.Read(Main).Contains("Foe") && !Project.Read("ProjectSettings/TagManager.asset").Contains("Foe") ? 1 : 0;
            if (Directory.Exists(Project.PathOf("Library")))
                Directory.Delete(Project.PathOf("Library"), recursive: true);
            var run = Project.Tenon(commands[step % commands.Length]);
            Assert.That(run.ExitCode, Is.Not.EqualTo(2), run.Error);
            var isComplete = run.Error.Contains("is now complete");
            AssertSame(Files(), isComplete ? _after : _before);
            _ = isComplete ? completed++ : rolledBack++;
            if (isComplete)
                Succeeds("rename", "tag", "Foe", "Enemy");
        }

        AssertSame(Files(), _after);
        Assert.That(new[] { completed, rolledBack, halfDone }, Has.All.GreaterThan(1));
    }

    [Test]
    public void A_file_that_is_edited_after_the_kill_is_kept_and_the_rest_is_rolled_back_even_if_that_is_killed_too()
    {
        for (var (step, wasKilled) = (0, true); wasKilled; step++)
        {
            Project.Write(Prefab, _before[Prefab]);
            Assert.That(KillAt(BeforeSecondFile) && Project.Read(Main).Contains("Foe"));
            Project.Replace(Prefab, "Thing", "Edited");
            wasKilled = KillAt(step);
            Succeeds("check");
            AssertSame(Files(), new(_before) { [Prefab] = _before[Prefab].Replace("Thing", "Edited") });
        }
    }

    [Test]
    public void A_rewritten_file_that_is_edited_after_the_kill_keeps_the_edit()
    {
        KillAt(BeforeSecondFile);
        Project.Replace(Main, "Root", "Edited");
        Assert.That(Succeeds("check").Error, Does.Contain("is now complete"));
        AssertSame(Files(), new(_after) { [Main] = _after[Main].Replace("Root", "Edited") });
    }

    [Test]
    public void With_edits_on_both_sides_neither_is_overwritten_and_the_file_is_named()
    {
        KillAt(BeforeSecondFile);
        Project.Replace(Main, "Root", "Edited").Replace(Prefab, "Thing", "Edited");
        Assert.That(Succeeds("check").Error, Does.Contain($"keep the change: {Main}."));
        AssertSame(Files(),
            new(_before) { [Main] = _after[Main].Replace("Root", "Edited"), [Prefab] = _before[Prefab].Replace("Thing", "Edited") });
    }

    [Test]
    public void A_project_that_was_moved_or_lost_its_staged_files_is_settled_too()
    {
        KillAt(BeforeSecondFile);
        foreach (var staged in Directory.GetFiles(Project.Root, "*.new", SearchOption.AllDirectories))
            File.Delete(staged);
        Directory.Move(Project.Root, Project.Root + "2");
        Assert.That(Run.Tenon(Project.Root + "2", "check").Error, Does.Contain("rolled back"));
        AssertSame(Files(Project.Root + "2"), _before);
    }

    [Test]
    public void A_damaged_journal_is_reported_and_nothing_is_touched()
    {
        KillAt(BeforeSecondFile);
        File.Delete(Project.PathOf(ProjectLock.FileName));
        File.AppendAllText(Project.PathOf(Journal.FolderName + "/replacing"), "x");
        Stops(["check"], "is damaged");
    }

    [Test]
    public void A_disk_that_is_full_at_any_step_leaves_all_files_old_or_all_new()
    {
        var refusals = 0;
        for (var step = 0; ; step++)
        {
            var disk = new FaultyDisk(step, () => throw new IOException("No space left on device"));
            try
            {
                FaultyDisk.RenameOrRecover(Project.Root, disk);
                Succeeds("check");
                AssertSame(Files(), _after);
                Succeeds("rename", "tag", "Foe", "Enemy");
            }
            catch (TenonException error)
            {
                Assert.That(error.Message, Does.Contain("No space left on device. Nothing was changed."));
                refusals++;
            }

            AssertSame(Files(), _before);
            if (!disk.HasFailed)
                break;
        }

        Assert.That(refusals, Is.GreaterThan(BeforeSecondFile));
    }

    [Test]
    public void A_file_that_changes_at_any_step_before_it_is_replaced_is_not_overwritten()
    {
        var edited = _before[Prefab].Replace("Thing", "Think");
        foreach (var step in Enumerable.Range(0, BeforeSecondFile + 1))
        {
            Project.Write(Prefab, _before[Prefab]);
            var error = Assert.Throws<TenonException>(
                () => FaultyDisk.RenameOrRecover(Project.Root, new FaultyDisk(step, () => Project.Write(Prefab, edited))));
            Assert.That(error.Message, Does.Contain($"{Prefab} has changed since it was read").And.Contain("Nothing was changed"));
            AssertSame(Files(), new(_before) { [Prefab] = edited });
        }
    }

    [Test]
    public void Git_ignores_what_a_killed_run_leaves_so_cleaning_up_does_not_break_its_recovery()
    {
        Project.Commit();
        KillAt(BeforeSecondFile);
        Assert.That(Processes.Require(Prerequisites.Program("git"), Project.Root, "clean", "-fd", "Assets", "ProjectSettings",
            ".tenon-journal"), Is.Empty);
        Assert.That(Succeeds("check").Error, Does.Contain("is now complete"));
        AssertSame(Files(), _after);
    }

    [Test]
    public void A_run_whose_backups_are_lost_names_the_files_that_keep_the_change()
    {
        KillAt(BeforeSecondFile);
        Directory.Delete(Directory.GetDirectories(Project.PathOf("Assets"), ".tenon-*").Single(), recursive: true);
        Assert.That(Succeeds("check").Error, Does.Contain($"keep the change: {Main}.").And.Not.Contain("rolled back"));
    }

    [Test]
    public void A_run_that_is_still_going_is_neither_joined_nor_settled()
    {
        FaultyDisk.RenameOrRecover(Project.Root, new FaultyDisk(BeforeSecondFile, () =>
        {
            Assert.That(() => Transaction.RecoverAny(Project.Root, TimeSpan.Zero),
                Throws.TypeOf<TenonException>().With.Message.Contains("Another"));
            Assert.That(Start(int.MaxValue).Error, Does.Contain("Another tenon command"));
        }));
        AssertSame(Files(), _after);
    }

    private Run Start(int step) => Processes.Start(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", Project.Root,
        [typeof(Tenon.Cli.Program).Assembly.Location], ("DOTNET_STARTUP_HOOKS", typeof(StartupHook).Assembly.Location),
        ("DOTNET_EnableDiagnostics", "0"), (StartupHook.StepVariable, step.ToString(CultureInfo.InvariantCulture)));

    // False where the work has fewer steps.
    private bool KillAt(int step)
    {
        var run = Start(step);
        Assert.That(run.Error, Is.Empty);
        return run.ExitCode != 0;
    }
}
