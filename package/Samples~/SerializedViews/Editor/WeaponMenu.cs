using UnityEditor;

namespace Tenon.Samples
{
    public static class WeaponMenu
    {
        // Rename a field of Weapon, and this stops compiling. The change can be undone, as any through SerializedObject can.
        [MenuItem("CONTEXT/Weapon/Double Damage")]
        public static void DoubleDamage(MenuCommand command)
        {
            var weapon = new WeaponSerializedView(new SerializedObject(command.context));
            weapon.damage *= 2;
            foreach (var upgrade in weapon.upgrades)
                upgrade.bonus *= 2;
            weapon.SerializedObject.ApplyModifiedProperties();
        }
    }
}
