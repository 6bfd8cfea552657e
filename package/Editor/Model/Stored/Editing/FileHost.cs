using System.Collections.Generic;
using Tenon.Model.Inspection;

namespace Tenon.Model.Stored
{
    /// <summary>What an inspector of files needs: the project's names, and the session's history.</summary>
    internal sealed class FileHost : InspectorHost
    {
        private readonly EditSession _session;

        public FileHost(EditSession session)
            : base(session.Plans) => _session = session;

        public override bool IsInPrefab(DataValue root) => ((FileValue)root).Owner.Item.File.Asset.IsPrefab;

        public override IReadOnlyList<(string Name, long Id)>? Names(NameList list, DataValue? source) =>
            ProjectNames.Of(_session.Project.Settings, list);

        public override void BeginEdit(string label, bool isStructural) => _session.Begin(label);

        public override void EndEdit(bool hasFailed) => _session.End(isKept: !hasFailed);
    }
}
