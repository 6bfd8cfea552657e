using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;
using NUnit.Framework;

namespace Tenon.Tests.Serialization
{
    /// <summary>In these tests an apostrophe stands for a double quote.</summary>
    public sealed class JsonTests
    {
        private const string Edited =
            "// A save\r\n{ /* é */ 'name' : '剣\U0001F5E1' ,\r\n\t'effects': [ {'$type':'burn','damage':3,}, ],\r\n} // end";

        [Test]
        public void Only_shared_objects_get_an_id()
        {
            var list = new List<int> { 1 };
            Assert.That(
                Write((new Burn(), list, list)),
                Is.EqualTo("{'$tenon':1,'Item1':{'damage':0},'Item2':{'$id':1,'$value':[1]},'Item3':{'$ref':1}}"));
            Assert.That(
                Write(new Dictionary<int, Traits> { [1] = Traits.Flying | Traits.Undead }),
                Is.EqualTo("{'$tenon':1,'1':'Flying, Undead'}"));
            Assert.That(Write(new Dictionary<string, int>()), Is.EqualTo("{'$tenon':1}"));
        }

        [Test]
        public void Indented_output_has_one_value_a_line() => Assert.That(
            Serializer.ToJson((new[] { "a,[\"" }, new int[0]), new SerializerOptions { Indented = true }).Replace('"', '\''),
            Is.EqualTo("{\n  '$tenon': 1,\n  'Item1': [\n    'a,[\\''\n  ],\n  'Item2': []\n}\n"));

