using Tenon.Model.Changes;
using Tenon.Model.Migration;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Workspace.Renames;

namespace Tenon.Tests.Migration;

/// <summary>The real disk, on which something happens before one step, or when that step has written half of its file.</summary>
internal sealed class FaultyDisk(int step, Action fault) : Disk
{
    private int _steps;

    public bool HasFailed => _steps > step;

    public static MigrationPlan Plan(string root) =>
        new(new TagRename(new MigrationScope(new UnityProject(root, CacheStore.None), new ProjectSchema()), "Enemy", "Foe"));

    /// <summary>Settles an interrupted run, or else renames the tag Enemy to Foe.</summary>
    public static void RenameOrRecover(string root, Disk disk)
    {
        using var held = ProjectLock.Take(root, TimeSpan.Zero);
        if (Journal.ExistsIn(root))
            new Transaction(held, disk).Recover();
        else
            new Transaction(held, disk).Commit(Plan(root).Changes);
    }

    public override void Create(string path, byte[] bytes, string model = null)
    {
        Step(() => base.Create(path, bytes[..(bytes.Length / 2)], model));
        File.Delete(path);
        base.Create(path, bytes, model);
    }

    public override void Move(string source, string target, string backup = null)
    {
        Step();
        base.Move(source, target, backup);
    }

    public override void Delete(string path)
    {
        Step();
        base.Delete(path);
    }

    private void Step(Action half = null)
    {
        if (Interlocked.Increment(ref _steps) - 1 != step)
            return;
        half?.Invoke();
        fault();
    }
}
