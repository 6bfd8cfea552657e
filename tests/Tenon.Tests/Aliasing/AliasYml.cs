using Tenon.Model.Data;
using Tenon.Model.Project;

namespace Tenon.Tests.Aliasing;

/// <summary>Tenon's alias components as Unity stores them, each on the object with id 10.</summary>
internal static class AliasYml
{
    public const string Main = "Assets/Main.unity", Camp = "Assets/Camp.prefab", Intro = "Assets/Text/Intro.txt";

    public static string Script(string name) => $"{{fileID: 11500000, guid: {AliasScripts.GuidOf(name)}, type: 3}}";

    public static string Table(long id, string scope, params string[] names) => Yml.Behaviour(id, 10, Script(AliasScripts.Table),
        $"scope: {scope}\naliases:\n{string.Concat(names.Select(name => $"- name: {name}\n  objects: []\n"))}");

    public static string Entity(long id, string scope, string name) =>
        Yml.Behaviour(id, 10, Script(AliasScripts.Entity), $"isSpawnMarker: 1\nscope: {scope}\naliases:\n- alias: {name}");

    public static string Trigger(long id, string name) => Yml.Behaviour(id, 10, Script(AliasScripts.Trigger), $$"""
        scope:
        conditions:
        - rid: 1
        references:
          version: 2
          RefIds:
          - rid: 1
            type: {class: GoneCondition, ns: Tenon, asm: Tenon.Core}
            data:
              who:
                alias: {{name}}
        """);

    /// <summary>A quest whose callback greets an alias, which is its second row.</summary>
    public static string Greeting(long id, string name, int passed = 0) => Yml.Behaviour(id, 10, "Quest", $"""
        done:
          memberTarget: {Yml.Ref(id)}
          memberClass: Quest, Assembly-CSharp
          memberPath: Greet(Tenon.AliasId)
          arguments:
          - argumentKey: 0
            passed: {passed}
          - argumentKey: 0.alias
            value: {name}
        """);

    /// <summary>As in a fresh clone: the manifest names Tenon, and its package is not on disk.</summary>
    public static TestProject WithTenon(this TestProject project) => project
        .Packages("\"com.tenon.toolkit\": \"0.1.0\"", "\"com.unity.timeline\": \"1.0.0\"")
        .Script("Quest", """
            using Tenon; using System.Collections; using System.Threading; using System.Threading.Tasks;
            public enum Tint { Red, Green }
            [Serializable] public class Stage { public List<AliasId> foes; }
            [Serializable] public class Person { public string alias; }
            public class Quest : MonoBehaviour
            {
                public AliasId target; public Stage[] stages; public Person person; public Callback<AliasId> done;
                [Command] static void Highlight(Quest[] units, Tint tint = Tint.Red) { }
                [Command("say")] IEnumerator Speak(GameObject who, string text, AliasScope scope) => null;
                [Command] Task Wait(float seconds, CancellationToken cancellation) => null;
                [Command] void Fade(string curve = null) { }
                [Command] void Paint(Foreign.Brush brush) { }
                [Command] void Move(Rect to) { }
                [Command] void Flash(Vector3 at, Color colour, params AliasId[] seenBy) { }
                [Command] void Jump() { } [Command] void Jump(float height) { }
                [Command] void Make<T>() { }
                [Command] Coroutine Dance() => null;
                [Command] Person Hire() => null;
                public void Greet(AliasId who) { }
                public void Secret() { }
            }
            """);

    public static TestProject WithCommands(this TestProject project, string text, string setting = "\"Assets/Text\"") =>
        project.Write(TenonSettings.Path, $"{{ \"commands\": [{setting}] }}").Add(Intro, text);
}
