namespace Tenon.Workspace.Checks;

/// <summary>Files are not compared with each other, since each level may well have its own "Player".</summary>
internal sealed class DuplicateAlias : Rule
{
    public override string Id => "duplicate-alias";

    public override string Summary => "A table, or two tables of one file and scope, define an alias twice.";

    public override void CheckAsset(AssetContext context)
    {
        var inFile = new Dictionary<(AliasId Scope, AliasId Name), (StoredTable Table, LayerValue Row)>();
        foreach (var table in StoredTable.In(context.File, context.View.Graph))
        {
            var inTable = new Dictionary<AliasId, LayerValue>();
            foreach (var row in table.Names)
            {
                var name = StoredTable.NameOf(row.Value);
                void Report(Severity severity, LayerValue other, string message)
                {
                    // What comes from a prefab alone is reported there.
                    if (new[] { row, other }.FirstOrDefault(value => value.Layer!.File == context.File) is { Layer: not null } own)
                        context.Report(this, severity, context.At(own.Value, table.Item), name, message);
                }

                if (!inTable.TryAdd(name, row))
                {
                    var spelling = StoredTable.NameOf(inTable[name].Value);
                    Report(Severity.Error, inTable[name], $"The table defines the alias '{name}' twice"
                        + (spelling == name ? "." : $", once as '{spelling}'. Letter case does not count."));
                }
                else if (!inFile.TryAdd((table.Scope, name), (table, row)) && inFile[(table.Scope, name)] is var first)
                {
                    Report(Severity.Warning, first.Row,
                        $"The table on '{context.View.PathOf(first.Table.Item)}' also defines the alias "
                        + $"'{name}' in this scope. While both are enabled, it has the objects of both.");
                }
            }
        }
    }
}
