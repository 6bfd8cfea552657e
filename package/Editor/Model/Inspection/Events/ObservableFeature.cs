namespace Tenon.Model.Inspection
{
    internal sealed class ObservableFeature : Feature<ObservableAttribute>
    {
        public override void Update()
        {
            foreach (var value in Value.Values)
            {
                if (value is LiveValue field)
                    Node.Tree.Unwatched(() => Settle(field));
            }
        }

        public override void Edited(int target)
        {
            if (Value.Values[target] is LiveValue field)
                Observations.Announce(field, wasEdited: true);
        }

        private static LiveValue Settle(LiveValue field)
        {
            Observations.Settle(field);
            return field;
        }
    }
}
