using System.Collections;
using System.Reflection;
using Tenon;
using Tenon.Generated;
using UnityEngine;
using UnityEngine.Events;
using UnityEngine.UI;
using Object = UnityEngine.Object;

namespace Skirmish.Tests.Support;

/// <summary>Plays the sample's scene on the stand-in: its scripts get Unity's messages, and nothing is laid out or drawn.</summary>
internal sealed class Stage : IDisposable
{
    private const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly List<MonoBehaviour> _scripts = [];
    private readonly HashSet<UnityEvent> _raised = [];

    public Stage()
    {
        Items.Collection = SampleAssets.Load<ItemCatalog>("Resources/Items.asset");
        Object.Copy = (original, parent) =>
        {
            var (all, copy) = SampleAssets.Copy(original);
            ((Component)copy).transform.parent = parent;
            Wake(all.Values);
            return copy;
        };
        Wake(SampleAssets.Create("Scenes/Battle.unity").Values);
        Send("Start", [.. _scripts]);
    }

    /// <summary>Each text that the caption has shown.</summary>
    public List<string> Captions { get; } = [];

    public string Caption => Find<Text>("Caption").text;

    public IEnumerable<Unit> Units => _scripts.OfType<Unit>();

    /// <summary>Whether the battle has run to its end, at which the scene would be loaded again.</summary>
    public bool IsOver => Find<Battle>("Battle").Coroutines.All(routine => routine.IsDone);

    public T Find<T>(string name) => _scripts.Where(script => script.name == name).OfType<T>().Single();

    public void Press(string name) => Press(Find<Button>(name));

    public void Press(Component control)
    {
        Assert.That(control.gameObject.activeSelf, control.name);
        Binder.Raise(control.gameObject.GetComponent<Button>().onClick);
        Frame();
    }

    public void Frame(float seconds = 0.25f)
    {
        Time.unscaledTime += seconds;
        Send("Update", _scripts);
        RaiseEvents();
        foreach (var routine in _scripts.SelectMany(script => script.Coroutines).ToArray())
            routine.Step();
        Send("LateUpdate", _scripts);
        if (Caption != "" && Caption != Captions.LastOrDefault())
            Captions.Add(Caption);
        Assert.That(Debug.Messages, Is.Empty);
    }

    /// <summary>Plays until a hero awaits orders, and returns that hero; null once the battle is over.</summary>
    public Unit NextHero()
    {
        for (var frames = 0; !IsOver; frames++)
        {
            Assert.That(frames, Is.LessThan(1000), "The battle is stuck.");
            Frame();
            if (Units.FirstOrDefault(unit => Caption == $"{unit.name}: choose an ability.") is { } hero)
                return hero;
        }

        return null;
    }

    public void Dispose()
    {
        Send("OnDisable", _scripts);
        _scripts.ForEach(script => Object.DestroyImmediate(script.gameObject));
    }

    private static void Send(string message, IEnumerable<MonoBehaviour> scripts)
    {
        foreach (var script in scripts)
        {
            if (script.GetType().GetMethod(message, Any)?.Invoke(script, null) is IEnumerator routine)
                script.StartCoroutine(routine);
        }
    }

    private void Wake(IEnumerable<Object> objects)
    {
        foreach (var script in objects.OfType<MonoBehaviour>().OrderBy(script => script is not AliasTable))
        {
            _scripts.Add(script);
            Send("Awake", [script]);
            Send("OnEnable", [script]);
        }
    }

    /// <summary>The stand-in's events make no calls, so those that have been invoked are told by their cause.</summary>
    private void RaiseEvents()
    {
        var invoked = _scripts.OfType<AliasTrigger>().Where(trigger => trigger.HasFired).Select(trigger => trigger.Fired)
            .Concat(Units.Where(unit => !unit.Fighter.IsAlive)
                .Select(unit => (UnityEvent)typeof(Unit).GetField("died", Any).GetValue(unit)));
        foreach (var due in invoked.Where(_raised.Add))
            Binder.Raise(due);
    }
}
