using System.Linq;
using Tenon;
using Tenon.Generated;
using UnityEngine;

namespace Game
{
    public static class Uses
    {
        public static object[][] Stored(Hero hero, AliasTable table, AliasTrigger trigger, ItemCatalog items)
        {
            var (alive, gone, place) =
                ((AliveCondition)trigger.Conditions[0], (GoneCondition)trigger.Conditions[1], (PlaceCondition)trigger.Conditions[2]);
            Items.Collection = items;
            return new[]
            {
                new object[] { "collections", hero.resistances["fire"], hero.grid[1, 0], hero.stack.Peek(), hero.leash, hero.wide },
                new object[] { "texts", hero.era, hero.Price, hero.id, hero.span, hero.born.ToString("O"), hero.seen.ToString("O") },
                new object[] { "classes", hero.kind, ((Burn)hero.aura).damage, ((Burn)hero.onHit.Single().Value).damage },
                new object[] { "members", hero.tint.Get<float>(), hero.best.Get<string>(), hero.twice.Invoke(), hero.zero.Invoke() },
                new object[] { "values", hero.fixedLevel.Value, hero.linkedLevel.Value, hero.struck.Invoke<string>(9), hero.alarm.Hash },
                new object[] { "aliases", hero.partner, table.Scope == AliasScope.Named("Siege") },
                new object[] { "conditions", alive.who, alive.atLeast, gone.who, place.who, place.place, place.radius, place.needsAll },
                new object[] { "items", Items.Sword.Id, Items.Sword.price, Items.Collection.Get("5d1c0f6e").label },
            };
        }

        // An enum's number is what a field of its type stores.
        public static object[][] Names() => new[]
        {
            new object[] { "tags", Tags.Enemy, Tags.MyTag, Tags.Player, (int)TagId.Enemy, TagId.Enemy.GetName() },
            new object[] { "parsed", Tags.TryParse("Enemy", out var tag), tag },
            new object[] { "layers", Layers.Ground, Layers.Names.Ground, LayerMasks.Water, (int)LayerId.Water },
            new object[] { "sorting", SortingLayers.Front, SortingLayers.Names.Front, RenderingLayers.Lit, RenderingLayers.Names.Lit },
            new object[] { "scenes", Scenes.Main, Scenes.Paths.Main, Scenes.Indices.Main, Axes.JUMP, ResourcePaths.Items },
            new object[] { "aliases", Aliases.Guards, AliasScopes.Siege, (int)AliasName.Guards },
            new object[] { "hashes", HeroAnimator.Parameters.Attack, HeroAnimator.Layers.BaseLayer, HeroAnimator.LayerIndices.BaseLayer },
            new object[] { "states", HeroAnimator.States.Idle, HeroAnimator.StatePaths.BaseLayerIdle, ToonShader.ShaderName },
        };

        public static void Views(Hero hero, Animator animator, Material material, MaterialPropertyBlock block)
        {
            var view = new HeroAnimator(animator) { Speed = 1, IsGrounded = true, Combo = 2 };
            view.SetSpeed(2, 0.1f, 0.02f);
            view.FireAttack();
            view.ResetAttack();
            _ = new ToonShader(material) { BaseColor = default, Steps = ToonShader.Ids.Steps };
            _ = new ToonShader.Block(block) { Steps = 2 };
            hero.HealthChanged += (value, previous) => hero.Health = value + previous;

#if UNITY_EDITOR
            var fields = new HeroSerializedView(new UnityEditor.SerializedObject(hero));
            fields.health++;
            fields.stats.speed = fields.levels.Add().speed + fields.levels.At(0).speed + fields.Properties.health.intValue;
#endif
        }
    }
}
