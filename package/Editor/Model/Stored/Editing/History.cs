using System.Collections.Generic;
using System.Linq;

namespace Tenon.Model.Stored
{
    /// <summary>One thing that the user did.</summary>
    internal sealed class Step
    {
        public Step(string label) => Label = label;

        public string Label { get; }

        /// <summary>Whether it gave a file other content altogether.</summary>
        public bool IsReplacement { get; set; }

        /// <summary>Each file on the other side of the step.</summary>
        public Dictionary<OpenFile, byte[]> Others { get; } = new Dictionary<OpenFile, byte[]>();

        /// <summary>What could be redone before it, in case it is taken back.</summary>
        public Step[] Displaced { get; set; } = System.Array.Empty<Step>();

        public void Swap()
        {
            foreach (var (file, bytes) in Others.ToArray())
            {
                Others[file] = file.Bytes;
                file.Replace(bytes);
            }
        }
    }

    /// <summary>The steps that can be undone and redone.</summary>
    internal sealed class History
    {
        /// <summary>The most bytes of earlier versions that are kept. The oldest steps go first.</summary>
        private const long MaxBytes = 512 << 20;

        private readonly List<Step> _done = new List<Step>(), _undone = new List<Step>();

        /// <summary>What <see cref="Undo"/> would take back; null where there is nothing.</summary>
        public Step? Last => _done.LastOrDefault();

        public Step? Next => _undone.LastOrDefault();

        /// <summary>Counts the steps that were made, undone or redone.</summary>
        public int Moves { get; private set; }

        public IEnumerable<OpenFile> Files => _done.Concat(_undone).SelectMany(step => step.Others.Keys);

        public void Add(Step step)
        {
            if (Last != null)
                Last.Displaced = System.Array.Empty<Step>();
            step.Displaced = _undone.ToArray();
            _undone.Clear();
            _done.Add(step);
            Moves++;
            while (_done.Count > 1 && _done.Sum(kept => kept.Others.Values.Sum(bytes => (long)bytes.Length)) > MaxBytes)
                _done.RemoveAt(0);
        }

        public void Undo() => Move(_done, _undone);

        public void Redo() => Move(_undone, _done);

        /// <summary>Undoes the last step as if it had never been made.</summary>
        public void TakeBack()
        {
            var step = Last!;
            Undo();
            _undone.Clear();
            _undone.AddRange(step.Displaced);
        }

        /// <summary>Drops the versions of a file, which would undo what someone else has written to it.</summary>
        public void Forget(OpenFile file)
        {
            foreach (var step in _done.Concat(_undone))
            {
                step.Others.Remove(file);
                step.Displaced = System.Array.Empty<Step>();
            }

            _done.RemoveAll(step => step.Others.Count == 0);
            _undone.RemoveAll(step => step.Others.Count == 0);
            Moves++;
        }

        private void Move(List<Step> from, List<Step> to)
        {
            if (from.Count == 0)
                return;
            to.Add(from[from.Count - 1]);
            from.RemoveAt(from.Count - 1);
            to[to.Count - 1].Swap();
            Moves++;
        }
    }
}
