namespace Tenon.Workspace.Checks;

/// <summary>
/// The outcomes of earlier runs. One is reused while its file, and the answer to each of its questions, is unchanged.
/// </summary>
internal sealed class OutcomeCache
{
    private const string CacheName = "checks";

    private readonly UnityProject _project;
    private readonly ProjectSchema _schema;
    private readonly ulong _environment;
    private readonly List<Question> _questions = new List<Question>();
    private readonly List<ulong?> _answers = new List<ulong?>();
    private readonly Dictionary<string, Entry> _earlier;
    private readonly List<Entry> _current = new List<Entry>();
    private Dictionary<Question, int>? _numbers;

    /// <param name="project">The project.</param>
    /// <param name="schema">Its types.</param>
    /// <param name="environment">A fingerprint of what every outcome depends on.</param>
    public OutcomeCache(UnityProject project, ProjectSchema schema, ulong environment)
    {
        _project = project;
        _schema = schema;
        _environment = environment;
        _earlier = project.Cache.Load(CacheName, Read) ?? new Dictionary<string, Entry>();
    }

    public Outcome? Reuse(Asset asset)
    {
        if (!_earlier.TryGetValue(asset.Path, out var entry) || entry.Fingerprint != FingerprintOf(asset, entry.Questions))
            return null;
        _current.Add(entry);
        return entry.Outcome;
    }

    /// <summary>Keeps a new outcome. It can be called from any thread.</summary>
    public void Add(Asset asset, Outcome outcome, IEnumerable<Question> questions)
    {
        lock (_current)
        {
            _numbers ??= Enumerable.Range(0, _questions.Count).ToDictionary(number => _questions[number]);
            var numbers = questions.Select(NumberOf).ToArray();
            _current.Add(new Entry(outcome, numbers, FingerprintOf(asset, numbers)));
        }
    }

    /// <summary>Writes the outcomes of this run, if any is new, with only the questions that they ask.</summary>
    public void Save()
    {
        if (_numbers == null)
            return;
        var asked = _current.SelectMany(entry => entry.Questions).Distinct().ToArray();
        var renumbered = new int[_questions.Count];
        for (var i = 0; i < asked.Length; i++)
            renumbered[asked[i]] = i;
        _project.Cache.Save(CacheName, writer =>
        {
            writer.WriteList(asked, (w, number) => Question.Write(w, _questions[number]));
            writer.WriteList(_current, (w, entry) =>
            {
                entry.Outcome.Write(w);
                w.WriteList(entry.Questions, (same, number) => same.Write(renumbered[number]));
                w.Write(entry.Fingerprint);
            });
        });
    }

    private Dictionary<string, Entry> Read(BinaryReader reader)
    {
        _questions.AddRange(reader.ReadList(Question.Read));
        _answers.AddRange(new ulong?[_questions.Count]);
        return reader.ReadList(r => new Entry(Outcome.Read(r), r.ReadList(same => same.ReadInt32()), r.ReadUInt64()))
            .ToDictionary(entry => entry.Outcome.File);
    }

    private int NumberOf(Question question)
    {
        if (!_numbers!.TryGetValue(question, out var number))
        {
            _numbers.Add(question, number = _questions.Count);
            _questions.Add(question);
            _answers.Add(null);
        }

        return number;
    }

    private ulong FingerprintOf(Asset asset, int[] questions)
    {
        var fingerprint = default(Fingerprint).Add(_environment).Add(asset.Stamp.Value).Add((ulong)asset.Origin).Add((ulong)asset.Kind);
        foreach (var number in questions)
            fingerprint = fingerprint.Add(_answers[number] ??= _questions[number].Ask(_project, _schema));
        return fingerprint.Value;
    }

    private sealed class Entry
    {
        public Entry(Outcome outcome, int[] questions, ulong fingerprint)
        {
            Outcome = outcome;
            Questions = questions;
            Fingerprint = fingerprint;
        }

        public Outcome Outcome { get; }

        public int[] Questions { get; }

        public ulong Fingerprint { get; }
    }
}
