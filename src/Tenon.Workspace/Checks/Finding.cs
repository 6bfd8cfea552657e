namespace Tenon.Workspace.Checks;

/// <summary>A place in the project.</summary>
internal readonly struct Location
{
    public Location(string file, int line = 1, int column = 1, string objectPath = "")
    {
        File = file;
        Line = line;
        Column = column;
        Object = objectPath;
    }

    /// <summary>The path from the project's folder, with <c>/</c>.</summary>
    public string File { get; }

    public int Line { get; }

    public int Column { get; }

    /// <summary>The hierarchy path of the object, or the class of a line of code; empty for a whole file.</summary>
    public string Object { get; }

    public static Location Read(BinaryReader reader, string file) =>
        new Location(file, reader.ReadInt32(), reader.ReadInt32(), reader.ReadString());

    /// <summary>Writes all but the file.</summary>
    public void Write(BinaryWriter writer)
    {
        writer.Write(Line);
        writer.Write(Column);
        writer.Write(Object);
    }
}

/// <summary>One thing that is wrong.</summary>
internal sealed class Finding
{
    public Finding(string rule, Severity severity, Location location, string subject, string message)
    {
        Rule = rule;
        Severity = severity;
        Location = location;
        Subject = subject;
        Message = message;
    }

    public string Rule { get; }

    public Severity Severity { get; }

    public Location Location { get; }

    /// <summary>The name or GUID at fault. Baselines store it, so a rule must keep its form for good; the message may change.</summary>
    public string Subject { get; }

    public string Message { get; }

    public static Finding Read(BinaryReader reader, string file) =>
        new Finding(reader.ReadString(), (Severity)reader.ReadByte(), Location.Read(reader, file),
            reader.ReadString(), reader.ReadString());

    public static void Write(BinaryWriter writer, Finding finding)
    {
        writer.Write(finding.Rule);
        writer.Write((byte)finding.Severity);
        finding.Location.Write(writer);
        writer.Write(finding.Subject);
        writer.Write(finding.Message);
    }

    public Finding With(Severity severity) => new Finding(Rule, severity, Location, Subject, Message);

    public override string ToString() => $"{Location.File}:{Location.Line}: {Rule}: {Message}";
}
