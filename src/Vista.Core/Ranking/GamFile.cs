using System.Numerics;
using System.Text.Json;

namespace Vista.Ranking;

/// <summary>The JSON file that holds a <see cref="GamModel"/>.</summary>
internal static class GamFile
{
    public const int Version = 1;

    private const string Format = "vista-gam";
    private const int LargestFile = 1 << 20;

    /// <exception cref="VistaException">The content is no model, is damaged, or is of a newer version.</exception>
    public static GamModel Read(Stream stream, string name)
    {
        if (stream.CanSeek && stream.Length > LargestFile)
        {
            throw NoModel(name);
        }

        try
        {
            // An editor or a shell may have saved it again as UTF-16.
            using var reader = new StreamReader(stream, leaveOpen: true);
            using var document = JsonDocument.Parse(reader.ReadToEnd());
            return Read(document.RootElement, name);
        }
        catch (Exception exception)
            when (exception is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new VistaException($"{name} is damaged, or is not a ranking model made by 'vista gam train'.", exception);
        }
    }

    public static void Write(Stream stream, GamModel model)
    {
        using var json = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" });
        json.WriteStartObject();
        json.WriteString("format", Format);
        json.WriteNumber("version", Version);
        json.WriteNumber("checksum", Checksum(model));
        json.WriteString("vectors", model.VectorsFingerprint);
        json.WriteNumber("prompts", model.Fit.Prompts);
        json.WriteNumber("words", model.Fit.Words);
        json.WriteBoolean("labelled", model.Fit.IsLabelled);
        json.WriteNumber("error", model.Fit.Error);
        json.WriteNumber("bias", model.Bias);
        WriteShapes(json, model);
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    /// <summary>Writes the property <c>shapes</c> into an open object.</summary>
    public static void WriteShapes(Utf8JsonWriter json, GamModel model)
    {
        json.WriteStartArray("shapes");
        foreach (var shape in model.Shapes)
        {
            json.WriteStartObject();
            json.WriteString("feature", shape.Feature);
            WriteNumbers(json, "upperBounds", shape.UpperBounds);
            WriteNumbers(json, "effects", shape.Effects);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static GamModel Read(JsonElement root, string name)
    {
        if (!root.GetProperty("format").ValueEquals(Format))
        {
            throw NoModel(name);
        }

        var version = root.GetProperty("version").GetInt32();
        if (version > Version)
        {
            throw new VistaException($"The ranking model {name} has version {version}, and this Vista reads up to {Version}: upgrade.");
        }

        var stored = root.GetProperty("shapes");
        var shapes = new GamShape[stored.GetArrayLength()];
        var isSound = version > 0 && shapes.Length == GamFeatures.Names.Count;
        for (var i = 0; isSound && i < shapes.Length; i++)
        {
            shapes[i] = new(GamFeatures.Names[i], ReadNumbers(stored[i], "upperBounds"), ReadNumbers(stored[i], "effects"));
            isSound = stored[i].GetProperty("feature").ValueEquals(shapes[i].Feature)
                && shapes[i].Effects.Length == shapes[i].UpperBounds.Length + 1;
        }

        var fit = new GamFit(
            root.GetProperty("prompts").GetInt32(),
            root.GetProperty("words").GetInt32(),
            root.GetProperty("labelled").GetBoolean(),
            ReadNumber(root.GetProperty("error")));
        var model = new GamModel(ReadNumber(root.GetProperty("bias")), shapes, root.GetProperty("vectors").GetString() ?? "", fit);
        return isSound && Checksum(model) == root.GetProperty("checksum").GetUInt32()
            ? model
            : throw new VistaException($"The ranking model {name} is damaged: its contents do not match its checksum.");
    }

    private static VistaException NoModel(string name) => new($"{name} is not a ranking model made by 'vista gam train'.");

    private static double[] ReadNumbers(JsonElement shape, string property)
    {
        var array = shape.GetProperty(property);
        var numbers = new double[array.GetArrayLength()];
        for (var i = 0; i < numbers.Length; i++)
        {
            numbers[i] = ReadNumber(array[i]);
        }

        return numbers;
    }

    // JSON has no infinity, but 1e999 is read as one.
    private static double ReadNumber(JsonElement element) =>
        element.GetDouble() is var number && double.IsFinite(number) ? number : throw new FormatException("A number is out of range.");

    private static void WriteNumbers(Utf8JsonWriter json, string property, double[] numbers)
    {
        json.WritePropertyName(property);
        json.WriteRawValue($"[{string.Join(", ", numbers.Select(number => FormattableString.Invariant($"{number}")))}]");
    }

    // Over the values and not the text, so that a formatter or a change of line endings does no harm.
    public static uint Checksum(GamModel model)
    {
        var sum = BitOperations.Crc32C(uint.MaxValue, BitConverter.DoubleToUInt64Bits(model.Bias));
        foreach (var character in model.VectorsFingerprint)
        {
            sum = BitOperations.Crc32C(sum, character);
        }

        foreach (var shape in model.Shapes)
        {
            foreach (var number in (double[])[.. shape.UpperBounds, .. shape.Effects])
            {
                sum = BitOperations.Crc32C(sum, BitConverter.DoubleToUInt64Bits(number));
            }
        }

        return sum;
    }
}
