using System.Linq;

namespace Tenon.Model.Inspection
{
    internal sealed class ObservableFeature : Feature<ObservableAttribute>
    {
        // The digest of a long list would have all of it watched.
        public override void Update() => Node.Tree.Unwatched(() => Value.Values.OfType<LiveValue>().Count(Observations.Settle));

        public override bool Reacts => true;

        public override void Edited(int target)
        {
            if (Value.Values[target] is LiveValue field)
                Observations.Announce(field, wasEdited: true);
        }
    }
}
