using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>Saves, loads and copies the members of an object or a boxed struct, with its callbacks and its version hook.</summary>
    internal static class Records
    {
        public static void Write(BinaryOutput output, ObjectModel model, object source)
        {
            if (model.Unboxed is { } unboxed)
            {
                unboxed.WriteBoxed(output, source);
                return;
            }

            if (model.Callbacks is { } callbacks)
                output.RunCallbacks(callbacks, source);
            foreach (var layout in model.Layouts)
                layout.Write(output, source);

            // Every value takes at least a byte, so a count can be checked against the input's length.
            if (model.Members.Length == 0)
                output.WriteByte(0);
        }

        public static void WriteMembers(JsonOutput output, ObjectModel model, object source)
        {
            if (model.Unboxed is IStructFormatter unboxed)
            {
                unboxed.WriteMembers(output, source);
                return;
            }

            if (model.Callbacks is { } callbacks)
                output.RunCallbacks(callbacks, source);
            if (model.Version > 0)
            {
                output.WriteName(JsonKeys.Version);
                output.Write(model.Version);
            }

            foreach (var layout in model.Layouts)
                layout.Write(output, source);
        }

        public static void Copy(Cloner cloner, ObjectModel model, object source, object target)
        {
            if (model.Callbacks is { } callbacks)
            {
                cloner.RunSaveCallbacks(callbacks, source);
                callbacks.BeforeLoad(target);
            }

            foreach (var layout in model.Layouts)
                layout.Copy(cloner, source, target);
            model.Callbacks?.QueueAfterLoad(cloner, target);
        }

        /// <summary>Reads members that are laid out as <paramref name="changed"/>, or as the model has them if that is null.</summary>
        public static void Read(BinaryInput input, ObjectModel model, object target, WireType? changed)
        {
            model.Callbacks?.BeforeLoad(target);
            if (changed is null)
            {
                foreach (var layout in model.Layouts)
                    layout.Read(input, target);
            }
            else
            {
                ReadChanged(input, model, target, changed);
            }

            if ((changed ?? model.Wire).Parts.Length == 0)
                input.ReadByte();
            model.Callbacks?.QueueAfterLoad(input, target);
        }

        public static void Read(JsonInput input, ObjectModel model, object target)
        {
            model.Callbacks?.BeforeLoad(target);
            var place = input.BeginMembers(model);
            if (model.CanMigrate && place.Version < model.Version)
            {
                var stored = new StoredData(place.Version);
                while (input.NextName(ref place) is { } name)
                    Migrate(input, stored, new StoredValue(name, input.Save(), null), model, input.IndexOf(model, name), target);
                input.Later(stored, target);
            }
            else
            {
                while (input.NextMember(model, ref place))
                {
                    var member = model.Members[place.Index];
                    member.Layout.Read(input, target, member.IndexInLayout);
                }
            }

            model.Callbacks?.QueueAfterLoad(input, target);
        }

        private static void ReadChanged(BinaryInput input, ObjectModel model, object target, WireType wire)
        {
            model.RefuseNewer(wire.Version);
            var stored = model.CanMigrate && wire.Version < model.Version ? new StoredData(wire.Version) : null;
            var indexes = wire.IndexesIn(model);
            for (var i = 0; i < indexes.Length; i++)
            {
                if (stored is not null)
                {
                    Migrate(input, stored, new StoredValue(wire.Names[i], input.Save(), wire.Parts[i]), model, indexes[i], target);
                }
                else if (indexes[i] < 0)
                {
                    input.ReportUnknownMember(model.Type, wire.Names[i]);
                    input.Skip(wire.Parts[i]);
                }
                else
                {
                    ReadMember(input, model.Members[indexes[i]], target, wire.Parts[i]);
                }
            }

            if (stored is not null)
                input.Later(stored, target);
        }

        private static object? ReadMember(GraphInput reader, StoredMember member, object target, WireType? wire)
        {
            var value = reader.ReadValue(member.Formatter, wire);
            member.Set(reader, target, value);
            return value;
        }

        /// <summary>Loads a member of an older version if it still fits, and keeps its place for the version hook either way.</summary>
        private static void Migrate(GraphInput reader, StoredData stored, StoredValue value, ObjectModel model, int index, object target)
        {
            stored.Add(value);
            value.Unknown = index < 0;
            if (index >= 0)
            {
                var attempt = reader.BeginAttempt();
                try
                {
                    var member = model.Members[index];
                    value.Loaded = (member.Formatter.Type, ReadMember(reader, member, target, value.Wire));
                }
                catch (DataException error)
                {
                    value.Mismatch = error;
                }

                reader.EndAttempt(attempt, failed: value.Mismatch is not null);
                if (value.Mismatch is null)
                    return;
                reader.Resume(value.Start);
            }

            reader.Skip(value.Wire);
        }
    }
}
