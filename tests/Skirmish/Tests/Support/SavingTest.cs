using UnityEngine;

namespace Skirmish.Tests.Support;

/// <summary>Gives each test an empty folder for saved games.</summary>
internal abstract class SavingTest
{
    protected static string SavePath => Path.Combine(Application.persistentDataPath, "skirmish.json");

    protected static SaveSlot Slot => new(SavePath);

    [SetUp]
    public void CreateFolder() => Application.persistentDataPath = Directory.CreateTempSubdirectory("skirmish").FullName;

    [TearDown]
    public void DeleteFolder() => Directory.Delete(Application.persistentDataPath, recursive: true);
}