        [Test]
        public void A_file_reads_the_same_in_any_unicode_encoding_with_comments_and_trailing_commas()
        {
            var expected = new Unit { name = "剣\U0001F5E1", effects = new() { new Burn { damage = 3 } } };
            var text = Edited.Replace('\'', '"');
            Same.Graph(expected, Serializer.FromJson<Unit>("\uFEFF" + text));
            foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, new UTF32Encoding(
                true, true) })
            {
                Same.Graph(expected, Serializer.FromJson<Unit>(encoding.GetBytes(text)));
                Same.Graph(expected, Serializer.FromJson<Unit>(encoding.GetPreamble().Concat(encoding.GetBytes(text)).ToArray()));
            }
        }

        [Test]
        public void A_legacy_code_page_is_an_error_that_says_how_to_fix_it() =>
            Trip.Fails(() => Serializer.FromJson<string>(new byte[] { (byte)'"', 0xE9, (byte)'"' }), "save it as UTF-8", "line 1");

        [Test]
        public void Each_reader_recognises_the_other_format()
        {
            Trip.Fails(() => Serializer.FromJson<int>(Format.Binary.Save(1)), "FromBytes");
            Trip.Fails(() => Serializer.FromBytes<int>(Format.Json.Save(1)), "FromJson");
        }

        [Test]
        public void Json_from_elsewhere_is_read_as_it_is_usually_written()
        {
            var unit =
                Read<Unit>("{'$schema':'x','$id':'https://example.org','Gold':'9007199254740993','level':2e1,'element':'ice','TRAITS':3}");
            Assert.That(
                (unit.gold, unit.level, unit.element, unit.traits),
                Is.EqualTo((9007199254740993, (int?)20, Element.Ice, Traits.Flying | Traits.Undead)));
            Assert.That(
                Read<DateTimeOffset>("'2024-01-02T03:04:05.123456789+01:00'").UtcTicks,
                Is.EqualTo(new DateTime(2024, 1, 2, 2, 4, 5).Ticks + 1234567));
            Assert.That(Read<DateTime>("'2024-01-02'"), Is.EqualTo(new DateTime(2024, 1, 2)));
            Same.Graph(
                new Dictionary<string, object> { ["$$a"] = new List<object> { 1L, 1.5, "s", true, null }, ["$ref"] = "#/b" },
                Read<object>("{'$$a':[1,1.5,'s',true,null],'$ref':'#/b'}"));
        }

        [Test]
        public void Reserved_members_may_stand_anywhere_and_references_may_point_ahead()
        {
            var unit =
                Read<Unit>("{'anything':{'$ref':'7'},'effects':{'$values':[{'damage':2,'$id':'7','$type':'burn'}],'$id':'8'},'$tenon':1}");
            Assert.That(unit.anything, Is.SameAs(unit.effects[0]));
            Assert.That(((Burn)unit.anything).damage, Is.EqualTo(2));
            Assert.That(Read<IEffect[]>("{'$tenon':1,'$root':[{'damage':2,'$type':'burn'}]}")[0], Is.TypeOf<Burn>());
            Assert.That(Read<IEffect>("{'$type':'Tenon.Tests.Serialization.Burn, Assembly-CSharp'}"), Is.TypeOf<Burn>());
        }

        [Test]
        public void A_field_of_its_own_picks_the_subtype_wherever_it_stands()
        {
            var unknown = new List<SkippedData>();
            var options = new SerializerOptions { OnUnknownMember = unknown.Add }.SubtypeField<IEffect>(
                "kind", ("fire", typeof(Burn)), ("2", typeof(Chain)));
            var effects = Read<List<IEffect>>("[{'kind':'fire','damage':1},{'next':{'damage':2,'kind':'fire'},'kind':2},null]", options);
            Same.Graph(new List<IEffect> { new Burn { damage = 1 }, new Chain { next = new Burn { damage = 2 } }, null }, effects);
            Assert.That(unknown, Is.Empty);
            Trip.Fails(() => Read<IEffect>("{'kind':'acid'}", options), "'acid'", "unknown");
            Trip.Fails(() => Read<IEffect>("{'damage':1}", options), "'kind'");
        }

        [Test]
        public void With_no_cases_the_field_holds_an_id_or_a_name()
        {
            var effects = Read<IEffect[]>("[{'type':'burn'},{'type':'Chain'}]", new SerializerOptions().SubtypeField<IEffect>("type"));
            Assert.That(effects.Select(effect => effect.GetType()), Is.EqualTo(new[] { typeof(Burn), typeof(Chain) }));
        }

        [TestCase("", "found the end of the text")]
        [TestCase("{'name':'a'} x", "Expected the end of the text")]
        [TestCase("{'name':'a", "ends inside a string")]
        [TestCase("{'name':'a\nb'}", "line break")]
        [TestCase("{'name':'C:\\saves'}", "invalid escape")]
        [TestCase("{name:1}", "name in double quotes")]
        [TestCase("{'gold':1 'level':2}", "Expected ',' or '}'")]
        [TestCase("{,}", "name in double quotes")]
        [TestCase("{'squad':[,]}", "Expected an object")]
        [TestCase("{'gold':01}", "malformed")]
        [TestCase("{'weight':1.}", "malformed")]
        [TestCase("{'weight':'1,5'}", "'1,5' is not a number")]
        [TestCase("{'weight':NaN}", "found 'NaN'")]
        [TestCase("{'weight':1e999}", "too large")]
        [TestCase("{'gold':9223372036854775808}", "not a whole number")]
        [TestCase("{'alive':True}", "Expected true or false")]
        [TestCase("{'unknown':[1 2]}", "Expected ',' or ']'")]
        [TestCase("{} /* open", "comment is not closed")]
        [TestCase("{'portrait':'???'}", "base64")]
        [TestCase("{'grudges':[[{}]]}", "[key, value]")]
        [TestCase("{'formation':{'$lengths':[2,2],'$value':[null]}}", "product")]
        [TestCase("{'friend':{'$ref':4}}", "No object has")]
        [TestCase("{'$id':1,'friend':{'$id':1}}", "same \"$id\"")]
        [TestCase("{'$id':1,'position':{'$ref':1}}", "cannot stand here")]
        [TestCase("{'$tenon':1,'friend':{'gold':1,'$type':'unit'}}", "must come before")]
        [TestCase("{'$tenon':2}", "format version 2")]
        [TestCase("{'anything':{'$type':'DateTime','$value':'01/02/2024'}}", "is not a date")]
        [TestCase("{'anything':{'$type':'TimeSpan','$value':'30'}}", "is not a duration")]
        public void Bad_input_is_an_error_that_names_the_cause(string json, string cause) =>
            Trip.Fails(() => Read<Unit>(json), cause, "line 1");

        [Test]
        public void An_error_gives_the_path_the_line_and_the_column() => Trip.Fails(
            () => Read<Unit>("{'name':'[{',\r\n /* : */ 'squad':[{},\r\n  {'name':'é','gold':true}]}"),
            "(at $.squad[1].gold, line 3, column 22)");

        private static string Write<T>(T value) => Serializer.ToJson(value).Replace('"', '\'');

        private static T Read<T>(string json, SerializerOptions options = null) => Serializer.FromJson<T>(json.Replace('\'', '"'), options);
    }
}
