namespace Vista.Yarp.Tests.Support;

/// <summary>Damages JSON and event streams, mostly in ways that leave them plausible.</summary>
internal static class Mutator
{
    private static readonly string[] Values =
    [
        "null", "true", "-1", "1e999", "99999999999999999999", "9223372036854775807", "\"\"", "[]", "{}", "[[{}]]", "[null,\"the a\"]",
        "\"\\ud800\"", "\"the \\u0074he \\\\ a é🙂 \\ud83d\\ude42\\n\"", "{\"type\":\"tool_result\",\"content\":[{\"text\":\"a b\"}]}",
        "\"role\"", "\"content\"", "\"text\"", "\"type\"", "\"index\"", "\"user\"", "\"system\"", "\"error\"", "\"delta\"", "\"parts\"",
        "\"message\"", "\"response\"", "\"source\"", "\"functionResponse\"", "\"toolResult\"", "\"json\"", "\"output\"", "\"usage\"",
    ];

    private static readonly string[] Fragments = ["\"", "\\", "{", "}", "[", "]", ",", ":", "\r", "\n\n", "data:", "\0", "\uFEFF", "\\u"];

    public static byte[] Mutate(string text, Random random) => Mutate(Encoding.UTF8.GetBytes(text), random);

    public static byte[] Mutate(byte[] bytes, Random random)
    {
        for (var count = random.Next(1, 4); count > 0 && bytes.Length > 0; count--)
        {
            var start = random.Next(bytes.Length);
            var end = Math.Min(bytes.Length, start + random.Next(40));
            bytes = random.Next(12) switch
            {
                0 => [.. bytes[..start], (byte)random.Next(256), .. bytes[(start + 1)..]],
                1 => [.. bytes[..start], .. bytes[end..]],
                2 => [.. bytes[..end], .. bytes[start..]],
                3 => bytes[..start],
                4 => [.. bytes[..start], .. Pick(Fragments, random), .. bytes[start..]],
                < 9 => ReplaceString(bytes, start, random),
                _ => AddField(bytes, start, random),
            };
        }

        return bytes;
    }

    private static byte[] Pick(string[] choices, Random random) => Encoding.UTF8.GetBytes(choices[random.Next(choices.Length)]);

    private static byte[] ReplaceString(byte[] bytes, int from, Random random)
    {
        var open = Array.IndexOf(bytes, (byte)'"', from);
        var close = open < 0 ? -1 : Array.IndexOf(bytes, (byte)'"', open + 1);
        return close < 0 ? bytes : [.. bytes[..open], .. Pick(Values, random), .. bytes[(close + 1)..]];
    }

    private static byte[] AddField(byte[] bytes, int from, Random random)
    {
        var inside = Array.IndexOf(bytes, (byte)'{', from) + 1;
        return [.. bytes[..inside], .. Pick(Values[14..], random), (byte)':', .. Pick(Values, random), (byte)',', .. bytes[inside..]];
    }
}
