using System.Collections.Generic;
using UnityEngine;

namespace Skirmish
{
    [CreateAssetMenu(menuName = "Skirmish/Ability")]
    public class Ability : ScriptableObject
    {
        [SerializeReference] private List<IEffect> onTarget = new List<IEffect>();
        [SerializeReference] private List<IEffect> onUser = new List<IEffect>();

        public void Use(Unit user, Unit target)
        {
            onTarget.ForEach(effect => effect.Apply(target));
            onUser.ForEach(effect => effect.Apply(user));
        }
    }
}
